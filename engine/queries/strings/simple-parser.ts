// The syntax of simple_query_string, which has no errors: whatever does not fit is skipped or taken as text.
import { illegalArgument } from '../../common';
import type { Query } from '../query';
import { BooleanQuery } from '../scoring/boolean';
import { MATCH_ALL } from '../scoring/constant';
import { MAX_DEPTH } from './lexer';
import type { StringQueryBuilder } from './string-builder';

export const SIMPLE_FLAGS = {
  AND: 1,
  NOT: 2,
  OR: 4,
  PREFIX: 8,
  PHRASE: 16,
  PRECEDENCE: 32,
  ESCAPE: 64,
  WHITESPACE: 128,
  FUZZY: 256,
  NEAR: 512,
};

type Operator = 'must' | 'should';

export interface SimpleSyntax {
  readonly flags: number;
  readonly operator: Operator;
  readonly builder: StringQueryBuilder;
}

const { AND, NOT, OR, PREFIX, PHRASE, PRECEDENCE, ESCAPE, WHITESPACE, FUZZY, NEAR } = SIMPLE_FLAGS;
const FLAG_OF_SIGN = new Map([
  ...Object.entries({ '+': AND, '|': OR, '-': NOT, '"': PHRASE, '(': PRECEDENCE, ')': PRECEDENCE, '\\': ESCAPE }),
  ...[...' \t\n\r'].map((space): [string, number] => [space, WHITESPACE]),
]);

/** Operators apply strictly from left to right. */
export class SimpleParser {
  private at = 0;
  private top: Query | undefined;
  private pending: Operator | undefined;
  private previous: Operator | undefined;
  private negated = false;

  constructor(
    private readonly text: string,
    private readonly syntax: SimpleSyntax,
    private readonly depth = 0,
  ) {
    if (depth > MAX_DEPTH) throw illegalArgument(`[simple_query_string] is nested more than ${MAX_DEPTH} levels deep`);
  }

  parse(): Query | undefined {
    while (this.at < this.text.length) {
      const sign = this.signAt(this.at);
      if (sign === undefined || sign === '\\') this.word();
      else this.at++;
      if (sign === '(') this.group();
      if (sign === '"') this.phrase();
      if (this.top && (sign === '+' || sign === '|')) this.pending ??= sign === '+' ? 'must' : 'should';
      this.negated = sign === '-' && !this.negated;
    }
    return this.top;
  }

  private group(): void {
    const end = this.findClosing(')');
    if (end === undefined) return;
    if (end === this.at) this.pending = undefined;
    else this.add(new SimpleParser(this.text.slice(this.at, end), this.syntax, this.depth + 1).parse());
    this.at = end + 1;
  }

  private phrase(): void {
    const end = this.findClosing('"');
    if (end === undefined) return;
    const written = this.text.slice(this.at, end);
    const near = this.text[end + 1] === '~' && this.allows(NEAR);
    this.at = near ? end + 1 : end;
    const slop = near && this.at + 1 < this.text.length ? this.distance() : 0;
    this.at++;
    const phrase = this.allows(ESCAPE) ? written.replace(/\\(.)/gs, '$1') : written;
    if (written === '' && !near) this.pending = undefined;
    else this.add(this.syntax.builder.phrase(undefined, phrase, slop));
  }

  private word(): void {
    const { text, syntax } = this;
    let word = '';
    let isPrefix = false;
    let edits: number | undefined;
    while (this.at < text.length && !this.endsWord(this.at) && edits === undefined) {
      const escaped = this.signAt(this.at) === '\\';
      if (word !== '' && text[this.at] === '~' && this.allows(FUZZY)) {
        edits = Math.min(2, this.distance());
        continue;
      }
      isPrefix = word !== '' && text[this.at] === '*' && this.allows(PREFIX);
      word += text.charAt(escaped ? ++this.at : this.at);
      this.at++;
    }
    if (word === '') return;
    if (edits) this.add(syntax.builder.fuzzy(undefined, word, String(edits)));
    else if (isPrefix && edits === undefined) this.add(syntax.builder.prefix(undefined, word.slice(0, -1)));
    else this.add(syntax.builder.text(undefined, word));
  }

  /** Reads from a tilde to the end of the word. */
  private distance(): number {
    const start = ++this.at;
    while (this.at < this.text.length && !this.endsWord(this.at)) this.at++;
    const digits = this.text.slice(start, this.at);
    return digits === '' ? 2 : /^\d{1,9}$/.test(digits) ? Number(digits) : 0;
  }

  private add(query: Query | undefined): void {
    if (!query) return;
    const branch = this.negated ? everythingBut(query) : query;
    const occur = this.pending ?? this.syntax.operator;
    this.pending = undefined;
    if (!this.top) {
      this.top = branch;
      return;
    }
    const before =
      this.previous === occur && this.top instanceof BooleanQuery ? this.top.clauses : [{ occur, query: this.top }];
    this.top = new BooleanQuery([...before, { occur, query: branch }]);
    this.previous = occur;
  }

  private findClosing(closing: string): number | undefined {
    for (let at = this.at, depth = 0; at < this.text.length; at++) {
      const sign = this.signAt(at);
      if (sign === '\\') at++;
      else if (sign === '(' && closing === ')') depth++;
      else if (sign === closing && depth-- === 0) return at;
    }
    return undefined;
  }

  private endsWord(at: number): boolean {
    const sign = this.signAt(at);
    return sign !== undefined && sign !== '-' && sign !== '\\';
  }

  /** Undefined for plain text, and for an operator that the flags have turned off. */
  private signAt(at: number): string | undefined {
    return this.allows(FLAG_OF_SIGN.get(this.text[at]) ?? 0) ? this.text[at] : undefined;
  }

  private allows(flag: number): boolean {
    return (this.syntax.flags & flag) !== 0;
  }
}

function everythingBut(query: Query): Query {
  return new BooleanQuery([
    { occur: 'must_not', query },
    { occur: 'should', query: MATCH_ALL },
  ]);
}
