// What goes with dates: days, months, zones, units, fields, adjusters, amounts and formatters.
import { wholeNumber } from '../../json';
import * as time from '../../time';
import { namesOf, weekRulesOf } from '../../time/locale';
import { Duration, Period } from '../time/amounts';
import { FIELDS, MONTH_NAMES, quarterField, type TimeField, weekFields } from '../time/fields';
import { Formatter, ofPattern, standardFormatters } from '../time/formatter';
import { floorDivide, type Temporal } from '../time/temporal';
import { NANOS_PER_DAY, NANOS_PER_SECOND, plus, type Unit, UNITS, unsupportedPart, until } from '../time/units';
import type { Classes, Members } from '../types';
import { type Call, Constant, type EnumValue, JavaFunction } from '../values/objects';
import type { Long, Value } from '../values/value';
import { DEFAULT_LOCALE, type Locale } from './locales';
import { constants, enumMembers, enumValues, fail, inPackage } from './support';

export type ZoneValue = Constant<time.Zone>;
type Weeks = Constant<time.WeekRules>;

export const DAYS_OF_WEEK = enumValues('DayOfWeek', 'MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY SUNDAY');
export const MONTHS = enumValues('Month', MONTH_NAMES.join(' '));
const [inTime, inTemporal, inFormat] = ['', '.temporal', '.format'].map((end) => inPackage(`java.time${end}`));

export const calendarClasses = (): Classes => ({
  DayOfWeek: inTime('Enum TemporalAdjuster', () => cycleMembers(DAYS_OF_WEEK, FIELDS.DayOfWeek, 'dayOfWeek')),
  Month: inTime('Enum TemporalAdjuster', () => ({
    ...cycleMembers(MONTHS, FIELDS.MonthOfYear, 'month'),
    'int length(boolean)': (self: EnumValue, isLeap: boolean) =>
      time.daysInMonth(isLeap ? 2000 : 2001, self.ordinal + 1),
  })),
  ZoneId: inTime('', () => ({
    'static ZoneId of(String)': (id: string) => zoneValue(time.parseZone(id)),
    'static ZoneId systemDefault()': () => zoneValue(time.parseZone('UTC')),
    'String getId()': String,
  })),
  ZoneOffset: inTime('ZoneId', offsetMembers),
  TemporalAmount: inTemporal(),
  Duration: inTime('TemporalAmount Comparable', durationMembers),
  Period: inTime('TemporalAmount', periodMembers),
  TemporalUnit: inTemporal('', () => ({
    'long between(Temporal,Temporal)': (self: Unit, start: Temporal, end: Temporal) => until(start, end, self),
    'Temporal addTo(Temporal,long)': (self: Unit, start: Temporal, amount: Long) => plus(start, amount, self),
    'Duration getDuration()': (self: Unit) => new Duration(self.nanos),
    'boolean isDateBased()': (self: Unit) => self.isDateBased,
    'boolean isTimeBased()': (self: Unit) => !self.isDateBased,
  })),
  ChronoUnit: inTemporal('Enum TemporalUnit', () => enumMembers(Object.values(UNITS))),
  TemporalField: inTemporal('', () => ({
    'long getFrom(TemporalAccessor)': (self: TimeField, date: Temporal) => self.get(date),
  })),
  ChronoField: inTemporal('Enum TemporalField', () => enumMembers(Object.values(FIELDS))),
  IsoFields: inTemporal('', (iso = weekFields(time.ISO_WEEKS)) =>
    constants('TemporalField', {
      QUARTER_OF_YEAR: quarterField(),
      WEEK_OF_WEEK_BASED_YEAR: iso.weekOfWeekBasedYear,
      WEEK_BASED_YEAR: iso.weekBasedYear,
    }),
  ),
  WeekFields: inTemporal('', weekMembers),
  TemporalAdjuster: { ...inTemporal(), functional: 'Temporal adjustInto(Temporal)' },
  TemporalAdjusters: inTemporal('', adjusterMembers),
  TextStyle: inFormat('Enum', () =>
    enumMembers(enumValues('TextStyle', 'FULL FULL_STANDALONE SHORT SHORT_STANDALONE NARROW NARROW_STANDALONE')),
  ),
  DateTimeFormatter: inFormat('', formatterMembers),
});

