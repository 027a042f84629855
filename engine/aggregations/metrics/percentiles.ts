// `percentiles`, `percentile_ranks`, `median_absolute_deviation` and `boxplot`.
import { type EngineError, illegalArgument, ObjectReader, toDouble, toInteger } from '../../common';
import { double, doubleToString, type Output, type OutputObject } from '../../json';
import type { ValueFormat } from '../../mapping';
import type { Aggregator, Definition, MetricResult } from '../aggregation';
import { failedToBuild } from '../errors';
import { readerOf, readNumbers } from '../options';
import { severalValues, unknownProperty } from '../pipelines/bucket-paths';
import { formatted, NUMBER_KINDS } from '../values/kinds';
import { finishWithSource } from '../values/source';
import { type Distribution, exactDistribution, hdrDistribution } from './distributions';
import { numbersOf, showValue, singleValue, sortedValues } from './metric';

export const DEFAULT_PERCENTS: readonly number[] = [1, 5, 25, 50, 75, 95, 99];
const BOX_METRICS = ['min', 'max', 'q1', 'q2', 'q3', 'lower', 'upper'];

interface PercentilesLook {
  readonly typeName: string;
  readonly name: string;
  readonly keys: readonly number[];
  readonly keyed: boolean;
  readonly format: ValueFormat;
}

export function parsePercentiles(definition: Definition): Aggregator {
  const { type, name } = definition;
  const isRanks = type === 'percentile_ranks';
  const reader = readerOf(definition);
  const written = readNumbers(reader, isRanks ? 'values' : 'percents', toDouble);
  const keyed = reader.boolean('keyed') ?? true;
  const digits = readMethod(reader, 'hdr', readDigits);
  const hasDigest = readMethod(reader, 'tdigest', readDigestOptions);
  const source = finishWithSource(reader, definition, { kinds: NUMBER_KINDS });
  const keys = (written ?? DEFAULT_PERCENTS).toSorted((left, right) => left - right);
  const fail = (reason: string): EngineError => failedToBuild(type, illegalArgument(reason));
  if (hasDigest && digits !== undefined) throw fail('Only one percentiles method should be declared.');
  const problem = isRanks ? valuesProblem(written) : percentsProblem(keys);
  if (problem) throw fail(`${problem}: [${name}]`);
  const typeName = `${digits === undefined ? 'tdigest' : 'hdr'}_${type}`;
  return {
    shape: 'metric',
    sortable: (metric) => keys.includes(Number(metric)),
    ...source.needs,
    async run(slices, search) {
      const sorted = sortedValues(await numbersOf(source, slices));
      const { percentAt, valueAt } = digits === undefined ? exactDistribution(sorted) : hdrDistribution(sorted, digits);
      const { format } = source.leading(search);
      return percentilesResult({ typeName, name, keys, keyed, format }, isRanks ? percentAt : valueAt);
    },
  };
}

export function percentilesResult(look: PercentilesLook, measure: (key: number) => number): MetricResult {
  const { typeName, name, keys, keyed, format } = look;
  const members = (key: number): [string, Output][] =>
    Object.entries(showValue(measure(key), format, doubleToString(key)));
  return {
    shape: 'metric',
    typeName,
    metric: (key) => measure(toDouble(key)),
    soleMetric() {
      if (keys.length > 1) throw severalValues(name);
      return measure(keys[0]);
    },
    render: () => ({
      values: keyed
        ? new Map(keys.flatMap(members))
        : keys.map((key) => ({ key: double(key), ...showValue(measure(key), format) })),
    }),
  };
}

export function parseMedianAbsoluteDeviation(definition: Definition): Aggregator {
  const reader = readerOf(definition);
  reader.converted('compression', (value) => {
    if (toDouble(value) > 0) return;
    throw illegalArgument(
      `[compression] must be greater than 0. Found [${doubleToString(toDouble(value))}] in [${definition.name}]`,
    );
  });
  readExecutionHint(reader);
  const source = finishWithSource(reader, definition, { kinds: ['numeric'] });
  return {
    shape: 'metric',
    sortable: 'value',
    ...source.needs,
    async run(slices, search) {
      const sorted = sortedValues(await numbersOf(source, slices));
      const median = exactDistribution(sorted).valueAt(50);
      const deviations = sorted.map((value) => Math.abs(value - median)).sort();
      return singleValue(definition.type, exactDistribution(deviations).valueAt(50), source.leading(search).format);
    },
  };
}

