// DateTimeFormatter, on the elements that the engine's date formats are made of.
import { asUserError, unsupported } from '../../common';
import { DAY, dayOfWeekOf, daysInMonth, instantOfLocal, offsetZone, UTC, type Zone } from '../../time';
import { type Element, fraction, literal, optional, sequence } from '../../time/elements';
import { momentOf, type ParsedFields } from '../../time/fields';
import { compilePattern } from '../../time/pattern';
import { javaError } from '../errors';
import { spend } from '../machine';
import { JavaObject } from '../values/value';
import { checkedDay, checkedDayOfYear, checkedTime, FIELDS, type TimeField } from './fields';
import { dateText, Temporal, type TemporalKind, timeText } from './temporal';
import { unsupportedPart } from './units';

/** The field that each letter of a pattern needs of what it prints. */
const NEEDS: readonly (readonly [RegExp, TimeField])[] = [
  [/y/, FIELDS.YearOfEra],
  [/[uG]/, FIELDS.Year],
  [/[MLQq]/, FIELDS.MonthOfYear],
  [/d/, FIELDS.DayOfMonth],
  [/[EecDFwWY]/, FIELDS.DayOfWeek],
  [/[HhKkaAN]/, FIELDS.HourOfDay],
  [/m/, FIELDS.MinuteOfHour],
  [/s/, FIELDS.SecondOfMinute],
  [/[Sn]/, FIELDS.NanoOfSecond],
  [/[XxZOVz]/, FIELDS.OffsetSeconds],
];

interface Layout {
  /** The pattern whose letters say which fields it needs. */
  readonly pattern: string;
  readonly parser: Element;
  /** Where the parser's optional parts would print too much. */
  readonly print?: (time: Temporal) => string;
  /** Whether February 30 is a mistake, or the last day of February. */
  readonly isStrict: boolean;
  readonly locale?: string;
}

/** What a text said, which may be a date, a time or both. */
class Parsed extends Temporal {
  constructor(
    private readonly parts: { hasDate: boolean; hasTime: boolean },
    ...place: [local: number, nanos: number, zone: Zone | undefined, offset: number]
  ) {
    super('TemporalAccessor', ...place);
  }

  override get hasDate(): boolean {
    return this.parts.hasDate;
  }

  override get hasTime(): boolean {
    return this.parts.hasTime;
  }
}

export class Formatter extends JavaObject {
  readonly className = 'DateTimeFormatter';
  private readonly letters: string;
  private readonly needs: readonly TimeField[];

  constructor(
    readonly layout: Layout,
    readonly zone?: Zone,
  ) {
    super();
    this.letters = layout.pattern.replace(/'[^']*'/g, '');
    this.needs = [...this.letters].flatMap((letter) =>
      NEEDS.filter(([takes]) => takes.test(letter)).map(([, field]) => field),
    );
  }

  format(given: Temporal): string {
    const { pattern, parser, print } = this.layout;
    spend(50 + pattern.length);
    const time =
      this.zone && given.hasInstant ? Temporal.at('ZonedDateTime', given.millis, given.nanos, this.zone) : given;
    const lacking = this.needs.find((field) => !field.definition.supports(time));
    if (lacking && this.letters.includes('['))
      throw unsupported('optional sections of a date pattern that do not apply');
    if (lacking) throw unsupportedPart(`Unsupported field: ${lacking.toString()}`);
    return print?.(time) ?? parser.print(momentOf(time, time.zone ?? UTC));
  }

  parse(text: string, kind: TemporalKind = 'TemporalAccessor'): Temporal {
    spend(100 + text.length);
    const failure = (problem: string): Error => {
      const shown = text.length > 64 ? `${text.slice(0, 64)}...` : text;
      return javaError('DateTimeParseException', `Text '${shown}' could not be parsed${problem}`);
    };
    const fields: ParsedFields = {};
    const end = this.layout.parser.parse(text, 0, fields);
    if (end < 0) throw failure(` at index ${~end}`);
    if (end < text.length) throw failure(`, unparsed text found at index ${end}`);
    try {
      const parsed = this.resolve(kind === 'YearMonth' ? { day: 1, ...fields } : fields);
      return kind === 'TemporalAccessor' ? parsed : parsed.as(kind);
    } catch (error) {
      throw failure(`: ${asUserError(error).reason}`);
    }
  }

  private resolve(fields: ParsedFields): Temporal {
    const { isStrict } = this.layout;
    const day = resolveDay(fields, isStrict);
    const isEndOfDay = !isStrict && fields.hour === 24 && !fields.minute && !fields.second && !fields.nano;
    const time = resolveTime(isEndOfDay ? { hour: 0 } : fields);
    const local = ((day ?? 0) + Number(isEndOfDay)) * DAY + Math.floor((time ?? 0) / 1e6);
    const parts = { hasDate: day !== undefined, hasTime: time !== undefined };
    const zone = fields.zone ?? this.zone ?? (fields.offset === undefined ? undefined : offsetZone(fields.offset));
    const millis = zone && (fields.offset === undefined ? instantOfLocal(zone, local) : local - fields.offset);
    const offset = zone && millis !== undefined ? zone.offsetAt(millis) : 0;
    return new Parsed(parts, millis === undefined ? local : millis + offset, (time ?? 0) % 1e6, zone, offset);
  }
}

const patterns = new Map<string, Formatter>();

/** In the root locale Java knows only the short names of months and days. */
export function ofPattern(pattern: string, locale: string): Formatter {
  const key = `${locale}|${pattern}`;
  const known = patterns.get(key);
  if (known) return known;
  spend(200 + pattern.length * 10);
  const written =
    locale === ''
      ? pattern.replace(/'[^']*'|([MLE])\1+/g, (part) => (/^\w{4}$/.test(part) ? part.slice(1) : part))
      : pattern;
  const formatter = new Formatter({ pattern, locale, parser: compilePattern(written, locale), isStrict: false });
  if (patterns.size >= 200) patterns.clear();
  patterns.set(key, formatter);
  return formatter;
}

