// Java's DecimalFormat, which is what `format` means on a numeric field.
import { illegalArgument } from './errors';

export interface DecimalFormat {
  format(value: number | bigint): string;
  parse(text: string): number;
}

interface Affixes {
  readonly prefix: string;
  readonly suffix: string;
}

interface Layout extends Affixes {
  readonly multiplier: number;
  readonly minimumInteger: number;
  readonly maximumInteger: number;
  readonly minimumFraction: number;
  readonly maximumFraction: number;
  readonly grouping: number;
  readonly alwaysShowsPoint: boolean;
  /** 0 where the notation is not scientific. */
  readonly exponentDigits: number;
}

/** The value is 0.digits times ten to the power of `point`. */
interface Digits {
  readonly digits: string;
  readonly point: number;
}

const AFFIX = "(?:'[^']*'|[^#0,.;'])*";
const SUBPATTERN = new RegExp(`^(${AFFIX})([#0,.]*)(E0*)?((?:'[^']*'|[^;'])*)(?:;(.*))?$`, 's');

export function decimalFormat(pattern: string): DecimalFormat {
  const { layout, rest } = parseLayout(pattern, pattern);
  const stated = rest ? parseLayout(rest, pattern).layout : layout;
  const differs = stated.prefix !== layout.prefix || stated.suffix !== layout.suffix;
  const negative = differs ? stated : { prefix: `-${layout.prefix}`, suffix: layout.suffix };
  return {
    format(value) {
      if (Number.isNaN(value)) return 'NaN';
      const { prefix, suffix } = value < 0 || Object.is(value, -0) ? negative : layout;
      const scaled = typeof value === 'bigint' ? value * BigInt(layout.multiplier) : value * layout.multiplier;
      return prefix + formatSize(scaled < 0 ? -scaled : scaled, layout) + suffix;
    },
    parse(text) {
      const size = parseSize(text, negative);
      const value = size === undefined ? parseSize(text, layout) : -size;
      if (value !== undefined) return value / layout.multiplier;
      throw illegalArgument(`Cannot parse the value [${text}] using the pattern [${pattern}]`);
    },
  };
}

function parseLayout(text: string, pattern: string): { layout: Layout; rest?: string } {
  const match = SUBPATTERN.exec(text);
  if (!match) throw illegalArgument(`Malformed pattern "${pattern}"`);
  const [, prefix, written, exponent = '', tail, rest] = match;
  // Java counts digit signs that stray into the suffix as part of the number.
  const stray = tail.replace(/'[^']*'|[^#0,.]/g, '');
  const suffix = tail.replace(/('[^']*')|[#0,.]/g, '$1');
  const [integer, fraction = '', ...more] = (written + stray).split('.');
  if (more.length > 0) throw illegalArgument(`Multiple decimal separators in pattern "${pattern}"`);
  if (exponent === 'E') throw illegalArgument(`Malformed exponential pattern "${pattern}"`);
  const places = integer.replaceAll(',', '');
  if (/0#+0/.test(places + fraction)) throw illegalArgument(`Unexpected '0' in pattern "${pattern}"`);
  if (!/^#*0*$/.test(places) || !/^0*#*$/.test(fraction) || integer.endsWith(',')) {
    throw illegalArgument(`Malformed pattern "${pattern}"`);
  }
  const hasPoint = (written + stray).includes('.');
  const onlyOptional = hasPoint && !(places + fraction).includes('0');
  const unquoted = (prefix + suffix).replace(/'[^']*'/g, '');
  const layout = {
    prefix: unquote(prefix),
    suffix: unquote(suffix),
    multiplier: unquoted.includes('%') ? 100 : unquoted.includes('‰') ? 1000 : 1,
    minimumInteger: onlyOptional && places !== '' ? 1 : places.replaceAll('#', '').length,
    maximumInteger: places.length,
    minimumFraction: onlyOptional && places === '' ? Math.min(1, fraction.length) : fraction.replaceAll('#', '').length,
    maximumFraction: pattern === '' ? 340 : fraction.length,
    grouping: pattern === '' ? 3 : integer.includes(',') ? integer.length - integer.lastIndexOf(',') - 1 : 0,
    alwaysShowsPoint: hasPoint && (places === '' || fraction === ''),
    exponentDigits: Math.max(0, exponent.length - 1),
  };
  return { layout, rest };
}

function unquote(affix: string): string {
  return affix.replace(/''|'((?:[^']|'')*)'/g, (_, quoted?: string) => quoted?.replaceAll("''", "'") ?? "'");
}

