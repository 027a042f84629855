// `stats` and `extended_stats`, whose results the `_bucket` pipelines of the same names share.
import { illegalArgument, type ObjectReader, toDouble } from '../../common';
import { double, doubleToString, type OutputObject } from '../../json';
import { DateField, type ValueFormat } from '../../mapping';
import { hasFourDigitYear } from '../../time';
import type { Aggregator, Definition, MetricResult } from '../aggregation';
import { readerOf } from '../options';
import { extentOf } from '../values/entries';
import { formatted, NUMBER_KINDS } from '../values/kinds';
import type { ShardValues } from '../values/shard-values';
import { finishWithSource, type SourceOptions } from '../values/source';
import { countOf, numbersOf, sumOf } from './metric';

type Numbers = Record<string, number>;

const YEAR_10000 = Date.UTC(10_000, 0);

export function parseStats(definition: Definition): Aggregator {
  const reader = readerOf(definition);
  const sigma = definition.type === 'extended_stats' ? readSigma(reader, definition.name) : undefined;
  const source = finishWithSource(reader, definition, { kinds: NUMBER_KINDS });
  return {
    shape: 'metric',
    sortable: (name) => Object.hasOwn(metricsOf([], sigma), name),
    ...source.needs,
    async run(slices, search) {
      const values = source.leading(search);
      const result = statsResult(definition.type, await numbersOf(source, slices), values.format, sigma);
      requirePrintableSum(Number(result.metric?.('sum')), values, source.options);
      const isPastAnyDate =
        sigma !== undefined && values.kind === 'date' && Number(result.metric?.('sum_of_squares')) > 2 ** 63;
      return isPastAnyDate
        ? { ...result, render: () => ({ ...result.render(), sum_of_squares_as_string: null }) }
        : result;
    },
  };
}

/** A sum of dates soon passes the year 9999. */
function requirePrintableSum(sum: number, { field }: ShardValues, { format }: SourceOptions): void {
  if (sum < YEAR_10000 || !(field instanceof DateField)) return;
  const { pattern } = field.formatOf(format);
  if (!hasFourDigitYear(pattern.split('||')[0])) return;
  throw illegalArgument(
    `Cannot format stat [sum] with format [DocValueFormat.DateTime(format[${pattern}] locale[en], Z, MILLISECONDS)]`,
  );
}

/** With a `sigma`, these are extended stats. */
export function statsResult(
  typeName: string,
  parts: readonly Float64Array[],
  format: ValueFormat,
  sigma?: number,
): MetricResult {
  const metrics = metricsOf(parts, sigma);
  const family = sigma === undefined ? 'InternalStats' : 'InternalExtendedStats';
  return {
    shape: 'metric',
    typeName,
    metric(name) {
      if (Object.hasOwn(metrics, name)) return metrics[name];
      throw illegalArgument(`No enum constant org.elasticsearch.search.aggregations.metrics.${family}.Metrics.${name}`);
    },
    render: () => ({ ...renderBasic(metrics, format), ...(sigma === undefined ? {} : renderSpread(metrics, format)) }),
  };
}

function readSigma(reader: ObjectReader, name: string): number {
  const sigma = reader.converted('sigma', (value) => {
    const number = toDouble(value);
    if (number >= 0) return number;
    throw illegalArgument(`[sigma] must be greater than or equal to 0. Found [${doubleToString(number)}] in [${name}]`);
  });
  return sigma ?? 2;
}

function metricsOf(parts: readonly Float64Array[], sigma: number | undefined): Numbers {
  const extents = parts.map(extentOf);
  const [count, sum] = [countOf(parts), sumOf(parts)];
  const avg = sum / count;
  const basic = {
    count,
    sum,
    avg,
    min: Math.min(...extents.map(({ min }) => min)),
    max: Math.max(...extents.map(({ max }) => max)),
  };
  if (sigma === undefined) return basic;
  const squares = sumOf(parts.map((values) => values.map((value) => value * value)));
  const varianceOver = (divisor: number): number => Math.max(0, (squares - (sum * sum) / count) / divisor);
  const spread = (suffix: string, variance: number): Numbers => ({
    [`variance${suffix}`]: variance,
    [`std_deviation${suffix}`]: Math.sqrt(variance),
    [`std_upper${suffix}`]: avg + Math.sqrt(variance) * sigma,
    [`std_lower${suffix}`]: avg - Math.sqrt(variance) * sigma,
  });
  return {
    ...basic,
    sum_of_squares: squares,
    ...spread('', varianceOver(count)),
    ...spread('_population', varianceOver(count)),
    ...spread('_sampling', varianceOver(count - 1)),
  };
}

const VARIANTS = ['', '_population', '_sampling'];

function renderBasic(metrics: Numbers, format: ValueFormat): OutputObject {
  const names = ['min', 'max', 'avg', 'sum'];
  if (metrics.count === 0) return { count: 0, min: null, max: null, avg: null, sum: double(0) };
  return {
    count: metrics.count,
    ...members(names, (name) => double(metrics[name])),
    ...members(names, (name) => formatted(format, metrics[name]), '_as_string'),
  };
}

function renderSpread(metrics: Numbers, format: ValueFormat): OutputObject {
  const names = [
    'sum_of_squares',
    ...['variance', 'std_deviation'].flatMap((name) => VARIANTS.map((variant) => name + variant)),
  ];
  const bounds = VARIANTS.flatMap((variant) => [`upper${variant}`, `lower${variant}`]);
  const isEmpty = metrics.count === 0;
  const numbers = {
    ...members(names, (name) => (isEmpty ? null : double(metrics[name]))),
    std_deviation_bounds: members(bounds, (name) => (isEmpty ? null : double(metrics[`std_${name}`]))),
  };
  if (isEmpty || format.isRaw) return numbers;
  return {
    ...numbers,
    ...members(names, (name) => formatted(format, metrics[name]), '_as_string'),
    std_deviation_bounds_as_string: members(bounds, (name) => formatted(format, metrics[`std_${name}`])),
  };
}

function members(names: readonly string[], valueOf: (name: string) => OutputObject[string], suffix = ''): OutputObject {
  return Object.fromEntries(names.map((name) => [name + suffix, valueOf(name)]));
}
