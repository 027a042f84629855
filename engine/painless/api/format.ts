// `String.format`.
import { unsupported } from '../../common';
import { checkedText, reserve } from '../machine';
import { BigNumber } from '../values/big-numbers';
import { isFraction, kindOf, unbox } from '../values/numbers';
import { classNameOf, hashOf, textOf, type Value } from '../values/value';
import { fail } from './support';

const SPECIFIER = /%(\d+\$)?([-#+ 0,(<]*)(\d+)?(?:\.(\d+))?(.?)/gs;
const BITS = new Map(Object.entries({ byte: 8, short: 16, int: 32, long: 64 }));

interface Specifier {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly conversion: string;
  readonly locale: string;
}

export function formatText(format: string, values: readonly Value[], locale = 'en'): string {
  let [ordinary, last] = [0, -1];
  const convert = (whole: string, place = '', flags = '', width = '0', precision?: string, letter = ''): string => {
    reserve(Number(width) + Number(precision ?? 0) + 10);
    if (letter === 'n') return '\n';
    if (/[tTgGaA]/.test(letter)) throw unsupported(`[%${letter}] in String.format`);
    if (!/[%sSbBhHcCdoxXfeE]/.test(letter)) fail(`Conversion = '${letter || '%'}'`, 'UnknownFormatConversionException');
    if (letter !== '%') last = flags.includes('<') ? last : place ? Number.parseInt(place, 10) - 1 : ordinary++;
    if (letter !== '%' && !(last in values)) fail(`Format specifier '${whole}'`, 'MissingFormatArgumentException');
    const digits = precision === undefined ? undefined : Number(precision);
    const specifier = { flags, width: Number(width), precision: digits, conversion: letter.toLowerCase(), locale };
    const text = letter === '%' ? letter : formatValue(values[last], specifier);
    const padded = flags.includes('-') ? text.padEnd(specifier.width) : text.padStart(specifier.width);
    reserve(0, padded.length >> 4);
    return letter === specifier.conversion ? padded : padded.toUpperCase();
  };
  return checkedText(format.replace(SPECIFIER, convert));
}

function formatValue(value: Value, specifier: Specifier): string {
  const { conversion, precision } = specifier;
  if (conversion === 'b') return String(value !== null && value !== false).slice(0, precision);
  if (conversion === 's' || value === null) return textOf(value).slice(0, precision);
  if (conversion === 'h') return (hashOf(value) >>> 0).toString(16);
  const [kind, className] = [kindOf(value), classNameOf(value)];
  const bits = BITS.get(kind ?? '');
  if (conversion === 'c' && kind === 'char') return textOf(value);
  if (conversion === 'c' && kind === 'int') return String.fromCodePoint(Math.min(0x10ffff, Math.abs(Number(value))));
  if ('dox'.includes(conversion) && (bits || className === 'BigInteger')) {
    if (precision !== undefined) fail(String(precision), 'IllegalFormatException');
    return formatWhole(BigInt(textOf(value)), bits, specifier);
  }
  if ('fe'.includes(conversion) && (isFraction(kind) || className === 'BigDecimal'))
    return formatFraction(value, specifier);
  const packageName = value instanceof BigNumber ? 'java.math' : 'java.lang';
  return fail(`${conversion} != ${packageName}.${className}`, 'IllegalFormatConversionException');
}

function formatWhole(value: bigint, bits: number | undefined, specifier: Specifier): string {
  if (specifier.conversion === 'd') return decorate(value < 0, String(value).replace('-', ''), specifier);
  const isHex = specifier.conversion === 'x';
  const prefix = specifier.flags.includes('#') ? (isHex ? '0x' : '0') : '';
  const digits = (bits ? BigInt.asUintN(bits, value) : value).toString(isHex ? 16 : 8);
  return prefix + (specifier.flags.includes('0') ? digits.padStart(specifier.width - prefix.length, '0') : digits);
}

/** Java rounds the shortest decimal form half up, where JavaScript would round the exact binary value. */
function formatFraction(value: Value, specifier: Specifier): string {
  const { precision = 6, conversion } = specifier;
  const approximate = Number(value instanceof BigNumber ? value.signum() : unbox(value));
  if (!Number.isFinite(approximate)) return String(approximate);
  const isNegative = approximate < 0 || Object.is(approximate, -0);
  const size = (value instanceof BigNumber ? value : BigNumber.parse(String(approximate))).abs();
  if (conversion === 'f') return decorate(isNegative, size.withScale(precision, 'HALF_UP').toPlainString(), specifier);
  const rounded = size.round(precision + 1, 'HALF_UP');
  const exponent = rounded.signum() === 0 ? 0 : rounded.precision() - rounded.scale - 1;
  const mantissa = new BigNumber(rounded.unscaled, rounded.scale + exponent).withScale(precision, 'HALF_UP');
  const suffix = `e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
  return decorate(isNegative, mantissa.toPlainString() + suffix, specifier);
}

function decorate(isNegative: boolean, digits: string, { flags, width, locale }: Specifier): string {
  const { group, decimal } = separatorsOf(locale);
  const [whole, ...fraction] = digits.split('.');
  const grouped = flags.includes(',') ? whole.replace(/\B(?=(\d{3})+$)/g, group) : whole;
  const positive = flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  const [before, after] = isNegative ? (flags.includes('(') ? ['(', ')'] : ['-', '']) : [positive, ''];
  const text = [grouped, ...fraction].join(decimal) + after;
  return before + (flags.includes('0') ? text.padStart(width - before.length, '0') : text);
}

function separatorsOf(locale: string): { group: string; decimal: string } {
  if (/^en(-US)?$/.test(locale)) return { group: ',', decimal: '.' };
  reserve(500);
  const parts = new Intl.NumberFormat(locale).formatToParts(1_234_567.5);
  const part = (type: string): string => parts.find((each) => each.type === type)?.value ?? '';
  return { group: part('group'), decimal: part('decimal') };
}
