// Date and SimpleDateFormat, which scripts still use since `new Date()` is the way to the present moment.
import { unsupported } from '../../common';
import { DAY, epochDayOf, instantOfLocal, parseZone, UTC, type Zone } from '../../time';
import type { ParsedFields } from '../../time/fields';
import { machine } from '../machine';
import { ofPattern } from '../time/formatter';
import { Temporal } from '../time/temporal';
import type { Classes } from '../types';
import { Constant, Holder } from '../values/objects';
import { JavaObject, type Long, type Value } from '../values/value';
import type { ZoneValue } from './calendar';
import { DEFAULT_LOCALE, type Locale } from './locales';
import { fail, inPackage } from './support';

type DateFormat = Holder<{ pattern: string; locale: string; zone: Zone }>;

export class LegacyDate extends JavaObject {
  readonly className = 'Date';

  constructor(public millis: number) {
    super();
  }

  override key(): string {
    return this.keyFrom(String(this.millis));
  }

  override compareTo(other: Value): number | undefined {
    return other instanceof LegacyDate ? Math.sign(this.millis - other.millis) : undefined;
  }

  override toString(): string {
    return ofPattern("EEE MMM dd HH:mm:ss 'UTC' yyyy", DEFAULT_LOCALE).format(
      Temporal.at('ZonedDateTime', this.millis, 0, UTC),
    );
  }
}

export const legacyDateClasses = (): Classes => ({
  Date: inPackage('java.util')('Comparable', () => ({
    'new()': () => new LegacyDate(machine.clock.now()),
    'new(long)': (millis: Long) => new LegacyDate(new Temporal('Instant', Number(millis)).millis),
    'static Date from(Instant)': (instant: Temporal) => new LegacyDate(instant.millis),
    'long getTime()': (self: LegacyDate) => self.millis,
    'void setTime(long)': (self: LegacyDate, millis: Long) =>
      (self.millis = new Temporal('Instant', Number(millis)).millis),
    'boolean before(Date)': (self: LegacyDate, other: LegacyDate) => self.millis < other.millis,
    'boolean after(Date)': (self: LegacyDate, other: LegacyDate) => self.millis > other.millis,
  })),
  TimeZone: inPackage('java.util')('', () => ({
    'static TimeZone getTimeZone(String)': (id: string) => {
      if (!/^(UTC|GMT.*|\w+\/.+)$/.test(id)) throw unsupported(`the time zone [${id}] in TimeZone`);
      return new Constant('TimeZone', parseZone(id), (zone) => zone.id);
    },
    'String getID()': String,
  })),
  DateFormat: inPackage('java.text')('', () => ({
    'String format(Object)': format,
    'Date parse(String)': parse,
    'void setTimeZone(TimeZone)': (self: DateFormat, zone: ZoneValue) => (self.content.zone = zone.content),
  })),
  SimpleDateFormat: inPackage('java.text')('DateFormat', () => ({
    'new(String)': create,
    'new(String,Locale)': create,
  })),
});

/** Takes the letters that mean the same as in java.time. */
function create(pattern: string, locale?: Locale): DateFormat {
  const rest = pattern.replace(/'[^']*'|yyyy|(?<!S)SSS(?!S)|[MdEHhKkmsaDX]|(?<!Z)Z(?!Z)|[^A-Za-z[\]{}#]/g, '');
  if (rest !== '') throw unsupported(`the pattern [${pattern}] in SimpleDateFormat`);
  return new Holder('SimpleDateFormat', { pattern, locale: locale?.content ?? DEFAULT_LOCALE, zone: UTC });
}

function format({ content }: DateFormat, value: Value): string {
  const millis = value instanceof LegacyDate ? value.millis : typeof value === 'string' ? NaN : Number(String(value));
  if (Number.isNaN(millis)) fail('Cannot format given Object as a Date');
  return ofPattern(content.pattern, content.locale).format(
    Temporal.at('ZonedDateTime', Math.trunc(millis), 0, content.zone),
  );
}

/** Lenient, as Java's is: what follows the date is ignored, and January 32 is February 1. */
function parse({ content }: DateFormat, text: string): LegacyDate {
  const fields: ParsedFields = {};
  const pattern = content.pattern.replace(
    /'[^']*'|(?<![A-Za-z])([MdHhms])\1(?![A-Za-z])/g,
    (part, letter?: string) => letter ?? part,
  );
  if (ofPattern(pattern, content.locale).layout.parser.parse(text, 0, fields) < 0) {
    fail(`Unparseable date: "${text}"`, 'ParseException');
  }
  const {
    yearOfEra = 1970,
    month = 1,
    day = fields.dayOfYear ?? 1,
    halfDay = 0,
    minute = 0,
    second = 0,
    nano = 0,
  } = fields;
  const within = fields.halfDayHour ?? (fields.halfDayClockHour === 12 ? 0 : fields.halfDayClockHour) ?? 0;
  const hour = fields.hour ?? (fields.clockHour === 24 ? 0 : fields.clockHour) ?? halfDay * 12 + within;
  const epochDay = epochDayOf(yearOfEra + Math.floor((month - 1) / 12), ((month + 11) % 12) + 1, day);
  const { local } = new Temporal(
    'LocalDateTime',
    epochDay * DAY + ((hour * 60 + minute) * 60 + second) * 1000 + nano / 1e6,
  );
  return new LegacyDate(fields.offset === undefined ? instantOfLocal(content.zone, local) : local - fields.offset);
}
