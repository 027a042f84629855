// ChronoUnit: adding a unit, counting it between two moments, and cutting a time down to it.
import { wholeNumber } from '../../json';
import { civilDateOf } from '../../time';
import { javaError } from '../errors';
import { EnumValue } from '../values/objects';
import type { Long } from '../values/value';
import { Temporal } from './temporal';

export const NANOS_PER_SECOND = 1_000_000_000n;
export const NANOS_PER_DAY = 86_400n * NANOS_PER_SECOND;
const NANOS_PER_MEAN_MONTH = 2_629_746n * NANOS_PER_SECOND;

export class Unit extends EnumValue {
  /** An estimate, for a unit that is counted in months. */
  readonly nanos: bigint;
  readonly months: number;

  constructor(text: string, ordinal: number, length: bigint | number) {
    super('ChronoUnit', constantName(text), ordinal, text);
    this.months = typeof length === 'number' ? length : 0;
    this.nanos = typeof length === 'number' ? BigInt(length) * NANOS_PER_MEAN_MONTH : length;
  }

  get isDateBased(): boolean {
    return this.nanos >= NANOS_PER_DAY;
  }
}

const LENGTHS = {
  ...{ Nanos: 1n, Micros: 1000n, Millis: 1_000_000n, Seconds: NANOS_PER_SECOND, Minutes: 60n * NANOS_PER_SECOND },
  ...{ Hours: NANOS_PER_DAY / 24n, HalfDays: NANOS_PER_DAY / 2n, Days: NANOS_PER_DAY, Weeks: 7n * NANOS_PER_DAY },
  ...{ Months: 1, Years: 12, Decades: 120, Centuries: 1200, Millennia: 12_000 },
};

export const UNITS = Object.fromEntries(
  Object.entries(LENGTHS).map(([text, length], ordinal) => [text, new Unit(text, ordinal, length)]),
) as Record<keyof typeof LENGTHS, Unit>;

/** `HalfDays` becomes `HALF_DAYS`. */
export function constantName(text: string): string {
  return text
    .replace(/(?<=.)[A-Z]/g, '_$&')
    .toUpperCase()
    .replace('AM_PM', 'AMPM');
}

export function supportsUnit(time: Temporal, unit: Unit): boolean {
  if (time.className === 'Instant') return unit.nanos <= NANOS_PER_DAY;
  if (time.className === 'YearMonth') return unit.months > 0;
  return unit.isDateBased ? time.hasDate : time.hasTime;
}

export function plus(time: Temporal, amount: Long, unit: Unit): Temporal {
  requireUnit(time, unit);
  if (unit.months > 0) return time.plusMonths(Number(amount) * unit.months);
  if (!unit.isDateBased) return time.plusNanos(BigInt(amount) * unit.nanos);
  return time.withDay(time.epochDay + Number(amount) * Number(unit.nanos / NANOS_PER_DAY));
}

/** Whole units. Days and longer are counted on the calendar of the start's zone. */
export function until(start: Temporal, other: Temporal, unit: Unit): Long {
  const given = other.as(start.className);
  requireUnit(start, unit);
  if (!unit.isDateBased || start.className === 'Instant') {
    const count = (given.epochNanos - start.epochNanos) / unit.nanos;
    if (BigInt.asIntN(64, count) !== count) throw javaError('ArithmeticException', 'long overflow');
    return wholeNumber(count);
  }
  const end = start.zone ? Temporal.at(start.className, given.millis, given.nanos, start.zone) : given;
  const [days, time] = [Math.sign(end.epochDay - start.epochDay), Math.sign(end.nanoOfDay - start.nanoOfDay)];
  const lastDay = days === -time ? end.epochDay - days : end.epochDay;
  if (unit.months > 0) return Math.trunc(monthsBetween(start.epochDay, lastDay) / unit.months) + 0;
  return Math.trunc((lastDay - start.epochDay) / Number(unit.nanos / NANOS_PER_DAY)) + 0;
}

export function monthsBetween(firstDay: number, lastDay: number): number {
  const [from, to] = [firstDay, lastDay].map(civilDateOf).map(({ year, month, day }) => (year * 12 + month) * 32 + day);
  return Math.trunc((to - from) / 32) + 0;
}

export function truncate(time: Temporal, unit: Unit): Temporal {
  if (unit.nanos > NANOS_PER_DAY) throw unsupportedPart('Unit is too large to be used for truncation');
  return time.withTime(time.nanoOfDay - (time.nanoOfDay % Number(unit.nanos)));
}

export function unsupportedPart(message: string): Error {
  return javaError('UnsupportedTemporalTypeException', message);
}

function requireUnit(time: Temporal, unit: Unit): void {
  if (!supportsUnit(time, unit)) throw unsupportedPart(`Unsupported unit: ${unit.toString()}`);
}
