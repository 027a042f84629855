// Proleptic Gregorian arithmetic on "local milliseconds": a wall-clock time counted as if it were UTC.

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export interface Instant {
  readonly millis: number;
  /** Within the millisecond: 0 to 999,999. */
  readonly nanos: number;
}

export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export type CalendarUnit = 'year' | 'quarter' | 'month' | 'week' | 'day' | 'hour' | 'minute' | 'second';

/** Which day starts a week (1 is Monday), and how many of its days a year's first week must have in that year. */
export interface WeekRules {
  readonly firstDay: number;
  readonly minimalDays: number;
}

export const ISO_WEEKS: WeekRules = { firstDay: 1, minimalDays: 4 };

const DAYS_PER_ERA = 146_097;
const DAYS_FROM_MARCH_OF_YEAR_ZERO = 719_468;
const MONTHS_IN = { year: 12, quarter: 3, month: 1 };
const LENGTH_OF = { week: 7 * DAY, day: DAY, hour: HOUR, minute: MINUTE, second: SECOND };

export function floorMod(value: number, divisor: number): number {
  const remainder = value % divisor;
  return remainder < 0 ? remainder + divisor : remainder + 0;
}

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return isLeapYear(year) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** Counts years from March, so that the leap day comes last. */
export function epochDayOf(year: number, month: number, day: number): number {
  const years = month <= 2 ? year - 1 : year;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  const dayOfYear = Math.floor((153 * ((month + 9) % 12) + 2) / 5) + day - 1;
  return years * 365 + leapDays + dayOfYear - DAYS_FROM_MARCH_OF_YEAR_ZERO;
}

export function civilDateOf(epochDay: number): CivilDate {
  const days = epochDay + DAYS_FROM_MARCH_OF_YEAR_ZERO;
  const era = Math.floor(days / DAYS_PER_ERA);
  const dayOfEra = days - era * DAYS_PER_ERA;
  const leapDays = Math.floor(dayOfEra / 1460) - Math.floor(dayOfEra / 36_524) + Math.floor(dayOfEra / 146_096);
  const yearOfEra = Math.floor((dayOfEra - leapDays) / 365);
  const dayOfYear = dayOfEra - (365 * yearOfEra + Math.floor(yearOfEra / 4) - Math.floor(yearOfEra / 100));
  const fromMarch = Math.floor((5 * dayOfYear + 2) / 153);
  const month = ((fromMarch + 2) % 12) + 1;
  const day = dayOfYear - Math.floor((153 * fromMarch + 2) / 5) + 1;
  return { year: yearOfEra + era * 400 + (month <= 2 ? 1 : 0), month, day };
}

/** 1 is Monday and 7 is Sunday. */
export function dayOfWeekOf(epochDay: number): number {
  return floorMod(epochDay + 3, 7) + 1;
}

/** The first day of week 1, for a year or month that begins on `firstDayOfPeriod`. */
export function startOfFirstWeek(firstDayOfPeriod: number, rules: WeekRules): number {
  const anchor = firstDayOfPeriod + rules.minimalDays - 1;
  return anchor - floorMod(dayOfWeekOf(anchor) - rules.firstDay, 7);
}

export function weekDateOf(epochDay: number, rules: WeekRules): { weekYear: number; week: number } {
  let weekYear = civilDateOf(epochDay).year + 1;
  while (startOfFirstWeek(epochDayOf(weekYear, 1, 1), rules) > epochDay) weekYear--;
  return { weekYear, week: Math.floor((epochDay - startOfFirstWeek(epochDayOf(weekYear, 1, 1), rules)) / 7) + 1 };
}

/** The start of the unit that holds `local`. Weeks start on Monday. */
export function truncateLocal(local: number, unit: CalendarUnit): number {
  if (unit === 'week') return local - floorMod(local + 3 * DAY, 7 * DAY);
  if (!isCountedInMonths(unit)) return local - floorMod(local, LENGTH_OF[unit]);
  const { year, month } = civilDateOf(Math.floor(local / DAY));
  return epochDayOf(year, month - ((month - 1) % MONTHS_IN[unit]), 1) * DAY;
}

/** A day that the target month lacks becomes that month's last. */
export function addLocal(local: number, amount: number, unit: CalendarUnit): number {
  if (!isCountedInMonths(unit)) return local + amount * LENGTH_OF[unit];
  const date = civilDateOf(Math.floor(local / DAY));
  const months = date.year * 12 + date.month - 1 + amount * MONTHS_IN[unit];
  const year = Math.floor(months / 12);
  const month = months - year * 12 + 1;
  return epochDayOf(year, month, Math.min(date.day, daysInMonth(year, month))) * DAY + floorMod(local, DAY);
}

export function isShorterThanDay(unit: CalendarUnit): boolean {
  return unit === 'hour' || unit === 'minute' || unit === 'second';
}

function isCountedInMonths(unit: CalendarUnit): unit is keyof typeof MONTHS_IN {
  return unit === 'year' || unit === 'quarter' || unit === 'month';
}

/** In milliseconds, over the calendar's whole cycle of 400 years. */
export function averageLength(unit: CalendarUnit): number {
  const wholeCycles = 4800;
  return addLocal(0, wholeCycles, unit) / wholeCycles;
}
