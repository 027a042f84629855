// The pipelines that sum up the buckets of an aggregation beside them: `max_bucket`, `stats_bucket` and their kin.
import { illegalArgument, ObjectReader, parsingErrors, toDouble } from '../../common';
import { tokenName } from '../../json';
import type { ValueFormat } from '../../mapping';
import type { AggregationParser, Bucket, Definition, MetricResult, Node } from '../aggregation';
import { singleValue } from '../metrics/metric';
import { DEFAULT_PERCENTS, percentilesResult } from '../metrics/percentiles';
import { statsResult } from '../metrics/stats';
import { readNumbers } from '../options';
import { parsePath, pathSteps } from '../paths';
import { type GapPolicy, isPresent, notANumber, quotedKey, readGapPolicy, valueInBucket } from './bucket-paths';
import { missingField, pathProblems, readFormat } from './pipeline';

interface Series {
  readonly values: Float64Array;
  readonly labels: readonly string[];
}

type Summary = (series: Series, format: ValueFormat) => MetricResult;

const ERRORS = parsingErrors(
  ({ name, source }, key) => `Unexpected token ${tokenName(source.get(key))} [${key}] in [${name}]`,
);

export const parseSumBucket = sibling(
  () =>
    ({ values }, format) =>
      singleValue('simple_value', total(values), format),
);
export const parseAvgBucket = sibling(
  () =>
    ({ values }, format) =>
      singleValue('simple_value', total(values) / values.length, format),
);
export const parseMinBucket = sibling(() => extreme(Math.min));
export const parseMaxBucket = sibling(() => extreme(Math.max));
export const parseStatsBucket = sibling(
  () =>
    ({ values }, format) =>
      statsResult('stats_bucket', [values], format),
);

export const parseExtendedStatsBucket = sibling((reader) => {
  const sigma = reader.number('sigma') ?? 2;
  if (sigma < 0) throw illegalArgument('sigma must be a non-negative double');
  return ({ values }, format) => statsResult('extended_stats_bucket', [values], format, sigma);
});

/** Gives the nearest value and never one between two, unlike `percentiles`. */
export const parsePercentilesBucket = sibling((reader) => {
  const keys = readNumbers(reader, 'percents', toDouble) ?? DEFAULT_PERCENTS;
  const keyed = reader.boolean('keyed') ?? true;
  if (!keys.every((percent) => percent >= 0 && percent <= 100)) {
    throw illegalArgument('percents must only contain non-null doubles from 0.0-100.0 inclusive');
  }
  return ({ values }, format) => {
    const sorted = values.toSorted();
    return percentilesResult({ typeName: 'percentiles_bucket', name: reader.name, keys, keyed, format }, (percent) => {
      if (keys.includes(percent)) return sorted[Math.round((percent / 100) * (sorted.length - 1))] ?? NaN;
      throw illegalArgument(
        `Percent requested [${percent}] was not one of the computed percentiles. ` +
          `Available keys are: [${keys.join(', ')}]`,
      );
    });
  };
});

function sibling(readSummary: (reader: ObjectReader) => Summary): AggregationParser {
  return (definition) => {
    const reader = new ObjectReader(definition.name, definition.body, ERRORS);
    const paths = reader.strings('buckets_path');
    const policy = readGapPolicy(reader);
    const format = readFormat(reader);
    const summarize = readSummary(reader);
    reader.finish();
    const path = paths?.at(0) ?? missingField(definition, 'buckets_path');
    const steps = pathSteps(path);
    return {
      shape: 'pipeline',
      paths: [path],
      problems(siblings) {
        const problems = pathProblems([path], siblings);
        return problems.length > 0 ? problems : bucketsProblems(path, siblings, definition);
      },
      apply({ buckets }) {
        for (const bucket of buckets)
          bucket.children.set(definition.name, summarize(seriesAt(bucket, steps, policy), format));
      },
    };
  };
}

function bucketsProblems(path: string, siblings: readonly Node[], { name }: Definition): string[] {
  let node: Node | undefined;
  for (const element of parsePath(path)) {
    node = (node?.children ?? siblings).find((candidate) => candidate.name === element.name);
    // A composite aggregation gives only a page of its buckets.
    if (node?.step.shape === 'multi-bucket' && node.type !== 'composite' && quotedKey(element.key) === undefined)
      return [];
    if (!node || node.children.length === 0) break;
  }
  return [
    'Unable to find unqualified multi-bucket aggregation in buckets_path. Path must include a multi-bucket ' +
      `aggregation for aggregation [${name}] found :${node?.type ?? 'nothing'} for buckets path: ${path}`,
  ];
}

/** Goes down through single and named buckets to the first list of buckets, and reads the rest of the path in each. */
function seriesAt(start: Bucket, [name, ...rest]: readonly string[], policy: GapPolicy): Series {
  const result = start.children.get(name);
  if (!result || result.shape === 'metric') return { values: new Float64Array(0), labels: [] };
  if (result.shape === 'single-bucket') return seriesAt(result.buckets[0], rest, policy);
  const label = quotedKey(rest[0]);
  if (label !== undefined) {
    const chosen = result.buckets.find((bucket) => bucket.label === label);
    if (chosen) return seriesAt(chosen, rest.slice(1), policy);
    throw illegalArgument(`missing bucket [${label}] for agg [${name}] while extracting bucket path`);
  }
  if (rest.length === 0 && result.buckets.length > 0) throw notANumber('Bucket', name);
  const points = result.buckets
    .map((bucket) => ({ label: bucket.label, value: valueInBucket(bucket, rest, policy) }))
    .filter(({ value }) => isPresent(value));
  return {
    values: Float64Array.from(points, ({ value }) => Number(value)),
    labels: points.map((point) => point.label),
  };
}

function total(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0);
}

function extreme(pick: (left: number, right: number) => number): Summary {
  return ({ values, labels }, format) => {
    const best = values.length === 0 ? NaN : values.reduce((left, right) => pick(left, right));
    return singleValue('bucket_metric_value', best, format, { keys: labels.filter((_, at) => values[at] === best) });
  };
}
