// How a column's values are shown in responses, and read back from `search_after`, `missing` and bucket bounds.
import { decimalFormat } from '../common/decimal-format';
import { illegalArgument, toDouble } from '../common';
import { double, type Output, wholeNumber } from '../json';
import type { ExactNumber } from '../store';
import { type DateFormat, type Instant, parseDateMath, type Zone } from '../time';

export type ColumnValue = ExactNumber | string;

export interface ValueFormat {
  /** A raw format adds nothing, so aggregations leave out `key_as_string` and `value_as_string`. */
  readonly isRaw: boolean;
  format(value: ColumnValue): Output;
  parse(text: string, options: { now: number; roundUp?: boolean }): ColumnValue;
}

export type DateUnit = 'milliseconds' | 'nanoseconds';

export const TEXT_FORMAT: ValueFormat = { isRaw: true, format: String, parse: String };

export const DOUBLE_FORMAT: ValueFormat = { isRaw: true, format: (value) => double(Number(value)), parse: toDouble };

export const LONG_FORMAT: ValueFormat = {
  isRaw: true,
  format: (value) => value,
  parse: (text) => (/^-?\d+$/.test(text) ? wholeNumber(BigInt(text)) : toDouble(text)),
};

export const BOOLEAN_FORMAT: ValueFormat = {
  isRaw: false,
  format: (value) => Number(value) !== 0,
  parse: (text) => {
    if (text === 'true' || text === 'false') return Number(text === 'true');
    throw illegalArgument(`Cannot parse boolean [${text}], expected either [true] or [false]`);
  },
};

export function patternFormat(pattern: string): ValueFormat {
  const decimal = decimalFormat(pattern);
  return {
    isRaw: false,
    format: (value) => decimal.format(typeof value === 'string' ? Number(value) : value),
    parse: (text) => decimal.parse(text),
  };
}

export function dateValueFormat(format: DateFormat, zone: Zone | undefined, unit: DateUnit): ValueFormat {
  return {
    isRaw: false,
    format: (value) => format.format(toInstant(typeof value === 'string' ? Number(value) : value, unit), zone),
    parse: (text, { now, roundUp }) => fromInstant(parseDateMath(text, { format, now, zone, roundUp }), unit),
  };
}

export function fromInstant({ millis, nanos }: Instant, unit: DateUnit): ExactNumber {
  return unit === 'milliseconds' ? millis : wholeNumber(BigInt(millis) * 1_000_000n + BigInt(nanos));
}

export function toInstant(value: ExactNumber, unit: DateUnit): Instant {
  if (unit === 'milliseconds') return { millis: Math.trunc(Number(value)), nanos: 0 };
  const nanoseconds = typeof value === 'bigint' ? value : BigInt(Math.trunc(value));
  return { millis: Number(nanoseconds / 1_000_000n), nanos: Number(nanoseconds % 1_000_000n) };
}
