// The aggregations of a response, as buckets and measures that can be drawn.
import { type ExactJson, exactJsonAt, ExactNumber, type ExactObject } from '../../../syntax';
import { flatten, numberAt, objectAt, textAt } from './json';

export interface Measure {
  /** As the cluster wrote it. */
  readonly text: string;
  /** Absent for a metric over no values. */
  readonly value?: number;
}

export interface Level {
  readonly measures: ReadonlyMap<string, Measure>;
  readonly groups: readonly BucketGroup[];
  /** Aggregations that have no drawn form, such as `top_hits`. */
  readonly undrawn: readonly string[];
}

export interface Bucket extends Level {
  readonly label: string;
  /** The numeric key, which places a histogram's bucket on its axis. */
  readonly position?: number;
  readonly count: number;
}

export interface BucketGroup {
  /** Preceded by the single-bucket aggregations that lead to it, as in `recent > by_author`. */
  readonly name: string;
  readonly type?: string;
  readonly buckets: readonly Bucket[];
  /** Documents in the buckets that a terms aggregation left out. */
  readonly otherCount: number;
}

export const COUNT = 'doc_count';
const NOT_A_TYPE = ['aggs', 'aggregations', 'meta'];

export function readAggregations(response: ExactJson | undefined, request: ExactJson | undefined): Level | undefined {
  const results = objectAt(response, 'aggregations');
  const level = results && readLevel(results, request, '');
  return level && level.groups.length + level.measures.size > 0 ? level : undefined;
}

export function isHistogram({ type, buckets }: BucketGroup): boolean {
  return /histogram$/.test(type ?? '') && buckets.length > 0 && buckets.every(({ position }) => position !== undefined);
}

export function measureNames({ buckets }: BucketGroup): string[] {
  return [...new Set([COUNT, ...buckets.flatMap(({ measures }) => [...measures.keys()])])];
}

export function measureOf(bucket: Bucket, name: string): Measure | undefined {
  return name === COUNT ? { text: String(bucket.count), value: bucket.count } : bucket.measures.get(name);
}

function readLevel(results: Iterable<[string, ExactJson]>, request: ExactJson | undefined, prefix: string): Level {
  const definitions = objectAt(request, 'aggs') ?? objectAt(request, 'aggregations');
  const levels = [...results].flatMap(([key, result]) => {
    if (!(result instanceof Map)) return [];
    // With `typed_keys`, a name comes back as `type#name`.
    const name = definitions?.has(key) ? key : key.replace(/^\w+#/, '');
    return [readAggregation(prefix + name, result, objectAt(definitions, name))];
  });
  return {
    measures: new Map(levels.flatMap(({ measures }) => [...measures])),
    groups: levels.flatMap(({ groups }) => groups),
    undrawn: levels.flatMap(({ undrawn }) => undrawn),
  };
}

function readAggregation(name: string, result: ExactObject, definition: ExactObject | undefined): Level {
  const buckets = result.get('buckets');
  if (buckets instanceof Map || Array.isArray(buckets)) {
    const group: BucketGroup = {
      name,
      type: [...(definition?.keys() ?? [])].find((key) => !NOT_A_TYPE.includes(key)),
      buckets: [...buckets.entries()].map(([key, bucket]) => readBucket(key, bucket, definition)),
      otherCount: numberAt(result, 'sum_other_doc_count') ?? 0,
    };
    return { measures: new Map(), groups: [group], undrawn: [] };
  }
  const count = result.get(COUNT);
  if (count instanceof ExactNumber) {
    const inner = readLevel(without(result, 'meta'), definition, `${name} > `);
    return { ...inner, measures: new Map([[`${name} > ${COUNT}`, measure(count)], ...inner.measures]) };
  }
  const measures = readMetric(name, result);
  return { measures, groups: [], undrawn: measures.size > 0 ? [] : [name] };
}

function readBucket(key: string | number, bucket: ExactJson, definition: ExactObject | undefined): Bucket {
  const ownKey = textAt(bucket, 'key_as_string') ?? textAt(bucket, 'key');
  return {
    ...readLevel(without(objectAt(bucket), 'key'), definition, ''),
    label: typeof key === 'string' ? key : (ownKey ?? `#${key + 1}`),
    position: numberAt(bucket, 'key'),
    count: numberAt(bucket, COUNT) ?? 0,
  };
}

function readMetric(name: string, result: ExactObject): Map<string, Measure> {
  const measures = new Map<string, Measure>();
  const leaves = flatten(new Map(without(result, 'meta')));
  if (result.has('hits')) return measures;
  for (const [key, value] of leaves) {
    if (value !== null && !(value instanceof ExactNumber) && key !== 'value') continue;
    const label = key === 'value' ? name : `${name}.${key.replace(/^values\./, '')}`;
    const formatted = leaves.get(`${key}_as_string`);
    measures.set(label, { ...measure(value), ...(typeof formatted === 'string' && { text: formatted }) });
  }
  // The buckets in which `max_bucket` and `min_bucket` found their value are half of their answer.
  if (exactJsonAt(result, 'keys')) measures.set(`${name}.keys`, measure(result.get('keys') ?? null));
  return measures;
}

function measure(value: ExactJson): Measure {
  return { text: textAt(value) ?? 'null', value: numberAt(value) };
}

function without(object: ExactObject | undefined, omitted: string): [string, ExactJson][] {
  return [...(object ?? [])].filter(([key]) => key !== omitted);
}
