// Java's primitive numbers: how each is boxed, and how one becomes another.
import { doubleToInt, doubleToLong, longToInt } from './longs';
import { Boxed, type Long, type Value } from './value';

export type NumberKind = 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double';

export const BOX_NAMES = {
  byte: 'Byte',
  short: 'Short',
  char: 'Character',
  int: 'Integer',
  long: 'Long',
  float: 'Float',
  double: 'Double',
} as const;

const RANKS = { byte: 0, short: 1, char: 1, int: 2, long: 3, float: 4, double: 5 };
const FROM_INT = {
  byte: (value: number): number => (value << 24) >> 24,
  short: (value: number): number => (value << 16) >> 16,
  char: (value: number): number => value & 0xffff,
  int: (value: number): number => value,
};

/** Undefined for what is neither a boxed number nor a Character. */
export function kindOf(value: Value): NumberKind | undefined {
  if (typeof value === 'number') return 'int';
  const name = typeof value === 'object' && value !== null ? value.className : undefined;
  if (name === 'Double') return 'double';
  if (name === 'Long') return 'long';
  if (name === 'Float') return 'float';
  return name === 'Character' ? 'char' : name === 'Byte' ? 'byte' : name === 'Short' ? 'short' : undefined;
}

/** For a value that `kindOf` knows. */
export function unbox(value: Value): Long {
  return typeof value === 'number' ? value : (value as Boxed).value;
}

export function boxer(kind: NumberKind): (value: Long) => Value {
  const name = BOX_NAMES[kind];
  return name === 'Integer' ? (value) => value as number : (value) => new Boxed(name, value);
}

export function widens(from: NumberKind, to: NumberKind): boolean {
  return from === to || (to !== 'char' && RANKS[from] < RANKS[to]);
}

export function isFraction(kind: NumberKind | undefined): boolean {
  return kind === 'float' || kind === 'double';
}

export function convertNumber(value: Long, from: NumberKind, to: NumberKind): Long {
  if (from === to) return value;
  if (to === 'double') return Number(value);
  if (to === 'float') return Math.fround(Number(value));
  if (to === 'long') return isFraction(from) ? doubleToLong(value as number) : value;
  return FROM_INT[to](isFraction(from) ? doubleToInt(value as number) : longToInt(value));
}
