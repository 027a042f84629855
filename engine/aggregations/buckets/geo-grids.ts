// `geohash_grid` and `geotile_grid`.
import { illegalArgument, type ObjectReader, toInteger, wrapErrors } from '../../common';
import { encodeGeohash, formatTile, type GeoBox, geohashBounds, geohashLengthFor, type GeoPoint } from '../../geo';
import { MAX_GEOHASH_LENGTH, MAX_ZOOM, parseDistance, parseGeoBox, parseTile, tileBounds, tileOf } from '../../geo';
import type { JsonScalar } from '../../json';
import type { Aggregator, Definition, Slice } from '../aggregation';
import { POINT_RULES } from '../metrics/geo';
import { defaultShardSize, readerOf, readPositive } from '../options';
import { flatMapEntries } from '../values/entries';
import { type Keys, keysOf } from '../values/keys';
import { finishWithSource, type ValuesSource } from '../values/source';
import { toBucket } from './bucket';
import { Drafts, Groups } from './groups';
import { compareKeys, firstInOrder } from './order';

export interface Grid {
  /** Cells are known by a text that sorts as Elasticsearch sorts them. */
  cellOf(point: GeoPoint): string;
  boundsOf(cell: string): GeoBox;
  labelOf(cell: string): string;
}

export function parseGeohashGrid(definition: Definition): Aggregator {
  const reader = readerOf(definition);
  const length = reader.converted('precision', parseGeohashLength) ?? 5;
  return gridAggregator(reader, definition, {
    cellOf: (point) => encodeGeohash(point, length),
    boundsOf: geohashBounds,
    labelOf: String,
  });
}

export function parseGeotileGrid(definition: Definition): Aggregator {
  const reader = readerOf(definition);
  return gridAggregator(reader, definition, readTileGrid(reader));
}

export function readTileGrid(reader: ObjectReader): Grid {
  const zoom =
    reader.converted('precision', (value) => checkPrecision(toInteger(value), 'geotile_grid', 0, MAX_ZOOM)) ?? 7;
  return {
    cellOf: (point) => tileCell(formatTile(tileOf(point, zoom))),
    boundsOf: (cell) => tileBounds(parseTile(cell)),
    labelOf: (cell) => formatTile(parseTile(cell)),
  };
}

export function tileCell(label: string): string {
  const { zoom, x, y } = parseTile(label);
  return [zoom, x, y].map((part) => String(part).padStart(9, '0')).join('/');
}

/** Reads `bounds`, which lets in every cell that reaches into it, and gives the cells of a slice's points. */
export function readCells(
  reader: ObjectReader,
  grid: Grid,
): (source: ValuesSource, slice: Slice) => Promise<Keys<string>> {
  const written = reader.object('bounds');
  const bounds = written && reader.within('bounds', () => parseGeoBox(written));
  const cellsOf = (point: GeoPoint): string[] =>
    [grid.cellOf(point)].filter((cell) => !bounds || overlap(grid.boundsOf(cell), bounds));
  return async (source, slice) => keysOf(flatMapEntries(await source.of(slice).objects<GeoPoint>(slice), cellsOf));
}

function gridAggregator(reader: ObjectReader, definition: Definition, grid: Grid): Aggregator {
  const size = readPositive(reader, 'size', 'size', definition.name) ?? 10_000;
  const shardSize = Math.max(
    size,
    readPositive(reader, 'shard_size', 'shardSize', definition.name) ?? defaultShardSize(size),
  );
  const cellsOf = readCells(reader, grid);
  const source = finishWithSource(reader, definition, POINT_RULES);
  return {
    shape: 'multi-bucket',
    ...source.needs,
    async run(slices) {
      const drafts = new Drafts<string>();
      for (const slice of slices) {
        const groups = new Groups(slice, await cellsOf(source, slice));
        const cells = groups.ids.map((id) => ({ id, key: groups.keyOf(id), docCount: groups.docCount(id) }));
        drafts.add(
          groups,
          firstInOrder(cells, shardSize, fullestFirst).map(({ id }) => id),
        );
      }
      const buckets = firstInOrder(drafts.all(), size, fullestFirst).map((draft) => {
        const label = grid.labelOf(draft.key);
        return toBucket(draft, { label, head: { key: label } });
      });
      return { shape: 'multi-bucket', typeName: definition.type, buckets };
    },
  };
}

function fullestFirst<Cell extends { key: string; docCount: number }>(left: Cell, right: Cell): number {
  return right.docCount - left.docCount || compareKeys(right.key, left.key);
}

function overlap(cell: GeoBox, { top, bottom, left, right }: GeoBox): boolean {
  if (cell.bottom >= top || cell.top <= bottom) return false;
  return left <= right ? cell.left < right && cell.right > left : cell.left < right || cell.right > left;
}

/** A length, or the distance that a cell should span at most. */
function parseGeohashLength(value: JsonScalar): number {
  const check = (length: number): number => checkPrecision(length, 'geohash aggregation', 1, MAX_GEOHASH_LENGTH);
  if (typeof value !== 'string' || /^-?\d+$/.test(value)) return check(toInteger(value));
  const length = geohashLengthFor(parseDistance(value));
  return wrapErrors(
    () => check(length),
    (cause) => illegalArgument(`precision too high [${value}]`, cause),
  );
}

function checkPrecision(precision: number, kind: string, least: number, most: number): number {
  if (precision >= least && precision <= most) return precision;
  throw illegalArgument(`Invalid ${kind} precision of ${precision}. Must be between ${least} and ${most}.`);
}
