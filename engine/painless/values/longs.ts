// 64-bit arithmetic that stays in doubles for as long as they are exact.
import { wholeNumber } from '../../json';
import { javaError } from '../errors';
import type { Long } from './value';

export const LONG_MAX = 2n ** 63n - 1n;
export const LONG_MIN = -(2n ** 63n);
export const INT_MAX = 2 ** 31 - 1;
export const INT_MIN = -(2 ** 31);

export function wrapLong(value: bigint): Long {
  return wholeNumber(BigInt.asIntN(64, value));
}

export function addLongs(left: Long, right: Long): Long {
  const sum = typeof left === 'number' && typeof right === 'number' ? left + right : Infinity;
  return Math.abs(sum) <= Number.MAX_SAFE_INTEGER ? sum : wrapLong(BigInt(left) + BigInt(right));
}

export function subtractLongs(left: Long, right: Long): Long {
  const difference = typeof left === 'number' && typeof right === 'number' ? left - right : Infinity;
  return Math.abs(difference) <= Number.MAX_SAFE_INTEGER ? difference : wrapLong(BigInt(left) - BigInt(right));
}

// Adding 0 turns -0, which no integer is, into 0.
export function multiplyLongs(left: Long, right: Long): Long {
  const product = typeof left === 'number' && typeof right === 'number' ? left * right : Infinity;
  return Math.abs(product) <= Number.MAX_SAFE_INTEGER ? product + 0 : wrapLong(BigInt(left) * BigInt(right));
}

export function divideLongs(left: Long, right: Long): Long {
  checkDivisor(right);
  if (typeof left === 'number' && typeof right === 'number') return (left - (left % right)) / right + 0;
  return wrapLong(BigInt(left) / BigInt(right));
}

export function remainderOfLongs(left: Long, right: Long): Long {
  checkDivisor(right);
  if (typeof left === 'number' && typeof right === 'number') return (left % right) + 0;
  return wrapLong(BigInt(left) % BigInt(right));
}

export function checkDivisor<Divisor extends Long>(divisor: Divisor): Divisor {
  if (divisor === 0) throw javaError('ArithmeticException', '/ by zero');
  return divisor;
}

/** The low 32 bits. */
export function longToInt(value: Long): number {
  return typeof value === 'number' ? value | 0 : Number(BigInt.asIntN(32, value));
}

/** As Java casts: towards zero, stopping at the ends of the range, and 0 for NaN. */
export function doubleToLong(value: number): Long {
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return Math.trunc(value) + 0;
  if (Number.isNaN(value)) return 0;
  return value >= 2 ** 63 ? LONG_MAX : value <= -(2 ** 63) ? LONG_MIN : BigInt(value);
}

export function doubleToInt(value: number): number {
  return Math.max(INT_MIN, Math.min(INT_MAX, value)) | 0;
}
