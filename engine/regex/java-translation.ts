// Rewrites a java.util.regex pattern for JavaScript's engine and, where it needs no backtracking, for RE2.
// Flags are spelt out in the result, since neither target reads them as Java does.
import { badRequest, type EngineError, unsupported } from '../common';
import { namedClass } from './java-classes';

export interface Translation {
  /** For the `v` flag. Group N is named `gN`. */
  readonly native: string;
  readonly linear: string | undefined;
  /** The linear form is right only for text without line breaks. */
  readonly hasLineAnchors: boolean;
  readonly groupCount: number;
  readonly groupNames: ReadonlyMap<string, number>;
}

/** The native and the linear form of a part of the pattern. */
type Piece = readonly [native: string, linear: string];

const BREAKS = '\\x0a\\x0d\\x85\u2028\u2029';
const ANY = '[\\s\\S]';
const CONTROLS = new Map(Object.entries({ t: 9, n: 10, f: 12, r: 13, a: 7, e: 27 }));
const MAX_DEPTH = 500;

export function translateJavaPattern(source: string, flags: string): Translation {
  return new Translator(source, flags).translate();
}

class Translator {
  private readonly text: string;
  private at = 0;
  private depth = 0;
  private groupCount = 0;
  private atomicCount = 0;
  private readonly groupNames = new Map<string, number>();
  private backtracks = false;
  private hasLineAnchors = false;

