// The queries on points.
import {
  badRequest,
  illegalArgument,
  type ObjectReader,
  parsingError,
  validationFailed,
  wrapErrors,
} from '../../common';
import * as geo from '../../geo';
import { doubleToString, isObject, type JsonObject, type JsonValue, positionOf } from '../../json';
import { selectByValue } from '../../mapping';
import type { ShardContext } from '../../search/shard-context';
import type { Column } from '../../store';
import { commonOptions, queryReader, shardError } from '../options';
import type { Query } from '../query';
import { MatchNone, selectionQuery } from '../scoring/constant';
import { deferred } from '../scoring/wrappers';

const SHARED_KEYS = ['boost', '_name', 'validation_method', 'ignore_unmapped'];
/** Of latitude. It rules out most points without trigonometry. */
const LEAST_METRES_PER_DEGREE = 111_000;
const VALIDATION_METHODS = ['STRICT', 'COERCE', 'IGNORE_MALFORMED'];

interface PointSearch {
  readonly value: JsonValue;
  /** Whether a coordinate out of range is an error. Otherwise it is wrapped around the globe. */
  readonly strict: boolean;
  /** `prepare` runs on each shard that has the field. */
  build(description: string, prepare: () => (point: geo.GeoPoint) => boolean): Query;
}

export function parseGeoDistance(body: JsonObject): Query {
  const reader = queryReader('geo_distance', body);
  const unit = reader.converted('unit', (name) => geo.parseDistanceUnit(String(name)));
  const distance = reader.converted('distance', (text) => geo.parseDistance(String(text), unit));
  reader.converted('distance_type', (name) => geo.parseDistanceType(String(name)));
  if (distance === undefined) throw parsingError("geo_distance requires 'distance' to be specified", positionOf(body));
  const { value, strict, build } = readSearch(reader);
  const written = geo.parseGeoPoint(value);
  if (distance <= 0) throw illegalArgument('distance must be greater than zero');
  return build(
    `${doubleToString(written.lat)},${doubleToString(written.lon)} +/- ${doubleToString(distance)} meters`,
    () => {
      if (strict) checkRange("couldn't validate latitude/ longitude values", written, 'center point ');
      const centre = geo.quantize(withinGlobe(written));
      const reach = distance / LEAST_METRES_PER_DEGREE;
      return (point) => Math.abs(point.lat - centre.lat) <= reach && geo.arcDistance(centre, point) <= distance;
    },
  );
}

export function parseGeoBoundingBox(body: JsonObject): Query {
  const { value, strict, build } = readSearch(queryReader('geo_bounding_box', body));
  if (!isObject(value))
    throw parsingError('failed to parse [geo_bounding_box] query. unexpected field', positionOf(body));
  const box = wrapErrors(
    () => geo.parseGeoBox(value),
    (cause) => badRequest('parse_exception', `failed to parse [geo_bounding_box] query. [${cause.reason}]`),
  );
  if (strict) checkBox(box);
  const sides = [box.bottom, box.top, box.left, box.right].map(doubleToString);
  return build(`[${sides[0]} TO ${sides[1]}],[${sides[2]} TO ${sides[3]}]`, () => {
    const corners = [
      { lat: box.top, lon: box.left },
      { lat: box.bottom, lon: box.right },
    ];
    if (strict) for (const corner of corners) checkRange("couldn't validate latitude/ longitude values", corner, '');
    // The corners are rounded as the points were, so that a point on an edge is inside.
    const [topLeft, bottomRight] = corners.map((corner) => geo.quantize(withinGlobe(corner)));
    const longitudes =
      box.right - box.left >= 360 ? { left: -180, right: 180 } : { left: topLeft.lon, right: bottomRight.lon };
    const rounded = { top: topLeft.lat, bottom: bottomRight.lat, ...longitudes };
    return (point) => geo.boxContains(rounded, point);
  });
}

export function readSearch(reader: ObjectReader): PointSearch {
  const { source, name: query } = reader;
  const [name, second] = [...source.keys()].filter((key) => !SHARED_KEYS.includes(key) && !reader.knownKeys.has(key));
  if (second !== undefined) {
    const reason = `[${query}] query doesn't support multiple fields, found [${name}] and [${second}]`;
    throw parsingError(reason, positionOf(source, second));
  }
  if (name === undefined) {
    if (query === 'geo_distance') throw illegalArgument('fieldName must not be null or empty');
    throw badRequest('parse_exception', `failed to parse [${query}] query. bounding box not provided`);
  }
  const value = reader.value(name) ?? null;
  const method = reader.string('validation_method') ?? 'STRICT';
  if (!VALIDATION_METHODS.includes(method.toUpperCase())) {
    throw illegalArgument(`operator needs to be either [COERCE, IGNORE_MALFORMED, STRICT], but not [${method}]`);
  }
  const ignoresUnmapped = reader.boolean('ignore_unmapped');
  const finish = commonOptions(reader);
  const build: PointSearch['build'] = (description, prepare) =>
    finish(
      deferred(({ fields }) => {
        const field = fields.get(name);
        if (!field && ignoresUnmapped) return new MatchNone();
        if (!field) throw shardError(`failed to find geo field [${name}]`);
        if (field.valueKind !== 'geo_point') {
          throw shardError(`Field [${name}] is of unsupported type [${field.type}] for [${query}] query`);
        }
        field.requireSearchable();
        const accepts = prepare();
        const open = (context: ShardContext): Column<geo.GeoPoint> =>
          field.isRuntime ? field.objects(context) : context.reader.objects(field.name);
        const passes = (column: Column<geo.GeoPoint>, doc: number, at: number): boolean => accepts(column.at(doc, at));
        return selectionQuery(field, selectByValue(`${field.name}:${description}`, open, passes));
      }),
    );
  return { value, strict: method.toUpperCase() === 'STRICT', build };
}

function checkBox({ top, bottom, left, right }: geo.GeoBox): void {
  const sides = { 'top latitude': top, 'left longitude': left, 'bottom latitude': bottom, 'right longitude': right };
  for (const [side, value] of Object.entries(sides)) {
    if (!Number.isFinite(value)) throw illegalArgument(`${side} is invalid: ${value}`);
  }
  const [high, low] = [top, bottom].map(doubleToString);
  if (top < bottom) throw illegalArgument(`top is below bottom corner: ${high} vs. ${low}`);
}

function checkRange(reason: string, { lat, lon }: geo.GeoPoint, subject: string): void {
  if (Math.abs(lat) <= 90 && Math.abs(lon) <= 180) return;
  const [side, value] = Math.abs(lat) > 90 ? ['latitude', lat] : ['longitude', lon];
  throw shardError(reason, validationFailed(`${subject}${side} is invalid: ${doubleToString(value)}`));
}

function withinGlobe({ lat, lon }: geo.GeoPoint): geo.GeoPoint {
  const wrapped = Math.abs(lon) <= 180 ? lon : lon - 360 * Math.round(lon / 360);
  return { lat: Math.max(-90, Math.min(90, lat)), lon: wrapped };
}
