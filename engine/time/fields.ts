// The fields of a date and time: what each is called in errors, its range, and its value at a moment.
import {
  type CivilDate,
  civilDateOf,
  DAY,
  dayOfWeekOf,
  epochDayOf,
  floorMod,
  HOUR,
  type Instant,
  MINUTE,
  SECOND,
  startOfFirstWeek,
  weekDateOf,
  type WeekRules,
} from './calendar';
import type { Zone } from './zone';

/** An instant as a wall clock in some zone shows it. */
export interface Moment extends CivilDate {
  readonly instant: Instant;
  readonly zone: Zone;
  readonly offset: number;
  readonly epochDay: number;
  readonly milliOfDay: number;
}

interface FieldDefinition {
  readonly javaName: string;
  readonly range: readonly [number, number];
  /** How Java prints a range whose end varies. */
  readonly rangeText?: string;
  of(moment: Moment, weeks: WeekRules): number;
}

const MAX_YEAR = 999_999_999;
const hourOf = ({ milliOfDay }: Moment): number => Math.floor(milliOfDay / HOUR);

export const FIELDS = {
  era: field('Era', 0, 1, ({ year }) => (year > 0 ? 1 : 0)),
  year: field('Year', -MAX_YEAR, MAX_YEAR, ({ year }) => year),
  yearOfEra: field('YearOfEra', 1, MAX_YEAR, ({ year }) => (year > 0 ? year : 1 - year), '1 - 999999999/1000000000'),
  quarter: field('QuarterOfYear', 1, 4, ({ month }) => Math.ceil(month / 3)),
  month: field('MonthOfYear', 1, 12, ({ month }) => month),
  day: field('DayOfMonth', 1, 31, ({ day }) => day, '1 - 28/31'),
  dayOfYear: field('DayOfYear', 1, 366, ({ epochDay, year }) => epochDay - epochDayOf(year, 1, 1) + 1, '1 - 365/366'),
  weekYear: field('WeekBasedYear', -MAX_YEAR, MAX_YEAR, ({ epochDay }, weeks) => weekDateOf(epochDay, weeks).weekYear),
  week: field('WeekOfWeekBasedYear', 1, 53, ({ epochDay }, weeks) => weekDateOf(epochDay, weeks).week, '1 - 52/53'),
  weekOfMonth: field('WeekOfMonth', 0, 6, ({ epochDay, day }, weeks) => {
    return Math.floor((epochDay - startOfFirstWeek(epochDay - day + 1, weeks)) / 7) + 1;
  }),
  alignedWeekOfMonth: field('AlignedWeekOfMonth', 1, 5, ({ day }) => Math.ceil(day / 7)),
  dayOfWeek: field('DayOfWeek', 1, 7, ({ epochDay }) => dayOfWeekOf(epochDay)),
  localDayOfWeek: field('DayOfWeek', 1, 7, ({ epochDay }, { firstDay }) => {
    return floorMod(dayOfWeekOf(epochDay) - firstDay, 7) + 1;
  }),
  halfDay: field('AmPmOfDay', 0, 1, (moment) => Math.floor(hourOf(moment) / 12)),
  hour: field('HourOfDay', 0, 23, hourOf),
  clockHour: field('ClockHourOfDay', 1, 24, (moment) => hourOf(moment) || 24),
  halfDayHour: field('HourOfAmPm', 0, 11, (moment) => hourOf(moment) % 12),
  halfDayClockHour: field('ClockHourOfAmPm', 1, 12, (moment) => hourOf(moment) % 12 || 12),
  minute: field('MinuteOfHour', 0, 59, ({ milliOfDay }) => Math.floor(milliOfDay / MINUTE) % 60),
  second: field('SecondOfMinute', 0, 59, ({ milliOfDay }) => Math.floor(milliOfDay / SECOND) % 60),
  nano: field('NanoOfSecond', 0, 999_999_999, ({ milliOfDay, instant }) => (milliOfDay % SECOND) * 1e6 + instant.nanos),
  milliOfDay: field('MilliOfDay', 0, DAY - 1, ({ milliOfDay }) => milliOfDay),
  nanoOfDay: field('NanoOfDay', 0, DAY * 1e6 - 1, ({ milliOfDay, instant }) => milliOfDay * 1e6 + instant.nanos),
};

export type Field = keyof typeof FIELDS;

/** What a text said. */
export type ParsedFields = Partial<Record<Field, number>> & { offset?: number; zone?: Zone };

export function momentOf(instant: Instant, zone: Zone): Moment {
  const offset = zone.offsetAt(instant.millis);
  const local = instant.millis + offset;
  const epochDay = Math.floor(local / DAY);
  const { year, month, day } = civilDateOf(epochDay);
  return { instant, zone, offset, epochDay, year, month, day, milliOfDay: floorMod(local, DAY) };
}

function field(
  javaName: string,
  minimum: number,
  maximum: number,
  of: FieldDefinition['of'],
  rangeText?: string,
): FieldDefinition {
  return { javaName, range: [minimum, maximum], rangeText, of };
}
