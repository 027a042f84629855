// `geo_bounds` and `geo_centroid`.
import type { GeoPoint } from '../../geo';
import { double, type OutputObject } from '../../json';
import { type Aggregator, type Definition, mapInTurn, type MetricResult, type Slice } from '../aggregation';
import { readerOf } from '../options';
import { unknownProperty } from '../pipelines/bucket-paths';
import { extentOf } from '../values/entries';
import { finishWithSource, type SourceRules, type ValuesSource } from '../values/source';
import { countOf, sumOf } from './metric';

export const POINT_RULES: SourceRules = { kinds: ['geo_point'], refusesScript: true, refusesFormat: true };

export function parseGeoBounds(definition: Definition): Aggregator {
  const reader = readerOf(definition);
  const wraps = reader.boolean('wrap_longitude') ?? true;
  const source = finishWithSource(reader, definition, POINT_RULES);
  return {
    shape: 'metric',
    ...source.needs,
    async run(slices) {
      const points = (await pointsOf(source, slices)).flat();
      const { min: bottom, max: top } = extentOf(Float64Array.from(points, ({ lat }) => lat));
      const { min: left, max: right } = sidesOf(
        Float64Array.from(points, ({ lon }) => lon),
        wraps,
      );
      const bounds = { top_left: showPoint(top, left), bottom_right: showPoint(bottom, right) };
      return geoResult(definition, { top, bottom, left, right }, points.length > 0 ? { bounds } : {});
    },
  };
}

export function parseGeoCentroid(definition: Definition): Aggregator {
  const source = finishWithSource(readerOf(definition), definition, { kinds: ['geo_point'], refusesFormat: true });
  return {
    shape: 'metric',
    ...source.needs,
    async run(slices) {
      const parts = await pointsOf(source, slices);
      const axes = (['lat', 'lon'] as const).map((axis) =>
        parts.map((points) => Float64Array.from(points, (point) => point[axis])),
      );
      const count = countOf(axes[0]);
      const [lat, lon] = axes.map((axis) => sumOf(axis) / count);
      return geoResult(
        definition,
        { lat, lon, count },
        { location: count > 0 ? showPoint(lat, lon) : undefined, count },
      );
    },
  };
}

function pointsOf(source: ValuesSource, slices: readonly Slice[]): Promise<GeoPoint[][]> {
  return mapInTurn(slices, async (slice) => (await source.of(slice).objects<GeoPoint>(slice)).values);
}

/** With `wraps`, the box crosses the date line where that makes it narrower. */
function sidesOf(longitudes: Float64Array, wraps: boolean): { min: number; max: number } {
  const plain = extentOf(longitudes);
  const east = extentOf(longitudes.filter((lon) => lon >= 0));
  const west = extentOf(longitudes.filter((lon) => lon < 0));
  const isNarrower = 360 - east.min + west.max < plain.max - plain.min;
  return wraps && plain.min < 0 && plain.max >= 0 && isNarrower ? { min: east.min, max: west.max } : plain;
}

function showPoint(lat: number, lon: number): OutputObject {
  return { lat: double(lat), lon: double(lon) };
}

function geoResult({ type, name }: Definition, numbers: Record<string, number>, shown: OutputObject): MetricResult {
  return {
    shape: 'metric',
    typeName: type,
    metric(key) {
      if (Object.hasOwn(numbers, key)) return numbers[key];
      throw unknownProperty(name, key);
    },
    render: () => shown,
  };
}
