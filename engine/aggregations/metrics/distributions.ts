// From a percentage to a value and back, over values in ascending order.
import { EngineError } from '../../common';
import { doubleToString } from '../../json';

/** Both give NaN when there are no values. */
export interface Distribution {
  valueAt(percent: number): number;
  percentAt(value: number): number;
}

/** What Elasticsearch's t-digest gives while it still holds every value, which is up to 2,000 of them by default. */
export function exactDistribution(sorted: Float64Array): Distribution {
  return {
    valueAt(percent) {
      const place = (percent / 100) * (sorted.length - 1);
      const below = Math.floor(place);
      if (sorted.length === 0) return NaN;
      return below >= sorted.length - 1
        ? sorted[below]
        : sorted[below] + (place - below) * (sorted[below + 1] - sorted[below]);
    },
    percentAt: (value) => 100 * (weightBelow(sorted, value) / sorted.length),
  };
}

/** A value's weight is spread evenly from halfway to the one before it to halfway to the one after it. */
function weightBelow(sorted: Float64Array, value: number): number {
  const last = sorted.length - 1;
  const smaller = countWhile(sorted.length, (at) => sorted[at] < value);
  const notLarger = countWhile(sorted.length, (at) => sorted[at] <= value);
  if (smaller === 0 || notLarger === sorted.length) return (smaller + notLarger) / 2;
  const reachAfter = (at: number): number => (sorted[at + 1] - sorted[at]) / 2;
  const cell = countWhile(last, (at) => sorted[at] + reachAfter(at) <= value);
  const from = sorted[cell] - reachAfter(Math.max(0, cell - 1));
  const to = sorted[cell] + reachAfter(Math.min(last - 1, cell));
  return cell + (value - from) / (to - from);
}

/** An HDR histogram cuts each power of two into equal cells, and answers with the top of a cell. */
export function hdrDistribution(sorted: Float64Array, digits: number): Distribution {
  if (sorted[0] < 0) throw negativeValue(sorted[0]);
  const cellsPerPower = 2 ** (Math.ceil(Math.log2(2 * 10 ** Math.max(1, digits))) - 1);
  const widthAt = (value: number): number => 2 ** Math.floor(Math.log2(value)) / cellsPerPower;
  const finest = widthAt(sorted.find((value) => value > 0) ?? 1);
  const cellOf = (value: number): { start: number; end: number } => {
    const width = Math.max(finest, widthAt(value));
    const start = Math.floor(value / width) * width;
    return { start, end: start + width };
  };
  return {
    valueAt(percent) {
      if (sorted.length === 0) return NaN;
      const count = Math.round((percent / 100) * sorted.length);
      const { start, end } = cellOf(sorted[Math.max(1, count) - 1]);
      return percent === 0 ? start : end - finest;
    },
    percentAt(value) {
      const { end } = cellOf(Math.max(0, value));
      return (100 * countWhile(sorted.length, (at) => value >= 0 && sorted[at] < end)) / sorted.length;
    },
  };
}

function negativeValue(value: number): EngineError {
  const reason = `The value ${doubleToString(value)} is out of bounds: negative values cannot be recorded`;
  return new EngineError(500, 'array_index_out_of_bounds_exception', reason);
}

/** How many places from 0 pass a test which, once it fails, fails for all that follow. */
function countWhile(length: number, passes: (at: number) => boolean): number {
  let low = 0;
  for (let high = length; low < high;) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
