// Elasticsearch's lenient readings of scalars: numbers and booleans may arrive as strings.
import { Decimal, type JsonScalar } from '../json';
import { badRequest, illegalArgument, numberFormat } from './errors';

export const JAVA_DOUBLE = /^[-+]?(?:NaN|Infinity|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?[fFdD]?)$/;

export function toDouble(value: JsonScalar): number {
  if (typeof value === 'number') return value;
  if (value instanceof Decimal) return value.value;
  const text = String(value).trim();
  if (!JAVA_DOUBLE.test(text)) throw numberFormat(text);
  return Number(text.replace(/[fFdD]$/, ''));
}

/** Drops a fraction, as Elasticsearch does when it wants an int. */
export function toInteger(value: JsonScalar): number {
  const whole = Math.trunc(toDouble(value));
  if (whole >= -(2 ** 31) && whole < 2 ** 31) return whole || 0;
  if (typeof value === 'string') throw illegalArgument(`Value [${value}] is out of range for an integer`);
  throw badRequest(
    'x_content_parse_exception',
    `Numeric value (${value}) out of range of int (-2147483648 - 2147483647)`,
  );
}

export function toBoolean(value: JsonScalar): boolean {
  if (value === true || value === 'true') return true;
  if (value === false || value === 'false') return false;
  throw illegalArgument(`Failed to parse value [${value}] as only [true] or [false] are allowed.`);
}

/** Orders as Lucene does, by UTF-8 bytes, which differs from `<` only for characters beyond U+FFFF. */
export function compareText(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let at = 0; at < shared; at++) {
    const a = left.charCodeAt(at);
    const b = right.charCodeAt(at);
    if (a !== b) return a >= 0xd800 && b >= 0xd800 ? surrogatesLast(a) - surrogatesLast(b) : a - b;
  }
  return left.length - right.length;
}

function surrogatesLast(unit: number): number {
  return unit < 0xe000 ? unit + 0x2000 : unit - 0x800;
}

/** Java trims control characters and plain spaces, and no other white space. */
export function javaTrim(text: string): string {
  return text.replace(/^[\0- ]+|(?<![\0- ])[\0- ]+$/g, '');
}
