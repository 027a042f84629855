// Lucene's regular expressions: always anchored, with no groups to capture, and with a few operators of their own.
import { type EngineError, illegalArgument } from '../common';
import { type CharacterRange, type Language, Languages } from './languages';

export interface RegexpOptions {
  /** From `parseRegexpFlags`; the default is every operator. */
  readonly flags?: number;
  readonly caseInsensitive?: boolean;
}

const FLAGS = { NONE: 0, INTERSECTION: 1, COMPLEMENT: 2, EMPTY: 4, ANYSTRING: 8, INTERVAL: 32, ALL: 255 };
const LAST_CODE_POINT = 0x10ffff;
const MAX_DEPTH = 500;
const DIGITS: CharacterRange = [48, 57];
const SHORTHANDS = new Map<string, CharacterRange[]>([
  ['d', [DIGITS]],
  [
    's',
    [
      [9, 10],
      [13, 13],
      [32, 32],
    ],
  ],
  ['w', [DIGITS, [65, 90], [95, 95], [97, 122]]],
]);

export function regexpMatcher(pattern: string, options: RegexpOptions = {}): (term: string) => boolean {
  const languages = new Languages();
  const language = new RegexpParser([...pattern], languages, options).parse();
  return (term) => languages.accepts(language, term);
}

/** Gives the end of the longest match that begins at an offset. */
export function regexpPrefixMatcher(pattern: string): (text: string, start: number) => number {
  const languages = new Languages();
  const language = new RegexpParser([...pattern], languages, {}).parse();
  return (text, start) => languages.longestMatch(language, text, start);
}

/** Reads names such as `COMPLEMENT|INTERVAL`. */
export function parseRegexpFlags(text: string): number {
  if (text === '') return FLAGS.ALL;
  return text.split('|').reduce((flags, name) => {
    const flag = name === '' ? 0 : new Map(Object.entries(FLAGS)).get(name.toUpperCase());
    if (flag === undefined) throw illegalArgument(`Unknown regexp flag [${name}]`);
    return flags | flag;
  }, 0);
}

class RegexpParser {
  private at = 0;
  private depth = 0;

  constructor(
    private readonly characters: readonly string[],
    private readonly make: Languages,
    private readonly options: RegexpOptions,
  ) {}

  parse(): Language {
    if (this.characters.length === 0) return this.make.emptyText;
    const language = this.union();
    if (this.at < this.characters.length) throw this.failure('end-of-string expected');
    return language;
  }

  private union(): Language {
    if (++this.depth > MAX_DEPTH) throw illegalArgument('The regular expression is nested too deeply');
    const operands = [this.intersection()];
    while (this.take('|')) operands.push(this.intersection());
    this.depth--;
    return this.make.union(operands);
  }

  private intersection(): Language {
    const operands = [this.sequence()];
    while (this.takeOperator('&', FLAGS.INTERSECTION)) operands.push(this.sequence());
    return this.make.intersection(operands);
  }

  private sequence(): Language {
    const ends = this.allows(FLAGS.INTERSECTION) ? ')|&' : ')|';
    const parts = [this.repetition()];
    while (this.at < this.characters.length && !this.sees(ends)) parts.push(this.repetition());
    return this.make.sequence(parts);
  }

  private repetition(): Language {
    let complemented = false;
    while (this.takeOperator('~', FLAGS.COMPLEMENT)) complemented = !complemented;
    let body = complemented ? this.make.complement(this.atom()) : this.atom();
    for (;;) {
      if (this.take('?')) body = this.make.repeat(body, 0, 1);
      else if (this.take('*')) body = this.make.repeat(body, 0, Infinity);
      else if (this.take('+')) body = this.make.repeat(body, 1, Infinity);
      else if (this.take('{')) body = this.counted(body);
      else return body;
    }
  }

  private counted(body: Language): Language {
    const min = this.integer();
    if (min === undefined) throw this.failure('integer expected');
    const max = this.take(',') ? (this.integer() ?? Infinity) : min;
    this.expect('}');
    if (min > max) throw illegalArgument(`invalid repetition range(out of order): ${min}..${max}`);
    return this.make.repeat(body, min, max);
  }

  private atom(): Language {
    if (this.take('[')) return this.characterClass();
    if (this.take('.')) return this.make.oneOf([], true);
    if (this.takeOperator('#', FLAGS.EMPTY)) return this.make.nothing;
    if (this.takeOperator('@', FLAGS.ANYSTRING)) return this.make.anything;
    if (this.take('"')) return this.literal(this.until('"'));
    if (this.takeOperator('<', FLAGS.INTERVAL)) return this.interval(this.until('>'));
    if (!this.take('(')) return this.make.oneOf(this.shorthand() ?? this.cases(this.character()));
    if (this.take(')')) return this.make.emptyText;
    const group = this.union();
    this.expect(')');
    return group;
  }

