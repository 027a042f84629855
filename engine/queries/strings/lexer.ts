// The tokens of Lucene's classic query syntax.
import { EngineError } from '../../common';

export interface QueryToken {
  /** A sign such as `(` is its own kind. */
  readonly kind: string;
  readonly text: string;
  readonly offset: number;
}

type Rules = readonly (readonly [kind: string, pattern: RegExp])[];

/** Of parentheses, so that parsing cannot overflow the stack. */
export const MAX_DEPTH = 500;

const START = String.raw`(?:[^ \t\n\r\u3000+\-!():^[\]"{}~*?\\/]|\\.)`;
const INNER = `(?:${START}|[-+])`;
const SPACE = /[ \t\n\r\u3000]*/y;

/** The longest match wins, and of equally long ones the first. */
const USUAL = rules({
  and: 'AND|&&',
  or: String.raw`OR|\|\|`,
  not: 'NOT|!',
  sign: String.raw`[-+():*^[{]`,
  'lone sign': String.raw`[-+!][ \t\n\r\u3000]`,
  quoted: String.raw`"(?:[^"\\]|\\.)*"`,
  term: `${START}${INNER}*`,
  tilde: `~${INNER}*`,
  prefix: String.raw`${START}${INNER}*\*`,
  wildcard: `(?:${START}|[*?])(?:${INNER}|[*?])*`,
  regexp: String.raw`/(?:\\/|[^/])*/`,
});
const AFTER_CARET = rules({ number: String.raw`\d+(?:\.\d+)?` });
const IN_RANGE = rules({
  to: 'TO',
  sign: String.raw`[\]}]`,
  quoted: String.raw`"(?:\\"|[^"])+"`,
  bound: String.raw`[^ \]}]+`,
});

export function tokenize(query: string): QueryToken[] {
  const tokens: QueryToken[] = [];
  let current = USUAL;
  for (let offset = 0; ;) {
    SPACE.lastIndex = offset;
    if (current !== AFTER_CARET) offset += SPACE.exec(query)?.[0].length ?? 0;
    if (offset >= query.length) return [...tokens, { kind: 'end', text: '<EOF>', offset: offset - 1 }];
    const token = longestAt(query, offset, current);
    tokens.push(token);
    offset += token.text.length;
    if (token.kind === '^') current = AFTER_CARET;
    else if (token.kind === '[' || token.kind === '{') current = IN_RANGE;
    else if (current === AFTER_CARET || token.kind === ']' || token.kind === '}') current = USUAL;
  }
}

export class QuerySyntaxError extends EngineError {
  constructor(reason: string) {
    super(400, 'parse_exception', reason);
  }
}

export function unescapeTerm(text: string): string {
  return text.replace(/\\(?:u(.{0,4})|(.?))/gs, (_, digits?: string, literal?: string) => {
    if (literal === '') throw new QuerySyntaxError('Term can not end with escape character.');
    if (digits === undefined) return literal ?? '';
    if (!/^[\da-f]{4}$/i.test(digits)) throw new QuerySyntaxError('Truncated unicode escape sequence.');
    return String.fromCharCode(parseInt(digits, 16));
  });
}

export function escapeQuery(text: string): string {
  return text.replace(/[\\+\-!():^[\]"{}~*?|&/]/g, '\\$&');
}

function rules(sources: Readonly<Record<string, string>>): Rules {
  return Object.entries(sources).map(([kind, source]) => [kind, new RegExp(source, 'ys')]);
}

function longestAt(query: string, offset: number, candidates: Rules): QueryToken {
  let best = { kind: '', text: '', offset };
  for (const [kind, pattern] of candidates) {
    pattern.lastIndex = offset;
    const text = pattern.exec(query)?.[0] ?? '';
    if (text.length > best.text.length) best = { kind: kind === 'sign' ? text : kind, text, offset };
  }
  if (best.text !== '') return best;
  const unclosed = candidates === USUAL && '"/\\'.includes(query[offset]);
  const found = unclosed ? `<EOF> after prefix ${JSON.stringify(query.slice(offset))}` : `'${query[offset]}'`;
  throw new QuerySyntaxError(
    `Lexical error at line 1, column ${(unclosed ? query.length : offset) + 1}.  Encountered: ${found}`,
  );
}
