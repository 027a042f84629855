// `buckets_path`: checking it against the request, and following it through the results.
import { type EngineError, illegalArgument, type ObjectReader, parsingError } from '../../common';
import { isObject, isScalar, positionOf } from '../../json';
import type { Bucket, MetricResult, Node, Result } from '../aggregation';
import { parsePath } from '../paths';

const GAP_POLICIES = ['insert_zeros', 'skip', 'keep_values'] as const;
export type GapPolicy = (typeof GAP_POLICIES)[number];

const NUMBER_REQUIRED =
  'buckets_path must reference either a number value or a single value numeric metric aggregation';
const TERMS_CLASSES = new Map(Object.entries({ sterms: 'StringTerms', lterms: 'LongTerms', dterms: 'DoubleTerms' }));

export function readGapPolicy(reader: ObjectReader): GapPolicy {
  const policy = reader.converted('gap_policy', (value) => {
    const found = GAP_POLICIES.find((name) => name === String(value).toLowerCase());
    if (found) return found;
    const reason = `Invalid gap policy: [${value}], accepted values: [${GAP_POLICIES.join(', ')}]`;
    throw parsingError(reason, positionOf(reader.source, 'gap_policy'));
  });
  return policy ?? 'skip';
}

/** The paths of a script by the names of its variables. */
export function readNamedPaths(reader: ObjectReader): Map<string, string> | undefined {
  const written = reader.value('buckets_path');
  if (isObject(written)) return new Map([...written].map(([name, path]) => [name, String(path)]));
  const paths = reader.strings('buckets_path');
  return paths && new Map(paths.map((path, at) => [isScalar(written) ? '_value' : `_value${at}`, path]));
}

/** The first thing that is wrong with a path among the aggregations of one level. */
export function pathProblem(path: string, siblings: readonly Node[]): string | undefined {
  let level = siblings;
  for (const [depth, { name }] of parsePath(path).entries()) {
    if (name === '_count' || name === '_key') return undefined;
    const node = level.find((candidate) => candidate.name === name);
    if (!node) return `No aggregation ${depth === 0 ? '' : `[${name}] `}found for path [${path}]`;
    level = node.children;
  }
  return undefined;
}

/** NaN is a gap; undefined means that the path leads nowhere in this bucket. */
export function valueInBucket(bucket: Bucket, steps: readonly string[], policy: GapPolicy): number | undefined {
  const value = followBucket(bucket, steps);
  if (value === undefined) return undefined;
  const isCount = steps.length === 1 && steps[0] === '_count';
  const isGap = !Number.isFinite(value) || (bucket.docCount === 0 && !isCount && policy !== 'keep_values');
  if (!isGap) return value;
  return policy === 'insert_zeros' ? 0 : NaN;
}

export function isPresent(value: number | undefined): value is number {
  return value !== undefined && !Number.isNaN(value);
}

/** The label that a step such as `'hat'` picks. */
export function quotedKey(step: string | undefined): string | undefined {
  return step !== undefined && /^'.*'$/s.test(step) ? step.slice(1, -1) : undefined;
}

export function notANumber(className: string, name: string): EngineError {
  return illegalArgument(`${NUMBER_REQUIRED}, got: [${className}] at aggregation [${name}]`);
}

export function severalValues(name: string): EngineError {
  return illegalArgument(`${NUMBER_REQUIRED}, but [${name}] contains multiple values. Please specify which to use.`);
}

/** What Elasticsearch's errors call a result. */
export function classNameOf({ typeName }: Result): string {
  const words = typeName.replace(/(?:^|_)(.)/g, (_match, letter: string) => letter.toUpperCase());
  return TERMS_CLASSES.get(typeName) ?? `Internal${words}`;
}

function followBucket(bucket: Bucket, [name, ...rest]: readonly string[]): number | undefined {
  if (name === '_count' || name === '_key') {
    if (rest.length > 0) return undefined;
    if (name === '_count') return bucket.docCount;
    if (bucket.hasDateKey) throw notANumber('ZonedDateTime', name);
    if (typeof bucket.key === 'number' || typeof bucket.key === 'bigint') return Number(bucket.key);
    throw notANumber('String', name);
  }
  const result = bucket.children.get(name);
  return result && followResult(result, name, rest);
}

function followResult(result: Result, name: string, steps: readonly string[]): number | undefined {
  if (result.shape === 'metric') return followMetric(result, name, steps);
  if (steps.length === 0) throw notANumber(classNameOf(result), name);
  if (result.shape === 'single-bucket') return followBucket(result.buckets[0], steps);
  if (steps[0] === '_bucket_count') return result.buckets.length;
  const label = quotedKey(steps[0]);
  if (label === undefined) throw notANumber('Object[]', name);
  const bucket = result.buckets.find((candidate) => candidate.label === label);
  if (bucket && steps.length === 1) throw notANumber('Bucket', name);
  return bucket && followBucket(bucket, steps.slice(1));
}

function followMetric(result: MetricResult, name: string, steps: readonly string[]): number {
  const [key] = steps;
  if (result.value !== undefined && (steps.length === 0 || (steps.length === 1 && key === 'value')))
    return result.value;
  if (!result.metric || steps.length > 1) {
    if (steps.length === 0) throw notANumber(classNameOf(result), name);
    throw unknownProperty(name, steps.join(', '));
  }
  const value = steps.length === 0 && result.soleMetric ? result.soleMetric() : result.metric(key ?? name);
  if (typeof value === 'number') return value;
  throw notANumber(typeof value === 'string' ? 'String' : classNameOf(result), name);
}

export function unknownProperty(name: string, property: string): EngineError {
  return illegalArgument(`path not supported for [${name}]: [${property}]`);
}