  constructor(
    private readonly source: string,
    private flags: string,
  ) {
    const quote = (text: string): string => text.replace(/[^\w\x80-\u{10ffff}]/gu, '\\$&');
    this.text = flags.includes('l')
      ? quote(source)
      : source.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (whole, quoted?: string) =>
          quoted === undefined ? whole : quote(quoted),
        );
  }

  translate(): Translation {
    const [native, linear] = this.alternatives();
    if (this.at < this.text.length) throw this.failure("Unmatched closing ')'", -1);
    const { hasLineAnchors, groupCount, groupNames } = this;
    return { native, linear: this.backtracks ? undefined : linear, hasLineAnchors, groupCount, groupNames };
  }

  private alternatives(): Piece {
    const pieces: Piece[] = [];
    while (this.skipComments() && this.text[this.at] !== ')') {
      pieces.push(this.take(/\|/y) ? same('|') : this.quantified(this.atom()));
    }
    return [pieces.map(([native]) => native).join(''), pieces.map(([, linear]) => linear).join('')];
  }

  private quantified(atom: Piece): Piece {
    this.skipComments();
    const quantifier = this.take(/([*+?]|\{\d+(?:,\d*)?\})([?+]?)/y);
    if (!quantifier) return atom;
    const [, count, mode] = quantifier;
    const suffix = mode === '?' ? `${count}?` : count;
    const piece: Piece = [`(?:${atom[0]})${suffix}`, `(?:${atom[1]})${suffix}`];
    return mode === '+' ? this.atomic(piece[0]) : piece;
  }

  private atom(): Piece {
    if (this.take(/\(/y)) return this.group();
    if (this.take(/\[/y)) return same(this.bracket());
    if (this.take(/\./y)) return same(this.has('s') ? ANY : `[^${this.breaks()}]`);
    if (this.take(/\^/y))
      return this.has('m') ? this.lineAnchor(`(?<![^${this.breaks()}])(?!$|(?<=\\r)\\n)`, '^') : same('^');
    if (this.take(/\$/y))
      return this.has('m') ? this.lineAnchor(`(?![^${this.breaks()}]|(?<=\\r)\\n)`, '$') : this.finalAnchor();
    if (this.take(/\{/y)) throw this.failure('Illegal repetition', 0);
    const dangling = this.take(/[*+?]/y);
    if (dangling) throw this.failure(`Dangling meta character '${dangling[0]}'`, -1);
    const special = this.specialEscape();
    if (special) return special;
    const set = this.classEscape();
    if (set) return same(set.negated ? `[^${set.members}]` : `[${set.members}]`);
    const codePoint = this.character();
    return same(`[${this.range(codePoint, codePoint)}]`);
  }

  private specialEscape(): Piece | undefined {
    const letter = this.take(/\\([AzZbBRGX])/y)?.[1];
    if (letter === 'A' || letter === 'z') return same(letter === 'A' ? '^' : '$');
    if (letter === 'Z') return this.finalAnchor();
    if (letter === 'R') return same(`(?:\\r\\n|[${namedClass('v', false)}])`);
    if (letter === 'b' || letter === 'B') return this.wordBoundary(letter);
    if (letter) throw unsupported(`[\\${letter}] in a regular expression`);
    const reference =
      this.take(/\\k<(\w+)>/y) ??
      (this.groupCount > 9 ? this.take(/\\([1-9]\d)/y) : undefined) ??
      this.take(/\\([1-9])/y);
    if (!reference) return undefined;
    if (this.has('i')) throw unsupported('a back reference in a case-insensitive regular expression');
    return this.nativeOnly(`\\k<g${this.groupNames.get(reference[1]) ?? reference[1]}>`);
  }

  private wordBoundary(letter: string): Piece {
    if (!this.has('U')) return same(`\\${letter}`);
    const word = `[${namedClass('w', true)}]`;
    return this.nativeOnly(`(?${letter === 'b' ? '=' : '!'}(?<=${word})(?!${word})|(?<!${word})(?=${word}))`);
  }

  private group(): Piece {
    const outerFlags = this.flags;
    const change = this.take(/\?([idmsuxU]*)(?:-([idmsuxU]*))?([:)])/y);
    if (change) this.flags = [...(this.flags + change[1])].filter((flag) => !change[2]?.includes(flag)).join('');
    if (change?.[3] === ')') return same('');
    const kind = change ? '?:' : this.take(/\?(?:<?[=!]|>)/y)?.[0];
    const number = kind ? 0 : this.openCapture();
    const [native, linear] = this.nested(() => this.alternatives());
    if (!this.take(/\)/y)) throw this.failure('Unclosed group', 0);
    this.flags = outerFlags;
    if (!kind) return [`(?<g${number}>${native})`, `(${linear})`];
    if (kind === '?:') return [`(?:${native})`, `(?:${linear})`];
    return kind === '?>' ? this.atomic(native) : this.nativeOnly(`(${kind}${native})`);
  }

  private openCapture(): number {
    const name = this.take(/\?<([a-zA-Z][a-zA-Z0-9]*)>/y)?.[1];
    if (this.text[this.at] === '?' && !name) throw this.failure('Unknown inline modifier', 1);
    if (name && this.groupNames.has(name)) throw this.failure(`Named capturing group <${name}> is already defined`, -1);
    if (name) this.groupNames.set(name, this.groupCount + 1);
    return ++this.groupCount;
  }

  private bracket(): string {
    const negated = this.take(/\^/y) ? '^' : '';
    const operands = [''];
    do {
      if (!this.skipComments()) throw this.failure('Unclosed character class', -1);
      if (this.take(/&&/y)) operands.push('');
      else operands[operands.length - 1] += this.bracketMember();
    } while (!this.take(/\]/y));
    if (operands.length === 1) return `[${negated}${operands[0]}]`;
    return this.nativeOnly(
      `[${negated}${operands
        .filter(Boolean)
        .map((members) => `[${members}]`)
        .join('&&')}]`,
    )[0];
  }

  private bracketMember(): string {
    if (this.take(/\[/y)) return this.nativeOnly(this.nested(() => this.bracket()))[0];
    const set = this.classEscape();
    if (set) return set.negated ? this.nativeOnly(`[^${set.members}]`)[0] : set.members;
    const first = this.character();
    const last = this.take(/-(?=[^[\]])/y) ? this.character() : first;
    if (last < first) throw this.failure('Illegal character range', -1);
    return this.range(first, last);
  }

  private classEscape(): { members: string; negated: boolean } | undefined {
    const escape = this.take(/\\([dwshv])|\\(p)(?:\{([^}]*)\}|(\w))/iy);
    if (!escape) return undefined;
    const letter = escape[1] ?? escape[2];
    const name = escape[3] ?? escape[4] ?? letter.toLowerCase();
    const caseless = this.has('i') ? name.replace(/^(Lower|Upper)$/, 'Alpha').replace(/^L[ult]$/, 'LC') : name;
    const members = namedClass(caseless, this.has('U'));
    if (members !== undefined) return { members, negated: letter < 'a' };
    if (/^(In|Is|java|blk=|block=)/.test(name)) throw unsupported(`[\\p{${name}}] in a regular expression`);
    throw this.failure(`Unknown character property name {${name}}`, -1);
  }

  private character(): number {
    const coded = this.take(
      /\\(?:x\{([\da-fA-F]{1,5}|10[\da-fA-F]{4})\}|x([\da-fA-F]{2})|u([\da-fA-F]{4})|0([0-3]?[0-7]{1,2})|c(.))/y,
    );
    if (coded?.[5]) return coded[5].charCodeAt(0) ^ 64;
    if (coded)
      return coded[4] ? parseInt(coded[4], 8) : this.joinSurrogates(parseInt(coded[1] ?? coded[2] ?? coded[3], 16));
    const escaped = this.take(/\\/y);
    const character = this.take(/./suy)?.[0];
    if (character === undefined) throw this.failure('Unescaped trailing backslash', 0);
    if (!escaped || !/[a-z\d]/i.test(character)) return character.codePointAt(0) ?? 0;
    const control = CONTROLS.get(character);
    if (control === undefined) throw this.failure('Illegal/unsupported escape sequence', -1);
    return control;
  }

  private joinSurrogates(high: number): number {
    const low = high >> 10 === 0x36 ? this.take(/\\u(d[c-f][\da-f]{2})/iy) : undefined;
    return low ? (String.fromCharCode(high, parseInt(low[1], 16)).codePointAt(0) ?? 0) : high;
  }

  /** Java ignores the case of ASCII letters only, unless the `u` flag is set too. */
  private range(first: number, last: number): string {
    let members = first === last ? literal(first) : `${literal(first)}-${literal(last)}`;
    if (!this.has('i')) return members;
    const lastCased = Math.min(last, this.has('u') || this.has('U') ? 0x1e943 : 0x7f);
    for (let codePoint = first; codePoint <= lastCased; codePoint++) {
      const character = String.fromCodePoint(codePoint);
      for (const other of [character.toLowerCase(), character.toUpperCase()]) {
        if (other !== character && other.length === character.length) members += other;
      }
    }
    return members;
  }

  private atomic(native: string): Piece {
    const name = `atomic${this.atomicCount++}`;
    return this.nativeOnly(`(?=(?<${name}>${native}))\\k<${name}>`);
  }

  private finalAnchor(): Piece {
    return this.lineAnchor(`(?=(?:\\r\\n|[${this.breaks()}])?$)(?!(?<=\\r)\\n)`, '$');
  }

  private lineAnchor(native: string, linear: string): Piece {
    this.hasLineAnchors = true;
    return [native, linear];
  }

  private nativeOnly(native: string): Piece {
    this.backtracks = true;
    return [native, ''];
  }

  private nested<Result>(parse: () => Result): Result {
    if (++this.depth > MAX_DEPTH) throw this.failure('Stack overflow during pattern compilation', 0);
    const result = parse();
    this.depth--;
    return result;
  }

  private breaks(): string {
    return this.has('d') ? '\\x0a' : BREAKS;
  }

  private has(flag: string): boolean {
    return this.flags.includes(flag);
  }

  /** Gives whether any of the pattern is left. */
  private skipComments(): boolean {
    if (this.has('x')) this.take(/(?:[ \t-\r]|#.*)*/y);
    return this.at < this.text.length;
  }

  private take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text) ?? undefined;
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  private failure(problem: string, shift: number): EngineError {
    const index = this.at + shift;
    const pointer = index < this.source.length ? `\n${' '.repeat(Math.max(0, index))}^` : '';
    return badRequest('pattern_syntax_exception', `${problem} near index ${index}\n${this.source}${pointer}`);
  }
}

function same(source: string): Piece {
  return [source, source];
}

function literal(codePoint: number): string {
  return codePoint < 0x100 ? `\\x${codePoint.toString(16).padStart(2, '0')}` : String.fromCodePoint(codePoint);
}
