// `calendar_interval`, `fixed_interval` and `offset`, and the numbering of dates by the bucket that they fall in.
import { illegalArgument, type ObjectReader, parseDuration } from '../../common';
import { isNumber } from '../../json';
import type { CalendarUnit, Interval, Rounding } from '../../time';
import { extentOf, type NumberEntries } from '../values/entries';
import { type Keys, keysOf } from '../values/keys';

const CALENDAR_UNITS: readonly (readonly [CalendarUnit, string])[] = [
  ['year', '1y'],
  ['quarter', '1q'],
  ['month', '1M'],
  ['week', '1w'],
  ['day', '1d'],
  ['hour', '1h'],
  ['minute', '1m'],
  ['second', '1s'],
];

export function readInterval(reader: ObjectReader): Interval | undefined {
  const keys = [...reader.source.keys()].filter((key) => key === 'calendar_interval' || key === 'fixed_interval');
  const unit = reader.converted('calendar_interval', (value) => parseCalendarUnit(String(value)));
  const span = reader.converted('fixed_interval', (value) =>
    parseDuration(String(value), 'date_histogram.fixedInterval'),
  );
  if (keys.length > 1) {
    reader.within(keys[1], () => {
      throw illegalArgument(`Cannot use [${keys[1]}] with [${keys[0]}] configuration option.`);
    });
  }
  return unit ?? (span === undefined ? undefined : Math.trunc(span));
}

export function findCalendarUnit(text: string): CalendarUnit | undefined {
  return CALENDAR_UNITS.find((names) => names.includes(text))?.[0];
}

function parseCalendarUnit(text: string): CalendarUnit {
  const unit = findCalendarUnit(text);
  if (unit) return unit;
  throw illegalArgument(`The supplied interval [${text}] could not be parsed as a calendar interval.`);
}

export function requireInterval(interval: Interval | undefined): Interval {
  if (interval === undefined) throw illegalArgument('Invalid interval specified, must be non-null and non-empty');
  if (typeof interval === 'number' && interval < 1)
    throw illegalArgument('Zero or negative time interval not supported');
  return interval;
}

export function readOffset(reader: ObjectReader): number {
  const offset = reader.converted('offset', (value) => {
    if (isNumber(value)) return Math.trunc(Number(value));
    const text = String(value);
    const size = parseDuration(text.replace(/^[-+]/, ''), 'DateHistogramAggregationBuilder.parseOffset');
    return text.startsWith('-') ? -size : size;
  });
  return offset ?? 0;
}

/** Rounding in a calendar is slow, so where it pays the boundaries are listed once and each date is looked up. */
export function dateKeys(entries: NumberEntries, rounding: Rounding): Keys<number> {
  const { docs, values, isSingleValued } = entries;
  const starts = listBoundaries(values, rounding);
  if (!starts)
    return keysOf({ docs, isSingleValued, values: values.map((value) => rounding.round(Math.trunc(value))) });
  return keysBetween(entries, starts);
}

/** `starts` ends with the end of the last bucket, and every date lies inside. */
export function keysBetween({ docs, values, isSingleValued }: NumberEntries, starts: Float64Array): Keys<number> {
  return { docs, isSingleValued, values: locate(values, starts), size: starts.length - 1, keyOf: (id) => starts[id] };
}

/** From the start of the first bucket to the end of the last, unless the buckets far outnumber the dates. */
function listBoundaries(values: Float64Array, rounding: Rounding): Float64Array | undefined {
  const { min, max } = extentOf(values);
  const most = values.length / 4;
  if (!Number.isSafeInteger(min) || !Number.isSafeInteger(max)) return undefined;
  const starts = [rounding.round(min)];
  starts.push(rounding.next(starts[0]));
  if ((max - min) / (starts[1] - starts[0]) > most) return undefined;
  while (starts[starts.length - 1] <= max) starts.push(rounding.next(starts[starts.length - 1]));
  return Float64Array.from(starts);
}

/** Buckets are nearly of one length, so a guess by proportion is at most a step or two off. */
function locate(values: Float64Array, starts: Float64Array): Int32Array {
  const count = starts.length - 1;
  const first = starts[0];
  const scale = count / (starts[count] - first);
  const ids = new Int32Array(values.length);
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    let id = ((value - first) * scale) | 0;
    while (value < starts[id]) id--;
    while (value >= starts[id + 1]) id++;
    ids[at] = id;
  }
  return ids;
}