let standard: Record<string, Formatter> | undefined;

export function standardFormatters(): Record<string, Formatter> {
  return (standard ??= createStandardFormatters());
}

function createStandardFormatters(): Record<string, Formatter> {
  const part = (pattern: string): Element => compilePattern(pattern, '');
  const define = (pattern: string, parser: Element, print?: Layout['print']): Formatter =>
    new Formatter({ pattern, parser, print, isStrict: true });
  const [date, offset] = [part('uuuu-MM-dd'), part('XXXXX')];
  const time = sequence(part('HH:mm'), optional(part(':ss'), optional(literal('.'), fraction(1, 9))));
  const [dateTime, region] = [sequence(date, literal('T'), time), part("['['VV']']")];
  const printTime = ({ nanoOfDay }: Temporal): string =>
    timeText(nanoOfDay, { withSeconds: true }).replace(/(\.\d*?)0+$/, '$1');
  const printDate = (value: Temporal): string => dateText(value.epochDay);
  const printLocal = (value: Temporal): string => `${printDate(value)}T${printTime(value)}`;
  const printOffset = (value: Temporal): string => (value.zone ? offsetZone(value.offset).id : '');
  const printZoned = (value: Temporal): string =>
    printLocal(value) + printOffset(value) + (/\[.*/.exec(value.toString())?.[0] ?? '');
  const rfc = part('[EEE, ]d MMM uuuu HH:mm[:ss] ');
  return {
    ISO_LOCAL_DATE: define('ud', date),
    ISO_LOCAL_TIME: define('H', time, printTime),
    ISO_LOCAL_DATE_TIME: define('udH', dateTime, printLocal),
    ISO_OFFSET_DATE: define('udX', sequence(date, offset)),
    ISO_OFFSET_TIME: define('HX', sequence(time, offset), (value) => printTime(value) + printOffset(value)),
    ISO_OFFSET_DATE_TIME: define('udHX', sequence(dateTime, offset), (value) => printLocal(value) + printOffset(value)),
    ISO_ZONED_DATE_TIME: define('udHX', sequence(dateTime, offset, region), printZoned),
    ISO_DATE: define('ud', sequence(date, optional(offset)), (value) => printDate(value) + printOffset(value)),
    ISO_TIME: define('H', sequence(time, optional(offset)), (value) => printTime(value) + printOffset(value)),
    ISO_DATE_TIME: define('udH', sequence(dateTime, optional(offset, region)), printZoned),
    ISO_INSTANT: define(
      '',
      sequence(part("uuuu-MM-dd'T'HH:mm:ss"), optional(literal('.'), fraction(1, 9)), offset),
      (value) => value.as('Instant').toString(),
    ),
    BASIC_ISO_DATE: define(
      'ud',
      part('uuuuMMdd[XXXX]'),
      (value) => printDate(value).replaceAll('-', '') + printOffset(value).replace(':', ''),
    ),
    RFC_1123_DATE_TIME: define('udHX', sequence(rfc, gmtOrOffset(part('xx')))),
  };
}

function gmtOrOffset(offset: Element): Element {
  return {
    parse(text, position, fields) {
      if (!text.startsWith('GMT', position)) return offset.parse(text, position, fields);
      fields.offset = 0;
      return position + 3;
    },
    print: (moment) => (moment.offset === 0 ? 'GMT' : offset.print(moment)),
  };
}

function resolveDay(fields: ParsedFields, isStrict: boolean): number | undefined {
  const { month, day, dayOfYear, dayOfWeek, yearOfEra } = fields;
  if (fields.week !== undefined && day === undefined) throw unsupported('parsing a week-based date in a script');
  const year = fields.year ?? (fields.era === 0 && yearOfEra !== undefined ? 1 - yearOfEra : yearOfEra);
  if (year !== undefined && dayOfYear !== undefined) return checkedDayOfYear(year, dayOfYear);
  if (year === undefined || month === undefined || day === undefined) return undefined;
  const length = isStrict ? 31 : daysInMonth(year, FIELDS.MonthOfYear.check(month));
  const epochDay = checkedDay(year, month, Math.min(FIELDS.DayOfMonth.check(day), length));
  if (dayOfWeek === undefined || dayOfWeek === dayOfWeekOf(epochDay)) return epochDay;
  const conflict = `Field DayOfWeek ${dayOfWeekOf(epochDay)} differs from DayOfWeek ${dayOfWeek}`;
  throw javaError('DateTimeException', `Conflict found: ${conflict} derived from ${dateText(epochDay)}`);
}

function resolveTime(fields: ParsedFields): number | undefined {
  const { clockHour, halfDay, halfDayHour, halfDayClockHour } = fields;
  if (fields.nanoOfDay !== undefined) return FIELDS.NanoOfDay.check(fields.nanoOfDay);
  if (fields.milliOfDay !== undefined) return FIELDS.MilliOfDay.check(fields.milliOfDay) * 1e6;
  const within = halfDayHour ?? (halfDayClockHour && FIELDS.ClockHourOfAmPm.check(halfDayClockHour) % 12);
  const ofHalfDay = within === undefined || halfDay === undefined ? undefined : halfDay * 12 + within;
  const hour = fields.hour ?? (clockHour === 24 ? 0 : clockHour) ?? ofHalfDay;
  return hour === undefined ? undefined : checkedTime(hour, fields.minute ?? 0, fields.second, fields.nano);
}
