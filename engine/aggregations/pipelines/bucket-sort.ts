import { illegalArgument, ObjectReader, toInteger } from '../../common';
import { isObject, type JsonValue } from '../../json';
import type { Bucket, Definition, Pipeline } from '../aggregation';
import { compareKeys, type Criterion, parseDirection } from '../buckets/order';
import { readerOf } from '../options';
import { pathSteps } from '../paths';
import { type GapPolicy, isPresent, readGapPolicy, valueInBucket } from './bucket-paths';
import { parentProblems, pathProblems, requireSeveralBuckets } from './pipeline';

export function parseBucketSort(definition: Definition): Pipeline {
  const reader = readerOf(definition);
  const written = isObject(reader.value('sort')) ? (reader.objects('sort') ?? []) : (reader.array('sort') ?? []);
  const criteria = reader.within('sort', () => written.flatMap(parseCriteria));
  const from = readAtLeast(reader, 'from', 0, 'non-negative') ?? 0;
  const size = readAtLeast(reader, 'size', 1, 'positive');
  const policy = readGapPolicy(reader);
  reader.finish();
  const paths = criteria.map(({ by }) => by);
  const idle =
    `[${definition.name}] is configured to perform nothing. ` +
    'Please set either of [sort, size, from] to use bucket_sort';
  return {
    shape: 'pipeline',
    paths,
    problems: (siblings) => [
      ...pathProblems(paths, siblings),
      ...parentProblems(definition),
      ...(criteria.length === 0 && from === 0 && size === undefined ? [idle] : []),
    ],
    apply(parent) {
      requireSeveralBuckets(parent, definition);
      const sorted = criteria.length > 0 ? sortBuckets(parent.buckets, criteria, policy) : parent.buckets;
      parent.buckets = sorted.slice(from, from + (size ?? Infinity));
    },
  };
}

/** A gap comes last, and a bucket with nothing but gaps is dropped. */
function sortBuckets(buckets: readonly Bucket[], criteria: readonly Criterion[], policy: GapPolicy): Bucket[] {
  const readers = criteria.map(({ by }): ((bucket: Bucket) => unknown) => {
    if (by === '_key') return ({ key }) => key;
    const steps = pathSteps(by);
    return (bucket) => [valueInBucket(bucket, steps, policy)].find(isPresent);
  });
  const compare = (left: unknown[], right: unknown[]): number => {
    for (const [at, { sign }] of criteria.entries()) {
      const gaps = [left[at], right[at]].map((value) => Number(value === undefined));
      const difference = gaps[0] || gaps[1] ? gaps[0] - gaps[1] : sign * compareKeys(left[at], right[at]);
      if (difference !== 0) return difference;
    }
    return 0;
  };
  return buckets
    .map((bucket) => ({ bucket, values: readers.map((read) => read(bucket)) }))
    .filter(({ values }) => values.some((value) => value !== undefined))
    .sort((left, right) => compare(left.values, right.values))
    .map(({ bucket }) => bucket);
}

function parseCriteria(item: JsonValue): Criterion[] {
  const members: [string, JsonValue][] = isObject(item) ? [...item] : [[String(item), 'asc']];
  return members.map(([by, options]) => {
    if (['_score', '_script', '_geo_distance'].includes(by)) {
      throw illegalArgument(`[bucket_sort] only supports field based sorting; incompatible sort: [${by}]`);
    }
    if (!isObject(options)) return { by, sign: parseDirection(String(options)) };
    const reader = new ObjectReader('field_sort', options);
    const sign = reader.converted('order', (order) => parseDirection(String(order))) ?? 1;
    // Elasticsearch reads the options of a sort on a field here too, and makes no use of them.
    reader.accept('missing', 'mode', 'unmapped_type', 'numeric_type', 'format', 'nested');
    reader.finish();
    return { by, sign };
  });
}

function readAtLeast(reader: ObjectReader, key: string, least: number, wording: string): number | undefined {
  return reader.converted(key, (value) => {
    if (toInteger(value) >= least) return toInteger(value);
    throw illegalArgument(`[${key}] must be a ${wording} integer: [${value}]`);
  });
}
