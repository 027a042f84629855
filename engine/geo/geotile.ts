// The tiles of a web map: `zoom/x/y` in the Mercator projection.
import { illegalArgument } from '../common';
import type { GeoBox } from './box';
import type { GeoPoint } from './point';

export const MAX_ZOOM = 29;

export interface Tile {
  readonly zoom: number;
  readonly x: number;
  readonly y: number;
}

export function tileOf({ lat, lon }: GeoPoint, zoom: number): Tile {
  const count = 2 ** zoom;
  const sine = Math.sin((lat * Math.PI) / 180);
  const place = (share: number): number => Math.max(0, Math.min(count - 1, Math.floor(share * count)));
  return { zoom, x: place((lon + 180) / 360), y: place(0.5 - Math.log((1 + sine) / (1 - sine)) / (4 * Math.PI)) };
}

export function tileBounds({ zoom, x, y }: Tile): GeoBox {
  const count = 2 ** zoom;
  const latitude = (row: number): number => (Math.atan(Math.sinh(Math.PI * (1 - (2 * row) / count))) * 180) / Math.PI;
  const longitude = (column: number): number => (column / count) * 360 - 180;
  return { top: latitude(y), bottom: latitude(y + 1), left: longitude(x), right: longitude(x + 1) };
}

export function formatTile({ zoom, x, y }: Tile): string {
  return `${zoom}/${x}/${y}`;
}

export function parseTile(text: string): Tile {
  const match = /^(\d+)\/(\d+)\/(\d+)$/.exec(text);
  if (match) return { zoom: Number(match[1]), x: Number(match[2]), y: Number(match[3]) };
  throw illegalArgument(`Invalid geotile_grid hash string of ${text}. Must be three integers in a form "zoom/x/y".`);
}