export function zoneValue(zone: time.Zone): ZoneValue {
  return new Constant(/^(Z$|[-+])/.test(zone.id) ? 'ZoneOffset' : 'ZoneId', zone, ({ id }) => id);
}

export function offsetValue(millis: number): ZoneValue {
  if (Math.abs(millis) > 18 * time.HOUR) fail('Zone offset not in valid range: -18:00 to +18:00', 'DateTimeException');
  return zoneValue(time.offsetZone(millis));
}

function cycleMembers(values: readonly EnumValue[], field: TimeField, names: 'dayOfWeek' | 'month'): Members {
  const [{ className }] = values;
  const shifted = (self: EnumValue, by: bigint): EnumValue =>
    values[time.floorMod(self.ordinal + Number(by % BigInt(values.length)), values.length)];
  return {
    ...enumMembers(values),
    [`static ${className} of(int)`]: (value: number) =>
      values[value - 1] ?? fail(`Invalid value for ${field.toString()}: ${value}`, 'DateTimeException'),
    [`static ${className} from(TemporalAccessor)`]: (date: Temporal) => values[field.get(date) - 1],
    [`${className} plus(long)`]: (self: EnumValue, by: Long) => shifted(self, BigInt(by)),
    [`${className} minus(long)`]: (self: EnumValue, by: Long) => shifted(self, -BigInt(by)),
    'int getValue()': (self: EnumValue) => self.ordinal + 1,
    // In the root locale Java knows only the short names.
    'String getDisplayName(TextStyle,Locale)': (
      self: EnumValue,
      { name: style }: EnumValue,
      { content: locale }: Locale,
    ) => {
      const length = style.startsWith('NARROW') ? 'narrow' : style.startsWith('FULL') && locale ? 'long' : 'short';
      const isAlone = names === 'month' && style.endsWith('STANDALONE');
      return namesOf(isAlone ? 'standaloneMonth' : names, length, locale)[self.ordinal];
    },
  };
}

function offsetMembers(): Members {
  const ofParts = (hours: number, minutes = 0, seconds = 0): ZoneValue => {
    const isMixed = hours * minutes < 0 || hours * seconds < 0 || minutes * seconds < 0;
    if (isMixed || Math.abs(minutes) > 59 || Math.abs(seconds) > 59)
      fail('Zone offset not in valid range', 'DateTimeException');
    return offsetValue(((hours * 60 + minutes) * 60 + seconds) * 1000);
  };
  return {
    ...constants('ZoneOffset', { UTC: offsetValue(0) }),
    'static ZoneOffset of(String)': (id: string) =>
      /^(Z$|[-+])/.test(id)
        ? zoneValue(time.parseZone(id))
        : fail(`Invalid ID for ZoneOffset, invalid format: ${id}`, 'DateTimeException'),
    'static ZoneOffset ofHours(int)': ofParts,
    'static ZoneOffset ofHoursMinutes(int,int)': ofParts,
    'static ZoneOffset ofHoursMinutesSeconds(int,int,int)': ofParts,
    'static ZoneOffset ofTotalSeconds(int)': (seconds: number) => offsetValue(seconds * 1000),
    'int getTotalSeconds()': (self: ZoneValue) => self.content.offsetAt(0) / 1000,
  };
}

