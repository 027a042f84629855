// Users' Java regular expressions, run so that none can hang the engine.
import { createContext, Script } from 'node:vm';
import { badRequest, illegalArgument, unsupported } from '../common';
import { translateJavaPattern, type Translation } from './java-translation';
import { compileLinearPattern, type LinearPattern } from './linear';

/** The bounds of the whole match, then of each group; undefined for a group that took no part. */
export type PatternMatch = readonly [readonly [number, number], ...(readonly [number, number] | undefined)[]];

const TIME_LIMIT_MILLISECONDS = 2000;
const LINE_BREAK = /[\n\r\x85\u2028\u2029]/;
const FLAG_LETTERS = new Map(
  Object.entries({
    CASE_INSENSITIVE: 'i',
    MULTILINE: 'm',
    DOTALL: 's',
    UNICODE_CASE: 'u',
    UNIX_LINES: 'd',
    LITERAL: 'l',
    COMMENTS: 'x',
    CANON_EQ: 'c',
    UNICODE_CHAR_CLASS: 'U',
    UNICODE_CHARACTER_CLASS: 'U',
  }),
);

/** `flags` holds Java's inline letters (`imsuxdU`), and `l` for a literal pattern. */
export function compileJavaPattern(source: string, flags = ''): JavaPattern {
  if (flags.includes('c')) throw unsupported('the [CANON_EQ] flag of a regular expression');
  return new JavaPattern(source, translateJavaPattern(source, flags));
}

/** Turns `CASE_INSENSITIVE|COMMENTS` into letters. */
export function parseFlagNames(names: string | undefined): string {
  const letters = (names ?? '')
    .split('|')
    .filter(Boolean)
    .map((name) => {
      const letter = FLAG_LETTERS.get(name.toUpperCase());
      if (!letter) throw illegalArgument(`Unknown regex flag [${name.toUpperCase()}]`);
      return letter;
    });
  return letters.join('');
}

export class JavaPattern {
  readonly groupCount: number;
  readonly groupNames: ReadonlyMap<string, number>;
  private readonly linear: LinearPattern | undefined;
  private readonly native: RegExp;
  private readonly nativeWhole: RegExp;

  constructor(
    readonly source: string,
    private readonly translation: Translation,
  ) {
    this.groupCount = translation.groupCount;
    this.groupNames = translation.groupNames;
    this.linear = compileLinear(translation.linear);
    try {
      this.native = new RegExp(translation.native, 'dgv');
      this.nativeWhole = new RegExp(`^(?:${translation.native})$`, 'dgv');
    } catch {
      throw badRequest('pattern_syntax_exception', `Illegal repetition range or back reference\n${source}`);
    }
  }

  /** Successive matches, as Java's `find` gives them. */
  findAll(text: string, limit = Infinity): PatternMatch[] {
    const matcher = this.linearFor(text)?.matcher(text);
    if (!matcher) return this.findNatively(this.native, text, limit);
    const matches: PatternMatch[] = [];
    while (matches.length < limit && matcher.find()) matches.push(this.boundsOf(matcher));
    return matches;
  }

  matchWhole(text: string): PatternMatch | undefined {
    const matcher = this.linearFor(text)?.matcher(text);
    if (!matcher) return this.findNatively(this.nativeWhole, text, 1)[0];
    return matcher.matches() ? this.boundsOf(matcher) : undefined;
  }

  replace(text: string, replacement: string, limit = Infinity): string {
    let result = '';
    let offset = 0;
    for (const match of this.findAll(text, limit)) {
      result += text.slice(offset, match[0][0]) + this.expand(replacement, text, match);
      offset = match[0][1];
    }
    return result + text.slice(offset);
  }

  /** Fills in the `$1` and `${name}` of a replacement. */
  expand(replacement: string, text: string, match: PatternMatch): string {
    return replacement.replace(
      /\\(.?)|\$(?:\{(\w+)\}|(\d+))?/gs,
      (_, escaped?: string, name?: string, digits?: string) => {
        if (escaped === '') throw illegalArgument('character to be escaped is missing');
        if (escaped !== undefined) return escaped;
        const [group, rest] = this.referencedGroup(name, digits);
        const bounds = match[group];
        return (bounds ? text.slice(...bounds) : '') + rest;
      },
    );
  }

  /** Java reads as many digits as still name a group; the others are text. */
  private referencedGroup(name: string | undefined, digits: string | undefined): [number, string] {
    if (name !== undefined) {
      const group = this.groupNames.get(name);
      if (group === undefined) throw illegalArgument(`No group with name {${name}}`);
      return [group, ''];
    }
    if (digits === undefined) throw illegalArgument('Illegal group reference');
    let length = 1;
    while (length < digits.length && Number(digits.slice(0, length + 1)) <= this.groupCount) length++;
    const group = Number(digits.slice(0, length));
    if (group > this.groupCount) throw badRequest('index_out_of_bounds_exception', `No group ${group}`);
    return [group, digits.slice(length)];
  }

  private linearFor(text: string): LinearPattern | undefined {
    return this.translation.hasLineAnchors && LINE_BREAK.test(text) ? undefined : this.linear;
  }

  private boundsOf(matcher: ReturnType<LinearPattern['matcher']>): PatternMatch {
    const groups = this.eachGroup((group) =>
      matcher.start(group) < 0 ? undefined : [matcher.start(group), matcher.end(group)],
    );
    return [[matcher.start(), matcher.end()], ...groups];
  }

  private findNatively(pattern: RegExp, text: string, limit: number): PatternMatch[] {
    const matches: PatternMatch[] = [];
    withTimeLimit(this.source, () => {
      for (const { index, indices, 0: whole } of text.matchAll(pattern)) {
        const groups = this.eachGroup((group) => indices?.groups?.[`g${group}`]);
        if (matches.push([[index, index + whole.length], ...groups]) >= limit) break;
      }
    });
    return matches;
  }

  private eachGroup(bounds: (group: number) => [number, number] | undefined): ([number, number] | undefined)[] {
    return Array.from({ length: this.groupCount }, (_, at) => bounds(at + 1));
  }
}

/** RE2 lacks some Unicode properties and large counts; such patterns run natively. */
function compileLinear(source: string | undefined): LinearPattern | undefined {
  try {
    return source === undefined ? undefined : compileLinearPattern(source);
  } catch {
    return undefined;
  }
}

let sandbox: { context: object; call: Script } | undefined;

/** Only a script run through `node:vm` can be interrupted in the middle of a native match. */
function withTimeLimit(source: string, work: () => void): void {
  sandbox ??= { context: createContext({}), call: new Script('work()') };
  try {
    sandbox.call.runInContext(Object.assign(sandbox.context, { work }), { timeout: TIME_LIMIT_MILLISECONDS });
  } catch (error) {
    if ((error as { code?: string }).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw unsupported(`the regular expression [${source}] on this text, where it backtracks for too long`);
  }
}
