import { illegalArgument, ObjectReader, toDouble } from '../../common';
import { double, doubleToString } from '../../json';
import type { Aggregator, Definition, Search, Slice } from '../aggregation';
import { failedToBuild } from '../errors';
import { readerOf } from '../options';
import type { NumberEntries } from '../values/entries';
import { type Keys, keysOfNumbers } from '../values/keys';
import { doubleLabel, formatted, NUMBER_KINDS } from '../values/kinds';
import { spansOf } from '../values/ranges';
import type { ShardValues } from '../values/shard-values';
import { finishWithSource } from '../values/source';
import { type Axis, histogramOf, keysOfSpans, readHistogramOptions } from './histogram-frame';

interface Bounds {
  readonly min?: number;
  readonly max?: number;
}

/** Buckets are known by how many intervals they are from the offset, which adds up no rounding errors. */
export function parseHistogram(definition: Definition): Aggregator {
  const reader = readerOf(definition);
  const interval = reader.converted('interval', (value) => positiveInterval(toDouble(value), definition.name)) ?? 0;
  const offset = reader.number('offset') ?? 0;
  const extended = readBounds(reader, 'extended_bounds');
  const hard = readBounds(reader, 'hard_bounds');
  const options = readHistogramOptions(reader, definition);
  const source = finishWithSource(reader, definition, { kinds: [...NUMBER_KINDS, 'range'] });
  const stepOf = (value: number): number => Math.floor((value - offset) / interval) + 0;
  const next = (step: number): number => step + 1;
  const keys = async (slice: Slice, search: Search): Promise<Keys<number>> => {
    const values = source.of(slice);
    if (values.kind !== 'range') return stepKeys(await values.numbers(slice), interval, offset);
    return keysOfSpans(
      await spansOf(values, slice),
      ({ low, high }) => [stepOf(Math.max(low, hard.min ?? low)), stepOf(Math.min(high, hard.max ?? high))],
      next,
      search,
    );
  };
  return {
    shape: 'multi-bucket',
    needsScores: source.needsScores,
    check(context) {
      requireInside(extended, hard);
      requireNumericRange(source.on(context));
      if (interval === 0) throw illegalArgument('interval must be positive, got: 0.0');
      options.order.check();
    },
    run(slices, search) {
      const { format } = source.leading(search);
      const axis: Axis = {
        typeName: 'histogram',
        extended: { min: mapBound(extended.min, stepOf), max: mapBound(extended.max, stepOf) },
        keys: (slice) => keys(slice, search),
        // Elasticsearch leaves the offset out when it holds a bucket against the hard bounds.
        allows: (step, slice) => source.of(slice).kind === 'range' || isWithin(step * interval, hard),
        next,
        show(step) {
          const key = step * interval + offset;
          return {
            key,
            label: doubleLabel(format, key),
            head: { key_as_string: formatted(format, key), key: double(key) },
          };
        },
      };
      return histogramOf(axis, options, slices, search);
    },
  };
}

export function stepKeys(entries: NumberEntries, interval: number, offset: number): Keys<number> {
  const { docs, values, isSingleValued } = entries;
  const steps = new Float64Array(values.length);
  for (let at = 0; at < values.length; at++) steps[at] = Math.floor((values[at] - offset) / interval);
  return keysOfNumbers({ docs, values: steps, isSingleValued }) as Keys<number>;
}

export function mapBound(bound: number | undefined, map: (value: number) => number): number | undefined {
  return bound === undefined ? undefined : map(bound);
}

function positiveInterval(interval: number, name: string): number {
  if (interval > 0) return interval;
  throw illegalArgument(`[interval] must be >0 for histogram aggregation [${name}]`);
}

function readBounds(outer: ObjectReader, key: string): Bounds {
  const object = outer.object(key);
  if (!object) return {};
  return outer.within(key, () => {
    const reader = new ObjectReader('double_bounds', object);
    const [min, max] = ['min', 'max'].map((end) => (reader.value(end) === null ? undefined : reader.number(end)));
    reader.finish();
    if (min === undefined || max === undefined || min <= max) return { min, max };
    const reason = `max bound [${doubleToString(max)}] must be greater than min bound [${doubleToString(min)}]`;
    throw failedToBuild('double_bounds', illegalArgument(reason));
  });
}

function isWithin(value: number, { min = -Infinity, max = Infinity }: Bounds): boolean {
  return value >= min && value <= max;
}

function requireInside(extended: Bounds, hard: Bounds): void {
  if ((extended.min ?? Infinity) >= (hard.min ?? -Infinity) && (extended.max ?? -Infinity) <= (hard.max ?? Infinity))
    return;
  const describe = ({ min, max }: Bounds): string =>
    [min, max].map((end) => (end === undefined ? '' : doubleToString(end))).join('--');
  throw illegalArgument(
    `Extended bounds have to be inside hard bounds, hard bounds: [${describe(hard)}], extended bounds: [${describe(extended)}]`,
  );
}

function requireNumericRange({ field }: ShardValues): void {
  if (field?.type !== 'date_range' && field?.type !== 'ip_range') return;
  throw illegalArgument(`Expected numeric range type but found non-numeric range [${field.type}]`);
}
