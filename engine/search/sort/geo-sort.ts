import { illegalArgument, ObjectReader, parsingError, toDouble } from '../../common';
import { arcDistance, type GeoPoint, parseDistanceType, parseDistanceUnit, parseGeoPoint } from '../../geo';
import { isNumber, type JsonObject, type JsonValue } from '../../json';
import type { ParseContext } from '../../queries';
import { type Column, StoredObjects, valuesOf } from '../../store';
import type { ShardContext } from '../shard-context';
import { parseSortMode, pickNumber } from './modes';
import { bindNestedSort, readNestedSort } from './nested';
import { showNumber } from './number-sort';
import { isDescending, type Sort } from './sort';

export function parseGeoDistanceSort(body: JsonObject, context: ParseContext): Sort {
  const reader = new ObjectReader('_geo_distance', body);
  const descending = reader.converted('order', isDescending) ?? false;
  const mode = reader.converted('mode', parseSortMode) ?? (descending ? 'max' : 'min');
  if (mode === 'sum') throw illegalArgument("sort_mode [sum] isn't supported for sorting by geo distance");
  const unit = parseDistanceUnit(reader.string('unit') ?? 'm');
  const distance = reader.converted('distance_type', (name) => parseDistanceType(String(name))) ?? arcDistance;
  const ignoreUnmapped = reader.boolean('ignore_unmapped') ?? false;
  const nested = readNestedSort(reader, context);
  reader.accept('validation_method');
  const [name, origins] = readOrigins(reader);
  return {
    name: '_geo_distance',
    descending,
    bind: async (shard) => {
      const column = pointsOf(name, shard, ignoreUnmapped);
      const holders = await bindNestedSort(nested, shard.fields.get(name), shard);
      return {
        type: 'DOUBLE',
        valueOf: (doc) => {
          const points = [...(holders?.(doc) ?? [doc])].flatMap((holder) => valuesOf(column, holder));
          const distances = points.flatMap((point) => origins.map((origin) => distance(origin, point) / unit));
          return distances.length === 0 ? Infinity : pickNumber(distances, mode, false);
        },
        show: (value) => showNumber(Number(value), 'DOUBLE'),
        read: toDouble,
      };
    },
  };
}

function readOrigins({ source, knownKeys }: ObjectReader): [string, GeoPoint[]] {
  const [first, second] = [...source].filter(([key]) => !knownKeys.has(key));
  if (!first) throw illegalArgument('Geo distance sorting needs at least one point.');
  if (second) throw parsingError(`Trying to reset fieldName to [${second[0]}], already set to [${first[0]}].`);
  const [name, value] = first;
  const points: JsonValue[] = Array.isArray(value) && !isNumber(value[0]) ? value : [value];
  return [name, points.map((point) => parseGeoPoint(point))];
}

function pointsOf(name: string, shard: ShardContext, ignoreUnmapped: boolean): Column<GeoPoint> {
  const field = shard.fields.get(name);
  if (field?.valueKind === 'geo_point') return field.objects(shard);
  if (field) throw illegalArgument(`unable to apply geo distance sort to field [${name}] of type [${field.type}]`);
  if (ignoreUnmapped) return new StoredObjects();
  throw illegalArgument(`failed to find mapper for [${name}] for geo distance based sort`);
}