export function parseBoxplot(definition: Definition): Aggregator {
  const reader = readerOf(definition);
  readDigestOptions(reader);
  const source = finishWithSource(reader, definition, { kinds: ['numeric'] });
  return {
    shape: 'metric',
    sortable: (metric) => BOX_METRICS.includes(metric),
    ...source.needs,
    async run(slices, search) {
      const sorted = sortedValues(await numbersOf(source, slices));
      const box = boxOf(sorted, exactDistribution(sorted));
      return {
        shape: 'metric',
        typeName: 'boxplot',
        metric(key) {
          if (Object.hasOwn(box, key)) return box[key];
          throw unknownProperty(definition.name, key);
        },
        render: () => renderBox(box, source.leading(search).format),
      };
    },
  };
}

/** The whiskers end at the furthest values within one and a half boxes of the box. */
function boxOf(sorted: Float64Array, { valueAt }: Distribution): Record<string, number> {
  const [q1, q2, q3] = [25, 50, 75].map(valueAt);
  const reach = 1.5 * (q3 - q1);
  const lower = sorted.find((value) => value >= q1 - reach) ?? NaN;
  const upper = sorted.findLast((value) => value <= q3 + reach) ?? NaN;
  return { min: sorted.at(0) ?? Infinity, max: sorted.at(-1) ?? -Infinity, q1, q2, q3, lower, upper };
}

function renderBox(box: Record<string, number>, format: ValueFormat): OutputObject {
  return Object.fromEntries([
    ...BOX_METRICS.map((key): [string, Output] => [key, double(box[key])]),
    ...BOX_METRICS.map((key): [string, Output] => [`${key}_as_string`, formatted(format, box[key])]),
  ]);
}

function readMethod<Options>(
  outer: ObjectReader,
  key: string,
  read: (reader: ObjectReader) => Options,
): Options | undefined {
  const object = outer.object(key);
  if (!object) return undefined;
  return outer.within(key, () => {
    const reader = new ObjectReader(key, object);
    const options = read(reader);
    reader.finish();
    return options;
  });
}

function readDigits(reader: ObjectReader): number {
  const digits = reader.converted('number_of_significant_value_digits', (value) => {
    if (toInteger(value) >= 0 && toInteger(value) <= 5) return toInteger(value);
    throw illegalArgument('[numberOfSignificantValueDigits] must be between 0 and 5');
  });
  return digits ?? 3;
}

/** They trade accuracy for memory, and the engine's answer is exact. */
function readDigestOptions(reader: ObjectReader): true {
  reader.converted('compression', (value) => {
    if (toDouble(value) >= 0) return;
    throw illegalArgument(
      `[compression] must be greater than or equal to 0. Found [${doubleToString(toDouble(value))}]`,
    );
  });
  readExecutionHint(reader);
  return true;
}

function readExecutionHint(reader: ObjectReader): void {
  reader.converted('execution_hint', (hint) => {
    if (/^(default|high_accuracy)$/i.test(String(hint))) return;
    throw illegalArgument(`Invalid execution_hint [${hint}], valid values are [default, high_accuracy]`);
  });
}

function percentsProblem(sorted: readonly number[]): string | undefined {
  if (sorted.length === 0) return '[percents] must not be empty';
  const outside = sorted.find((percent) => !(percent >= 0 && percent <= 100));
  if (outside !== undefined) return `percent must be in [0,100], got [${doubleToString(outside)}]`;
  const repeated = sorted.find((percent, at) => percent === sorted[at - 1]);
  return repeated === undefined ? undefined : `percent [${doubleToString(repeated)}] has been specified twice`;
}

function valuesProblem(values: readonly number[] | undefined): string | undefined {
  if (!values) return '[values] must not be null';
  return values.length === 0 ? '[values] must not be an empty array' : undefined;
}
