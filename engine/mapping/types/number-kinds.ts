// The numeric types: the range and precision of each.
import { illegalArgument, toDouble } from '../../common';
import { Decimal, double, doubleToString, float, type JsonScalar, wholeNumber } from '../../json';
import type { ExactNumber } from '../../store';

export interface NumberKind {
  readonly isWhole: boolean;
  /** The value as the index keeps it; throws if it does not fit. */
  fit(value: ExactNumber, coerce: boolean): ExactNumber;
  /** A value in a query, at the index's precision. */
  round(value: ExactNumber): ExactNumber;
  show(value: ExactNumber): JsonScalar;
}

/** Keeps every digit of a whole number, however it is written. */
export function toExactNumber(value: JsonScalar): ExactNumber {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  const approximate = toDouble(value);
  if (Math.abs(approximate) <= Number.MAX_SAFE_INTEGER || !Number.isFinite(approximate)) return approximate;
  const digits = /^[-+]?\d+(?=(\.\d*)?$)/.exec(value instanceof Decimal ? value.text : String(value).trim());
  return digits ? wholeNumber(BigInt(digits[0])) : BigInt(approximate);
}

function whole(name: string, minimum: ExactNumber, maximum: ExactNumber): NumberKind {
  return {
    isWhole: true,
    round: (value) => value,
    show: (value) => value,
    fit: (value, coerce) => {
      if (!(value >= minimum && value <= maximum))
        throw illegalArgument(`Value [${value}] is out of range for ${name}`);
      if (typeof value === 'bigint' || Number.isInteger(value)) return value || 0;
      if (!coerce) throw illegalArgument(`${value} cannot be converted to ${name.split(' ')[1]} without data loss`);
      return Math.trunc(value) || 0;
    },
  };
}

function fractional(name: string, reduce: (value: number) => number, show: (value: number) => Decimal): NumberKind {
  const round = (value: ExactNumber): number => reduce(Number(value));
  return {
    isWhole: false,
    round,
    show: (value) => show(Number(value)),
    fit: (value) => {
      const reduced = round(value);
      if (Number.isFinite(reduced)) return reduced;
      throw illegalArgument(`[${name}] supports only finite values, but got [${doubleToString(reduced)}]`);
    },
  };
}

/** Rounds to IEEE half precision, ties to even. */
function toHalfFloat(value: number): number {
  const single = Math.fround(value);
  if (single === 0 || !Number.isFinite(single)) return single;
  const step = 2 ** (Math.max(-14, Math.floor(Math.log2(Math.abs(single)))) - 10);
  const steps = single / step;
  const rounded = (Math.abs(steps % 1) === 0.5 ? 2 * Math.round(steps / 2) : Math.round(steps)) * step;
  return Math.abs(rounded) > 65_504 ? rounded * Infinity : rounded;
}

export function scaledKind(factor: number): NumberKind {
  return fractional('scaled_float', (value) => Math.round(value * factor) / factor, double);
}

export const NUMBER_KINDS = {
  byte: whole('a byte', -128, 127),
  short: whole('a short', -32_768, 32_767),
  integer: whole('an integer', -(2 ** 31), 2 ** 31 - 1),
  long: whole('a long', -(2n ** 63n), 2n ** 63n - 1n),
  unsigned_long: whole('an unsigned_long', 0, 2n ** 64n - 1n),
  half_float: fractional('half_float', toHalfFloat, float),
  float: fractional('float', Math.fround, float),
  double: fractional('double', (value) => value, double),
} satisfies Record<string, NumberKind>;
