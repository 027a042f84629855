// BigDecimal, and BigInteger as one without a fraction.
import { unsupported } from '../../common';
import { javaError } from '../errors';
import { spend } from '../machine';
import { JavaObject, type Value } from './value';

export const ROUNDING_MODES = 'UP DOWN CEILING FLOOR HALF_UP HALF_DOWN HALF_EVEN UNNECESSARY';
const MOST_DIGITS = 10_000;
const LARGEST = 1n << 34_000n;

export class BigNumber extends JavaObject {
  constructor(
    readonly unscaled: bigint,
    readonly scale = 0,
    readonly className: 'BigDecimal' | 'BigInteger' = 'BigDecimal',
  ) {
    super();
    if (Math.abs(scale) > MOST_DIGITS || unscaled > LARGEST || unscaled < -LARGEST) throw tooLarge();
    spend(Number.isFinite(Number(unscaled)) ? 10 : 10_000);
  }

  static parse(text: string): BigNumber {
    if (text.length > MOST_DIGITS) throw tooLarge();
    const [, whole, fraction = '', exponent = '0'] =
      /^([-+]?(?=\.?\d)\d*)(?:\.(\d*))?(?:e([-+]?\d+))?$/i.exec(text) ?? [];
    if (whole === undefined) throw javaError('NumberFormatException', `For input string: "${text}"`);
    return new BigNumber(BigInt(whole + fraction), fraction.length - Number(exponent));
  }

  /** Another of its class. */
  with(unscaled: bigint, scale = this.scale): BigNumber {
    return new BigNumber(unscaled, scale, this.className);
  }

  signum(): number {
    return Math.sign(Number(this.unscaled));
  }

  abs(): BigNumber {
    return this.unscaled < 0 ? this.with(-this.unscaled) : this;
  }

  precision(): number {
    return String(this.abs().unscaled).length;
  }

  wholePart(): bigint {
    return this.withScale(0, 'DOWN').unscaled;
  }

  add(other: BigNumber): BigNumber {
    const scale = Math.max(this.scale, other.scale);
    return this.with(this.withScale(scale).unscaled + other.withScale(scale).unscaled, scale);
  }

  withScale(scale: number, mode = 'UNNECESSARY'): BigNumber {
    if (scale >= this.scale) return this.with(this.unscaled * tenTo(scale - this.scale), scale);
    return this.with(roundedQuotient(this.unscaled, tenTo(this.scale - scale), mode), scale);
  }

  round(precision: number, mode: string): BigNumber {
    const excess = precision === 0 ? 0 : this.precision() - precision;
    return excess > 0 ? this.withScale(this.scale - excess, mode).round(precision, mode) : this;
  }

  /** With a precision of 0 the quotient must be exact. */
  divide(divisor: BigNumber, precision: number, mode: string): BigNumber {
    if (divisor.unscaled === 0n) throw javaError('ArithmeticException', 'Division by zero');
    const extra = precision + divisor.precision() * 4 + 2;
    const dividend = this.unscaled * tenTo(extra);
    const [quotient, isExact] = [dividend / divisor.unscaled, dividend % divisor.unscaled === 0n];
    const preferred = this.scale - divisor.scale;
    if (isExact)
      return this.with(quotient, preferred + extra)
        .stripZeros(preferred)
        .round(precision, mode);
    if (precision === 0) {
      throw javaError(
        'ArithmeticException',
        'Non-terminating decimal expansion; no exact representable decimal result.',
      );
    }
    // A last digit of 1 stands for the remainder, so that a near tie is not taken for a tie.
    return this.with(quotient * 10n + (quotient < 0 ? -1n : 1n), preferred + extra + 1).round(precision, mode);
  }

  stripZeros(leastScale = -Infinity): BigNumber {
    if (this.unscaled === 0n) return this.with(0n, Math.max(leastScale, 0));
    const digits = String(this.unscaled);
    let zeros = 0;
    while (digits.at(-1 - zeros) === '0' && this.scale - zeros > leastScale) zeros++;
    return this.withScale(this.scale - zeros);
  }

  override compareTo(other: Value): number | undefined {
    if (!(other instanceof BigNumber) || other.className !== this.className) return undefined;
    return this.add(other.with(-other.unscaled)).signum();
  }

  override key(): string {
    return this.keyFrom(this.toString());
  }

  toPlainString(): string {
    if (this.scale <= 0) return String(this.wholePart());
    const digits = String(this.abs().unscaled).padStart(this.scale + 1, '0');
    return `${this.unscaled < 0 ? '-' : ''}${digits.slice(0, -this.scale)}.${digits.slice(-this.scale)}`;
  }

  override toString(): string {
    const exponent = this.precision() - this.scale - 1;
    if (this.scale >= 0 && exponent >= -6) return this.toPlainString();
    return `${this.with(this.unscaled, this.precision() - 1).toPlainString()}E${exponent < 0 ? '' : '+'}${exponent}`;
  }
}

export function power(base: bigint, exponent: number): bigint {
  if (base.toString(2).length * exponent > MOST_DIGITS * 8) throw tooLarge();
  return base ** BigInt(exponent);
}

function tenTo(exponent: number): bigint {
  return power(10n, exponent);
}

function tooLarge(): Error {
  return unsupported(`a number of more than ${MOST_DIGITS} digits in a script`);
}

function roundedQuotient(value: bigint, unit: bigint, mode: string): bigint {
  const [quotient, sign] = [value / unit, value < 0 ? -1n : 1n];
  const twiceLeft = (value % unit) * sign * 2n;
  if (twiceLeft === 0n) return quotient;
  if (mode === 'UNNECESSARY') throw javaError('ArithmeticException', 'Rounding necessary');
  const tieGoesUp = mode === 'HALF_UP' || (mode === 'HALF_EVEN' && quotient % 2n !== 0n);
  const goesUp = mode.startsWith('HALF')
    ? twiceLeft > unit || (twiceLeft === unit && tieGoesUp)
    : mode === 'UP' || mode === (sign > 0 ? 'CEILING' : 'FLOOR');
  return goesUp ? quotient + sign : quotient;
}
