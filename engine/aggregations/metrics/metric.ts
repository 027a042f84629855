// What the metric aggregations share.
import { double, type OutputObject } from '../../json';
import { LONG_FORMAT, type ValueFormat } from '../../mapping';
import type { MetricResult, Slice } from '../aggregation';
import { formatted } from '../values/kinds';
import type { ValuesSource } from '../values/source';

/** Shows null where there was nothing to measure, which `value` says by not being finite. */
export function singleValue(typeName: string, value: number, format: ValueFormat, more?: OutputObject): MetricResult {
  return { shape: 'metric', typeName, value, render: () => ({ ...showValue(value, format), ...more }) };
}

export function countValue(typeName: string, value: number, format = LONG_FORMAT): MetricResult {
  return { shape: 'metric', typeName, value, render: () => ({ value, value_as_string: formatted(format, value) }) };
}

export function showValue(value: number, format: ValueFormat, key = 'value'): OutputObject {
  if (!Number.isFinite(value)) return { [key]: null };
  return { [key]: double(value), [`${key}_as_string`]: formatted(format, value) };
}

/** One array for each shard. They are not to be written to. */
export async function numbersOf(source: ValuesSource, slices: readonly Slice[]): Promise<Float64Array[]> {
  const parts: Float64Array[] = [];
  for (const slice of slices) parts.push((await source.of(slice).numbers(slice)).values);
  return parts;
}

export function countOf(parts: readonly Float64Array[]): number {
  return parts.reduce((count, values) => count + values.length, 0);
}

/** Shard by shard and then across shards, as the last digit depends on it. */
export function sumOf(parts: readonly Float64Array[]): number {
  return compensatedSum(parts.length === 1 ? parts[0] : Float64Array.from(parts, compensatedSum));
}

/** Kahan's summation, which Elasticsearch uses too. */
export function compensatedSum(values: Float64Array): number {
  let sum = 0;
  let correction = 0;
  for (let at = 0; at < values.length; at++) {
    const corrected = values[at] + correction;
    const next = sum + corrected;
    correction = corrected - (next - sum);
    sum = next;
  }
  return Number.isNaN(sum) ? values.reduce((total, value) => total + value, 0) : sum;
}

export function sortedValues(parts: readonly Float64Array[]): Float64Array {
  const all = new Float64Array(countOf(parts));
  let place = 0;
  for (const values of parts) {
    all.set(values, place);
    place += values.length;
  }
  return all.sort();
}
