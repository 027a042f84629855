import { Decimal, JsonObject, type JsonValue, wholeNumber } from './values';

/** Deep enough for any real document, and shallow enough that no recursive walk overflows the stack. */
const MAX_DEPTH = 1000;
/** A parsed value takes up to a hundred times the room of its text, so the size of a body is not bound enough. */
const MAX_VALUES = 4_000_000;
const NUMBER = /-?(?:0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?/y;
const WORD = /[\p{L}\p{N}_$]+/uy;
// eslint-disable-next-line no-control-regex -- JSON forbids raw control characters in strings.
const STRING_STOP = /["\\\u0000-\u001f]/g;
const ESCAPES = new Map(
  Object.entries({ '"': '"', '\\': '\\', '/': '/', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }),
);
const LITERALS = new Map<string, JsonValue>(Object.entries({ true: true, false: false, null: null }));
const A_VALUE = "(JSON String, Number, Array, Object or token 'null', 'true' or 'false')";

export interface TextPosition {
  readonly line: number;
  readonly column: number;
}

export class JsonSyntaxError extends Error {
  constructor(
    message: string,
    readonly position: TextPosition,
  ) {
    super(message);
  }
}

/** Parses one value. Like Elasticsearch, it allows comments and refuses duplicate keys. */
export function parseJson(text: string): JsonValue {
  const parser = new JsonParser(text);
  const value = parser.value(0);
  if (!parser.atEnd()) throw parser.unexpected('expected the end of the content');
  return value;
}

export function positionAt(text: string, offset: number): TextPosition {
  const before = text.slice(0, offset);
  return { line: before.split('\n').length, column: offset - before.lastIndexOf('\n') };
}

/** Where a member's key or value starts in the request. Found by scanning again, since only errors need it. */
export function positionOf(
  object: JsonObject,
  key?: string,
  part: 'key' | 'value' = 'value',
): TextPosition | undefined {
  if (object.origin === undefined) return undefined;
  const member = key === undefined ? undefined : new JsonParser(object.origin, object.offset).findMember(key);
  return positionAt(object.origin, member?.[part] ?? object.offset);
}

class JsonParser {
  private valueCount = 0;

  constructor(
    private readonly text: string,
    private offset = 0,
  ) {}

  value(depth: number): JsonValue {
    if (depth > MAX_DEPTH) throw this.error(`Document nesting depth exceeds the maximum allowed (${MAX_DEPTH})`);
    if (++this.valueCount > MAX_VALUES)
      throw this.error(`Number of values exceeds the maximum allowed (${MAX_VALUES})`);
    const next = this.peek();
    if (next === '"') return this.string();
    if (next === '{') return this.object(depth);
    if (next === '[') return this.array(depth);
    return next === '-' || (next >= '0' && next <= '9') ? this.number() : this.literal();
  }

  atEnd(): boolean {
    return this.peek() === '';
  }

  findMember(wanted: string): { key: number; value: number } | undefined {
    this.offset++;
    while (this.peek() === '"') {
      const key = this.offset;
      const name = this.key();
      this.peek();
      if (name === wanted) return { key, value: this.offset };
      this.value(0);
      this.accept(',');
    }
    return undefined;
  }

  unexpected(expectation: string): JsonSyntaxError {
    if (this.offset >= this.text.length) return this.error(`Unexpected end-of-input: ${expectation}`);
    const character = this.text[this.offset];
    return this.error(`Unexpected character ('${character}' (code ${character.charCodeAt(0)})): ${expectation}`);
  }

  private object(depth: number): JsonObject {
    const object = new JsonObject();
    object.origin = this.text;
    object.offset = this.offset++;
    if (this.accept('}')) return object;
    do {
      const key = this.key();
      if (object.has(key)) throw this.error(`Duplicate field '${key}'`);
      object.set(key, this.value(depth + 1));
    } while (this.accept(','));
    if (!this.accept('}')) throw this.unexpected('was expecting comma to separate Object entries');
    return object;
  }

  private key(): string {
    if (this.peek() !== '"') throw this.unexpected('was expecting double-quote to start field name');
    const key = this.string();
    if (!this.accept(':')) throw this.unexpected('was expecting a colon to separate field name and value');
    return key;
  }

  private array(depth: number): JsonValue[] {
    const items: JsonValue[] = [];
    this.offset++;
    if (this.accept(']')) return items;
    do items.push(this.value(depth + 1));
    while (this.accept(','));
    if (!this.accept(']')) throw this.unexpected('was expecting comma to separate Array entries');
    return items;
  }

  private string(): string {
    let result = '';
    this.offset++;
    for (;;) {
      STRING_STOP.lastIndex = this.offset;
      const stop = STRING_STOP.test(this.text) ? STRING_STOP.lastIndex - 1 : this.text.length;
      result += this.text.slice(this.offset, stop);
      this.offset = stop;
      if (this.text[stop] === '"') break;
      if (this.text[stop] !== '\\') throw this.unexpected('was expecting closing quote for a string value');
      result += this.escape();
    }
    this.offset++;
    return result;
  }

  private escape(): string {
    const letter = this.text.charAt(this.offset + 1);
    const simple = ESCAPES.get(letter);
    const digits = this.text.slice(this.offset + 2, this.offset + 6);
    if (simple === undefined && (letter !== 'u' || !/^[\da-f]{4}$/i.test(digits))) {
      throw this.error(`Unrecognized character escape '${letter}' (code ${letter.charCodeAt(0)})`);
    }
    this.offset += simple === undefined ? 6 : 2;
    return simple ?? String.fromCharCode(parseInt(digits, 16));
  }

  private number(): JsonValue {
    NUMBER.lastIndex = this.offset;
    const match = NUMBER.exec(this.text);
    if (!match) throw this.unexpected('expected digit (0-9) to follow minus sign, for valid numeric value');
    const [text, fraction, exponent] = match;
    this.offset += text.length;
    const next = this.text.charAt(this.offset);
    if (next >= '0' && next <= '9') throw this.error('Invalid numeric value: Leading zeroes not allowed');
    if (text.length > 1000) throw this.error(`Number value length (${text.length}) exceeds the maximum allowed (1000)`);
    if (fraction !== undefined || exponent !== undefined) return new Decimal(Number(text), text);
    return text.length < 16 ? Number(text) || 0 : wholeNumber(BigInt(text));
  }

  private literal(): JsonValue {
    WORD.lastIndex = this.offset;
    const word = WORD.exec(this.text)?.[0];
    if (word === undefined) throw this.unexpected(`expected a valid value ${A_VALUE}`);
    const value = LITERALS.get(word);
    if (value === undefined) throw this.error(`Unrecognized token '${word}': was expecting ${A_VALUE}`);
    this.offset += word.length;
    return value;
  }

  private accept(character: string): boolean {
    if (this.peek() !== character) return false;
    this.offset++;
    return true;
  }

  /** The next character that is not white space or a comment; empty at the end. */
  private peek(): string {
    for (;;) {
      const next = this.text.charAt(this.offset);
      if (next === ' ' || next === '\n' || next === '\r' || next === '\t') this.offset++;
      else if (next !== '/' || !this.skipComment()) return next;
    }
  }

  private skipComment(): boolean {
    const second = this.text[this.offset + 1];
    if (second !== '/' && second !== '*') return false;
    const closer = second === '/' ? '\n' : '*/';
    const end = this.text.indexOf(closer, this.offset + 2);
    this.offset = end < 0 ? this.text.length : end + closer.length;
    return true;
  }

  private error(message: string): JsonSyntaxError {
    return new JsonSyntaxError(message, positionAt(this.text, this.offset));
  }
}
