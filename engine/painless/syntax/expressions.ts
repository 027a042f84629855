import type { Cursor } from './cursor';
import type { Block, Expression, Parameter } from './tree';

/** From the loosest binding to the tightest. */
const LEVELS = ['||', '&&', '|', '^', '&', '== != === !==', 'instanceof', '< <= > >=', '<< >> >>>', '=~ ==~', '+ -'];
const PRECEDENCE = new Map(
  [...LEVELS, '* / %'].flatMap((level, rank) => level.split(' ').map((operator) => [operator, rank] as const)),
);
const ASSIGNMENT = /^(|[-+*/%&|^]|<<|>>>?)=$/;
const OPERAND_SYMBOLS = new Set(['(', '!', '~', 'new', 'true', 'false', 'null']);

export class ExpressionParser {
  constructor(
    private readonly cursor: Cursor,
    private readonly block: () => Block,
  ) {}

  expression(): Expression {
    const { cursor } = this;
    const { offset } = cursor;
    const left = this.elvis();
    if (cursor.take('?')) {
      const whenTrue = this.expression();
      cursor.expect(':');
      return { kind: 'conditional', offset, condition: left, whenTrue, whenFalse: this.expression() };
    }
    if (cursor.peek().kind !== 'symbol' || !ASSIGNMENT.test(cursor.peek().text)) return left;
    const operator = cursor.next().text.slice(0, -1) || undefined;
    return { kind: 'assignment', offset, target: left, operator, value: this.expression(), givesOldValue: false };
  }

  parameter(): Parameter {
    const { offset } = this.cursor;
    return { offset, type: this.cursor.atDeclaration ? this.cursor.type() : undefined, name: this.cursor.name() };
  }

  private elvis(): Expression {
    const { offset } = this.cursor;
    const left = this.binary(0);
    return this.cursor.take('?:') ? { kind: 'elvis', offset, left, right: this.elvis() } : left;
  }

  private binary(loosest: number): Expression {
    const { cursor } = this;
    const { offset } = cursor;
    let left = this.unary();
    for (;;) {
      const { kind, text: operator } = cursor.peek();
      const rank = kind === 'symbol' ? PRECEDENCE.get(operator) : undefined;
      if (rank === undefined || rank < loosest) return left;
      cursor.next();
      left =
        operator === 'instanceof'
          ? { kind: 'instanceof', offset, operand: left, type: cursor.type() }
          : { kind: 'binary', offset, operator, left, right: this.binary(rank + 1) };
    }
  }

  private unary(): Expression {
    const { cursor } = this;
    const { offset, text } = cursor.peek();
    if (cursor.take('++') || cursor.take('--')) return increment(offset, this.chain(), text, false);
    if (['+', '-', '!', '~'].some((operator) => cursor.take(operator))) {
      return { kind: 'unary', offset, operator: text, operand: this.unary() };
    }
    if (this.atCast()) {
      cursor.next();
      const type = cursor.type();
      cursor.next();
      return { kind: 'cast', offset, type, operand: this.unary() };
    }
    const operand = this.chain();
    return cursor.is('++') || cursor.is('--') ? increment(offset, operand, cursor.next().text, true) : operand;
  }

  /** `(a) - b` is a difference and `(a)[0]` an element, but `(int) -b` and `(List) [0]` are casts. */
  private atCast(): boolean {
    const { cursor } = this;
    const length = cursor.is('(') ? cursor.typeLength(1) : 0;
    if (length === 0 || !cursor.is(')', length + 1)) return false;
    if (cursor.peek(1).kind === 'primitive') return true;
    const { kind, text } = cursor.peek(length + 2);
    if (kind !== 'symbol') return kind !== 'end';
    return OPERAND_SYMBOLS.has(text) || (text === '[' && /^[A-Z]/.test(cursor.peek(1).text));
  }

  private chain(): Expression {
    const { cursor } = this;
    let target = this.primary();
    for (;;) {
      const { offset } = cursor;
      if (cursor.take('[')) {
        target = { kind: 'index', offset, target, index: this.expression() };
        cursor.expect(']');
      } else if (cursor.is('.') || cursor.is('?.')) {
        const isNullSafe = cursor.next().text === '?.';
        if (cursor.peek().kind !== 'member') throw cursor.invalid();
        const member = { offset, target, isNullSafe, name: cursor.next().text };
        target = cursor.is('(') ? { kind: 'call', ...member, values: this.arguments() } : { kind: 'field', ...member };
      } else return target;
    }
  }

