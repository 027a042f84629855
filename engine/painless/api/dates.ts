// The dates and times of java.time. Painless has no `now()` on any of them.
import { civilDateOf, DAY, daysInMonth, instantOfLocal, isLeapYear, type Zone } from '../../time';
import { type Duration, Period } from '../time/amounts';
import { checkedDay, checkedDayOfYear, checkedTime, FIELDS, type TimeField } from '../time/fields';
import { type Formatter, ofPattern, standardFormatters } from '../time/formatter';
import { Temporal, type TemporalKind } from '../time/temporal';
import { NANOS_PER_SECOND, plus, truncate, type Unit, UNITS, unsupportedPart, until } from '../time/units';
import type { Classes, Members } from '../types';
import { multiplyLongs } from '../values/longs';
import type { EnumValue, JavaFunction } from '../values/objects';
import type { Long, Value } from '../values/value';
import { DAYS_OF_WEEK, MONTHS, offsetValue, type ZoneValue, zoneValue } from './calendar';
import { constants, fail, inPackage } from './support';

type UnitName = keyof typeof UNITS;

const define = inPackage('java.time');
const DATE_UNITS: UnitName[] = ['Years', 'Months', 'Weeks', 'Days'];
const TIME_UNITS: UnitName[] = ['Hours', 'Minutes', 'Seconds', 'Nanos'];
const DATED = 'Temporal TemporalAdjuster Comparable';

export const dateClasses = (): Classes => ({
  TemporalAccessor: inPackage('java.time.temporal')('', accessorMembers),
  Temporal: inPackage('java.time.temporal')('TemporalAccessor', () => temporalMembers('Temporal', [])),
  Instant: define(DATED, instantMembers),
  LocalDate: define(DATED, localDateMembers),
  LocalTime: define(DATED, localTimeMembers),
  LocalDateTime: define(DATED, localDateTimeMembers),
  ZonedDateTime: define('Temporal Comparable', zonedMembers),
  OffsetDateTime: define(DATED, offsetMembers),
  YearMonth: define(DATED, yearMonthMembers),
});

function accessorMembers(): Members {
  return {
    'long getLong(TemporalField)': (self: Value, field: TimeField) => field.get(asTemporal(self)),
    'int get(TemporalField)': (self: Value, field: TimeField) =>
      field.definition.range[1] < 2 ** 31
        ? field.get(asTemporal(self))
        : fail(
            `Invalid field '${field.toString()}' for get() method, use getLong() instead`,
            'UnsupportedTemporalTypeException',
          ),
    'boolean isSupported(TemporalField)': (self: Value, field: TimeField) =>
      field.definition.supports(asTemporal(self)),
    'long toEpochMilli|getMillis()': (self: Value) => {
      if (!asTemporal(self).hasInstant) throw unsupportedPart('Unsupported field: InstantSeconds');
      return asTemporal(self).millis;
    },
  };
}

function temporalMembers(name: string, units: readonly UnitName[]): Members {
  const shifts = units.flatMap((unit) => [
    [`${name} plus${unit}(long)`, (self: Temporal, amount: Long) => plus(self, amount, UNITS[unit])],
    [
      `${name} minus${unit}(long)`,
      (self: Temporal, amount: Long) => plus(self, multiplyLongs(amount, -1), UNITS[unit]),
    ],
  ]);
  return {
    ...Object.fromEntries(shifts),
    [`${name} plus(long,TemporalUnit)`]: plus,
    [`${name} minus(long,TemporalUnit)`]: (self: Temporal, amount: Long, unit: Unit) =>
      plus(self, multiplyLongs(amount, -1), unit),
    [`${name} plus(TemporalAmount)`]: (self: Temporal, amount: Duration | Period) => amount.addTo(self, 1),
    [`${name} minus(TemporalAmount)`]: (self: Temporal, amount: Duration | Period) => amount.addTo(self, -1),
    [`${name} with(TemporalField,long)`]: (self: Temporal, field: TimeField, value: Long) =>
      field.set(self, Number(value)),
    [`${name} with(TemporalAdjuster)`]: adjust,
    'long until(Temporal,TemporalUnit)': until,
  };
}

