// Elasticsearch's built-in date formats. A `strict_` one wants every number at its full width.
import { asymmetric, type Element, fraction, numeric, optional, sequence } from './elements';
import type { Field } from './fields';
import { offset, ZONE_ID } from './zone-elements';

type Build = (parts: Parts) => Element;
type Parts = ReturnType<typeof partsOf>;

const ZONE = asymmetric(either(ZONE_ID, offset('+HHmm', 'Z')), offset('+HH:MM', 'Z'));
const MILLIS = asymmetric(fraction(1, 9), fraction(3, 3));
const NANOS = asymmetric(fraction(1, 9), fraction(3, 9));
const THREE_DIGITS = asymmetric(fraction(1, 3), fraction(3, 3));
const BASIC_DATE = sequence(numeric('year', 4, 4, { sign: 'whenNegative' }), numeric('month', 2), numeric('day', 2));
const BASIC_ORDINAL_DATE = sequence(numeric('year', 4), numeric('dayOfYear', 3));
const BASIC_TIME = sequence(numeric('hour', 2), numeric('minute', 2), numeric('second', 2));

/** These exist both plain and with `strict_` in front. */
const PAIRED: Record<string, Build> = {
  date_optional_time: optionalTime,
  date: ({ date, partialDate, strict }) => (strict ? date : asymmetric(partialDate, date)),
  date_hour: ({ date, hour }) => sequence(date, 'T', hour),
  date_hour_minute: ({ date, hour, minute }) => sequence(date, 'T', hour, ':', minute),
  date_hour_minute_second: ({ date, time }) => sequence(date, 'T', time),
  date_hour_minute_second_fraction: ({ date, time }) => sequence(date, 'T', time, '.', MILLIS),
  date_hour_minute_second_millis: ({ date, time, strict }) =>
    sequence(date, 'T', time, '.', strict ? MILLIS : THREE_DIGITS),
  date_time: ({ date, time, hour, minute, second, strict }) =>
    strict
      ? sequence(date, 'T', time, optional('.', NANOS), ZONE)
      : sequence(date, 'T', hour, ':', minute, optional(':', second, '.', MILLIS), ZONE),
  date_time_no_millis: ({ date, time, hour, minute, second, strict }) =>
    strict
      ? sequence(date, 'T', time, ZONE)
      : sequence(date, 'T', hour, ':', minute, optional(':', second), optional(ZONE)),
  hour: ({ hour }) => hour,
  hour_minute: ({ hour, minute }) => sequence(hour, ':', minute),
  hour_minute_second: ({ time }) => time,
  hour_minute_second_fraction: ({ time }) => sequence(time, '.', MILLIS),
  hour_minute_second_millis: ({ time, strict }) => sequence(time, '.', strict ? MILLIS : THREE_DIGITS),
  ordinal_date: ({ ordinalDate }) => ordinalDate,
  ordinal_date_time: ({ ordinalDate, hour, minute, second }) =>
    sequence(ordinalDate, 'T', hour, ':', minute, optional(':', second, '.', NANOS), ZONE),
  ordinal_date_time_no_millis: ({ ordinalDate, time }) => sequence(ordinalDate, 'T', time, ZONE),
  time: ({ time }) => sequence(time, '.', MILLIS, ZONE),
  time_no_millis: ({ time }) => sequence(time, ZONE),
  t_time: ({ time }) => sequence('T', time, '.', MILLIS, ZONE),
  t_time_no_millis: ({ time }) => sequence('T', time, ZONE),
  week_date: ({ weekDate }) => weekDate,
  week_date_time: ({ weekDate, time }) => sequence(weekDate, 'T', time, '.', MILLIS, ZONE),
  week_date_time_no_millis: ({ weekDate, time }) => sequence(weekDate, 'T', time, ZONE),
  weekyear: ({ weekYear }) => weekYear,
  weekyear_week: ({ weekYear, week }) => sequence(weekYear, '-W', week),
  weekyear_week_day: ({ weekDate }) => weekDate,
  year: ({ year }) => year,
  year_month: ({ year, month }) => sequence(year, '-', month),
  year_month_day: ({ date, partialDate, strict }) => (strict ? asymmetric(partialDate, date) : date),
  basic_week_date: ({ basicWeekDate }) => basicWeekDate,
  basic_week_date_time: ({ basicWeekDate }) => sequence(basicWeekDate, 'T', BASIC_TIME, '.', MILLIS, ZONE),
  basic_week_date_time_no_millis: ({ basicWeekDate }) => sequence(basicWeekDate, 'T', BASIC_TIME, ZONE),
};

