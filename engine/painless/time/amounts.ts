// Duration and Period.
import { civilDateOf, daysInMonth } from '../../time';
import { javaError } from '../errors';
import { JavaObject, type Value } from '../values/value';
import type { Temporal } from './temporal';
import { monthsBetween, NANOS_PER_SECOND, plus, UNITS } from './units';

export class Duration extends JavaObject {
  readonly className = 'Duration';

  constructor(readonly nanos: bigint) {
    super();
    const seconds = nanos / NANOS_PER_SECOND;
    if (BigInt.asIntN(64, seconds) !== seconds) throw javaError('ArithmeticException', 'long overflow');
  }

  static parse(text: string): Duration {
    const part = (unit: string): string => `(?:([-+]?\\d{1,19})${unit})?`;
    const time = `T(?=.)${part('H')}${part('M')}(?:([-+]?)(\\d{1,19})(?:[.,](\\d{0,9}))?S)?`;
    const pattern = new RegExp(`^([-+]?)P(?=.)${part('D')}(?:${time})?$`, 'i');
    const [, sign, days = 0, hours = 0, minutes = 0, secondsSign = '', seconds = '0', fraction = ''] =
      pattern.exec(text) ?? [];
    if (sign === undefined) throw javaError('DateTimeParseException', 'Text cannot be parsed to a Duration');
    const whole = ((BigInt(days) * 24n + BigInt(hours)) * 60n + BigInt(minutes)) * UNITS.Minutes.nanos;
    return new Duration((whole + BigInt(secondsSign + seconds + fraction.padEnd(9, '0'))) * (sign === '-' ? -1n : 1n));
  }

  addTo(time: Temporal, sign: 1 | -1): Temporal {
    return this.nanos === 0n ? time : plus(time, 0, UNITS.Seconds).plusNanos(this.nanos * BigInt(sign));
  }

  override key(): string {
    return this.keyFrom(String(this.nanos));
  }

  override compareTo(other: Value): number | undefined {
    return other instanceof Duration ? Math.sign(Number(this.nanos - other.nanos)) : undefined;
  }

  override toString(): string {
    const { nanos } = this;
    const [hours, minutes] = [nanos / UNITS.Hours.nanos, (nanos / UNITS.Minutes.nanos) % 60n];
    const digits = String((nanos < 0 ? -nanos : nanos) % UNITS.Minutes.nanos).padStart(10, '0');
    const seconds = `${digits.slice(0, -9)}.${digits.slice(-9)}`.replace(/\.?0*$/, '');
    const last = seconds === '0' && nanos !== 0n ? '' : `${nanos < 0 ? '-' : ''}${seconds}S`;
    return `PT${hours ? `${hours}H` : ''}${minutes ? `${minutes}M` : ''}${last}`;
  }
}

export class Period extends JavaObject {
  readonly className = 'Period';

  constructor(
    readonly years: number,
    readonly months: number,
    readonly days: number,
  ) {
    super();
    if ([years, months, days].some((part) => (part | 0) !== part))
      throw javaError('ArithmeticException', 'integer overflow');
  }

  static between(start: Temporal, end: Temporal): Period {
    const months = monthsBetween(start.epochDay, end.epochDay);
    const [from, to] = [civilDateOf(start.epochDay), civilDateOf(end.epochDay)];
    const difference = to.day - from.day;
    // Backwards, Java borrows the length of the end's month and does not count from the start.
    const backwards = difference > 0 ? difference - daysInMonth(to.year, to.month) : difference;
    const days = end.epochDay < start.epochDay ? backwards : end.epochDay - start.plusMonths(months).epochDay;
    return new Period(Math.trunc(months / 12) + 0, (months % 12) + 0, days);
  }

  static parse(text: string): Period {
    const pattern = /^([-+]?)P(?=.)(?:([-+]?\d+)Y)?(?:([-+]?\d+)M)?(?:([-+]?\d+)W)?(?:([-+]?\d+)D)?$/i;
    const [, sign, ...parts] = pattern.exec(text) ?? [];
    if (sign === undefined) throw javaError('DateTimeParseException', 'Text cannot be parsed to a Period');
    const [years, months, weeks, days] = parts.map((part = '0') => Number(part) * (sign === '-' ? -1 : 1) + 0);
    return new Period(years, months, weeks * 7 + days);
  }

  addTo(time: Temporal, sign: 1 | -1): Temporal {
    const months = (this.years * 12 + this.months) * sign;
    const moved = months === 0 ? time : plus(time, months, UNITS.Months);
    return this.days === 0 ? moved : plus(moved, this.days * sign, UNITS.Days);
  }

  override key(): string {
    return this.keyFrom(this.toString());
  }

  override toString(): string {
    const parts = [this.years, this.months, this.days].map((part, at) => (part === 0 ? '' : `${part}${'YMD'[at]}`));
    return `P${parts.join('') || '0D'}`;
  }
}
