// Cuts time into the buckets of a date histogram: calendar units or fixed spans, on the clocks of a time zone.
import { addLocal, type CalendarUnit, DAY, floorMod, isShorterThanDay, truncateLocal } from './calendar';
import { transitionBetween, validOffsets, type Zone } from './zone';

export interface Rounding {
  /** The start of the bucket that holds an instant. */
  round(millis: number): number;
  /** The start of the bucket after the one that begins at `start`. */
  next(start: number): number;
}

/** A calendar unit, or a number of milliseconds. */
export type Interval = CalendarUnit | number;

/** `offset` moves every boundary, so that days can run from six to six. */
export function createRounding(interval: Interval, zone: Zone, offset = 0): Rounding {
  const plain = typeof interval === 'number' ? bySpan(interval, zone) : byUnit(interval, zone);
  if (offset === 0) return plain;
  return {
    round: (millis) => plain.round(millis - offset) + offset,
    next: (start) => plain.next(start - offset) + offset,
  };
}

function byUnit(unit: CalendarUnit, zone: Zone): Rounding {
  if (!isShorterThanDay(unit)) {
    const localStart = (millis: number): number => truncateLocal(millis + zone.offsetAt(millis), unit);
    return {
      round: (millis) => firstInstantAt(localStart(millis), zone),
      next: (start) => firstInstantAt(addLocal(localStart(start), 1, unit), zone),
    };
  }
  // The hour that the clocks repeat is two buckets, so each instant keeps its own offset.
  const round = (millis: number): number => {
    const offset = zone.offsetAt(millis);
    const start = truncateLocal(millis + offset, unit) - offset;
    return zone.offsetAt(start) === offset ? start : round(transitionBetween(zone.offsetAt, start, millis) - 1);
  };
  return { round, next: nextBy(round, addLocal(0, 1, unit)) };
}

function bySpan(span: number, zone: Zone): Rounding {
  const round = (millis: number): number => {
    const offset = zone.offsetAt(millis);
    const local = millis + offset - floorMod(millis + offset, span);
    if (zone.fixedOffset !== undefined) return local - offset;
    const offsets = validOffsets(zone, local);
    if (offsets.length === 0) return firstInstantAt(local, zone);
    if (offsets.includes(offset)) return local - offset;
    return round(transitionBetween(zone.offsetAt, local - offsets[offsets.length - 1], millis) - 1);
  };
  return { round, next: nextBy(round, span) };
}

/** Where the clocks skip a time, it is the instant at which they jump. */
function firstInstantAt(local: number, zone: Zone): number {
  if (zone.fixedOffset !== undefined) return local - zone.fixedOffset;
  const [earliest] = validOffsets(zone, local);
  return earliest === undefined ? transitionBetween(zone.offsetAt, local - DAY, local + DAY) : local - earliest;
}

/** A change of the clocks makes a bucket longer or shorter than `span`, so step past it and then back. */
function nextBy(round: Rounding['round'], span: number): Rounding['next'] {
  return (start) => {
    let probe = start + span;
    while (round(probe) <= start) probe += span;
    let next = round(probe);
    for (let earlier = round(next - 1); earlier > start; earlier = round(next - 1)) next = earlier;
    return next;
  };
}