function durationMembers(): Members {
  const of = (amount: Long, unit: Unit): Duration => {
    if (unit.nanos > NANOS_PER_DAY) throw unsupportedPart('Unit must not have an estimated duration');
    return new Duration(BigInt(amount) * unit.nanos);
  };
  const add = (self: Duration, other: Duration): Duration => new Duration(self.nanos + other.nanos);
  const subtract = (self: Duration, other: Duration): Duration => new Duration(self.nanos - other.nanos);
  const seconds = (self: Duration): bigint => floorDivide(self.nanos, NANOS_PER_SECOND);
  const exact = (count: bigint): Long =>
    BigInt.asIntN(64, count) === count ? wholeNumber(count) : fail('long overflow', 'ArithmeticException');
  const byUnit = (['Days', 'Hours', 'Minutes', 'Seconds', 'Millis', 'Nanos'] as const).flatMap((name) => {
    const unit = UNITS[name];
    const whole = (self: Duration): bigint =>
      unit.nanos < NANOS_PER_SECOND ? self.nanos : seconds(self) * NANOS_PER_SECOND;
    return [
      [`static Duration of${name}(long)`, (amount: Long) => of(amount, unit)],
      [`Duration plus${name}(long)`, (self: Duration, amount: Long) => add(self, of(amount, unit))],
      [`Duration minus${name}(long)`, (self: Duration, amount: Long) => subtract(self, of(amount, unit))],
      [`long ${name === 'Seconds' ? 'get' : 'to'}${name}()`, (self: Duration) => exact(whole(self) / unit.nanos)],
    ];
  });
  return {
    ...Object.fromEntries(byUnit),
    ...constants('Duration', { ZERO: new Duration(0n) }),
    'static Duration of(long,TemporalUnit)': of,
    'static Duration ofSeconds(long,long)': (amount: Long, nanos: Long) =>
      add(of(amount, UNITS.Seconds), of(nanos, UNITS.Nanos)),
    'static Duration parse(CharSequence)': (text: Value) => Duration.parse(String(text)),
    'static Duration between(Temporal,Temporal)': (start: Temporal, end: Temporal) =>
      new Duration(end.as(start.className).epochNanos - plus(start, 0, UNITS.Seconds).epochNanos),
    'Duration plus(Duration)': add,
    'Duration minus(Duration)': subtract,
    'Duration plus(long,TemporalUnit)': (self: Duration, amount: Long, unit: Unit) => add(self, of(amount, unit)),
    'Duration minus(long,TemporalUnit)': (self: Duration, amount: Long, unit: Unit) => subtract(self, of(amount, unit)),
    'Duration multipliedBy(long)': (self: Duration, factor: Long) => new Duration(self.nanos * BigInt(factor)),
    'Duration dividedBy(long)': (self: Duration, divisor: Long) =>
      new Duration(self.nanos / BigInt(divisor || fail('Cannot divide by zero', 'ArithmeticException'))),
    'Duration negated()': (self: Duration) => new Duration(-self.nanos),
    'Duration abs()': (self: Duration) => new Duration(self.nanos < 0 ? -self.nanos : self.nanos),
    'int getNano()': (self: Duration) => Number(self.nanos - seconds(self) * NANOS_PER_SECOND),
    'boolean isNegative()': (self: Duration) => self.nanos < 0,
    'boolean isZero()': (self: Duration) => self.nanos === 0n,
  };
}

function periodMembers(): Members {
  const parts = ({ years, months, days }: Period): number[] => [years, months, days];
  return {
    ...constants('Period', { ZERO: new Period(0, 0, 0) }),
    'static Period of(int,int,int)': (years: number, months: number, days: number) => new Period(years, months, days),
    'static Period ofYears(int)': (years: number) => new Period(years, 0, 0),
    'static Period ofMonths(int)': (months: number) => new Period(0, months, 0),
    'static Period ofWeeks(int)': (weeks: number) => new Period(0, 0, weeks * 7),
    'static Period ofDays(int)': (days: number) => new Period(0, 0, days),
    'static Period between(LocalDate,LocalDate)': Period.between,
    'static Period parse(CharSequence)': (text: Value) => Period.parse(String(text)),
    'int getYears()': (self: Period) => self.years,
    'int getMonths()': (self: Period) => self.months,
    'int getDays()': (self: Period) => self.days,
    'long toTotalMonths()': (self: Period) => self.years * 12 + self.months,
    'boolean isZero()': (self: Period) => parts(self).every((part) => part === 0),
    'boolean isNegative()': (self: Period) => parts(self).some((part) => part < 0),
  };
}

