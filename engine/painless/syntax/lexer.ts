import { type CompileError, compileError } from '../errors';

export interface Token {
  /** A `member` is the word or number after a dot, where keywords are not reserved. */
  readonly kind: 'symbol' | 'name' | 'primitive' | 'member' | 'number' | 'string' | 'regex' | 'end';
  readonly text: string;
  readonly offset: number;
}

export const KEYWORDS: ReadonlySet<string> = new Set(
  'if in else while do for continue break return new try catch throw this instanceof true false null'.split(' '),
);
const PRIMITIVES = new Set('def boolean byte short char int long float double'.split(' '));

const SKIPPED = /(?:[ \t\n\r]+|\/\/[^\n\r]*|\/\*[^]*?\*\/)*/y;
const WORD = /[A-Za-z_]\w*|\$/y;
const MEMBER = /[A-Za-z_]\w*|0|[1-9]\d*/y;
const NUMBER = /0[xX][\da-fA-F]+[lL]?|0[0-7]+[lL]?|(?:0|[1-9]\d*)(?:[lL]|(?:\.\d+)?(?:[eE][-+]?\d+)?[fFdD]?)/y;
const STRING_START = /"(?:\\["\\]|[^\\"])*|'(?:\\['\\]|[^\\'])*/y;
const REGEX = /\/(?:\\[^\n]|[^/\n\\])+\/[cilmsUux]*/y;
const SYMBOL = />>>=?|===|!==|==~|<<=?|>>=?|\?[.:]|::|->|=~|\+\+|--|&&|\|\||[-+*/%&|^<>=!]=?|[{}[\]().,;~?:]/y;

export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  for (let offset = 0; ;) {
    if (!isDot(tokens.at(-1))) offset += matchAt(SKIPPED, source, offset)?.length ?? 0;
    if (offset >= source.length) return [...tokens, { kind: 'end', text: '<EOF>', offset: source.length }];
    const token = readToken(source, offset, tokens.at(-1));
    tokens.push(token);
    offset += token.text.length;
  }
}

function readToken(source: string, offset: number, previous: Token | undefined): Token {
  const read = (kind: Token['kind'], pattern: RegExp): Token | undefined => {
    const text = matchAt(pattern, source, offset);
    return text === undefined ? undefined : { kind, text, offset };
  };
  const token = isDot(previous)
    ? read('member', MEMBER)
    : (readWord(source, offset) ??
      read('number', NUMBER) ??
      readString(source, offset) ??
      (endsOperand(previous) ? undefined : read('regex', REGEX)) ??
      read('symbol', SYMBOL));
  if (!token) throw unexpectedCharacter(offset, String.fromCodePoint(source.codePointAt(offset) ?? 0));
  return token;
}

function readWord(source: string, offset: number): Token | undefined {
  const text = matchAt(WORD, source, offset);
  if (text === undefined) return undefined;
  return { kind: KEYWORDS.has(text) ? 'symbol' : PRIMITIVES.has(text) ? 'primitive' : 'name', text, offset };
}

function readString(source: string, offset: number): Token | undefined {
  const start = matchAt(STRING_START, source, offset);
  if (start === undefined) return undefined;
  const [quote, end] = [start[0], offset + start.length];
  if (source[end] === quote) return { kind: 'string', text: start + quote, offset };
  const advice = ` The only valid escape sequences in strings starting with [${quote}] are [\\\\] and [\\${quote}].`;
  throw unexpectedCharacter(offset, source.slice(offset, end + 2), end < source.length ? advice : '');
}

/** A name must follow it at once: a chain of calls can be broken before a dot, but not after. */
function isDot(token: Token | undefined): boolean {
  return token?.kind === 'symbol' && (token.text === '.' || token.text === '?.');
}

/** After an operand a slash divides; anywhere else it opens a regular expression. */
function endsOperand(token: Token | undefined): boolean {
  if (token?.kind === 'symbol') return token.text === ')' || token.text === ']';
  return token?.kind === 'name' || token?.kind === 'number' || token?.kind === 'member';
}

function matchAt(pattern: RegExp, source: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(source)?.[0];
}

function unexpectedCharacter(offset: number, text: string, advice = ''): CompileError {
  return compileError({ offset }, `unexpected character [${text.replaceAll('\n', '\\n')}].${advice}`);
}