function formatSize(size: number | bigint, layout: Layout): string {
  if (size === Infinity) return '∞';
  if (layout.exponentDigits > 0) return formatScientific(size, layout);
  const rounded = round(size, digitsOf(size).point + layout.maximumFraction);
  return layOut(rounded, layout.minimumInteger, layout.minimumFraction, layout);
}

function formatScientific(size: number | bigint, layout: Layout): string {
  const { minimumInteger, maximumInteger, minimumFraction, maximumFraction } = layout;
  const { digits, point } = round(size, maximumInteger + maximumFraction);
  const engineering = maximumInteger > 1 && maximumInteger > minimumInteger;
  const shift = engineering ? Math.floor((point - 1) / maximumInteger) * maximumInteger : point - minimumInteger;
  const exponent = digits === '' ? 0 : shift;
  const integerDigits = digits === '' ? (engineering ? 1 : minimumInteger) : point - exponent;
  const fractionDigits = minimumInteger + minimumFraction - integerDigits;
  const mantissa = layOut({ digits, point: point - exponent }, integerDigits, fractionDigits, {
    ...layout,
    grouping: 0,
  });
  return `${mantissa}E${exponent < 0 ? '-' : ''}${String(Math.abs(exponent)).padStart(layout.exponentDigits, '0')}`;
}

function layOut({ digits, point }: Digits, minimumInteger: number, minimumFraction: number, layout: Layout): string {
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, '0') : '';
  const fraction = (point < 0 ? '0'.repeat(-point) + digits : digits.slice(point)).padEnd(minimumFraction, '0');
  const integer = whole.padStart(minimumInteger, '0') || (fraction === '' ? '0' : '');
  const groups =
    layout.grouping > 0 ? integer.replace(new RegExp(`\\B(?=(\\d{${layout.grouping}})+$)`, 'g'), ',') : integer;
  return fraction !== '' || layout.alwaysShowsPoint ? `${groups}.${fraction}` : groups;
}

function digitsOf(size: number | bigint, precision?: number): Digits {
  if (Number(size) === 0) return { digits: '', point: 0 };
  if (typeof size === 'bigint') return { digits: String(size).replace(/0+$/, ''), point: String(size).length };
  const [mantissa, exponent] = size.toExponential(precision).split('e');
  return { digits: mantissa.replace('.', '').replace(/0+$/, ''), point: Number(exponent) + 1 };
}

/** Half to even, judged on the exact binary value: 0.15 is a little under, and 0.25 is a true tie. */
function round(size: number | bigint, kept: number): Digits {
  const shortest = digitsOf(size);
  if (shortest.digits.length <= kept) return shortest;
  if (kept < 0) return digitsOf(0);
  const looksLikeTie = shortest.digits.slice(kept) === '5';
  const dropped = (looksLikeTie ? digitsOf(size, 100) : shortest).digits.slice(kept);
  const head = BigInt(shortest.digits.slice(0, kept) || '0');
  const roundsUp = dropped === '5' ? head % 2n === 1n : dropped > '5';
  const { digits, point } = digitsOf(roundsUp ? head + 1n : head);
  return { digits, point: digits === '' ? 0 : point + shortest.point - kept };
}

/** Like Java, ignores whatever follows the number and its suffix. */
function parseSize(text: string, { prefix, suffix }: Affixes): number | undefined {
  if (!text.startsWith(prefix)) return undefined;
  const digits = /^(?:\d[\d,]*\.?\d*|\.\d+)(?:E-?\d+)?/.exec(text.slice(prefix.length))?.[0];
  if (digits === undefined || !text.startsWith(suffix, prefix.length + digits.length)) return undefined;
  return Number(digits.replaceAll(',', ''));
}
