// Points, in every form that Elasticsearch takes them.
import { badRequest, type EngineError, illegalArgument, toDouble, wrapErrors } from '../common';
import { isNumber, isObject, isScalar, type JsonObject, type JsonScalar, type JsonValue } from '../json';
import { geohashBounds } from './geohash';

export interface GeoPoint {
  readonly lat: number;
  readonly lon: number;
}

export interface PointOptions {
  /** True unless given. */
  readonly ignoreZ?: boolean;
  /** In a document, the latitude of `[lon, lat]` may be a string. */
  readonly coercesLatitude?: boolean;
  /** Which corner of its cell a geohash stands for; the bottom left unless given. */
  readonly corner?: 'topLeft' | 'topRight' | 'bottomLeft' | 'bottomRight';
}

export const LATITUDE_STEP = 180 / 2 ** 32;
export const LONGITUDE_STEP = 360 / 2 ** 32;

/** Does not check the ranges of latitude and longitude. */
export function parseGeoPoint(value: JsonValue, options: PointOptions = {}): GeoPoint {
  if (isObject(value)) return parseObject(value, options);
  if (Array.isArray(value)) return parseCoordinates(value, options);
  if (typeof value !== 'string') throw geoParseError('geo_point expected');
  if (/point/i.test(value)) return parseWellKnownText(value, options);
  return value.includes(',') ? parseLatLon(value, options) : parseGeohash(value, options);
}

/** The point as Lucene stores it: each coordinate rounded down to one of 2^32 steps. */
export function quantize({ lat, lon }: GeoPoint): GeoPoint {
  const steps = (value: number, step: number): number => Math.min(2 ** 31 - 1, Math.floor(value / step)) * step;
  return { lat: steps(lat, LATITUDE_STEP), lon: steps(lon, LONGITUDE_STEP) };
}

export function geoParseError(reason: string, cause?: EngineError): EngineError {
  return badRequest('parse_exception', reason, cause);
}

function parseObject(object: JsonObject, options: PointOptions): GeoPoint {
  for (const key of object.keys()) {
    if (['lat', 'lon', 'geohash', 'type', 'coordinates'].includes(key)) continue;
    throw geoParseError(`field [${key}] not supported - must be one of: lon, lat, z, type, coordinates, geohash`);
  }
  const forms = [['lat', 'lon'], ['geohash'], ['type', 'coordinates']].filter((keys) =>
    keys.some((key) => object.has(key)),
  );
  if (forms.length > 1) throw geoParseError('field must be either lat/lon, geohash string or type/coordinates');
  const absent = (forms[0] ?? ['lat']).find((key) => !object.has(key));
  if (absent !== undefined) throw geoParseError(`Required [${absent}]`);
  if (object.has('geohash')) return parseGeohash(String(object.get('geohash')), options);
  if (object.has('lat'))
    return { lat: degrees(object.get('lat'), 'latitude'), lon: degrees(object.get('lon'), 'longitude') };
  const coordinates = object.get('coordinates');
  if (String(object.get('type')).toLowerCase() !== 'point') {
    throw geoParseError("GeoJSON 'type' for geo_point can only be 'Point'");
  }
  if (!Array.isArray(coordinates)) throw geoParseError("GeoJSON 'coordinates' must be an array");
  return parseCoordinates(coordinates, options);
}

function parseCoordinates(items: readonly JsonValue[], options: PointOptions): GeoPoint {
  const fits = (item: JsonValue, at: number): item is JsonScalar =>
    isNumber(item) || (at === 1 && typeof item === 'string' && options.coercesLatitude === true);
  if (!items.every(fits)) throw geoParseError('numeric value expected');
  if (items.length > 3) throw geoParseError('[geo_point] field type does not accept > 3 dimensions');
  const [lon = NaN, lat = NaN, z] = items.map(toDouble);
  checkZ(z, options);
  return { lat, lon };
}

function parseLatLon(text: string, options: PointOptions): GeoPoint {
  const parts = text.split(',');
  if (parts.length > 3) {
    throw geoParseError(`failed to parse [${text}], expected 2 or 3 coordinates but found: [${parts.length}]`);
  }
  const point = { lat: degrees(parts[0], 'latitude'), lon: degrees(parts[1], 'longitude') };
  checkZ(parts.length === 3 ? toDouble(parts[2]) : undefined, options);
  return point;
}

function parseWellKnownText(text: string, options: PointOptions): GeoPoint {
  const numbers = /^\s*point\s*\(\s*(\S+\s+\S+?(?:\s+\S+?)?)\s*\)\s*$/i.exec(text)?.[1].split(/\s+/).map(Number);
  if (!numbers || numbers.some(Number.isNaN)) throw geoParseError('Invalid WKT format');
  checkZ(numbers[2], options);
  return { lat: numbers[1], lon: numbers[0] };
}

function parseGeohash(hash: string, { corner = 'bottomLeft' }: PointOptions): GeoPoint {
  const { top, bottom, left, right } = wrapErrors(
    () => {
      if (hash === '') throw illegalArgument('empty geohash');
      return geohashBounds(hash);
    },
    (cause) => geoParseError(cause.reason, cause),
  );
  return { lat: corner.startsWith('top') ? top : bottom, lon: corner.endsWith('Left') ? left : right };
}

function degrees(value: JsonValue | undefined, name: string): number {
  const failure = (): EngineError => geoParseError(`${name} must be a number`);
  if (!isScalar(value)) throw failure();
  return wrapErrors(() => toDouble(value), failure);
}

function checkZ(z: number | undefined, { ignoreZ = true }: PointOptions): void {
  if (z === undefined || ignoreZ) return;
  const shown = Number.isInteger(z) ? z.toFixed(1) : z;
  throw geoParseError(
    `Exception parsing coordinates: found Z value [${shown}] but [ignore_z_value] parameter is [false]`,
  );
}
