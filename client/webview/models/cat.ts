// The output of the `_cat` APIs as a table, from aligned text or from JSON.
import type { ExactJson } from '../../../syntax';
import { type Row, type Table, tableOf } from './table';

export function catTable(path: string, text: string, json: ExactJson | undefined): Table | undefined {
  const [route, query] = path.split('?');
  const parameters = new URLSearchParams(query);
  if (!/(^|\/)_cat\/./.test(route) || parameters.has('help')) return undefined;
  if (Array.isArray(json)) return fromJson(json);
  if (![null, 'txt', 'text'].includes(parameters.get('format'))) return undefined;
  return fromText(text, parameters.has('v') && parameters.get('v') !== 'false');
}

function fromJson(items: readonly ExactJson[]): Table | undefined {
  const objects = items.filter((item) => item instanceof Map);
  if (objects.length === 0) return undefined;
  const rows = objects.map((object): Row => new Map([...object].map(([column, value]) => [column, { value }])));
  return { ...tableOf(rows), hasUnits: true };
}

function fromText(text: string, hasHeader: boolean): Table | undefined {
  const lines = text.split(/\r?\n/).filter((line) => line.trim() !== '');
  if (lines.length === 0) return undefined;
  // With a header, a stretch that has no name above it is the rest of a value that holds a space.
  const starts = columnStarts(lines).filter(
    (start, at, all) => !hasHeader || at === 0 || lines[0].slice(start, all[at + 1]).trim() !== '',
  );
  const records = lines.map((line) => starts.map((start, at) => line.slice(start, starts[at + 1]).trim()));
  const columns = hasHeader ? records[0] : starts.map((_, at) => `Column ${at + 1}`);
  const rows = records
    .slice(hasHeader ? 1 : 0)
    .map((values): Row => new Map(values.flatMap((value, at) => (value === '' ? [] : [[columns[at], { value }]]))));
  return { columns, rows, hasUnits: true };
}

/** Splitting each line at its spaces would shift the cells after an empty one, so look for gaps in all lines at once. */
function columnStarts(lines: readonly string[]): number[] {
  const used: boolean[] = [];
  for (const line of lines) {
    for (const word of line.matchAll(/(?:\[[^\]]*\]|\S)+/g)) {
      for (let at = word.index; at < word.index + word[0].length; at++) used[at] = true;
    }
  }
  return used.flatMap((_, at) => (used[at - 1] ? [] : [at]));
}
