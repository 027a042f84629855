// Distances on the earth, in metres, and the units that requests write them in.
import { illegalArgument, toDouble } from '../common';
import type { GeoPoint } from './point';

export type DistanceFunction = (from: GeoPoint, to: GeoPoint) => number;

const EARTH_MEAN_RADIUS = 6_371_008.7714;
const RADIANS = Math.PI / 180;

/** A name that ends another comes after it, as distances are matched by their ending. */
const UNITS: readonly (readonly [metres: number, ...names: string[]])[] = [
  [0.0254, 'in', 'inch'],
  [0.9144, 'yd', 'yards'],
  [0.3048, 'ft', 'feet'],
  [1000, 'km', 'kilometers'],
  [1852, 'NM', 'nmi', 'nauticalmiles'],
  [0.001, 'mm', 'millimeters'],
  [0.01, 'cm', 'centimeters'],
  [1609.344, 'mi', 'miles'],
  [1, 'm', 'meters'],
];

/** How many metres the unit is. */
export function parseDistanceUnit(name: string): number {
  const unit = UNITS.find((names) => names.includes(name));
  if (!unit) throw illegalArgument(`No distance unit match [${name}]`);
  return unit[0];
}

/** Reads `12km` as metres; a bare number is in units of `defaultUnit` metres. */
export function parseDistance(text: string, defaultUnit = 1): number {
  for (const [metres, ...names] of UNITS) {
    const name = names.find((candidate) => text.endsWith(candidate));
    if (name !== undefined) return toDouble(text.slice(0, -name.length)) * metres;
  }
  return toDouble(text) * defaultUnit;
}

export function parseDistanceType(name: string): DistanceFunction {
  if (name.toLowerCase() === 'arc') return arcDistance;
  if (name.toLowerCase() === 'plane') return planeDistance;
  throw illegalArgument(`No geo distance for [${name}]`);
}

/** The haversine formula. Lucene approximates its cosines, so the two agree to some centimetres. */
export function arcDistance(from: GeoPoint, to: GeoPoint): number {
  const haversine = (degrees: number): number => Math.sin((degrees * RADIANS) / 2) ** 2;
  const narrowing = Math.cos(from.lat * RADIANS) * Math.cos(to.lat * RADIANS);
  const share = haversine(from.lat - to.lat) + narrowing * haversine(from.lon - to.lon);
  return 2 * EARTH_MEAN_RADIUS * Math.asin(Math.min(1, Math.sqrt(share)));
}

export function planeDistance(from: GeoPoint, to: GeoPoint): number {
  const east = (to.lon - from.lon) * RADIANS * Math.cos(((from.lat + to.lat) / 2) * RADIANS);
  return Math.hypot(east, (to.lat - from.lat) * RADIANS) * EARTH_MEAN_RADIUS;
}
