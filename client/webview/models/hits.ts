// The hits of a search as a table.
import { type ExactJson, exactJsonAt } from '../../../syntax';
import { highlightTags, splitFragment } from './highlights';
import { flatten, listAt, numberAt, objectAt, textAt, textOf } from './json';
import { type Cell, type Row, type Table, tableOf } from './table';

export function hitsTable(response: ExactJson | undefined, request: ExactJson | undefined): Table | undefined {
  const hits = listAt(response, 'hits', 'hits') ?? [];
  if (hits.length === 0) return undefined;
  const severalIndices = new Set(hits.map((hit) => textAt(hit, '_index'))).size > 1;
  const metadata = [...(severalIndices ? ['_index'] : []), '_id', '_score'];
  return tableOf(hits.map((hit) => hitRow(hit, metadata, request)));
}

function hitRow(hit: ExactJson, metadata: readonly string[], request: ExactJson | undefined): Row {
  const row = new Map<string, Cell>();
  const add = (column: string, value: ExactJson | undefined): void => {
    if (value !== undefined) row.set(row.has(column) ? `${column} (_source)` : column, { value });
  };
  for (const key of metadata) add(key, exactJsonAt(hit, key) ?? undefined);
  // A highlight shows only parts of a value and may be of a sub-field, so it gets a column of its own.
  for (const field of objectAt(hit, 'highlight')?.keys() ?? []) {
    const value = listAt(hit, 'highlight', field) ?? [];
    const tags = highlightTags(request, field);
    row.set(`${field} (highlight)`, { value, fragments: value.map((text) => splitFragment(textOf(text), tags)) });
  }
  for (const [field, value] of flatten(objectAt(hit, '_source'))) add(field, value);
  for (const [field, values] of objectAt(hit, 'fields') ?? []) {
    add(`${field} (fields)`, Array.isArray(values) && values.length === 1 ? values[0] : values);
  }
  add('(sort)', exactJsonAt(hit, 'sort'));
  return row;
}

export interface HitCount {
  readonly total: number;
  readonly atLeast: boolean;
  readonly returned: number;
}

export function hitCount(response: ExactJson | undefined): HitCount | undefined {
  const total = numberAt(response, 'hits', 'total', 'value') ?? numberAt(response, 'hits', 'total');
  if (total === undefined) return undefined;
  const atLeast = textAt(response, 'hits', 'total', 'relation') === 'gte';
  return { total, atLeast, returned: listAt(response, 'hits', 'hits')?.length ?? 0 };
}
