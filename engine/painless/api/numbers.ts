// The boxed numbers and Character.
import { wholeNumber } from '../../json';
import type { Classes, Members } from '../types';
import { BigNumber } from '../values/big-numbers';
import { addLongs, wrapLong } from '../values/longs';
import { BOX_NAMES, boxer, convertNumber, kindOf, type NumberKind, unbox } from '../values/numbers';
import { Boxed, compareNumbers, doubleBits, floatBits, hashOf, type Long, textOf, type Value } from '../values/value';
import { constants, fail, inPackage } from './support';

const define = inPackage('java.lang');
const BITS = { byte: 8, short: 16, int: 32, long: 64 };
const FRACTION = /^[-+]?(?:NaN|Infinity|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?[fFdD]?)$/;

export const numberClasses = (): Classes => ({
  Number: define('', () => {
    const kinds = ['byte', 'short', 'int', 'long', 'float', 'double'] as const;
    return Object.fromEntries(kinds.map((kind) => [`${kind} ${kind}Value()`, (self: Value) => numberAs(self, kind)]));
  }),
  Byte: define('Number Comparable', () => wholeMembers('byte', 'Byte')),
  Short: define('Number Comparable', () => wholeMembers('short', 'Short')),
  Integer: define('Number Comparable', () => ({ ...wholeMembers('int', 'Int'), ...bitMembers('int') })),
  Long: define('Number Comparable', () => ({
    ...wholeMembers('long', 'Long'),
    ...bitMembers('long'),
    'static long sum(long,long)': addLongs,
  })),
  Float: define('Number Comparable', () => ({
    ...fractionMembers('float', Math.fround),
    ...constants('float', { MAX_VALUE: (2 - 2 ** -23) * 2 ** 127, MIN_VALUE: 2 ** -149, MIN_NORMAL: 2 ** -126 }),
    'static int floatToIntBits|floatToRawIntBits(float)': floatBits,
    'static float intBitsToFloat(int)': (bits: number) => new Float32Array(Int32Array.of(bits).buffer)[0],
  })),
  Double: define('Number Comparable', () => ({
    ...fractionMembers('double', Number),
    ...constants('double', { MAX_VALUE: Number.MAX_VALUE, MIN_VALUE: Number.MIN_VALUE, MIN_NORMAL: 2 ** -1022 }),
    'static long doubleToLongBits|doubleToRawLongBits(double)': (value: number) => wrapLong(doubleBits(value)),
    'static double longBitsToDouble(long)': (bits: Long) => new Float64Array(BigInt64Array.of(BigInt(bits)).buffer)[0],
  })),
  Character: define('Comparable', characterMembers),
});

/** `Number.intValue()` and its kin. */
export function numberAs(value: Value, kind: NumberKind): Long {
  if (!(value instanceof BigNumber)) return convertNumber(unbox(value), kindOf(value) ?? kind, kind);
  if (kind === 'float' || kind === 'double') return convertNumber(Number(value.toString()), 'double', kind);
  return convertNumber(wrapLong(value.wholePart()), 'long', kind);
}

export function parseWhole(text: string | null, bits: number, radix = 10): Long {
  if (text === null) return fail('Cannot parse null string', 'NumberFormatException');
  const refuse = (): never =>
    fail(`For input string: "${text}"${radix === 10 ? '' : ` under radix ${radix}`}`, 'NumberFormatException');
  const digits = /^[-+]?(?=.)0*([\da-z]{0,64})$/i.exec(text)?.[1];
  if (digits === undefined || !/[\da-z]/i.test(text) || radix < 2 || radix > 36) return refuse();
  let size = 0n;
  for (const digit of digits) {
    const worth = Number.parseInt(digit, radix);
    size = size * BigInt(radix) + BigInt(Number.isNaN(worth) ? refuse() : worth);
  }
  const value = text.startsWith('-') ? -size : size;
  if (BigInt.asIntN(bits, value) === value) return wholeNumber(value);
  if (BigInt.asIntN(32, value) !== value) refuse();
  return fail(`Value out of range. Value:"${text}" Radix:${radix}`, 'NumberFormatException');
}

export function parseFraction(written: string): number {
  const text = trimmed(written);
  if (FRACTION.test(text)) return Number.parseFloat(text);
  return fail(text === '' ? 'empty String' : `For input string: "${text}"`, 'NumberFormatException');
}

/** Java trims every control character, and no space beyond ASCII. */
export function trimmed(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && text.charCodeAt(start) <= 32) start++;
  while (start < end && text.charCodeAt(end - 1) <= 32) end--;
  return text.slice(start, end);
}

function boxMembers(kind: NumberKind): Members {
  const box = boxer(kind);
  return {
    [`static ${BOX_NAMES[kind]} valueOf(${kind})`]: box,
    [`static String toString(${kind})`]: (value: Long) => textOf(box(value)),
    [`static int hashCode(${kind})`]: (value: Long) => hashOf(box(value)),
    [`static int compare(${kind},${kind})`]: (left: Long, right: Long) => compare(box(left), box(right)),
    [`int compareTo(${BOX_NAMES[kind]})`]: compare,
  };
}

function compare(left: Value, right: Value): number {
  return (left instanceof Boxed ? left.compareTo(right) : undefined) ?? compareNumbers(unbox(left), unbox(right));
}

