// `geo_shape` on a field of points, for boxes and polygons. Fields of shapes are not supported.
import { illegalArgument, ObjectReader, parsingError, unsupported } from '../../common';
import { boxContains, type GeoPoint, parseGeoPoint, quantize } from '../../geo';
import { asList, isObject, type JsonObject, type JsonValue } from '../../json';
import { queryReader } from '../options';
import type { Query } from '../query';
import { combine } from '../scoring/boolean';
import { readSearch } from './geo';

type Area = (point: GeoPoint) => boolean;

export function parseGeoShape(body: JsonObject): Query {
  const { value, build } = readSearch(queryReader('geo_shape', body));
  if (!isObject(value)) throw parsingError('[geo_shape] query needs an object with a [shape]');
  const reader = new ObjectReader('geo_shape', value);
  reader.refuse('indexed_shape');
  const relation = reader.string('relation')?.toLowerCase() ?? 'intersects';
  const shape = reader.value('shape');
  reader.finish();
  if (shape === undefined) throw illegalArgument('either shape or indexedShapeId is required');
  if (relation !== 'intersects') throw unsupported(`the relation [${relation}] in a [geo_shape] query`);
  const area = parseArea(shape);
  // Unlike the other geo queries, it scores nothing.
  return combine('filter', [build('[shape]', () => area)]);
}

function parseArea(shape: JsonValue): Area {
  if (!isObject(shape)) throw unsupported('a shape in well-known text');
  const type = String(shape.get('type')).toLowerCase();
  const coordinates = asList(shape.get('coordinates'));
  if (type === 'envelope' && coordinates.length === 2) {
    const [{ lat: top, lon: left }, { lat: bottom, lon: right }] = coordinates.map((corner) =>
      quantize(parseGeoPoint(corner)),
    );
    return (point) => boxContains({ top, left, bottom, right }, point);
  }
  if (type !== 'polygon' && type !== 'multipolygon') throw unsupported(`this [${type}] in a [geo_shape] query`);
  const polygons = (type === 'polygon' ? [coordinates] : coordinates).map((rings) => asList(rings).map(parseRing));
  return (point) =>
    polygons.some(([shell, ...holes]) => encloses(shell, point) && !holes.some((hole) => encloses(hole, point)));
}

function parseRing(written: JsonValue): GeoPoint[] {
  const ring = asList(written).map((corner) => parseGeoPoint(corner));
  const [first, last] = [ring[0], ring[ring.length - 1]];
  if (ring.length < 4) throw illegalArgument(`at least 4 polygon points required, found ${ring.length}`);
  if (first.lat !== last.lat || first.lon !== last.lon) {
    throw illegalArgument('first and last points of the linear ring must be the same (it must close itself)');
  }
  const longitudes = ring.map(({ lon }) => lon);
  if (Math.max(...longitudes) - Math.min(...longitudes) > 180)
    throw unsupported('a polygon that may cross the date line');
  return ring.map(quantize);
}

/** By counting the edges that lie to the east. A point on an edge is inside. */
function encloses(ring: readonly GeoPoint[], { lat, lon }: GeoPoint): boolean {
  let isInside = false;
  for (let at = 1; at < ring.length; at++) {
    const [from, to] = [ring[at - 1], ring[at]];
    const side = (to.lon - from.lon) * (lat - from.lat) - (lon - from.lon) * (to.lat - from.lat);
    if (side === 0 && (lat - from.lat) * (lat - to.lat) <= 0 && (lon - from.lon) * (lon - to.lon) <= 0) return true;
    if (from.lat > lat !== to.lat > lat && side > 0 === to.lat > from.lat) isInside = !isInside;
  }
  return isInside;
}
