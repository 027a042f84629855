// java.util.regex, on the engine's Java patterns.
import { compileJavaPattern, type JavaPattern, type PatternMatch } from '../../regex';
import { javaError } from '../errors';
import { checkedText, spend } from '../machine';
import { JavaObject } from './value';

export class ScriptPattern extends JavaObject {
  readonly className = 'Pattern';
  readonly compiled: JavaPattern;

  constructor(
    readonly source: string,
    readonly flags: string,
  ) {
    super();
    this.compiled = compileJavaPattern(source, flags);
  }

  findAll(text: string, limit?: number): PatternMatch[] {
    spend(100 + text.length * 8);
    return this.compiled.findAll(text, limit);
  }

  matchWhole(text: string): PatternMatch | undefined {
    spend(100 + text.length * 8);
    return this.compiled.matchWhole(text);
  }

  isFoundIn(text: string): boolean {
    return this.findAll(text, 1).length > 0;
  }

  matches(text: string): boolean {
    return this.matchWhole(text) !== undefined;
  }

  split(text: string, limit = 0): string[] {
    const separators = this.findAll(text).filter(([[, end]]) => end > 0);
    if (separators.length === 0) return [text];
    const used = limit > 0 ? separators.slice(0, limit - 1) : separators;
    const starts = [0, ...used.map(([[, end]]) => end)];
    const pieces = starts.map((start, at) => text.slice(start, used[at]?.[0][0]));
    while (limit === 0 && pieces.at(-1) === '') pieces.pop();
    return pieces;
  }

  override toString(): string {
    return this.source;
  }
}

export class Matcher extends JavaObject {
  readonly className = 'Matcher';
  private all: PatternMatch[] | undefined;
  private nextIndex = 0;
  private current: PatternMatch | undefined;

  constructor(
    readonly pattern: ScriptPattern,
    readonly text: string,
  ) {
    super();
  }

  reset(): this {
    [this.nextIndex, this.current] = [0, undefined];
    return this;
  }

  find(): boolean {
    this.all ??= this.pattern.findAll(this.text);
    this.current = this.all[this.nextIndex++];
    return this.current !== undefined;
  }

  matches(): boolean {
    this.current = this.pattern.matchWhole(this.text);
    if (this.current) this.nextIndex = Infinity;
    return this.current !== undefined;
  }

  lookingAt(): boolean {
    if (this.reset().find() && this.bounds(0)[0] > 0) this.reset();
    return this.current !== undefined;
  }

  bounds(group: number): readonly [number, number] {
    if (!this.current) throw javaError('IllegalStateException', 'No match found');
    if (group < 0 || group >= this.current.length) throw javaError('IndexOutOfBoundsException', `No group ${group}`);
    return this.current[group] ?? [-1, -1];
  }

  group(group: number): string | null {
    const [start, end] = this.bounds(group);
    return start < 0 ? null : this.text.slice(start, end);
  }

  namedGroup(name: string): string | null {
    this.bounds(0);
    const group = this.pattern.compiled.groupNames.get(name);
    if (group === undefined) throw javaError('IllegalArgumentException', `No group with name <${name}>`);
    return this.group(group);
  }

  /** A text is a template with `$1` in it; what a function gives is taken as it is. */
  replace(replacement: string | (() => string), limit: number): string {
    let [result, done] = ['', 0];
    this.reset();
    for (let count = 0; count < limit && this.find() && this.current; count++) {
      const [match, [start, end]] = [this.current, this.bounds(0)];
      const isTemplate = typeof replacement === 'string';
      const piece = isTemplate ? this.pattern.compiled.expand(replacement, this.text, match) : replacement();
      result = checkedText(result + this.text.slice(done, start) + piece);
      done = end;
    }
    return result + this.text.slice(done);
  }
}