function wholeMembers(kind: keyof typeof BITS, parser: string): Members {
  const bits = BITS[kind];
  const limit = 2n ** BigInt(bits - 1);
  const parse = (text: string | null, radix?: number): Long => parseWhole(text, bits, radix);
  return {
    ...boxMembers(kind),
    ...constants(kind, { MAX_VALUE: wholeNumber(limit - 1n), MIN_VALUE: wholeNumber(-limit) }),
    ...constants('int', { SIZE: bits, BYTES: bits / 8 }),
    [`static ${kind} parse${parser}(String?)`]: parse,
    [`static ${kind} parse${parser}(String?,int)`]: parse,
    [`static ${BOX_NAMES[kind]} valueOf(String?,int)`]: (text: string, radix: number) =>
      boxer(kind)(parse(text, radix)),
    [`static ${BOX_NAMES[kind]} decode(String)`]: (text: string) => {
      const [, sign, prefix, digits] = /^([-+]?)(0[xX]|#|0(?=.))?(.*)$/s.exec(text) ?? [];
      return boxer(kind)(parse(sign + digits, prefix === undefined ? 10 : prefix === '0' ? 8 : 16));
    },
  };
}

function bitMembers(kind: 'int' | 'long'): Members {
  const bits = BITS[kind];
  const unsigned = (value: Long, radix: number): string => BigInt.asUintN(bits, BigInt(value)).toString(radix);
  const binary = (value: Long): string => unsigned(value, 2).padStart(bits, '0');
  return {
    [`static ${kind} max(${kind},${kind})`]: (left: Long, right: Long) => (left > right ? left : right),
    [`static ${kind} min(${kind},${kind})`]: (left: Long, right: Long) => (left < right ? left : right),
    [`static int signum(${kind})`]: (value: Long) => Math.sign(Number(value)),
    [`static int bitCount(${kind})`]: (value: Long) => binary(value).replaceAll('0', '').length,
    [`static int numberOfLeadingZeros(${kind})`]: (value: Long) => `${binary(value)}1`.indexOf('1'),
    [`static int numberOfTrailingZeros(${kind})`]: (value: Long) => bits - 1 - binary(value).lastIndexOf('1'),
    [`static String toBinaryString(${kind})`]: (value: Long) => unsigned(value, 2),
    [`static String toOctalString(${kind})`]: (value: Long) => unsigned(value, 8),
    [`static String toHexString(${kind})`]: (value: Long) => unsigned(value, 16),
    [`static String toUnsignedString(${kind})`]: (value: Long) => unsigned(value, 10),
    [`static String toString(${kind},int)`]: (value: Long, radix: number) =>
      BigInt(value).toString(radix < 2 || radix > 36 ? 10 : radix),
  };
}

function fractionMembers(kind: 'float' | 'double', round: (value: number) => number): Members {
  const isInfinite = (value: number): boolean => Math.abs(value) === Infinity;
  return {
    ...boxMembers(kind),
    ...constants(kind, { NaN: NaN, POSITIVE_INFINITY: Infinity, NEGATIVE_INFINITY: -Infinity }),
    [`static ${kind} parse${BOX_NAMES[kind]}(String)`]: (text: string) => round(parseFraction(text)),
    [`static ${kind} max(${kind},${kind})`]: Math.max,
    [`static ${kind} min(${kind},${kind})`]: Math.min,
    [`static ${kind} sum(${kind},${kind})`]: (left: number, right: number) => round(left + right),
    [`static boolean isFinite(${kind})`]: Number.isFinite,
    [`static boolean isNaN(${kind})`]: Number.isNaN,
    [`static boolean isInfinite(${kind})`]: isInfinite,
    'boolean isNaN()': (self: Boxed) => Number.isNaN(self.value),
    'boolean isInfinite()': (self: Boxed) => isInfinite(Number(self.value)),
  };
}

function characterMembers(): Members {
  const classes = {
    isAlphabetic: /\p{Alphabetic}/u,
    isDigit: /\p{Nd}/u,
    isLetter: /\p{L}/u,
    isLetterOrDigit: /[\p{L}\p{Nd}]/u,
    isLowerCase: /\p{Lowercase}/u,
    isUpperCase: /\p{Uppercase}/u,
    isSpaceChar: /\p{Z}/u,
    isISOControl: /\p{Cc}/u,
    isWhitespace: /(?![\xa0\u2007\u202f])[\t-\r\p{Z}]/u,
  };
  const textFor = (code: number): string => (code < 0 || code > 0x10ffff ? '' : String.fromCodePoint(code));
  const tests = Object.entries(classes).map(([name, pattern]) => [
    `static boolean ${name}(int)`,
    (code: number) => pattern.test(textFor(code)),
  ]);
  const single = (changed: string, code: number): number => (changed.length === 1 ? changed.charCodeAt(0) : code);
  const digit = (code: number, radix = 36): number => {
    const worth = radix < 2 ? NaN : Number.parseInt(textFor(code), radix);
    return Number.isNaN(worth) ? -1 : worth;
  };
  return {
    ...boxMembers('char'),
    ...Object.fromEntries(tests),
    ...constants('char', { MAX_VALUE: 0xffff, MIN_VALUE: 0 }),
    'char charValue()': unbox,
    'static char toUpperCase(char)': (code: number) => single(textFor(code).toUpperCase(), code),
    'static char toLowerCase(char)': (code: number) => single(textFor(code).toLowerCase(), code),
    'static int digit(int,int)': digit,
    'static int getNumericValue(int)': digit,
  };
}
