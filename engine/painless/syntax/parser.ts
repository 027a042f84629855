import { Cursor } from './cursor';
import { ExpressionParser } from './expressions';
import { tokenize } from './lexer';
import type { Block, Expression, FunctionDeclaration, Parameter, Source, Statement, Statements } from './tree';

export function parse(source: string): Source {
  return new Parser(new Cursor(tokenize(source))).source();
}

class Parser {
  private readonly expressions: ExpressionParser;

  constructor(private readonly cursor: Cursor) {
    this.expressions = new ExpressionParser(cursor, () => this.block());
  }

  source(): Source {
    const { cursor } = this;
    const functions: FunctionDeclaration[] = [];
    while (cursor.atDeclaration && cursor.is('(', cursor.typeLength() + 1)) functions.push(this.function());
    const statements: Statement[] = [];
    while (cursor.peek().kind !== 'end') statements.push(this.statement());
    return { functions, body: { offset: 0, statements } };
  }

  private function(): FunctionDeclaration {
    const { cursor } = this;
    const head = { offset: cursor.offset, returns: cursor.type(), name: cursor.name() };
    cursor.expect('(');
    return { ...head, parameters: cursor.listUntil(')', () => this.typedParameter()), body: this.block() };
  }

  private typedParameter(): Parameter {
    return { offset: this.cursor.offset, type: this.cursor.type(), name: this.cursor.name() };
  }

  private block(): Block {
    const { cursor } = this;
    const block: Block = { offset: cursor.offset, statements: [] };
    cursor.expect('{');
    while (!cursor.take('}')) block.statements.push(this.statement({ mayEndBlock: true }));
    return block;
  }

  private body(): Block {
    return this.cursor.is('{') ? this.block() : { offset: this.cursor.offset, statements: [this.statement()] };
  }

  /** Only the last statement of a script or of a block may go without its semicolon. */
  private statement({ mayEndBlock = false } = {}): Statement {
    const { cursor } = this;
    const { offset } = cursor;
    if (cursor.take('if')) {
      const [condition, then] = [this.condition(), this.body()];
      return { kind: 'if', offset, condition, then, otherwise: cursor.take('else') ? this.body() : undefined };
    }
    if (cursor.take('while')) {
      return { kind: 'loop', keyword: 'while', offset, condition: this.condition(), body: this.loopBody() };
    }
    if (cursor.take('for')) return this.for(offset);
    if (cursor.take('try')) return this.try(offset);
    const statement = this.simpleStatement(offset);
    if (cursor.take(';') || cursor.peek().kind === 'end' || (mayEndBlock && cursor.is('}'))) return statement;
    throw mayEndBlock ? cursor.invalid() : cursor.unexpected("{<EOF>, ';'}");
  }

  private simpleStatement(offset: number): Statement {
    const { cursor, expressions } = this;
    if (cursor.take('do')) {
      const body = this.block();
      cursor.expect('while');
      return { kind: 'loop', keyword: 'do', offset, body, condition: this.condition() };
    }
    if (cursor.take('break')) return { kind: 'break', offset };
    if (cursor.take('continue')) return { kind: 'continue', offset };
    if (cursor.take('throw')) return { kind: 'throw', offset, value: expressions.expression() };
    if (!cursor.take('return')) return this.declarationOrExpression();
    const isBare = cursor.is(';') || cursor.is('}') || cursor.peek().kind === 'end';
    return { kind: 'return', offset, value: isBare ? undefined : expressions.expression() };
  }

  private declarationOrExpression(): Statement {
    const { cursor, expressions } = this;
    const { offset } = cursor;
    if (!cursor.atDeclaration && cursor.peek().kind !== 'primitive') {
      return { kind: 'expression', offset, expression: expressions.expression() };
    }
    const declaration: Statements['declaration'] = { kind: 'declaration', offset, type: cursor.type(), variables: [] };
    do {
      const variable = { offset: cursor.offset, name: cursor.name() };
      declaration.variables.push({ ...variable, value: cursor.take('=') ? expressions.expression() : undefined });
    } while (cursor.take(','));
    return declaration;
  }

  private for(offset: number): Statement {
    const { cursor, expressions } = this;
    cursor.expect('(');
    if (cursor.is('in', 1) || (cursor.atDeclaration && cursor.is(':', cursor.typeLength() + 1))) {
      const variable = expressions.parameter();
      cursor.next();
      const items = expressions.expression();
      cursor.expect(')');
      return { kind: 'each', offset, variable, items, body: this.body() };
    }
    const start = this.optionalUntil(';', () => this.declarationOrExpression());
    const condition = this.optionalUntil(';', () => expressions.expression());
    const step = this.optionalUntil(')', () => expressions.expression());
    return { kind: 'loop', keyword: 'for', offset, start, condition, step, body: this.loopBody() };
  }

  private optionalUntil<Part>(close: string, part: () => Part): Part | undefined {
    const parsed = this.cursor.is(close) ? undefined : part();
    this.cursor.expect(close);
    return parsed;
  }

  private loopBody(): Block | undefined {
    return this.cursor.take(';') ? undefined : this.body();
  }

  private try(offset: number): Statement {
    const { cursor } = this;
    const statement: Statements['try'] = { kind: 'try', offset, body: this.block(), catches: [] };
    do {
      const start = cursor.offset;
      cursor.expect('catch');
      cursor.expect('(');
      const variable = { ...this.typedParameter(), offset: start };
      cursor.expect(')');
      statement.catches.push({ variable, body: this.block() });
    } while (cursor.is('catch'));
    return statement;
  }

  private condition(): Expression {
    this.cursor.expect('(');
    const condition = this.expressions.expression();
    this.cursor.expect(')');
    return condition;
  }
}
