// What differs between the range types: how a bound is read and shown, and what comes next after it.
import { type JsonScalar, type Output, wholeNumber } from '../../json';
import type { ExactNumber } from '../../store';
import { dateFormat, DEFAULT_DATE_PATTERN, type Zone } from '../../time';
import { ADDRESS_FORMAT, addressFromBigInt, addressToBigInt, encodeAddress, encodeBlock } from '../addresses';
import { dateValueFormat, DOUBLE_FORMAT, patternFormat, type ValueFormat } from '../value-formats';
import { readNumber } from './number-input';
import { type NumberKind, NUMBER_KINDS, toExactNumber } from './number-kinds';

export interface RangeReading {
  readonly coerce: boolean;
  readonly format?: string;
  readonly locale?: string;
  readonly zone?: Zone;
  /** Given in a query. A document may not say `now`, and its dates are not rounded. */
  readonly now?: number;
}

export interface RangeKind {
  readonly lowest: ExactNumber;
  readonly highest: ExactNumber;
  read(value: JsonScalar, reading: RangeReading, roundUp: boolean): ExactNumber;
  /** The nearest value above or below. */
  step(value: ExactNumber, direction: 1 | -1): ExactNumber;
  format(reading: RangeReading): ValueFormat;
  show(value: ExactNumber, format: ValueFormat): Output;
  /** For a range that is written as one string. */
  block?(text: string): { low: ExactNumber; high: ExactNumber };
}

const stepWhole: RangeKind['step'] = (value, direction) => wholeNumber(BigInt(value) + BigInt(direction));

function numbers(kind: NumberKind, limit: ExactNumber, step: RangeKind['step']): RangeKind {
  return {
    lowest: -limit,
    highest: kind.isWhole ? stepWhole(limit, -1) : limit,
    read: (value, { coerce, now }) =>
      now === undefined ? readNumber(value, kind, coerce) : kind.fit(toExactNumber(value), coerce),
    step,
    format: ({ format }) => (format === undefined ? DOUBLE_FORMAT : patternFormat(format)),
    show: (value) => kind.show(value),
  };
}

function stepFraction(bits: 32 | 64): RangeKind['step'] {
  return (value, direction) => {
    const view = new DataView(new ArrayBuffer(8));
    if (value === 0) return direction * (bits === 32 ? 2 ** -149 : Number.MIN_VALUE);
    const outwards = value > 0 ? direction : -direction;
    if (bits === 32) {
      view.setFloat32(0, Number(value));
      view.setInt32(0, view.getInt32(0) + outwards);
      return view.getFloat32(0);
    }
    view.setFloat64(0, Number(value));
    view.setBigInt64(0, view.getBigInt64(0) + BigInt(outwards));
    return view.getFloat64(0);
  };
}

const DATES: RangeKind = {
  ...numbers(NUMBER_KINDS.long, 2n ** 63n, stepWhole),
  read: (value, reading, roundUp) =>
    reading.now === undefined
      ? dateFormat(reading.format ?? DEFAULT_DATE_PATTERN, reading.locale).parse(String(value)).millis
      : (DATES.format(reading).parse(String(value), { now: reading.now, roundUp }) as ExactNumber),
  format: ({ format = DEFAULT_DATE_PATTERN, locale, zone }) =>
    dateValueFormat(dateFormat(format, locale), zone, 'milliseconds'),
  show: (value, format) => format.format(value),
};

const ADDRESSES: RangeKind = {
  lowest: 0,
  highest: 2n ** 128n - 1n,
  read: (value) => addressToBigInt(encodeAddress(String(value))),
  step: stepWhole,
  format: () => ADDRESS_FORMAT,
  show: (value, format) => format.format(addressFromBigInt(BigInt(value))),
  block: (text) => {
    const [low, high] = encodeBlock(text).map(addressToBigInt);
    return { low, high };
  },
};

export const RANGE_KINDS: Readonly<Record<string, RangeKind>> = {
  integer_range: numbers(NUMBER_KINDS.integer, 2 ** 31, stepWhole),
  long_range: numbers(NUMBER_KINDS.long, 2n ** 63n, stepWhole),
  float_range: numbers(NUMBER_KINDS.float, Infinity, stepFraction(32)),
  double_range: numbers(NUMBER_KINDS.double, Infinity, stepFraction(64)),
  date_range: DATES,
  ip_range: ADDRESSES,
};
