// java.lang, apart from numbers, text and exceptions.
import { checkIndex } from '../errors';
import { machine, spend } from '../machine';
import type { Classes, Members } from '../types';
import { naturalOrder } from '../values/collections';
import { JavaArray } from '../values/lists';
import { doubleToLong, multiplyLongs } from '../values/longs';
import type { EnumValue } from '../values/objects';
import { power } from '../values/power';
import { areEqual, doubleBits, hashOf, textOf, type Value } from '../values/value';
import { constants, fail, inPackage } from './support';

const define = inPackage('java.lang');
const AS_IN_JAVASCRIPT = 'abs acos asin atan cbrt ceil cos cosh exp expm1 floor log log10 log1p sin sinh sqrt tan tanh';

export const langClasses = (): Classes => ({
  Object: define('', () => ({
    'boolean equals(Object)': areEqual,
    'int hashCode()': hashOf,
    'String toString()': textOf,
  })),
  Comparable: define('', () => ({ 'int compareTo(def)': naturalOrder })),
  Enum: define('Comparable', () => ({
    'String name()': (self: EnumValue) => self.name,
    'int ordinal()': (self: EnumValue) => self.ordinal,
  })),
  Boolean: define('Comparable', () => ({
    ...constants('Boolean', { TRUE: true, FALSE: false }),
    'boolean booleanValue()': (self: boolean) => self,
    'static int compare(boolean,boolean)': naturalOrder,
    'static int hashCode(boolean)': hashOf,
    'static boolean logicalAnd(boolean,boolean)': (left: boolean, right: boolean) => left && right,
    'static boolean logicalOr(boolean,boolean)': (left: boolean, right: boolean) => left || right,
    'static boolean logicalXor(boolean,boolean)': (left: boolean, right: boolean) => left !== right,
    'static boolean parseBoolean(String?)': (text: string | null) => text?.toLowerCase() === 'true',
    'static String toString(boolean)': textOf,
    'static Boolean valueOf(boolean)': (value: boolean) => value,
  })),
  Math: define('', mathMembers),
  StrictMath: define('', mathMembers),
  System: define('', () => ({
    'static long currentTimeMillis()': () => machine.clock.now(),
    'static long nanoTime()': () => multiplyLongs(machine.clock.now(), 1e6),
    'static void arraycopy(Object,int,Object,int,int)': copyArray,
  })),
});

/** Painless has each of these for doubles only, so `Math.max(1, 2)` is 2.0. */
function mathMembers(): Members {
  const shared = AS_IN_JAVASCRIPT.split(' ').map((name) => [`static double ${name}(double)`, Math[name as 'abs']]);
  return {
    ...Object.fromEntries(shared),
    ...constants('double', { E: Math.E, PI: Math.PI }),
    'static double atan2(double,double)': Math.atan2,
    'static double hypot(double,double)': Math.hypot,
    'static double max(double,double)': Math.max,
    'static double min(double,double)': Math.min,
    'static double pow(double,double)': power,
    'static double random()': Math.random,
    'static double signum(double)': Math.sign,
    'static double rint(double)': roundToEven,
    'static long round(double)': (value: number) => doubleToLong(Math.round(value)),
    'static double toDegrees(double)': (radians: number) => radians * (180 / Math.PI),
    'static double toRadians(double)': (degrees: number) => degrees * (Math.PI / 180),
    'static double copySign(double,double)': (size: number, sign: number) =>
      doubleBits(sign) < 0 ? -Math.abs(size) : Math.abs(size),
    'static double scalb(double,int)': (value: number, exponent: number) => value * 2 ** exponent,
  };
}

function roundToEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

function copyArray(from: Value, start: number, to: Value, place: number, length: number): void {
  if (!(from instanceof JavaArray && to instanceof JavaArray)) fail('arraycopy: not an array', 'ArrayStoreException');
  const holdsAnything = to.className === 'def[]' || to.className === 'Object[]';
  if (from.className !== to.className && !holdsAnything) fail('arraycopy: type mismatch', 'ArrayStoreException');
  const check = (index: number, size: number): number => checkIndex(index, size + 1, 'ArrayIndexOutOfBoundsException');
  spend(check(length, from.size() - check(start, from.size())));
  check(length, to.size() - check(place, to.size()));
  from.items.slice(start, start + length).forEach((item, at) => to.set(place + at, item));
}