function kindMembers(kind: TemporalKind, units: readonly UnitName[], standard: string | Formatter): Members {
  const formatter = typeof standard === 'string' ? standardFormatters()[standard] : standard;
  const parse = (text: Value, using = formatter): Temporal => using.parse(String(text), kind);
  const formatting = {
    [`static ${kind} parse(CharSequence,DateTimeFormatter)`]: parse,
    'String format(DateTimeFormatter)': (self: Temporal, using: Formatter) => using.format(self),
  };
  return {
    ...temporalMembers(kind, units),
    ...(kind !== 'Instant' && formatting),
    [`static ${kind} parse(CharSequence)`]: parse,
    [`static ${kind} from(TemporalAccessor)`]: (other: Value) => asTemporal(other).as(kind),
    [`int compareTo(${kind})`]: (self: Temporal, other: Temporal) => self.compareTo(other),
    [`boolean isBefore(${kind})`]: (self: Temporal, other: Temporal) => self.compareMoment(other) < 0,
    [`boolean isAfter(${kind})`]: (self: Temporal, other: Temporal) => self.compareMoment(other) > 0,
  };
}

/** Getters and withers, such as `getHour` and `withHour`. */
function fieldMembers(kind: TemporalKind, fields: Readonly<Record<string, TimeField>>): Members {
  const members = Object.entries(fields).flatMap(([name, field]) => [
    [`int get${name === 'Month' ? 'MonthValue' : name}()`, field.definition.get],
    [`${kind} with${name}(int)`, (self: Temporal, value: number) => field.set(self, value)],
  ]);
  return Object.fromEntries(members);
}

function monthMembers(kind: TemporalKind): Members {
  return {
    ...fieldMembers(kind, { Year: FIELDS.Year, Month: FIELDS.MonthOfYear }),
    'Month getMonth()': (self: Temporal) => MONTHS[civilDateOf(self.epochDay).month - 1],
  };
}

function dayMembers(kind: TemporalKind): Members {
  return {
    ...monthMembers(kind),
    ...fieldMembers(kind, { DayOfMonth: FIELDS.DayOfMonth, DayOfYear: FIELDS.DayOfYear }),
    'DayOfWeek getDayOfWeek()': dayOfWeek,
    [`boolean isEqual(${kind})`]: (self: Temporal, other: Temporal) => self.compareMoment(other) === 0,
  };
}

function clockMembers(kind: TemporalKind): Members {
  const { HourOfDay: Hour, MinuteOfHour: Minute, SecondOfMinute: Second, NanoOfSecond: Nano } = FIELDS;
  return { ...fieldMembers(kind, { Hour, Minute, Second, Nano }), [`${kind} truncatedTo(TemporalUnit)`]: truncate };
}

function dateTimeMembers(kind: TemporalKind, standard: string): Members {
  return {
    ...kindMembers(kind, [...DATE_UNITS, ...TIME_UNITS], standard),
    ...dayMembers(kind),
    ...clockMembers(kind),
    ...conversions('LocalDate', 'LocalTime'),
  };
}

function conversions(...kinds: TemporalKind[]): Members {
  return Object.fromEntries(kinds.map((kind) => [`${kind} to${kind}()`, (self: Temporal) => self.as(kind)]));
}

function lengthMembers(): Members {
  const yearOf = (self: Temporal): number => civilDateOf(self.epochDay).year;
  return {
    'int lengthOfMonth()': monthLength,
    'int lengthOfYear()': (self: Temporal) => (isLeapYear(yearOf(self)) ? 366 : 365),
    'boolean isLeapYear()': (self: Temporal) => isLeapYear(yearOf(self)),
  };
}

function instantMembers(): Members {
  const ofSeconds = (seconds: Long, nanos: Long = 0): Temporal =>
    Temporal.instant(BigInt(seconds) * NANOS_PER_SECOND + BigInt(nanos));
  return {
    ...kindMembers('Instant', ['Seconds', 'Millis', 'Nanos'], 'ISO_INSTANT'),
    ...constants('Instant', { EPOCH: ofSeconds(0) }),
    'static Instant ofEpochMilli(long)': (millis: Long) => new Temporal('Instant', Number(millis)),
    'static Instant ofEpochSecond(long)': ofSeconds,
    'static Instant ofEpochSecond(long,long)': ofSeconds,
    'long getEpochSecond()': FIELDS.InstantSeconds.definition.get,
    'int getNano()': FIELDS.NanoOfSecond.definition.get,
    'Instant truncatedTo(TemporalUnit)': truncate,
    'ZonedDateTime atZone(ZoneId)': sameInstant('ZonedDateTime'),
    'OffsetDateTime atOffset(ZoneOffset)': sameInstant('OffsetDateTime'),
  };
}