  private characterClass(): Language {
    const negated = this.take('^');
    const ranges: CharacterRange[] = [];
    do ranges.push(...(this.shorthand() ?? this.range()));
    while (this.at < this.characters.length && !this.sees(']'));
    this.expect(']');
    return this.make.oneOf(ranges, negated);
  }

  private range(): CharacterRange[] {
    const first = this.character();
    if (!this.take('-')) return this.cases(first);
    const last = this.character();
    if (first > last) throw illegalArgument(`invalid range: from (${first}) cannot be > to (${last})`);
    return [[first, last]];
  }

  private shorthand(): CharacterRange[] | undefined {
    const letter = this.characters[this.at + 1] ?? '';
    if (!this.sees('\\') || !/[a-z]/i.test(letter)) return undefined;
    const ranges = SHORTHANDS.get(letter.toLowerCase());
    if (!ranges) throw illegalArgument(`invalid character class \\${letter.charCodeAt(0)}`);
    this.at += 2;
    if (letter === letter.toLowerCase()) return ranges;
    const starts = [0, ...ranges.map(([, last]) => last + 1)];
    return starts.map((start, at) => [start, (ranges[at]?.[0] ?? LAST_CODE_POINT + 1) - 1]);
  }

  /** `<01-12>` has a fixed width; `<1-12>` allows any number of leading zeros. */
  private interval(text: string): Language {
    if (!text.includes('-')) throw illegalArgument(`'${text}' not found`);
    const bounds = /^(\d{1,9})-(\d{1,9})$/.exec(text);
    if (!bounds) throw illegalArgument(`interval syntax error at position ${this.at - 1}`);
    const width = Math.max(bounds[1].length, bounds[2].length);
    const [low, high] = [bounds[1], bounds[2]].map((bound) => bound.padStart(width, '0')).sort();
    if (bounds[1].length === bounds[2].length) return this.digitsBetween(low, high);
    const widths = Array.from({ length: width }, (_, at) => at + 1).filter((size) => Number(low) < 10 ** size);
    const numbers = widths.map((size) =>
      this.digitsBetween(low.slice(-size), Number(high) < 10 ** size ? high.slice(-size) : '9'.repeat(size)),
    );
    return this.make.sequence([this.make.repeat(this.literal('0'), 0, Infinity), this.make.union(numbers)]);
  }

  private digitsBetween(low: string, high: string): Language {
    const { make } = this;
    if (/^0*$/.test(low) && /^9*$/.test(high)) return make.repeat(make.oneOf([DIGITS]), low.length, low.length);
    const [first, last] = [low.charCodeAt(0), high.charCodeAt(0)];
    const branch = (range: CharacterRange, from: string, to: string): Language =>
      make.sequence([make.oneOf([range]), this.digitsBetween(from, to)]);
    if (first === last) return branch([first, last], low.slice(1), high.slice(1));
    const [zeros, nines] = ['0', '9'].map((digit) => digit.repeat(low.length - 1));
    return make.union([
      branch([first, first], low.slice(1), nines),
      branch([first + 1, last - 1], zeros, nines),
      branch([last, last], zeros, high.slice(1)),
    ]);
  }

  private literal(text: string): Language {
    return this.make.sequence(Array.from(text, (one) => this.make.oneOf(this.cases(one.codePointAt(0) ?? 0))));
  }

  private cases(codePoint: number): CharacterRange[] {
    const isLetter = codePoint < 128 && /[a-z]/i.test(String.fromCharCode(codePoint));
    const codePoints = this.options.caseInsensitive && isLetter ? [codePoint, codePoint ^ 0x20] : [codePoint];
    return codePoints.map((one) => [one, one]);
  }

  private character(): number {
    this.take('\\');
    if (this.at >= this.characters.length) throw illegalArgument('unexpected end-of-string');
    return this.characters[this.at++].codePointAt(0) ?? 0;
  }

  private integer(): number | undefined {
    const start = this.at;
    while (this.sees('0123456789')) this.at++;
    return this.at > start ? Number(this.characters.slice(start, this.at).join('')) : undefined;
  }

  private until(closer: string): string {
    const start = this.at;
    while (this.at < this.characters.length && !this.sees(closer)) this.at++;
    this.expect(closer);
    return this.characters.slice(start, this.at - 1).join('');
  }

  private sees(choices: string): boolean {
    return this.at < this.characters.length && choices.includes(this.characters[this.at]);
  }

  private take(character: string): boolean {
    const seen = this.sees(character);
    if (seen) this.at++;
    return seen;
  }

  private takeOperator(character: string, flag: number): boolean {
    return this.allows(flag) && this.take(character);
  }

  private allows(flag: number): boolean {
    return ((this.options.flags ?? FLAGS.ALL) & flag) !== 0;
  }

  private expect(character: string): void {
    if (!this.take(character)) throw this.failure(`expected '${character}'`);
  }

  private failure(problem: string): EngineError {
    return illegalArgument(`${problem} at position ${this.at}`);
  }
}
