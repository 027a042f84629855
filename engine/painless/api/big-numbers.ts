// java.math.
import { doubleToString } from '../../json';
import type { Classes, Members } from '../types';
import { BigNumber, power, ROUNDING_MODES } from '../values/big-numbers';
import { Constant, type EnumValue } from '../values/objects';
import type { Long } from '../values/value';
import { constants, enumMembers, enumValues, fail, inPackage } from './support';

type MathContext = Constant<[precision: number, mode: string]>;

const define = inPackage('java.math');

export const bigNumberClasses = (): Classes => ({
  BigDecimal: define('Number Comparable', () => ({ ...sharedMembers('BigDecimal'), ...decimalMembers() })),
  BigInteger: define('Number Comparable', () => ({ ...sharedMembers('BigInteger'), ...integerMembers() })),
  RoundingMode: define('Enum', () => enumMembers(enumValues('RoundingMode', ROUNDING_MODES))),
  MathContext: define('', () => ({
    ...constants('MathContext', {
      UNLIMITED: mathContext(0),
      DECIMAL32: mathContext(7, 'HALF_EVEN'),
      DECIMAL64: mathContext(16, 'HALF_EVEN'),
      DECIMAL128: mathContext(34, 'HALF_EVEN'),
    }),
    'new(int)': mathContext,
    'new(int,RoundingMode)': (precision: number, mode: EnumValue) => mathContext(precision, mode.name),
  })),
});

const add = (self: BigNumber, other: BigNumber): BigNumber => self.add(other);
const subtract = (self: BigNumber, other: BigNumber): BigNumber => self.add(other.with(-other.unscaled));
const multiply = (self: BigNumber, other: BigNumber): BigNumber =>
  self.with(self.unscaled * other.unscaled, self.scale + other.scale);

function sharedMembers(name: BigNumber['className']): Members {
  const of = (value: bigint): BigNumber => new BigNumber(value, 0, name);
  return {
    ...constants(name, { ZERO: of(0n), ONE: of(1n), TEN: of(10n) }),
    [`${name} add(${name})`]: add,
    [`${name} subtract(${name})`]: subtract,
    [`${name} multiply(${name})`]: multiply,
    [`${name} abs()`]: (self: BigNumber) => self.abs(),
    [`${name} negate()`]: (self: BigNumber) => self.with(-self.unscaled),
    [`${name} max(${name})`]: (self: BigNumber, other: BigNumber) =>
      subtract(self, other).signum() < 0 ? other : self,
    [`${name} min(${name})`]: (self: BigNumber, other: BigNumber) =>
      subtract(self, other).signum() > 0 ? other : self,
    [`${name} pow(int)`]: (self: BigNumber, exponent: number) =>
      exponent < 0
        ? fail('Negative exponent', 'ArithmeticException')
        : self.with(power(self.unscaled, exponent), self.scale * exponent),
    'int signum()': (self: BigNumber) => self.signum(),
  };
}

function decimalMembers(): Members {
  const rounding = Object.entries({ add, subtract, multiply }).map(([name, operation]) => [
    `BigDecimal ${name}(BigDecimal,MathContext)`,
    (self: BigNumber, other: BigNumber, context: MathContext) => operation(self, other).round(...context.content),
  ]);
  const shifted = (self: BigNumber, places: number): BigNumber =>
    self.with(self.unscaled, self.scale + places).withScale(Math.max(0, self.scale + places));
  return {
    ...Object.fromEntries(rounding),
    'new(String)': BigNumber.parse,
    'new(String,MathContext)': (text: string, context: MathContext) => BigNumber.parse(text).round(...context.content),
    'static BigDecimal valueOf(double)': (value: number) => BigNumber.parse(doubleToString(value)),
    'BigDecimal divide(BigDecimal)': (self: BigNumber, other: BigNumber) => self.divide(other, 0, 'UNNECESSARY'),
    'BigDecimal divide(BigDecimal,MathContext)': (self: BigNumber, other: BigNumber, context: MathContext) =>
      self.divide(other, ...context.content),
    'BigDecimal round(MathContext)': (self: BigNumber, context: MathContext) => self.round(...context.content),
    'BigDecimal setScale(int)': (self: BigNumber, scale: number) => self.withScale(scale),
    'BigDecimal setScale(int,RoundingMode)': (self: BigNumber, scale: number, mode: EnumValue) =>
      self.withScale(scale, mode.name),
    'BigDecimal stripTrailingZeros()': (self: BigNumber) => self.stripZeros(),
    'BigDecimal movePointLeft(int)': shifted,
    'BigDecimal movePointRight(int)': (self: BigNumber, places: number) => shifted(self, -places),
    'BigInteger toBigInteger()': (self: BigNumber) => bigInteger(self.wholePart()),
    'String toPlainString()': (self: BigNumber) => self.toPlainString(),
    'int scale()': (self: BigNumber) => self.scale,
    'int precision()': (self: BigNumber) => self.precision(),
  };
}

function integerMembers(): Members {
  const divisor = ({ unscaled }: BigNumber): bigint =>
    unscaled || fail('BigInteger divide by zero', 'ArithmeticException');
  return {
    'new(String)': (text: string) =>
      /^[-+]?\d+$/.test(text)
        ? bigInteger(BigNumber.parse(text).unscaled)
        : fail(`For input string: "${text}"`, 'NumberFormatException'),
    'static BigInteger valueOf(long)': bigInteger,
    'BigInteger divide(BigInteger)': (self: BigNumber, other: BigNumber) => self.with(self.unscaled / divisor(other)),
    'BigInteger remainder(BigInteger)': (self: BigNumber, other: BigNumber) =>
      self.with(self.unscaled % divisor(other)),
    'BigInteger mod(BigInteger)': (self: BigNumber, { unscaled }: BigNumber) =>
      unscaled > 0
        ? self.with(((self.unscaled % unscaled) + unscaled) % unscaled)
        : fail('BigInteger: modulus not positive', 'ArithmeticException'),
    'String toString(int)': (self: BigNumber, radix: number) =>
      self.unscaled.toString(radix < 2 || radix > 36 ? 10 : radix),
  };
}

function bigInteger(value: Long): BigNumber {
  return new BigNumber(BigInt(value), 0, 'BigInteger');
}

function mathContext(precision: number, mode = 'HALF_UP'): MathContext {
  if (precision < 0) fail('Digits < 0');
  return new Constant('MathContext', [precision, mode], () => `precision=${precision} roundingMode=${mode}`);
}