  private primary(): Expression {
    const { cursor } = this;
    const { kind, text, offset } = cursor.peek();
    if (cursor.take('(')) {
      const inner = this.expression();
      cursor.expect(')');
      return inner;
    }
    if (cursor.take('[')) return this.collection(offset);
    if (cursor.take('new')) return this.creation(offset);
    if (cursor.take('null')) return { kind: 'null', offset };
    if (cursor.take('true') || cursor.take('false')) return { kind: 'boolean', offset, value: text === 'true' };
    if (kind !== 'number' && kind !== 'string' && kind !== 'regex' && kind !== 'name') throw cursor.invalid();
    cursor.next();
    if (kind === 'number') return { kind, offset, text };
    if (kind === 'string') return { kind, offset, value: text.slice(1, -1).replace(/\\(.)/g, '$1') };
    if (kind === 'regex') {
      const end = text.lastIndexOf('/');
      return { kind, offset, pattern: text.slice(1, end), flags: text.slice(end + 1) };
    }
    if (cursor.is('(')) return { kind: 'localCall', offset, name: text, values: this.arguments() };
    return { kind, offset, name: text };
  }

  private collection(offset: number): Expression {
    const { cursor } = this;
    if (cursor.take(']')) return { kind: 'list', offset, items: [] };
    if (cursor.take(':')) {
      cursor.expect(']');
      return { kind: 'map', offset, entries: [] };
    }
    const items = [this.expression()];
    const values = cursor.take(':') ? [this.expression()] : undefined;
    while (cursor.take(',')) {
      items.push(this.expression());
      if (values) cursor.expect(':');
      values?.push(this.expression());
    }
    cursor.expect(']');
    if (!values) return { kind: 'list', offset, items };
    return { kind: 'map', offset, entries: items.map((key, at) => [key, values[at]]) };
  }

  private creation(offset: number): Expression {
    const { cursor } = this;
    const type = cursor.type();
    if (type.name.endsWith(']')) {
      cursor.expect('{');
      return { kind: 'arrayLiteral', offset, type, items: cursor.listUntil('}', () => this.expression()) };
    }
    if (cursor.is('(')) return { kind: 'newObject', offset, type, values: this.arguments() };
    if (!cursor.is('[')) throw cursor.invalid();
    const sizes: Expression[] = [];
    while (cursor.take('[')) {
      sizes.push(this.expression());
      cursor.expect(']');
    }
    return { kind: 'newArray', offset, type: { ...type, name: type.name + '[]'.repeat(sizes.length) }, sizes };
  }

  private arguments(): Expression[] {
    this.cursor.expect('(');
    return this.cursor.listUntil(')', () => this.reference() ?? this.lambda() ?? this.expression());
  }

  private reference(): Expression | undefined {
    const { cursor } = this;
    const { offset } = cursor;
    const length = cursor.is('this') ? 1 : cursor.typeLength();
    if (length === 0 || !cursor.is('::', length)) return undefined;
    const owner = cursor.take('this') ? 'this' : cursor.type().name;
    cursor.next();
    return { kind: 'reference', offset, owner, name: cursor.take('new') ? 'new' : cursor.name() };
  }

  private lambda(): Expression | undefined {
    const { cursor } = this;
    const { offset } = cursor;
    if (!this.atLambda()) return undefined;
    const parameters = cursor.take('(') ? cursor.listUntil(')', () => this.parameter()) : [this.parameter()];
    cursor.expect('->');
    if (cursor.is('{')) return { kind: 'lambda', offset, parameters, body: this.block() };
    const statements = [{ kind: 'return' as const, offset, value: this.expression() }];
    return { kind: 'lambda', offset, parameters, body: { offset, statements } };
  }

  private atLambda(): boolean {
    const { cursor } = this;
    if (!cursor.is('(')) return cursor.is('->', cursor.atDeclaration ? cursor.typeLength() + 1 : 1);
    let end = 1;
    while (cursor.is(',', end) || cursor.typeLength(end) > 0) end += cursor.typeLength(end) || 1;
    return cursor.is(')', end) && cursor.is('->', end + 1);
  }
}

function increment(offset: number, target: Expression, symbol: string, givesOldValue: boolean): Expression {
  const value: Expression = { kind: 'number', offset, text: '1' };
  return { kind: 'assignment', offset, target, operator: symbol[0], value, givesOldValue };
}
