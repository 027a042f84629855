import { type CompileError, compileError } from '../errors';
import type { Token } from './lexer';
import type { TypeName } from './tree';

/** A place in the tokens of a script. */
export class Cursor {
  private at = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  get offset(): number {
    return this.peek().offset;
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.at + ahead, this.tokens.length - 1)];
  }

  next(): Token {
    return this.tokens[Math.min(this.at++, this.tokens.length - 1)];
  }

  is(symbol: string, ahead = 0): boolean {
    const { kind, text } = this.peek(ahead);
    return kind === 'symbol' && text === symbol;
  }

  take(symbol: string): boolean {
    if (!this.is(symbol)) return false;
    this.at++;
    return true;
  }

  expect(symbol: string): void {
    if (!this.take(symbol)) throw this.unexpected(`'${symbol}'`);
  }

  name(): string {
    if (this.peek().kind !== 'name') throw this.unexpected('ID');
    return this.next().text;
  }

  /** Items between commas, and then the closing symbol. */
  listUntil<Item>(close: string, item: () => Item): Item[] {
    const items: Item[] = [];
    if (this.take(close)) return items;
    do items.push(item());
    while (this.take(','));
    this.expect(close);
    return items;
  }

  /** How many tokens a type would take that starts `ahead` tokens on; 0 if none can start there. */
  typeLength(ahead = 0): number {
    const { kind } = this.peek(ahead);
    if (kind !== 'name' && kind !== 'primitive') return 0;
    let end = ahead + 1;
    while (kind === 'name' && this.is('.', end) && this.peek(end + 1).kind === 'member') end += 2;
    while (this.is('[', end) && this.is(']', end + 1)) end += 2;
    return end - ahead;
  }

  /** True before a type and a name. */
  get atDeclaration(): boolean {
    const length = this.typeLength();
    return length > 0 && this.peek(length).kind === 'name';
  }

  type(): TypeName {
    const { offset } = this;
    const length = this.typeLength();
    if (length === 0) throw this.invalid();
    return { offset, name: Array.from({ length }, () => this.next().text).join('') };
  }

  unexpected(expected: string): CompileError {
    return compileError(this, `unexpected token [${this.shown()}] was expecting one of [${expected}].`);
  }

  invalid(): CompileError {
    if (this.peek().kind === 'end') return compileError(this, 'unexpected end of script.');
    return compileError(this, `invalid sequence of tokens near [${this.shown()}].`);
  }

  private shown(): string {
    const { kind, text } = this.peek();
    return kind === 'end' ? text : `'${text}'`;
  }
}
