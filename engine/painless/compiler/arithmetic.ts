// Java's operators on numbers, for each of the four types that operands are promoted to.
import * as longs from '../values/longs';
import type { NumberKind } from '../values/numbers';
import type { Long } from '../values/value';

export type Promoted = 'int' | 'long' | 'float' | 'double';
export type Operation = (left: Long, right: Long) => Long;
type OnNumbers = (left: number, right: number) => number;

export interface Operator {
  /** As error messages call it. */
  readonly name: string;
  readonly int: Operation;
  readonly long: Operation;
  readonly float?: Operation;
  readonly double?: Operation;
  readonly boolean?: (left: boolean, right: boolean) => boolean;
  /** The count of a shift takes no part in promotion. */
  readonly isShift?: boolean;
}

function arithmetic(name: string, int: OnNumbers, long: Operation, double: OnNumbers): Operator {
  const float: OnNumbers = (left, right) => Math.fround(double(left, right));
  return { name, long, int: int as Operation, float: float as Operation, double: double as Operation };
}

function onBits(name: string, int: OnNumbers, long: (left: bigint, right: bigint) => bigint): Operator {
  return { name, int: int as Operation, long: (left, right) => longs.wrapLong(long(BigInt(left), BigInt(right))) };
}

// prettier-ignore
export const OPERATORS: ReadonlyMap<string, Operator> = new Map(Object.entries<Operator>({
  '+': arithmetic('addition', (x, y) => (x + y) | 0, longs.addLongs, (x, y) => x + y),
  '-': arithmetic('subtraction', (x, y) => (x - y) | 0, longs.subtractLongs, (x, y) => x - y),
  '*': arithmetic('multiplication', Math.imul, longs.multiplyLongs, (x, y) => x * y),
  '/': arithmetic('division', (x, y) => (x / longs.checkDivisor(y)) | 0, longs.divideLongs, (x, y) => x / y),
  '%': arithmetic('remainder', (x, y) => (x % longs.checkDivisor(y)) | 0, longs.remainderOfLongs, (x, y) => x % y),
  '&': { ...onBits('bitwise and', (x, y) => x & y, (x, y) => x & y), boolean: (x, y) => x && y },
  '|': { ...onBits('bitwise or', (x, y) => x | y, (x, y) => x | y), boolean: (x, y) => x || y },
  '^': { ...onBits('bitwise xor', (x, y) => x ^ y, (x, y) => x ^ y), boolean: (x, y) => x !== y },
  '<<': { ...onBits('left shift', (x, y) => x << y, (x, y) => x << (y & 63n)), isShift: true },
  '>>': { ...onBits('right shift', (x, y) => x >> y, (x, y) => x >> (y & 63n)), isShift: true },
  '>>>': {
    ...onBits('unsigned shift', (x, y) => (x >>> y) | 0, (x, y) => BigInt.asUintN(64, x) >> (y & 63n)),
    isShift: true,
  },
}));

export interface Comparison {
  readonly name: string;
  readonly test: (left: Long, right: Long) => boolean;
}

export const ORDERINGS: ReadonlyMap<string, Comparison> = new Map<string, Comparison>([
  ['<', { name: 'less than', test: (left, right) => left < right }],
  ['<=', { name: 'less than or equals', test: (left, right) => left <= right }],
  ['>', { name: 'greater than', test: (left, right) => left > right }],
  ['>=', { name: 'greater than or equals', test: (left, right) => left >= right }],
]);

export function promote(left: NumberKind, right: NumberKind = 'int'): Promoted {
  if (left === 'double' || right === 'double') return 'double';
  if (left === 'float' || right === 'float') return 'float';
  return left === 'long' || right === 'long' ? 'long' : 'int';
}

/** Undefined where the operator does not take the type. */
export function unaryOperation(symbol: string, kind: Promoted): ((value: Long) => Long) | undefined {
  if (symbol === '+') return (value) => value;
  if (kind === 'float' || kind === 'double') return symbol === '-' ? (value) => -value : undefined;
  const subtract =
    kind === 'long' ? longs.subtractLongs : (left: Long, right: Long) => (Number(left) - Number(right)) | 0;
  return symbol === '-' ? (value) => subtract(0, value) : (value) => subtract(-1, value);
}
