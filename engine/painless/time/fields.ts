// ChronoField, and the fields of IsoFields and WeekFields: reading one, and setting it.
import { unsupported } from '../../common';
import * as calendar from '../../time';
import { civilDateOf, DAY, dayOfWeekOf, epochDayOf, floorMod, type WeekRules } from '../../time';
import { javaError } from '../errors';
import { EnumValue } from '../values/objects';
import type { Temporal } from './temporal';
import { constantName, unsupportedPart } from './units';

interface FieldDefinition {
  readonly range: readonly [number, number];
  /** How Java prints a range whose end varies. */
  readonly rangeText?: string;
  supports(time: Temporal): boolean;
  get(time: Temporal): number;
  set?(time: Temporal, value: number): Temporal;
}

export class TimeField extends EnumValue {
  constructor(
    text: string,
    ordinal: number,
    readonly definition: FieldDefinition,
    className = 'ChronoField',
  ) {
    super(className, constantName(text), ordinal, text);
  }

  get(time: Temporal): number {
    if (!this.definition.supports(time)) throw unsupportedPart(`Unsupported field: ${this.toString()}`);
    return this.definition.get(time);
  }

  set(time: Temporal, value: number): Temporal {
    this.check(value);
    this.get(time);
    if (!this.definition.set) throw unsupported(`setting the field [${this.toString()}] of a date in a script`);
    return this.definition.set(time, value);
  }

  check(value: number): number {
    const { range, rangeText = range.join(' - ') } = this.definition;
    if (value >= range[0] && value <= range[1]) return value;
    throw javaError('DateTimeException', `Invalid value for ${this.toString()} (valid values ${rangeText}): ${value}`);
  }
}

const hasDay = (time: Temporal): boolean => time.hasDate && time.className !== 'YearMonth';
const dateOf = (time: Temporal): calendar.CivilDate => civilDateOf(time.epochDay);
const dayOfYear = (time: Temporal): number => time.epochDay - epochDayOf(dateOf(time).year, 1, 1) + 1;

/** A field that counts units of `nanos` up to `count`. Setting it keeps or clears what is smaller. */
function ofTime(nanos: number, count: number, { clears = false, isClock = false } = {}): FieldDefinition {
  const get = (time: Temporal): number => Math.floor(time.nanoOfDay / nanos) % count;
  return {
    range: isClock ? [1, count] : [0, count - 1],
    supports: (time) => time.hasTime || (time.className === 'Instant' && nanos * count === 1e9),
    get: isClock ? (time) => get(time) || count : get,
    set: (time, value) =>
      time.withTime(time.nanoOfDay + ((value % count) - get(time)) * nanos - (clears ? time.nanoOfDay % nanos : 0)),
  };
}

/** A field that goes up by one each `days` days. */
function ofDays(last: number, get: FieldDefinition['get'], days = 1, rangeText?: string): FieldDefinition {
  const set = (time: Temporal, value: number): Temporal => time.withDay(time.epochDay + (value - get(time)) * days);
  return { range: [1, last], rangeText, supports: hasDay, get, set };
}

function ofMonths(range: FieldDefinition['range'], get: FieldDefinition['get'], months: number): FieldDefinition {
  return {
    range,
    supports: (time) => time.hasDate,
    get,
    set: (time, value) => time.plusMonths((value - get(time)) * months),
  };
}

