// The pipelines that read a histogram's buckets in order: `derivative`, `cumulative_sum`, `serial_diff`, `moving_fn`.
import { illegalArgument, ObjectReader, parseDuration, parsingError, toInteger } from '../../common';
import { positionOf } from '../../json';
import type { ValueFormat } from '../../mapping';
import { compileMovingFunction, parseScript } from '../../scripting';
import { averageLength } from '../../time';
import type { Bucket, Definition, MetricResult, Pipeline } from '../aggregation';
import { findCalendarUnit } from '../buckets/date-intervals';
import { missingMembers, unknownKeyErrors } from '../errors';
import { countValue, showValue, singleValue } from '../metrics/metric';
import { readerOf } from '../options';
import { pathSteps } from '../paths';
import { type GapPolicy, isPresent, readGapPolicy, unknownProperty, valueInBucket } from './bucket-paths';
import { missingField, pathProblems, readFormat } from './pipeline';

const HISTOGRAMS = ['histogram', 'date_histogram', 'auto_date_histogram'];

/** Gives one result, or none, for each bucket. */
type Transform = (buckets: readonly Bucket[], steps: readonly string[]) => (MetricResult | undefined)[];

export function parseDerivative(definition: Definition): Pipeline {
  const reader = new ObjectReader(definition.name, definition.body, unknownKeyErrors());
  const [policy, format, unit] = [readGapPolicy(reader), readFormat(reader), reader.string('unit')];
  const paths = finishWithPaths(reader) ?? missingField(definition, 'buckets_path', 'derivative ');
  return series(definition, paths, (buckets, steps) => {
    const values = valuesOf(buckets, steps, policy);
    const unitLength = unit === undefined ? undefined : lengthOfUnit(unit);
    return values.map((value, at) => {
      const before = values[at - 1];
      if (value === undefined || before === undefined) return undefined;
      const run = unitLength && (Number(buckets[at].key) - Number(buckets[at - 1].key)) / unitLength;
      return derivativeResult(definition.name, value - before, run, format);
    });
  });
}

export function parseCumulativeSum(definition: Definition): Pipeline {
  const reader = readerOf(definition);
  const format = readFormat(reader);
  return series(definition, requirePaths(reader), (buckets, steps) => {
    let sum = 0;
    return valuesOf(buckets, steps, 'insert_zeros').map((value) =>
      singleValue('simple_value', (sum += value ?? 0), format),
    );
  });
}

export function parseCumulativeCardinality(definition: Definition): Pipeline {
  const reader = readerOf(definition);
  const format = readFormat(reader);
  return series(definition, requirePaths(reader), (buckets, steps) => {
    const seen = new Set<unknown>();
    return buckets.map((bucket) => {
      for (const key of distinctAt(bucket, steps)) seen.add(key);
      return countValue('simple_long_value', seen.size, format);
    });
  });
}

export function parseSerialDiff(definition: Definition): Pipeline {
  const { name, body } = definition;
  const reader = new ObjectReader(name, body, unknownKeyErrors());
  const [policy, format, lag = 1] = [readGapPolicy(reader), readFormat(reader), reader.integer('lag')];
  if (lag <= 0) {
    const reason = `Lag must be a positive, non-zero integer.  Value supplied was${lag} in [${name}]: [lag].`;
    throw parsingError(reason, positionOf(body, 'lag'));
  }
  const paths = finishWithPaths(reader) ?? missingField(definition, 'buckets_path', 'derivative ');
  return series(definition, paths, (buckets, steps) =>
    valuesOf(buckets, steps, policy).map((value, at, values) => {
      const before = values[at - lag];
      return isPresent(value) && isPresent(before) ? singleValue('simple_value', value - before, format) : undefined;
    }),
  );
}

