// The changes to a mapped field that Elasticsearch refuses.
import { textIn } from '../common/json';
import type { Field, IndexFacts } from '../context/facts';

export interface Conflict {
  readonly path: string;
  /** `type`, or another parameter. */
  readonly parameter: string;
  readonly from: string;
  readonly to: string;
}

/** Fixed once a field is mapped. To leave one out is to ask for its default, which is given here where types agree. */
const FIXED_PARAMETERS = new Map([
  ['analyzer', 'default'],
  ['normalizer', 'none'],
  ['null_value', 'none'],
  ['store', 'false'],
  ['term_vector', 'no'],
  ['index_phrases', 'false'],
  ['index', undefined],
  ['doc_values', undefined],
  ['format', undefined],
  ['index_options', undefined],
  ['similarity', undefined],
  ['dims', undefined],
]);

const COLUMN_TYPES = /^(?:keyword|long|integer|short|byte|double|float|date|boolean|ip)$/;

export function conflictsOf(index: IndexFacts, change: IndexFacts): Conflict[] {
  return [...change.fields].flatMap(([path, wanted]) => {
    const mapped = index.fields.get(path);
    const conflict = mapped && isComparable(mapped) && isComparable(wanted) && firstConflict(mapped, wanted);
    return conflict ? [{ path, ...conflict }] : [];
  });
}

function isComparable({ type, origin }: Field): boolean {
  return type !== '' && origin !== 'runtime';
}

function firstConflict(mapped: Field, wanted: Field): Omit<Conflict, 'path'> | undefined {
  if (mapped.type === 'passthrough') return undefined;
  if (mapped.type !== wanted.type) return { parameter: 'type', from: mapped.type, to: wanted.type };
  for (const [parameter, usual] of FIXED_PARAMETERS) {
    const [from, to] = [mapped, wanted].map(
      (field) => textIn(field.parameters, parameter) ?? usual ?? defaultOf(field, parameter),
    );
    if (from !== undefined && to !== undefined && from !== to && !to.includes('${')) return { parameter, from, to };
  }
  return undefined;
}

function defaultOf({ type, parameters }: Field, parameter: string): string | undefined {
  if (parameter === 'format' && type === 'date') return 'strict_date_optional_time||epoch_millis';
  if (type === 'text') return { index: 'true', index_options: 'positions', similarity: 'BM25' }[parameter];
  const isSwitch = parameter === 'index' || parameter === 'doc_values';
  // In a time series index, a metric is not indexed unless it says so.
  return isSwitch && COLUMN_TYPES.test(type) && !parameters.has('time_series_metric') ? 'true' : undefined;
}
