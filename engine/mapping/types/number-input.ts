// Reads a number from a document. Which error a bad one gets depends on its type, and on whether it is in quotes.
import { badRequest, type EngineError, illegalArgument } from '../../common';
import { isNumber, isObject, type JsonValue, tokenName } from '../../json';
import type { ExactNumber } from '../../store';
import { type NumberKind, NUMBER_KINDS, toExactNumber } from './number-kinds';

/** What the JSON parser is asked for, in turn: each has its name there and its bits. */
const PARSED_AS = new Map<NumberKind, readonly (readonly [string, number])[]>([
  [NUMBER_KINDS.byte, [['int', 32]]],
  [
    NUMBER_KINDS.short,
    [
      ['int', 32],
      ['Java short', 16],
    ],
  ],
  [NUMBER_KINDS.integer, [['int', 32]]],
  [NUMBER_KINDS.long, [['long', 64]]],
]);
/** Unlike the other types, a long takes no spaces around it and no `f` or `d` after it. */
const LONG_TEXT = /^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?$/;

export function readNumber(value: JsonValue, kind: NumberKind, coerce: boolean): ExactNumber {
  if (typeof value === 'string') {
    requireCoercion(kind, coerce);
    return fit(unquote(value, kind), kind, true);
  }
  if (!isNumber(value)) throw notNumeric(value);
  const number = toExactNumber(value);
  if (typeof number === 'number' && Math.abs(number) < 128) return fit(number, kind, coerce);
  for (const [name, bits] of PARSED_AS.get(kind) ?? []) {
    const limit = 2 ** (bits - 1);
    if (number >= -limit && number < limit) continue;
    const range = bits === 16 ? '' : ` (${-BigInt(limit)} - ${BigInt(limit) - 1n})`;
    throw badRequest('x_content_parse_exception', `Numeric value (${value}) out of range of ${name}${range}`);
  }
  return fit(number, kind, coerce);
}

export function requireCoercion(kind: NumberKind, coerce: boolean): void {
  if (coerce) return;
  const { byte, short, integer, half_float: half, float } = NUMBER_KINDS;
  const other = kind.isWhole ? 'Long' : 'Double';
  const name = kind === short ? 'Short' : kind === byte || kind === integer ? 'Integer' : other;
  throw illegalArgument(`${kind === half || kind === float ? 'Float' : name} value passed as String`);
}

export function unquote(text: string, kind: NumberKind): ExactNumber {
  if (kind === NUMBER_KINDS.long && !LONG_TEXT.test(text)) throw illegalArgument(`For input string: "${text}"`);
  const number = toExactNumber(text);
  // Java casts NaN to 0.
  return kind.isWhole && Number.isNaN(number) ? 0 : number;
}

/** A byte is read as an int first, so 127.5 fits. */
function fit(number: ExactNumber, kind: NumberKind, coerce: boolean): ExactNumber {
  return kind.fit(kind === NUMBER_KINDS.byte && coerce ? Math.trunc(Number(number)) : number, coerce);
}

function notNumeric(value: JsonValue): EngineError {
  if (isObject(value)) return illegalArgument('Cannot parse object as number');
  const token = typeof value === 'boolean' ? `VALUE_${String(value).toUpperCase()}` : tokenName(value);
  const reason = `Current token (${token}) not numeric, can not use numeric value accessors`;
  return badRequest('x_content_parse_exception', reason);
}
