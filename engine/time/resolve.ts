// Turns the fields that a text gave into an instant, filling the gaps as Elasticsearch does.
import {
  addLocal,
  type CivilDate,
  civilDateOf,
  DAY,
  dayOfWeekOf,
  daysInMonth,
  epochDayOf,
  floorMod,
  type Instant,
  isLeapYear,
  startOfFirstWeek,
  weekDateOf,
  type WeekRules,
} from './calendar';
import { type Field, FIELDS, type ParsedFields } from './fields';
import { englishMonth } from './locale';
import { dateTimeError, instantOfLocal, UTC, type Zone } from './zone';

export interface ParseOptions {
  /** For a text that names no zone of its own. */
  readonly zone?: Zone;
  /** Makes a missing time of day the day's last instant, as `lte` and `gt` need. A missing month or day is still 1. */
  readonly roundUp?: boolean;
}

export interface ResolveRules {
  weeks(): WeekRules;
  /** What becomes of February 30. Elasticsearch's formats differ in this for no stated reason. */
  readonly overflow: 'reject' | 'clamp' | 'carry';
}

const LONG_LIMIT = 2 ** 63;

export function resolve(fields: ParsedFields, rules: ResolveRules, options: ParseOptions): Instant {
  if (rules.overflow !== 'carry') checkRanges(fields);
  if (options.roundUp && fields.day !== undefined) fields.month ??= 1;
  const nanoOfDay = resolveTime(fields, options.roundUp ?? false);
  const local = resolveDate(fields, rules) * DAY + Math.floor(nanoOfDay / 1e6);
  const zone = fields.zone ?? options.zone ?? UTC;
  const millis = fields.offset === undefined ? instantOfLocal(zone, local) : local - fields.offset;
  if (Math.abs(millis) > LONG_LIMIT) throw dateTimeError('long overflow');
  return { millis, nanos: nanoOfDay % 1e6 };
}

function checkRanges(fields: ParsedFields): void {
  for (const key in fields) {
    if (key === 'zone' || key === 'offset') continue;
    const value = fields[key as Field] ?? 0;
    const { javaName, range, rangeText } = FIELDS[key as Field];
    if (value >= range[0] && value <= range[1]) continue;
    throw dateTimeError(`Invalid value for ${javaName} (valid values ${rangeText ?? range.join(' - ')}): ${value}`);
  }
}

function resolveDate(fields: ParsedFields, { weeks, overflow }: ResolveRules): number {
  const year = resolveYear(fields);
  if (year === undefined && fields.weekYear !== undefined) return resolveWeekDate(fields.weekYear, fields, weeks());
  if (year !== undefined && fields.dayOfYear !== undefined) {
    if (fields.dayOfYear === 366 && !isLeapYear(year)) {
      throw dateTimeError(`Invalid date 'DayOfYear 366' as '${year}' is not a leap year`);
    }
    return epochDayOf(year, 1, fields.dayOfYear);
  }
  if (year === undefined && fields.month === undefined) return 0;
  const day = fields.month === undefined ? 1 : (fields.day ?? 1);
  const epochDay = checkedDate({ year: year ?? 1970, month: fields.month ?? 1, day }, overflow);
  // Java cross-checks only a date that it could resolve itself, which `yyyy` without an era is not.
  if (fields.year !== undefined && fields.day !== undefined) checkDayOfWeek(epochDay, fields.dayOfWeek);
  return epochDay;
}

function resolveYear({ year, yearOfEra, era }: ParsedFields): number | undefined {
  return year ?? (yearOfEra !== undefined && era === 0 ? 1 - yearOfEra : yearOfEra);
}

function checkedDate({ year, month, day }: CivilDate, overflow: ResolveRules['overflow']): number {
  if (overflow === 'carry') return addLocal(epochDayOf(year, 1, 1) * DAY, month - 1, 'month') / DAY + day - 1;
  if (overflow === 'clamp') return epochDayOf(year, month, Math.min(day, daysInMonth(year, month)));
  if (day <= daysInMonth(year, month)) return epochDayOf(year, month, day);
  if (day === 29) throw dateTimeError(`Invalid date 'February 29' as '${year}' is not a leap year`);
  throw dateTimeError(`Invalid date '${englishMonth(month).toUpperCase()} ${day}'`);
}

function checkDayOfWeek(epochDay: number, stated: number | undefined): void {
  const actual = dayOfWeekOf(epochDay);
  if (stated === undefined || stated === actual) return;
  const date = Object.values(civilDateOf(epochDay)).map((part) => String(part).padStart(2, '0'));
  throw dateTimeError(
    `Conflict found: Field DayOfWeek ${actual} differs from DayOfWeek ${stated} derived from ${date.join('-')}`,
  );
}

function resolveWeekDate(weekYear: number, fields: ParsedFields, rules: WeekRules): number {
  const { week = 1, dayOfWeek = rules.firstDay, localDayOfWeek } = fields;
  const daysIn = localDayOfWeek === undefined ? floorMod(dayOfWeek - rules.firstDay, 7) : localDayOfWeek - 1;
  const epochDay = startOfFirstWeek(epochDayOf(weekYear, 1, 1), rules) + (week - 1) * 7 + daysIn;
  if (weekDateOf(epochDay, rules).weekYear === weekYear) return epochDay;
  throw dateTimeError(`Invalid value for WeekOfWeekBasedYear (valid values 1 - 52): ${week}`);
}

function resolveTime(fields: ParsedFields, roundUp: boolean): number {
  if (fields.nanoOfDay !== undefined) return fields.nanoOfDay;
  if (fields.milliOfDay !== undefined) return fields.milliOfDay * 1e6;
  const hour = resolveHour(roundUp ? { halfDay: 1, ...fields } : fields) ?? (roundUp ? 23 : undefined);
  if (hour === undefined || (!roundUp && fields.minute === undefined && fields.second !== undefined)) return 0;
  const { minute = roundUp ? 59 : 0, second = roundUp ? 59 : 0, nano = roundUp ? 999_999_999 : 0 } = fields;
  return ((hour * 60 + minute) * 60 + second) * 1e9 + nano;
}

/** An hour from 1 to 12 without AM or PM says nothing, and Elasticsearch then takes midnight. */
function resolveHour({ hour, clockHour, halfDay, halfDayHour, halfDayClockHour }: ParsedFields): number | undefined {
  if (hour !== undefined) return hour;
  if (clockHour !== undefined) return clockHour % 24;
  const within = halfDayHour ?? halfDayClockHour;
  return within === undefined || halfDay === undefined ? undefined : halfDay * 12 + (within % 12);
}
