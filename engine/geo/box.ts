// Bounding boxes, as `geo_bounding_box` and the `bounds` of a grid write them.
import { toDouble } from '../common';
import { isScalar, type JsonObject, type JsonValue } from '../json';
import { geoParseError, type GeoPoint, parseGeoPoint } from './point';

/** `left` is greater than `right` in a box that crosses the date line. */
export interface GeoBox {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

const CORNERS = new Map<string, Corner>([
  ['top_left', { corner: 'topLeft', vertical: 'top', horizontal: 'left' }],
  ['top_right', { corner: 'topRight', vertical: 'top', horizontal: 'right' }],
  ['bottom_left', { corner: 'bottomLeft', vertical: 'bottom', horizontal: 'left' }],
  ['bottom_right', { corner: 'bottomRight', vertical: 'bottom', horizontal: 'right' }],
]);

interface Corner {
  readonly corner: 'topLeft' | 'topRight' | 'bottomLeft' | 'bottomRight';
  readonly vertical: 'top' | 'bottom';
  readonly horizontal: 'left' | 'right';
}

/** A side that is not given is NaN. */
export function parseGeoBox(object: JsonObject): GeoBox {
  const box = { top: NaN, bottom: NaN, left: NaN, right: NaN };
  for (const [key, value] of object) {
    const corner = CORNERS.get(key);
    if (corner) {
      const point = parseGeoPoint(value, { corner: corner.corner });
      box[corner.vertical] = point.lat;
      box[corner.horizontal] = point.lon;
    } else if (key === 'wkt') Object.assign(box, parseEnvelope(value));
    else if (Object.hasOwn(box, key) && isScalar(value)) box[key as keyof GeoBox] = toDouble(value);
    else throw geoParseError(`failed to parse bounding box. unexpected field [${key}]`);
  }
  return box;
}

export function boxContains({ top, bottom, left, right }: GeoBox, { lat, lon }: GeoPoint): boolean {
  if (lat < bottom || lat > top) return false;
  return left <= right ? lon >= left && lon <= right : lon >= left || lon <= right;
}

function parseEnvelope(value: JsonValue): GeoBox {
  const sides = /^\s*bbox\s*\((.*)\)\s*$/i.exec(String(value))?.[1].split(',').map(Number);
  if (sides?.length !== 4 || sides.some(Number.isNaN)) throw geoParseError('failed to parse WKT bounding box');
  const [left, right, top, bottom] = sides;
  return { top, bottom, left, right };
}
