// `range`, `date_range` and `geo_distance`: buckets between given numbers, which may overlap.
import { illegalArgument, ObjectReader, toDouble } from '../../common';
import { type GeoPoint, arcDistance, parseDistanceType, parseDistanceUnit, parseGeoPoint } from '../../geo';
import { double, isNumber, type JsonObject, type JsonScalar, wholeNumber } from '../../json';
import { DOUBLE_FORMAT, NumberField, type ValueFormat } from '../../mapping';
import type { ShardContext } from '../../search/shard-context';
import { compareNumbers } from '../../store';
import { type Aggregator, type Definition, mapInTurn, perShard, type Search, type Slice } from '../aggregation';
import { readerOf } from '../options';
import type { Entries } from '../values/entries';
import { doubleLabel, formatted, NUMBER_KINDS } from '../values/kinds';
import { finishWithSource, type ValuesSource } from '../values/source';
import { draftOfSlices, type Look, toBucket } from './bucket';

export interface WrittenRange {
  readonly key?: string;
  readonly from?: JsonScalar;
  readonly to?: JsonScalar;
}

interface Range {
  readonly key?: string;
  readonly from: number;
  readonly to: number;
}

interface RangeRules {
  readonly definition: Definition;
  readonly source: ValuesSource;
  readonly written: readonly WrittenRange[];
  readonly keyed: boolean;
  /** The numbers that are compared with the bounds. */
  measure(slice: Slice): Promise<Entries<Float64Array>>;
}

export function parseRange(definition: Definition): Aggregator {
  const isDate = definition.type === 'date_range';
  const reader = readerOf(definition);
  const { written, keyed } = readRanges(reader);
  const kinds = isDate ? (['date', 'numeric', 'boolean'] as const) : NUMBER_KINDS;
  const source = finishWithSource(reader, definition, { kinds, takesZone: isDate });
  return rangeAggregator({ definition, source, written, keyed, measure: (slice) => source.of(slice).numbers(slice) });
}

export function parseGeoDistance(definition: Definition): Aggregator {
  const reader = readerOf(definition);
  const { written, keyed } = readRanges(reader);
  const point = reader.value('origin');
  const origin = point === undefined ? undefined : reader.within('origin', () => parseGeoPoint(point));
  const unit = reader.converted('unit', (name) => parseDistanceUnit(String(name))) ?? 1;
  const distance = reader.converted('distance_type', (name) => parseDistanceType(String(name))) ?? arcDistance;
  const source = finishWithSource(reader, definition, {
    kinds: ['geo_point'],
    refusesScript: true,
    refusesFormat: true,
  });
  if (!origin) throw illegalArgument(`Aggregation [${definition.name}] must define an [origin].`);
  const measure = async (slice: Slice): Promise<Entries<Float64Array>> => {
    const entries = await source.of(slice).objects<GeoPoint>(slice);
    return { ...entries, values: Float64Array.from(entries.values, (value) => distance(origin, value) / unit) };
  };
  return rangeAggregator({
    definition,
    source,
    keyed,
    measure,
    written: written.map((range) => ({ ...range, from: range.from ?? 0 })),
  });
}

function readRanges(reader: ObjectReader): { written: WrittenRange[]; keyed: boolean } {
  const objects = reader.objects('ranges') ?? [];
  return {
    written: reader.within('ranges', () => objects.map(parseOneRange)),
    keyed: reader.boolean('keyed') ?? false,
  };
}

function parseOneRange(object: JsonObject): WrittenRange {
  const reader = new ObjectReader('range', object);
  const [key, from, to] = ['key', 'from', 'to'].map((name) =>
    reader.value(name) === null ? undefined : reader.scalar(name),
  );
  reader.finish();
  return { key: key === undefined ? undefined : String(key), from, to };
}

function rangeAggregator(rules: RangeRules): Aggregator {
  const { definition, source, written, keyed } = rules;
  const formatOf = (values: { format: ValueFormat; isNumeric: boolean }): ValueFormat =>
    values.isNumeric ? values.format : DOUBLE_FORMAT;
  const resolve = (format: ValueFormat, now: number): Range[] =>
    written.map(({ key, from, to }) => ({
      key,
      from: from === undefined ? -Infinity : boundOf(from, definition.type, format, now),
      to: to === undefined ? Infinity : boundOf(to, definition.type, format, now),
    }));
  const rangesOn = perShard((context) => resolve(formatOf(source.on(context)), context.now));
  const split = async (slice: Slice): Promise<Slice[]> => {
    const entries = await rules.measure(slice);
    const round = precisionOf(source, slice.shard.context);
    return rangesOn(slice.shard.context).map(({ from, to }) => ({
      ...slice,
      docs: docsBetween(entries, round(from), round(to)),
    }));
  };
  return {
    shape: 'multi-bucket',
    needsScores: source.needsScores,
    check(context) {
      if (rangesOn(context).length === 0)
        throw illegalArgument(`No [ranges] specified for the [${definition.name}] aggregation`);
    },
    async run(slices: readonly Slice[], search: Search) {
      const format = formatOf(source.leading(search));
      const parts = await mapInTurn(slices, split);
      const buckets = resolve(format, search.shards.at(0)?.context.now ?? 0)
        .map((range, at) => ({ range, slices: parts.map((ofShard) => ofShard[at]) }))
        .sort(
          (left, right) =>
            compareNumbers(left.range.from, right.range.from) || compareNumbers(left.range.to, right.range.to),
        )
        .map(({ range, slices: found }) => {
          const look = showRange(range, format, keyed, definition.type === 'geo_distance' ? 0 : -Infinity);
          return toBucket(draftOfSlices(look.label, found), look);
        });
      return { shape: 'multi-bucket', typeName: definition.type, keyed, buckets };
    },
  };
}

/** `date_range` reads even a number as a date in the field's format, so 2025 is a year. */
function boundOf(value: JsonScalar, type: string, format: ValueFormat, now: number): number {
  if (!isNumber(value)) return Number(format.parse(String(value), { now }));
  const number = toDouble(value);
  return type === 'date_range'
    ? Number(format.parse(String(wholeNumber(BigInt(Math.trunc(number)))), { now }))
    : number;
}

/** A bound of 1.1 must hold the float 1.1, which as a double is a little more. */
function precisionOf(source: ValuesSource, context: ShardContext): (bound: number) => number {
  const { field } = source.on(context);
  return field instanceof NumberField && field.valueKind === 'double'
    ? (bound) => field.nearest(bound)
    : (bound) => bound;
}

function docsBetween({ docs, values }: Entries<Float64Array>, from: number, to: number): Int32Array {
  const found = new Int32Array(docs.length);
  let count = 0;
  let last = -1;
  for (let at = 0; at < values.length; at++) {
    if (values[at] >= from && values[at] < to && docs[at] !== last) found[count++] = last = docs[at];
  }
  return found.subarray(0, count);
}

/** `least` is the lower bound that a key shows as `*`. */
function showRange({ key, from, to }: Range, format: ValueFormat, keyed: boolean, least: number): Look {
  const [low, high] = [from, to].map((bound) =>
    Number.isFinite(bound)
      ? { value: double(bound), text: formatted(format, bound), label: doubleLabel(format, bound) }
      : undefined,
  );
  const label = key ?? `${low && from !== least ? low.label : '*'}-${high?.label ?? '*'}`;
  return {
    label,
    head: {
      key: keyed ? undefined : label,
      from: low?.value,
      from_as_string: low?.text,
      to: high?.value,
      to_as_string: high?.text,
    },
  };
}
