// Flattens a tree of aggregations into series: one for each kind of value, with one point for each bucket that has
// it. Two answers can then be compared without regard to their names, or to how they wrap and spell things.

import { asList, asObject, at, flatten, isObject, type JsonObject } from '../json';
import { hitsOf } from './search-capture';

export interface BucketKey {
  /** The key itself, such as the epoch milliseconds of a date. */
  readonly value: string;
  /** The key as it is printed. */
  readonly text: string;
}

export interface Point {
  /** The buckets that lead to the value, outermost first. */
  readonly keys: readonly BucketKey[];
  readonly value: unknown;
  /** Whether the innermost of those buckets has no documents. */
  readonly empty: boolean;
}

export interface Series {
  /** The names of the aggregations that lead to it. */
  readonly names: readonly string[];
  /** Such as `value`, `max` or `doc_count`; `buckets` for the counts of a list of buckets. */
  readonly leaf: string;
  readonly points: Point[];
}

type Place = Omit<Point, 'value'> & Pick<Series, 'names'>;
type Add = (place: Place, leaf: string, value: unknown) => void;

export function seriesOf(aggregations: unknown): Series[] {
  const all = new Map<string, Series>();
  const add: Add = ({ names, keys, empty }, leaf, value) => {
    const id = JSON.stringify([names, leaf]);
    const series = all.get(id) ?? { names, leaf, points: [] };
    series.points.push({ keys, value, empty });
    all.set(id, series);
  };
  visitChildren(asObject(aggregations), { names: [], keys: [], empty: false }, add);
  return [...all.values()];
}

/**
 * The series as seen without its outer levels of buckets, for as long as each of those has one bucket only. Such a
 * level narrows the documents as a `filter` does, and groups nothing.
 */
export function unwrapped(series: Series): Series[] {
  const { points, leaf } = series;
  const outerLevels = points[0].keys.length - (leaf === 'buckets' ? 1 : 0);
  if (outerLevels === 0 || new Set(points.map(({ keys }) => keys[0].value)).size > 1) return [];
  const inner = { ...series, points: points.map((point) => ({ ...point, keys: point.keys.slice(1) })) };
  return [inner, ...unwrapped(inner)];
}

function visitChildren(parent: JsonObject, place: Place, add: Add): void {
  for (const [name, child] of Object.entries(parent)) {
    if (isObject(child) && name !== 'key' && name !== 'meta')
      visit(child, { ...place, names: [...place.names, name] }, add);
  }
}

function visit(aggregation: JsonObject, place: Place, add: Add): void {
  if (aggregation.buckets !== undefined) return visitBuckets(aggregation.buckets, place, add);
  if (aggregation.doc_count === undefined) {
    for (const [leaf, value] of metricsOf(aggregation)) add(place, leaf, value);
    return;
  }
  add(place, 'doc_count', aggregation.doc_count);
  visitChildren(aggregation, place, add);
}

function visitBuckets(buckets: unknown, place: Place, add: Add): void {
  for (const [name, entry] of Object.entries(buckets as object)) {
    const bucket = asObject(entry);
    const key = keyOf(bucket, name, Array.isArray(buckets));
    const inner = { ...place, keys: [...place.keys, key], empty: bucket.doc_count === 0 };
    add(inner, 'buckets', bucket.doc_count);
    visitChildren(bucket, inner, add);
  }
}

function keyOf(bucket: JsonObject, name: string, inList: boolean): BucketKey {
  // A composite key is an object and a multi-terms key is a list.
  const parts = isObject(bucket.key) ? Object.values(bucket.key) : asList(bucket.key ?? name);
  const value = parts.map(String).join('|');
  return { value, text: inList ? String(bucket.key_as_string ?? value) : name };
}

function metricsOf(aggregation: JsonObject): [string, unknown][] {
  if (aggregation.hits !== undefined) {
    const hits = hitsOf(aggregation);
    const sources = hits.map((hit) => flatten(hit._source));
    const fields = [...new Set(sources.flatMap((source) => [...source.keys()]))].sort();
    return [['value', hits.map((hit) => hit._id)], ['_source', fields], ...columnsOf(sources)];
  }
  if (Array.isArray(aggregation.top)) return columnsOf(aggregation.top.map((top) => flatten(at(top, 'metrics'))));
  if (Array.isArray(aggregation.values)) {
    return aggregation.values.map((entry) => [String(at(entry, 'key')), at(entry, 'value')]);
  }
  // How the keys of `max_bucket` are printed depends on a date's format, so only their number can be compared.
  if (Array.isArray(aggregation.keys))
    return [
      ['value', aggregation.value],
      ['key_count', aggregation.keys.length],
    ];
  const { meta: _meta, ...metrics } = isObject(aggregation.values) ? aggregation.values : aggregation;
  return [...flatten(metrics)]
    .filter(([leaf]) => !leaf.endsWith('_as_string'))
    .map(([leaf, value]) => [leaf.replace(/\.0$/, ''), value]);
}

function columnsOf(rows: readonly Map<string, unknown>[]): [string, unknown][] {
  const fields = new Set(rows.flatMap((row) => [...row.keys()]));
  return [...fields].map((field) => [field, rows.map((row) => row.get(field))]);
}