const SINGLE: Record<string, Build> = {
  strict_date_optional_time_nanos: ({ partialDate, date, time }) =>
    asymmetric(
      sequence(partialDate, optional('T', time, optional('.', NANOS), optional(',', NANOS), optional(ZONE))),
      sequence(date, 'T', time, '.', NANOS, ZONE),
    ),
  iso8601: optionalTime,
  basic_date: () =>
    asymmetric(either(sequence(BASIC_DATE, optional(offset('+HHmm', 'Z'))), shortBasicDate()), BASIC_DATE),
  basic_date_time: () => sequence(BASIC_DATE, 'T', BASIC_TIME, '.', MILLIS, ZONE),
  basic_date_time_no_millis: () => sequence(BASIC_DATE, 'T', BASIC_TIME, ZONE),
  basic_ordinal_date: () => BASIC_ORDINAL_DATE,
  basic_ordinal_date_time: () => sequence(BASIC_ORDINAL_DATE, 'T', BASIC_TIME, '.', MILLIS, ZONE),
  basic_ordinal_date_time_no_millis: () => sequence(BASIC_ORDINAL_DATE, 'T', BASIC_TIME, ZONE),
  basic_time: () => sequence(BASIC_TIME, '.', MILLIS, ZONE),
  basic_time_no_millis: () => sequence(BASIC_TIME, ZONE),
  basic_t_time: () => sequence('T', BASIC_TIME, '.', MILLIS, ZONE),
  basic_t_time_no_millis: () => sequence('T', BASIC_TIME, ZONE),
};

const FOUR_DIGIT_YEARS = [
  /^(strict_)?(date_hour_minute_second_(fraction|millis)|ordinal_date_time(_no_millis)?|year_month_day)$/,
  /^strict_(date_time(_no_millis)?|ordinal_date|year|year_month)$/,
];

export function namedFormat(name: string): Element | undefined {
  if (Object.hasOwn(SINGLE, name)) return SINGLE[name](partsOf(true));
  const plain = name.replace(/^strict_/, '');
  return Object.hasOwn(PAIRED, plain) ? PAIRED[plain](partsOf(plain !== name)) : undefined;
}

type PartName = 'year' | 'month' | 'hour' | 'minute' | 'second' | 'weekYear' | 'week' | 'time';
type DateName = 'date' | 'partialDate' | 'ordinalDate' | 'weekDate' | 'basicWeekDate';

function partsOf(strict: boolean): Record<PartName | DateName, Element> & { strict: boolean } {
  const digits = (field: Field, width = 2): Element =>
    asymmetric(numeric(field, strict ? width : 1, width), numeric(field, width));
  const yearOf = (field: Field): Element => {
    const printer = numeric(field, 4, 9, { sign: 'whenWide' });
    return strict ? printer : asymmetric(numeric(field, 1, 9, { sign: 'whenNegative' }), printer);
  };
  const [year, weekYear] = [yearOf('year'), yearOf('weekYear')];
  const [month, day, week] = [digits('month'), digits('day'), digits('week')];
  const [hour, minute, second] = [digits('hour'), digits('minute'), digits('second')];
  const dayOfWeek = numeric('dayOfWeek', 1);
  const partialYear = strict ? numeric('year', 4, 4, { sign: 'whenWide' }) : year;
  return {
    ...{ strict, year, month, hour, minute, second, weekYear, week },
    time: sequence(hour, ':', minute, ':', second),
    date: sequence(year, '-', month, '-', day),
    partialDate: sequence(partialYear, optional('-', month, optional('-', day))),
    ordinalDate: sequence(numeric('year', 4, 9, { sign: 'whenWide' }), '-', digits('dayOfYear', 3)),
    weekDate: sequence(weekYear, '-W', week, '-', dayOfWeek),
    basicWeekDate: sequence(weekYear, 'W', numeric('week', strict ? 2 : 1, 2), dayOfWeek),
  };
}

function optionalTime({ partialDate, date, time, hour, minute, second }: Parts): Element {
  const seconds = optional(':', second, optional('.', MILLIS), optional(',', MILLIS));
  const parser = sequence(partialDate, optional('T', optional(hour, optional(':', minute, seconds), optional(ZONE))));
  return asymmetric(parser, sequence(date, 'T', time, '.', MILLIS, ZONE));
}

function shortBasicDate(): Element {
  return sequence(numeric('year', 1, 4, { sign: 'whenNegative' }), numeric('month', 1, 2), numeric('day', 1, 2));
}

function either(first: Element, second: Element): Element {
  return {
    parse(text, position, fields) {
      const attempt = { ...fields };
      const end = first.parse(text, position, attempt);
      if (end < 0) return second.parse(text, position, fields);
      Object.assign(fields, attempt);
      return end;
    },
    print: first.print,
  };
}

/** Java cannot print a year of five digits in these. */
export function hasFourDigitYear(name: string): boolean {
  return FOUR_DIGIT_YEARS.some((family) => family.test(name));
}
