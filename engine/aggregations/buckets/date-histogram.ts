import { illegalArgument, ObjectReader } from '../../common';
import { isNumber, type JsonScalar } from '../../json';
import type { ValueFormat } from '../../mapping';
import { createRounding, type Rounding, UTC } from '../../time';
import { type Aggregator, type Definition, perShard, type Search, type Slice } from '../aggregation';
import { readerOf } from '../options';
import type { Keys } from '../values/keys';
import { formatted } from '../values/kinds';
import { spansOf } from '../values/ranges';
import type { ShardValues } from '../values/shard-values';
import { finishWithSource } from '../values/source';
import { dateKeys, readInterval, readOffset, requireInterval } from './date-intervals';
import { mapBound } from './histogram';
import { type Axis, histogramOf, keysOfSpans, readHistogramOptions } from './histogram-frame';

interface Bounds<End> {
  readonly min?: End;
  readonly max?: End;
}

export function parseDateHistogram(definition: Definition): Aggregator {
  const reader = readerOf(definition);
  const interval = readInterval(reader);
  const offset = readOffset(reader);
  const written = {
    extended_bounds: readBounds(reader, 'extended_bounds'),
    hard_bounds: readBounds(reader, 'hard_bounds'),
  };
  const options = readHistogramOptions(reader, definition);
  const source = finishWithSource(reader, definition, {
    kinds: ['date', 'numeric', 'boolean', 'range'],
    takesZone: true,
  });
  const roundingWith = (shift: number): Rounding =>
    createRounding(requireInterval(interval), source.options.zone ?? UTC, shift);
  // Bounds are rounded without the offset.
  const resolve = (key: keyof typeof written, format: ValueFormat, now: number): Bounds<number> => {
    const { min, max } = parseBounds(written[key], { key, name: definition.name, format, now });
    const { round } = roundingWith(0);
    return { min: mapBound(min, round), max: mapBound(max, round) };
  };
  const hardOn = perShard((context) => resolve('hard_bounds', source.on(context).format, context.now));
  const keys = async (slice: Slice, rounding: Rounding, search: Search): Promise<Keys<number>> => {
    const values = source.of(slice);
    if (values.kind !== 'range') return dateKeys(await values.numbers(slice), rounding);
    const { min = -Infinity, max = Infinity } = hardOn(slice.shard.context);
    return keysOfSpans(
      await spansOf(values, slice),
      ({ low, high }) => [rounding.round(Math.max(low, min)), rounding.round(Math.min(high, max))],
      rounding.next,
      search,
    );
  };
  return {
    shape: 'multi-bucket',
    needsScores: source.needsScores,
    check(context) {
      const values = source.on(context);
      requireInside(resolve('extended_bounds', values.format, context.now), hardOn(context), written);
      requireDateRange(values);
      options.order.check();
    },
    run(slices, search) {
      const { format } = source.leading(search);
      const rounding = roundingWith(offset);
      const { min, max } = resolve('extended_bounds', format, search.shards.at(0)?.context.now ?? 0);
      const axis: Axis = {
        typeName: 'date_histogram',
        extended: { min: mapBound(min, (bound) => bound + offset), max: mapBound(max, (bound) => bound + offset) },
        keys: (slice) => keys(slice, rounding, search),
        allows: (key, slice) => source.of(slice).kind === 'range' || isWithin(key, hardOn(slice.shard.context)),
        next: rounding.next,
        show: (key) => showDate(key, format),
      };
      return histogramOf(axis, options, slices, search);
    },
  };
}

export function showDate(key: number, format: ValueFormat): ReturnType<Axis['show']> {
  const text = formatted(format, key);
  return { key, hasDateKey: true, label: text ?? String(key), head: { key_as_string: text, key } };
}

function readBounds(outer: ObjectReader, key: string): Bounds<JsonScalar> {
  const object = outer.object(key);
  if (!object) return {};
  return outer.within(key, () => {
    const reader = new ObjectReader('bounds', object);
    const [min, max] = ['min', 'max'].map((end) => (reader.value(end) === null ? undefined : reader.scalar(end)));
    reader.finish();
    return { min, max };
  });
}

function parseBounds(
  written: Bounds<JsonScalar>,
  { key, name, format, now }: { key: string; name: string; format: ValueFormat; now: number },
): Bounds<number> {
  const [min, max] = [written.min, written.max].map((end) =>
    end === undefined ? undefined : Math.trunc(Number(isNumber(end) ? end : format.parse(String(end), { now }))),
  );
  if (min === undefined || max === undefined || min <= max) return { min, max };
  throw illegalArgument(
    `[${key}.min][${min}] cannot be greater than [${key}.max][${max}] for histogram aggregation [${name}]`,
  );
}

/** Unlike in a histogram of numbers, the upper end is outside. */
function isWithin(key: number, { min = -Infinity, max = Infinity }: Bounds<number>): boolean {
  return key >= min && key < max;
}

function requireInside(
  extended: Bounds<number>,
  hard: Bounds<number>,
  written: Record<'extended_bounds' | 'hard_bounds', Bounds<JsonScalar>>,
): void {
  if ((extended.min ?? Infinity) >= (hard.min ?? -Infinity) && (extended.max ?? -Infinity) <= (hard.max ?? Infinity))
    return;
  const describe = ({ min = '', max = '' }: Bounds<JsonScalar>): string => `${min}--${max}`;
  throw illegalArgument(
    `Extended bounds have to be inside hard bounds, hard bounds: [${describe(written.hard_bounds)}], ` +
      `extended bounds: [${describe(written.extended_bounds)}]`,
  );
}

function requireDateRange({ field, kind }: ShardValues): void {
  if (kind !== 'range' || field?.type === 'date_range') return;
  throw illegalArgument(`Expected date range type but found range type [${field?.type}]`);
}