function weekMembers(): Members {
  const weeks = (rules: time.WeekRules): Weeks =>
    new Constant(
      'WeekFields',
      rules,
      () => `WeekFields[${DAYS_OF_WEEK[rules.firstDay - 1].name},${rules.minimalDays}]`,
    );
  const fields = Object.keys(weekFields(time.ISO_WEEKS)).map((name) => [
    `TemporalField ${name}()`,
    (self: Weeks) => weekFields(self.content)[name],
  ]);
  return {
    ...Object.fromEntries(fields),
    ...constants('WeekFields', { ISO: weeks(time.ISO_WEEKS), SUNDAY_START: weeks({ firstDay: 7, minimalDays: 1 }) }),
    'static WeekFields of(Locale)': (locale: Locale) => weeks(weekRulesOf(locale.content)),
    'static WeekFields of(DayOfWeek,int)': (first: EnumValue, minimalDays: number) =>
      minimalDays < 1 || minimalDays > 7
        ? fail('Minimal number of days is invalid')
        : weeks({ firstDay: first.ordinal + 1, minimalDays }),
  };
}

function adjusterMembers(): Members {
  const adjuster = (pick: (date: time.CivilDate, epochDay: number) => number): JavaFunction => {
    const call = (date: Temporal): Temporal =>
      date.withDay(pick(time.civilDateOf(FIELDS.EpochDay.get(date)), date.epochDay));
    return new JavaFunction('TemporalAdjuster', call as unknown as Call);
  };
  const first = ({ year, month }: time.CivilDate): number => time.epochDayOf(year, month, 1);
  const last = (date: time.CivilDate): number => first(date) + time.daysInMonth(date.year, date.month) - 1;
  const onOrAfter = (day: number, wanted: EnumValue): number =>
    day + time.floorMod(wanted.ordinal + 1 - time.dayOfWeekOf(day), 7);
  const fromToday = (start: number) => (wanted: EnumValue) => adjuster((_, day) => onOrAfter(day + start, wanted));
  return {
    'static TemporalAdjuster firstDayOfMonth()': () => adjuster(first),
    'static TemporalAdjuster lastDayOfMonth()': () => adjuster(last),
    'static TemporalAdjuster firstDayOfNextMonth()': () => adjuster((date) => last(date) + 1),
    'static TemporalAdjuster firstDayOfYear()': () => adjuster(({ year }) => time.epochDayOf(year, 1, 1)),
    'static TemporalAdjuster lastDayOfYear()': () => adjuster(({ year }) => time.epochDayOf(year, 12, 31)),
    'static TemporalAdjuster firstDayOfNextYear()': () => adjuster(({ year }) => time.epochDayOf(year + 1, 1, 1)),
    'static TemporalAdjuster firstInMonth(DayOfWeek)': (wanted: EnumValue) =>
      adjuster((date) => onOrAfter(first(date), wanted)),
    'static TemporalAdjuster lastInMonth(DayOfWeek)': (wanted: EnumValue) =>
      adjuster((date) => onOrAfter(last(date) - 6, wanted)),
    'static TemporalAdjuster next(DayOfWeek)': fromToday(1),
    'static TemporalAdjuster nextOrSame(DayOfWeek)': fromToday(0),
    'static TemporalAdjuster previous(DayOfWeek)': fromToday(-7),
    'static TemporalAdjuster previousOrSame(DayOfWeek)': fromToday(-6),
  };
}

function formatterMembers(): Members {
  return {
    ...constants('DateTimeFormatter', standardFormatters()),
    'static DateTimeFormatter ofPattern(String)': (pattern: string) => ofPattern(pattern, DEFAULT_LOCALE),
    'static DateTimeFormatter ofPattern(String,Locale)': (pattern: string, locale: Locale) =>
      ofPattern(pattern, locale.content),
    'DateTimeFormatter withZone(ZoneId?)': (self: Formatter, zone: ZoneValue | null) =>
      new Formatter(self.layout, zone?.content),
    'DateTimeFormatter withLocale(Locale)': (self: Formatter, locale: Locale) =>
      self.layout.locale === undefined
        ? self
        : new Formatter(ofPattern(self.layout.pattern, locale.content).layout, self.zone),
    'String format(TemporalAccessor)': (self: Formatter, date: Temporal) => self.format(date),
    'TemporalAccessor parse(CharSequence)': (self: Formatter, text: Value) => self.parse(String(text)),
  };
}
