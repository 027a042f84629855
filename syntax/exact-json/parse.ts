import { type ExactJson, ExactNumber, type ExactObject } from './values';

/** Above anything Elasticsearch returns, and within the call stack. */
const MAXIMUM_DEPTH = 2000;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const SPACE = 0x20;

/** Reads strict JSON, and throws a `SyntaxError` that gives the offset for anything else. */
export function parseExactJson(text: string): ExactJson {
  return new Reader(text).document();
}

/** Nothing for text that is not JSON. */
export function tryParseExactJson(text: string): ExactJson | undefined {
  try {
    return parseExactJson(text);
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

class Reader {
  private offset = 0;

  constructor(private readonly text: string) {}

  document(): ExactJson {
    const value = this.value(0);
    if (this.next() !== undefined) this.fail('the end of the text');
    return value;
  }

  private value(depth: number): ExactJson {
    if (depth > MAXIMUM_DEPTH) this.fail(`at most ${MAXIMUM_DEPTH} levels of nesting`);
    switch (this.next()) {
      case '"':
        return this.string();
      case '{':
        return this.object(depth + 1);
      case '[':
        return this.array(depth + 1);
      case 't':
        return this.literal(true);
      case 'f':
        return this.literal(false);
      case 'n':
        return this.literal(null);
      default:
        return this.number();
    }
  }

  private object(depth: number): ExactObject {
    const object: ExactObject = new Map();
    this.offset++;
    if (this.accept('}')) return object;
    do {
      if (this.next() !== '"') this.fail('a key');
      const key = this.string();
      if (!this.accept(':')) this.fail('a colon');
      object.set(key, this.value(depth));
    } while (this.accept(','));
    return this.accept('}') ? object : this.fail('a comma or }');
  }

  private array(depth: number): ExactJson[] {
    const items: ExactJson[] = [];
    this.offset++;
    if (this.accept(']')) return items;
    do items.push(this.value(depth));
    while (this.accept(','));
    return this.accept(']') ? items : this.fail('a comma or ]');
  }

  private string(): string {
    const { text, offset: start } = this;
    let hasEscapes = false;
    let end = start + 1;
    for (let code = text.charCodeAt(end); code !== QUOTE; code = text.charCodeAt(++end)) {
      if (code === BACKSLASH) {
        hasEscapes = true;
        end++;
      } else if (!(code >= SPACE)) this.fail('a closed string');
    }
    this.offset = end + 1;
    return hasEscapes ? (JSON.parse(text.slice(start, end + 1)) as string) : text.slice(start + 1, end);
  }

  private number(): ExactNumber {
    const start = (NUMBER.lastIndex = this.offset);
    if (!NUMBER.test(this.text)) this.fail('a value');
    this.offset = NUMBER.lastIndex;
    return new ExactNumber(this.text.slice(start, this.offset));
  }

  private literal(value: boolean | null): boolean | null {
    const written = String(value);
    if (!this.text.startsWith(written, this.offset)) this.fail('a value');
    this.offset += written.length;
    return value;
  }

  private accept(character: string): boolean {
    if (this.next() !== character) return false;
    this.offset++;
    return true;
  }

  /** Skips white space and gives the character after it. */
  private next(): string | undefined {
    let character = this.text[this.offset];
    while (character === ' ' || character === '\n' || character === '\r' || character === '\t') {
      character = this.text[++this.offset];
    }
    return character;
  }

  private fail(expected: string): never {
    throw new SyntaxError(`Invalid JSON at offset ${this.offset}: expected ${expected}.`);
  }
}