const DEFINITIONS = {
  NanoOfSecond: ofTime(1, 1e9),
  NanoOfDay: ofTime(1, DAY * 1e6),
  MicroOfSecond: ofTime(1e3, 1e6, { clears: true }),
  MicroOfDay: ofTime(1e3, DAY * 1e3, { clears: true }),
  MilliOfSecond: ofTime(1e6, 1e3, { clears: true }),
  MilliOfDay: ofTime(1e6, DAY, { clears: true }),
  SecondOfMinute: ofTime(1e9, 60),
  SecondOfDay: ofTime(1e9, 86_400),
  MinuteOfHour: ofTime(60e9, 60),
  MinuteOfDay: ofTime(60e9, 1440),
  HourOfAmPm: ofTime(3600e9, 12),
  ClockHourOfAmPm: ofTime(3600e9, 12, { isClock: true }),
  HourOfDay: ofTime(3600e9, 24),
  ClockHourOfDay: ofTime(3600e9, 24, { isClock: true }),
  AmPmOfDay: ofTime(43_200e9, 2),
  DayOfWeek: ofDays(7, (time) => dayOfWeekOf(time.epochDay)),
  AlignedDayOfWeekInMonth: ofDays(7, (time) => ((dateOf(time).day - 1) % 7) + 1),
  AlignedDayOfWeekInYear: ofDays(7, (time) => ((dayOfYear(time) - 1) % 7) + 1),
  DayOfMonth: {
    ...ofDays(31, (time) => dateOf(time).day, 1, '1 - 28/31'),
    set: (time, day) => time.withDay(checkedDay(dateOf(time).year, dateOf(time).month, day)),
  },
  DayOfYear: {
    ...ofDays(366, dayOfYear, 1, '1 - 365/366'),
    set: (time, day) => time.withDay(checkedDayOfYear(dateOf(time).year, day)),
  },
  EpochDay: { ...ofDays(0, (time) => time.epochDay), range: [-365_243_219_162, 365_241_780_471] },
  AlignedWeekOfMonth: ofDays(5, (time) => Math.ceil(dateOf(time).day / 7), 7, '1 - 4/5'),
  AlignedWeekOfYear: ofDays(53, (time) => Math.ceil(dayOfYear(time) / 7), 7),
  MonthOfYear: ofMonths([1, 12], (time) => dateOf(time).month, 1),
  ProlepticMonth: ofMonths([-12e9, 12e9], (time) => dateOf(time).year * 12 + dateOf(time).month - 1, 1),
  YearOfEra: ofMonths([1, 1e9], (time) => Math.max(dateOf(time).year, 1 - dateOf(time).year), 12),
  Year: ofMonths([-999_999_999, 999_999_999], (time) => dateOf(time).year, 12),
  Era: { range: [0, 1], supports: (time) => time.hasDate, get: (time) => (dateOf(time).year > 0 ? 1 : 0) },
  InstantSeconds: {
    range: [-Infinity, Infinity],
    supports: (time) => time.hasInstant,
    get: (time) => Math.floor(time.millis / 1000),
  },
  OffsetSeconds: {
    range: [-64_800, 64_800],
    supports: (time) => time.zone !== undefined,
    get: (time) => time.offset / 1000,
  },
} satisfies Record<string, FieldDefinition>;

export const FIELDS = Object.fromEntries(
  Object.entries(DEFINITIONS).map(([text, definition], ordinal) => [text, new TimeField(text, ordinal, definition)]),
) as Record<keyof typeof DEFINITIONS, TimeField>;

export function quarterField(): TimeField {
  return otherField(
    'QuarterOfYear',
    ofMonths([1, 4], (time) => Math.ceil(dateOf(time).month / 3), 3),
  );
}

export function weekFields(rules: WeekRules): Record<string, TimeField> {
  const weekFrom = (first: (time: Temporal) => number) => (time: Temporal) =>
    Math.floor((time.epochDay - calendar.startOfFirstWeek(time.epochDay - first(time) + 1, rules)) / 7) + 1;
  const weekDate = (time: Temporal): { weekYear: number; week: number } => calendar.weekDateOf(time.epochDay, rules);
  return {
    dayOfWeek: otherField(
      'DayOfWeek',
      ofDays(7, (time) => floorMod(dayOfWeekOf(time.epochDay) - rules.firstDay, 7) + 1),
    ),
    weekOfMonth: otherField(
      'WeekOfMonth',
      ofDays(
        6,
        weekFrom((time) => dateOf(time).day),
        7,
      ),
    ),
    weekOfYear: otherField('WeekOfYear', ofDays(54, weekFrom(dayOfYear), 7)),
    weekOfWeekBasedYear: otherField(
      'WeekOfWeekBasedYear',
      ofDays(53, (time) => weekDate(time).week, 7),
    ),
    weekBasedYear: otherField('WeekBasedYear', {
      range: DEFINITIONS.Year.range,
      supports: hasDay,
      get: (time) => weekDate(time).weekYear,
    }),
  };
}

export function checkedDay(year: number, month: number, day: number): number {
  const length = calendar.daysInMonth(FIELDS.Year.check(year), FIELDS.MonthOfYear.check(month));
  if (FIELDS.DayOfMonth.check(day) <= length) return epochDayOf(year, month, day);
  const date = day === 29 ? `'February 29' as '${year}' is not a leap year` : `'${MONTH_NAMES[month - 1]} ${day}'`;
  throw javaError('DateTimeException', `Invalid date ${date}`);
}

export function checkedDayOfYear(year: number, day: number): number {
  if (FIELDS.DayOfYear.check(day) < 366 || calendar.isLeapYear(year)) return checkedDay(year, 1, 1) + day - 1;
  throw javaError('DateTimeException', `Invalid date 'DayOfYear 366' as '${year}' is not a leap year`);
}

export function checkedTime(hour: number, minute: number, second = 0, nano = 0): number {
  const minutes = FIELDS.HourOfDay.check(hour) * 60 + FIELDS.MinuteOfHour.check(minute);
  return (minutes * 60 + FIELDS.SecondOfMinute.check(second)) * 1e9 + FIELDS.NanoOfSecond.check(nano);
}

export const MONTH_NAMES =
  'JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER'.split(' ');

function otherField(text: string, definition: FieldDefinition): TimeField {
  return new TimeField(text, 0, definition, 'TemporalField');
}
