import { illegalArgument } from '../common';
import type { GeoBox } from './box';
import type { GeoPoint } from './point';

export const MAX_GEOHASH_LENGTH = 12;
const EQUATOR = 2 * Math.PI * 6_378_137;
const POLE_TO_POLE = Math.PI * 6_356_752.314245;
const ALPHABET = '0123456789bcdefghjkmnpqrstuvwxyz';

export function encodeGeohash({ lat, lon }: GeoPoint, length = MAX_GEOHASH_LENGTH): string {
  const cells = [(lon + 180) / 360, (lat + 90) / 180].map((share) =>
    Math.min(2 ** 30 - 1, Math.floor(share * 2 ** 30)),
  );
  let hash = '';
  for (let bit = 0; hash.length < length;) {
    let symbol = 0;
    for (const end = bit + 5; bit < end; bit++) symbol = symbol * 2 + ((cells[bit % 2] >> (29 - (bit >> 1))) & 1);
    hash += ALPHABET[symbol];
  }
  return hash;
}

export function geohashBounds(hash: string): GeoBox {
  const starts = [-180, -90];
  const sizes = [360, 180];
  let axis = 0;
  for (const character of hash.slice(0, MAX_GEOHASH_LENGTH)) {
    const symbol = ALPHABET.indexOf(character);
    if (symbol < 0) throw illegalArgument(`unsupported symbol [${character}] in geohash [${hash}]`);
    for (let bit = 4; bit >= 0; bit--, axis = 1 - axis) {
      sizes[axis] /= 2;
      starts[axis] += sizes[axis] * ((symbol >> bit) & 1);
    }
  }
  return { left: starts[0], right: starts[0] + sizes[0], bottom: starts[1], top: starts[1] + sizes[1] };
}

/** The shortest geohash whose cells are at most this many metres along their two sides together. */
export function geohashLengthFor(metres: number): number {
  if (metres === 0) return MAX_GEOHASH_LENGTH;
  const cellsAround = Math.ceil((EQUATOR + POLE_TO_POLE) / metres);
  let length = 1;
  while (2 ** Math.ceil((5 * length) / 2) < cellsAround) length++;
  return length;
}