function localDateMembers(): Members {
  const at = (self: Temporal, ...time: Parameters<typeof checkedTime>): Temporal =>
    dateTime(self.epochDay, checkedTime(...time));
  return {
    ...kindMembers('LocalDate', DATE_UNITS, 'ISO_LOCAL_DATE'),
    ...dayMembers('LocalDate'),
    ...lengthMembers(),
    ...byIntCount('LocalDateTime atTime', [2, 3, 4], at),
    'static LocalDate of(int,int,int)': (year: number, month: number, day: number) =>
      localDate(checkedDay(year, month, day)),
    'static LocalDate ofYearDay(int,int)': (year: number, day: number) => localDate(checkedDayOfYear(year, day)),
    'static LocalDate ofEpochDay(long)': (day: Long) => localDate(Number(day)),
    'long toEpochDay()': (self: Temporal) => self.epochDay,
    'LocalDateTime atTime(LocalTime)': join,
    'LocalDateTime atStartOfDay()': (self: Temporal) => at(self, 0, 0),
    'ZonedDateTime atStartOfDay(ZoneId)': sameLocal('ZonedDateTime'),
    'Period until(LocalDate)': Period.between,
  };
}

function localTimeMembers(): Members {
  const of = (nanoOfDay: number): Temporal => dateTime(0, nanoOfDay).as('LocalTime');
  return {
    ...kindMembers('LocalTime', TIME_UNITS, 'ISO_LOCAL_TIME'),
    ...clockMembers('LocalTime'),
    ...constants('LocalTime', { MIDNIGHT: of(0), MIN: of(0), NOON: of(DAY * 5e5), MAX: of(DAY * 1e6 - 1) }),
    ...byIntCount('static LocalTime of', [2, 3, 4], (...time: Parameters<typeof checkedTime>) =>
      of(checkedTime(...time)),
    ),
    'static LocalTime ofSecondOfDay(long)': (second: Long) => of(FIELDS.SecondOfDay.check(Number(second)) * 1e9),
    'static LocalTime ofNanoOfDay(long)': (nano: Long) => of(FIELDS.NanoOfDay.check(Number(nano))),
    'int toSecondOfDay()': FIELDS.SecondOfDay.definition.get,
    'long toNanoOfDay()': (self: Temporal) => self.nanoOfDay,
    'LocalDateTime atDate(LocalDate)': (self: Temporal, date: Temporal) => join(date, self),
  };
}

function localDateTimeMembers(): Members {
  const inZone = (instant: Temporal, zone: ZoneValue): Temporal =>
    sameInstant('ZonedDateTime')(instant, zone).as('LocalDateTime');
  return {
    ...dateTimeMembers('LocalDateTime', 'ISO_LOCAL_DATE_TIME'),
    ...byIntCount('static LocalDateTime of', [5, 6, 7], fromParts),
    'static LocalDateTime of(LocalDate,LocalTime)': join,
    'static LocalDateTime ofInstant(Instant,ZoneId)': inZone,
    'static LocalDateTime ofEpochSecond(long,int,ZoneOffset)': (seconds: Long, nanos: number, zone: ZoneValue) =>
      inZone(Temporal.instant(BigInt(seconds) * NANOS_PER_SECOND + BigInt(FIELDS.NanoOfSecond.check(nanos))), zone),
    'ZonedDateTime atZone(ZoneId)': sameLocal('ZonedDateTime'),
    'OffsetDateTime atOffset(ZoneOffset)': sameLocal('OffsetDateTime'),
    'Instant toInstant(ZoneOffset)': (self: Temporal, zone: ZoneValue) =>
      sameLocal('OffsetDateTime')(self, zone).as('Instant'),
    'long toEpochSecond(ZoneOffset)': (self: Temporal, zone: ZoneValue) =>
      FIELDS.InstantSeconds.get(sameLocal('OffsetDateTime')(self, zone)),
  };
}

function placedMembers(kind: TemporalKind, zoneType: string, standard: string): Members {
  const place = sameLocal(kind);
  return {
    ...dateTimeMembers(kind, standard),
    ...conversions('LocalDateTime', 'Instant'),
    [`static ${kind} of(LocalDateTime,${zoneType})`]: place,
    [`static ${kind} of(LocalDate,LocalTime,${zoneType})`]: (date: Temporal, time: Temporal, zone: ZoneValue) =>
      place(join(date, time), zone),
    [`static ${kind} of(int,int,int,int,int,int,int,${zoneType})`]: (...parts: number[]) =>
      place(fromParts(...parts.slice(0, 7)), parts[7] as unknown as ZoneValue),
    [`static ${kind} ofInstant(Instant,ZoneId)`]: (instant: Temporal, zone: ZoneValue) =>
      sameInstant(kind)(instant, zone).as(kind),
    'ZoneOffset getOffset()': (self: Temporal) => offsetValue(self.offset),
    'long toEpochSecond()': FIELDS.InstantSeconds.definition.get,
  };
}

