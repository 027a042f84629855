// One JSON value of a body. Half-typed text is normal input: completion works on the tree that is recovered here.

import { lineStart } from '../text/lines';
import type { ArrayNode, ObjectNode, Problem, PropertyNode, Span, StringNode, ValueNode } from '../tree';
import type { Source } from './source';
import { mayDependOnLaterText } from './strings';
import { isScalar, readToken, type ScalarNode, type Token } from './tokens';

/** Elasticsearch's own limit. It also keeps everything that walks the tree within the call stack. */
const MAXIMUM_DEPTH = 1000;
/** Past this many, further problems in a value only echo the first. */
const MAXIMUM_PROBLEMS = 20;

/** Parses the value that starts at `start`, adding its mistakes to `problems`. */
export function parseValue(source: Source, start: number, problems: Problem[]): ValueNode {
  const found: Problem[] = [];
  const value = new ValueParser(source, start, found).value();
  problems.push(
    ...found.slice(0, MAXIMUM_PROBLEMS),
    ...found.slice(MAXIMUM_PROBLEMS).filter(mayDependOnLaterText).slice(0, 1),
  );
  return value;
}

class ValueParser {
  private lookahead: Token | undefined;
  private readonly open = { '{': 0, '[': 0 };
  private reportedUnclosed = false;

  /** `position` is the end of the last token taken. */
  constructor(
    private readonly source: Source,
    private position: number,
    private readonly problems: Problem[],
  ) {}

  value(): ValueNode {
    const token = this.take();
    if (isScalar(token)) return token;
    if (this.open['{'] + this.open['['] >= MAXIMUM_DEPTH) return this.abandon(token);
    const kind = token.kind === '{' ? '{' : '[';
    this.open[kind]++;
    const node = kind === '{' ? this.object(token) : this.array(token);
    this.open[kind]--;
    return node;
  }

  private object(opener: Token): ObjectNode {
    const properties: PropertyNode[] = [];
    const keys = new Set<string>();
    const closed = this.members(opener, '}', () => {
      const token = this.peek();
      if (!isScalar(token)) {
        this.report(token, 'missing-key', 'A key is missing here: an object holds "key": value pairs.');
        this.value();
        return;
      }
      const property = this.property(token);
      const { key } = property;
      if (keys.has(key.value)) this.report(key, 'duplicate-key', `The key "${key.value}" is already in this object.`);
      keys.add(key.value);
      properties.push(property);
    });
    return { kind: 'object', start: opener.start, end: this.endOf(closed), properties, closed };
  }

  private array(opener: Token): ArrayNode {
    const items: ValueNode[] = [];
    const closed = this.members(opener, ']', () => {
      const item = this.value();
      items.push(item);
      if (this.peek().kind !== ':') return;
      this.report(item, 'key-in-array', 'An array holds values, not keys. Put this pair in { }, or close the array.');
      this.take();
      if (startsValue(this.peek())) this.value();
    });
    return { kind: 'array', start: opener.start, end: this.endOf(closed), items, closed };
  }

  /** Reads comma-separated members up to the closer, and says whether that was found. */
  private members(opener: Token, closer: '}' | ']', readMember: () => void): boolean {
    let comma: Token | undefined;
    let needsComma = false;
    for (let token = this.peek(); token.kind !== closer; token = this.peek()) {
      if (this.belongsOutside(token, closer)) return this.reportUnclosed(opener, closer);
      if (startsValue(token)) {
        if (needsComma) this.report(token, 'missing-comma', 'A comma is missing before this.');
        readMember();
        [comma, needsComma] = [undefined, true];
      } else if (token.kind === ',' && needsComma) {
        [comma, needsComma] = [this.take(), false];
      } else {
        this.report(this.take(), 'unexpected-token', `This ${token.kind} does not belong here.`);
      }
    }
    if (comma) this.report(comma, 'trailing-comma', `JSON allows no comma before ${closer}.`);
    this.take();
    return true;
  }

  private belongsOutside(token: Token, closer: '}' | ']'): boolean {
    if (token.kind === '}') return this.open['{'] > 0;
    if (token.kind === ']') return this.open['['] > 0;
    // Where a key should be, a brace that starts a line is the next bulk line or array item.
    if (token.kind === '{') return closer === '}' && this.source.hasLineBreak(this.position, token.start);
    return token.kind === 'end';
  }

  private property(token: ScalarNode): PropertyNode {
    this.take();
    const key = token.kind === 'string' ? token : this.keyFromLiteral(token);
    const colon = this.peek().kind === ':' ? this.take() : undefined;
    if (!colon && key.closed && key.quotes !== 'none')
      this.report(key, 'missing-colon', 'This key needs a : and a value.');
    const value = this.atPropertyValue(colon) ? this.value() : undefined;
    if (colon && !value) this.report({ start: key.start, end: colon.end }, 'missing-value', 'This key has no value.');
    return { start: key.start, end: (value ?? colon ?? key).end, key, colonOffset: colon?.start, value };
  }

  private atPropertyValue(colon: Token | undefined): boolean {
    const { source } = this;
    const token = this.peek();
    if (!isScalar(token)) return startsValue(token);
    const isNextKey = source.text[source.skipTrivia(token.end)] === ':';
    return !isNextKey && (!!colon || !source.hasLineBreak(this.position, token.start));
  }

  private keyFromLiteral({ start, end }: ScalarNode): StringNode {
    const value = this.source.text.slice(start, end);
    this.report({ start, end }, 'unquoted-text', `Put the key in double quotes: "${value}".`);
    return { kind: 'string', start, end, value, quotes: 'none', closed: true };
  }

  /** An open value takes in the blank space after it, because that is where the cursor is. */
  private endOf(closed: boolean): number {
    if (closed) return this.position;
    const { text } = this.source;
    const next = this.source.skipSpace(this.position);
    if (next === text.length || !this.source.hasLineBreak(this.position, next)) return next;
    const start = lineStart(text, next);
    return start - (text.startsWith('\r\n', start - 2) ? 2 : 1);
  }

  private reportUnclosed(opener: Token, closer: string): false {
    if (!this.reportedUnclosed)
      this.report(opener, 'unclosed-bracket', `This ${opener.kind} has no matching ${closer}.`);
    this.reportedUnclosed = true;
    return false;
  }

  private abandon(opener: Token): ValueNode {
    this.report(opener, 'too-deep', `The body is nested more than ${MAXIMUM_DEPTH} levels deep.`);
    this.reportedUnclosed = true;
    while (this.peek().kind !== 'end') this.take();
    return { kind: 'null', start: opener.start, end: this.position };
  }

  private peek(): Token {
    return (this.lookahead ??= readToken(this.source, this.position, this.problems));
  }

  private take(): Token {
    const token = this.peek();
    this.lookahead = undefined;
    this.position = token.end;
    return token;
  }

  private report(span: Span, code: string, message: string): void {
    this.problems.push(this.source.error(span, code, message));
  }
}

function startsValue(token: Token): boolean {
  return token.kind === '{' || token.kind === '[' || isScalar(token);
}