export function parseMovingFunction(definition: Definition): Pipeline {
  const { cluster, task } = definition.context;
  const reader = readerOf(definition);
  const [policy, format, shift = 0] = [readGapPolicy(reader), readFormat(reader), reader.integer('shift')];
  const window = reader.converted('window', (value) => {
    if (toInteger(value) > 0) return toInteger(value);
    throw illegalArgument('[window] must be a positive, non-zero integer.');
  });
  const written = reader.value('script');
  const paths = requirePaths(reader);
  if (written === undefined || window === undefined) {
    throw missingMembers(...['script', 'window'].filter((key) => !definition.body.has(key)));
  }
  const script = reader.within('script', () => parseScript(written, task));
  return series(definition, paths, (buckets, steps) => {
    const run = compileMovingFunction(cluster, script);
    const values = valuesOf(buckets, steps, policy);
    // The window slides over the values that there are, so it reaches across gaps.
    const present = values.filter(isPresent);
    let end = shift - 1;
    return values.map((value) => {
      if (!isPresent(value)) return undefined;
      end++;
      return singleValue('simple_value', run(present.slice(Math.max(0, end - window), Math.max(0, end))), format);
    });
  });
}

function series(definition: Definition, paths: readonly string[], transform: Transform): Pipeline {
  const { name } = definition;
  return {
    shape: 'pipeline',
    paths,
    problems: (siblings) => [
      ...pathProblems(paths, siblings),
      ...(paths.length === 1 ? [] : [`buckets_path must contain a single entry for aggregation [${name}]`]),
      ...histogramProblems(definition),
    ],
    apply({ buckets }) {
      transform(buckets, pathSteps(paths[0])).forEach((result, at) => result && buckets[at].children.set(name, result));
    },
  };
}

function histogramProblems({ type, name, parent }: Definition): string[] {
  const rule = `${type} aggregation [${name}] must have a histogram, date_histogram or auto_date_histogram as parent`;
  if (!parent) return [`${rule} but doesn't have a parent`];
  if (!HISTOGRAMS.includes(parent.type)) return [rule];
  if (type === 'serial_diff' || (readerOf(parent).number('min_doc_count') ?? 0) === 0) return [];
  return [`parent histogram of ${type} aggregation [${name}] must have min_doc_count of 0`];
}

function finishWithPaths(reader: ObjectReader): string[] | undefined {
  const paths = reader.strings('buckets_path');
  reader.finish();
  return paths;
}

function requirePaths(reader: ObjectReader): string[] {
  const paths = finishWithPaths(reader);
  if (!paths) throw missingMembers('buckets_path');
  return paths;
}

function valuesOf(buckets: readonly Bucket[], steps: readonly string[], policy: GapPolicy): (number | undefined)[] {
  return buckets.map((bucket) => valueInBucket(bucket, steps, policy));
}

function distinctAt(bucket: Bucket, [name, ...rest]: readonly string[]): Iterable<unknown> {
  const result = bucket.children.get(name);
  if (result?.shape === 'single-bucket') return distinctAt(result.buckets[0], rest);
  if (result?.shape === 'metric' && result.distinct) return result.distinct;
  throw illegalArgument(
    `buckets_path must reference a cardinality aggregation, got: [${result?.typeName}] at aggregation [${name}]`,
  );
}

function lengthOfUnit(text: string): number {
  const unit = findCalendarUnit(text);
  return unit ? averageLength(unit) : parseDuration(text, 'DerivativePipelineAggregationBuilder.unit');
}

/** `run` is the distance between the two buckets, in the request's `unit`. */
function derivativeResult(name: string, rise: number, run: number | undefined, format: ValueFormat): MetricResult {
  const hasUnit = run !== undefined && run > 0;
  const normalized = hasUnit ? rise / run : NaN;
  return {
    ...singleValue('derivative', rise, format, hasUnit ? showValue(normalized, format, 'normalized_value') : {}),
    metric(key) {
      if (key === 'normalized_value') return normalized;
      throw unknownProperty(name, key);
    },
  };
}