function zonedMembers(): Members {
  return {
    ...placedMembers('ZonedDateTime', 'ZoneId', 'ISO_ZONED_DATE_TIME'),
    ...conversions('OffsetDateTime'),
    'ZoneId getZone()': (self: Temporal) => zoneValue(self.zone as Zone),
    'DayOfWeek getDayOfWeekEnum()': dayOfWeek,
    'ZonedDateTime withZoneSameInstant(ZoneId)': sameInstant('ZonedDateTime'),
    'ZonedDateTime withZoneSameLocal(ZoneId)': sameLocal('ZonedDateTime'),
    'ZonedDateTime withFixedOffsetZone()': (self: Temporal) => self.as('OffsetDateTime').as('ZonedDateTime'),
  };
}

function offsetMembers(): Members {
  return {
    ...placedMembers('OffsetDateTime', 'ZoneOffset', 'ISO_OFFSET_DATE_TIME'),
    ...conversions('ZonedDateTime'),
    'ZonedDateTime atZoneSameInstant(ZoneId)': sameInstant('ZonedDateTime'),
    'OffsetDateTime withOffsetSameInstant(ZoneOffset)': sameInstant('OffsetDateTime'),
    'OffsetDateTime withOffsetSameLocal(ZoneOffset)': sameLocal('OffsetDateTime'),
  };
}

function yearMonthMembers(): Members {
  const atDay = (self: Temporal, day: number): Temporal => FIELDS.DayOfMonth.set(localDate(self.epochDay), day);
  return {
    ...kindMembers('YearMonth', ['Years', 'Months'], ofPattern('uuuu-MM', '')),
    ...monthMembers('YearMonth'),
    ...lengthMembers(),
    'static YearMonth of(int,int)': (year: number, month: number) =>
      localDate(checkedDay(year, month, 1)).as('YearMonth'),
    'LocalDate atDay(int)': atDay,
    'LocalDate atEndOfMonth()': (self: Temporal) => atDay(self, monthLength(self)),
  };
}

function adjust(time: Temporal, adjuster: Temporal | EnumValue | JavaFunction): Temporal {
  if ('call' in adjuster) return asTemporal(adjuster.call(time)).as(time.className);
  if ('ordinal' in adjuster) {
    return (adjuster.className === 'Month' ? FIELDS.MonthOfYear : FIELDS.DayOfWeek).set(time, adjuster.ordinal + 1);
  }
  if (adjuster.className === 'Instant') return time.plusNanos(adjuster.epochNanos - time.as('Instant').epochNanos);
  if (adjuster.className === 'YearMonth') return FIELDS.ProlepticMonth.set(time, FIELDS.ProlepticMonth.get(adjuster));
  const moved = adjuster.hasDate ? FIELDS.EpochDay.set(time, adjuster.epochDay) : time;
  return adjuster.hasTime ? FIELDS.NanoOfDay.set(moved, adjuster.nanoOfDay) : moved;
}

function byIntCount(head: string, counts: readonly number[], implementation: Members[string]): Members {
  return Object.fromEntries(counts.map((count) => [`${head}(${Array(count).fill('int').join()})`, implementation]));
}

function asTemporal(value: Value): Temporal {
  return value instanceof Temporal ? value : fail(`Not a date or a time: ${String(value)}`, 'DateTimeException');
}

const localDate = (epochDay: number): Temporal => new Temporal('LocalDate', epochDay * DAY);
const dayOfWeek = (self: Temporal): EnumValue => DAYS_OF_WEEK[FIELDS.DayOfWeek.get(self) - 1];
const join = (date: Temporal, time: Temporal): Temporal => dateTime(date.epochDay, time.nanoOfDay);

function monthLength(self: Temporal): number {
  const { year, month } = civilDateOf(self.epochDay);
  return daysInMonth(year, month);
}

function dateTime(epochDay: number, nanoOfDay: number): Temporal {
  return new Temporal('LocalDateTime', epochDay * DAY).withTime(nanoOfDay);
}

function fromParts(...[year, month, day, hour, minute, second, nano]: number[]): Temporal {
  return dateTime(checkedDay(year, month, day), checkedTime(hour, minute, second, nano));
}

function sameInstant(kind: TemporalKind): (time: Temporal, zone: ZoneValue) => Temporal {
  return (time, zone) => Temporal.at(kind, time.millis, time.nanos, zone.content);
}

function sameLocal(kind: TemporalKind): (time: Temporal, zone: ZoneValue) => Temporal {
  return (time, { content: zone }) => Temporal.at(kind, instantOfLocal(zone, time.local), time.nanos, zone);
}
