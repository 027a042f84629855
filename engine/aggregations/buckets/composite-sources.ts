// The `sources` of a composite aggregation: each gives one part of the key.
import { illegalArgument, ObjectReader, parsingError, toDouble } from '../../common';
import { double, isObject, type JsonObject, type JsonScalar, type Output, positionOf } from '../../json';
import { type ColumnValue, LONG_FORMAT } from '../../mapping';
import { createRounding, UTC } from '../../time';
import type { Definition, Slice } from '../aggregation';
import { type Keys, mapKeys } from '../values/keys';
import { NUMBER_KINDS, TERM_KINDS } from '../values/kinds';
import type { ShardValues } from '../values/shard-values';
import { finishWithSource, type SourceRules, type ValuesSource } from '../values/source';
import { dateKeys, readInterval, readOffset, requireInterval } from './date-intervals';
import { readCells, readTileGrid, tileCell } from './geo-grids';
import { stepKeys } from './histogram';
import { parseDirection } from './order';

interface KeyPart {
  readonly source: ValuesSource;
  keys(slice: Slice): Promise<Keys<ColumnValue>>;
  show(key: ColumnValue, values: ShardValues): Output;
  /** Reads what `show` gave, when it comes back in `after`. */
  parse(written: JsonScalar, values: ShardValues, now: number): ColumnValue;
}

export interface CompositeSource extends KeyPart {
  readonly name: string;
  readonly sign: number;
  readonly hasMissingBucket: boolean;
  /** -1 puts the documents without a value first, and 1 last. Unset, they count as the least value. */
  readonly missingPlace: number | undefined;
}

type PartParser = (reader: ObjectReader, finish: (rules: SourceRules) => ValuesSource) => KeyPart;

const MISSING_PLACES = new Map(Object.entries({ first: -1, last: 1, default: undefined }));
const PART_PARSERS = new Map<string, PartParser>([
  ['terms', parseTermsPart],
  ['histogram', parseHistogramPart],
  ['date_histogram', parseDatePart],
  ['geotile_grid', parseTilePart],
]);

export function parseCompositeSource(object: JsonObject, definition: Definition): CompositeSource {
  const [name, frame] = soleMember(object);
  const [type, body] = soleMember(frame);
  const parsePart = PART_PARSERS.get(type);
  if (!parsePart) throw parsingError(`invalid source type: ${type}`, positionOf(frame, type));
  const reader = new ObjectReader(type, body);
  const sign = reader.converted('order', (order) => parseDirection(String(order))) ?? 1;
  const hasMissingBucket = reader.boolean('missing_bucket') ?? false;
  const missingPlace = reader.converted('missing_order', (order) => parseMissingPlace(String(order)));
  const finish = (rules: SourceRules): ValuesSource =>
    finishWithSource(reader, { ...definition, type }, { refusesFormat: true, refusesMissing: true, ...rules });
  return { name, sign, hasMissingBucket, missingPlace, ...parsePart(reader, finish) };
}

function soleMember(object: JsonObject): [string, JsonObject] {
  const [[key, value] = ['', null]] = object;
  if (object.size === 1 && isObject(value)) return [key, value];
  const reason = 'Failed to parse object: a source is an object with one name, which holds an object with one type';
  throw parsingError(reason, positionOf(object));
}

function parseMissingPlace(order: string): number | undefined {
  if (MISSING_PLACES.has(order.toLowerCase())) return MISSING_PLACES.get(order.toLowerCase());
  throw illegalArgument(
    `No enum constant org.elasticsearch.search.aggregations.bucket.composite.MissingOrder.${order.toUpperCase()}`,
  );
}

function parseTermsPart(...[, finish]: Parameters<PartParser>): KeyPart {
  const source = finish({ kinds: TERM_KINDS });
  return {
    source,
    keys: (slice) => source.of(slice).keys(slice),
    show(key, { kind, format, isFractional }) {
      if (kind === 'date') return key;
      return isFractional ? double(Number(key)) : format.format(key);
    },
    parse(written, { kind, format, isNumeric, isUnmapped }, now) {
      if (isNumeric || isUnmapped || typeof written === 'string')
        return (kind === 'date' ? LONG_FORMAT : format).parse(String(written), { now });
      throw illegalArgument(
        `invalid value, expected string, got ${typeof written === 'boolean' ? 'Boolean' : 'Integer'}`,
      );
    },
  };
}

function parseHistogramPart(...[reader, finish]: Parameters<PartParser>): KeyPart {
  const interval = reader.number('interval') ?? 0;
  const source = finish({ kinds: NUMBER_KINDS });
  if (interval <= 0) throw illegalArgument('[interval] must be greater than 0 for [histogram] source');
  return {
    source,
    keys: async (slice) =>
      mapKeys(stepKeys(await source.of(slice).numbers(slice), interval, 0), (step) => step * interval),
    show: (key) => double(Number(key)),
    parse: toDouble,
  };
}

function parseDatePart(...[reader, finish]: Parameters<PartParser>): KeyPart {
  const [interval, offset] = [readInterval(reader), readOffset(reader)];
  const source = finish({ kinds: ['date', 'numeric'], takesZone: true, refusesFormat: false });
  const rounding = createRounding(requireInterval(interval), source.options.zone ?? UTC, offset);
  const pattern = source.options.format;
  return {
    source,
    keys: async (slice) => dateKeys(await source.of(slice).numbers(slice), rounding),
    show: (key, values) => (pattern === undefined ? key : showReversibly(key, values, pattern)),
    parse: (written, { format }, now) => (pattern === undefined ? LONG_FORMAT : format).parse(String(written), { now }),
  };
}

/** The key comes back as `after`, so a format that loses part of it would repeat or skip pages. */
function showReversibly(key: ColumnValue, { format }: ShardValues, pattern: string): Output {
  const text = format.format(key);
  const parsed = format.parse(String(text), { now: 0 });
  if (parsed === key) return text;
  throw illegalArgument(
    `Format [${pattern}] created output it couldn't parse for value [${key}]. parsed value: [${parsed}]`,
  );
}

function parseTilePart(...[reader, finish]: Parameters<PartParser>): KeyPart {
  const grid = readTileGrid(reader);
  const cellsOf = readCells(reader, grid);
  const source = finish({ kinds: ['geo_point'] });
  return {
    source,
    keys: (slice) => cellsOf(source, slice),
    show: (key) => grid.labelOf(String(key)),
    parse: (written) => tileCell(String(written)),
  };
}
