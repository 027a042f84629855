// Regular languages, matched by derivatives: each step asks what may follow one character. States are shared and
// remembered, so matching never backtracks, and complement and intersection need no separate construction.
import { illegalArgument } from '../common';

export type CharacterRange = readonly [first: number, last: number];

export interface Language {
  readonly id: number;
  readonly acceptsEmpty: boolean;
  /** The operands of a union or an intersection. */
  readonly operands?: { readonly kind: string; readonly list: readonly Language[] };
  readonly derive: (codePoint: number) => Language;
  readonly next: Map<number, Language>;
}

const MAX_WORK = 2_000_000;

export class Languages {
  private readonly known = new Map<string, Language>();
  private work = 0;
  readonly nothing: Language = this.intern('nothing', false, () => this.nothing);
  readonly emptyText: Language = this.intern('empty', true, () => this.nothing);
  readonly anything: Language = this.intern('anything', true, () => this.anything);

  accepts(language: Language, text: string): boolean {
    let state = language;
    for (let at = 0; at < text.length && state !== this.nothing && state !== this.anything; at++) {
      const codePoint = text.codePointAt(at) ?? 0;
      if (codePoint > 0xffff) at++;
      state = this.after(state, codePoint);
    }
    return state.acceptsEmpty;
  }

  /** The end of the longest accepted text that begins at `start`; `start` if there is none. */
  longestMatch(language: Language, text: string, start: number): number {
    let state = language;
    let end = start;
    for (let at = start; at < text.length && state !== this.nothing;) {
      const codePoint = text.codePointAt(at) ?? 0;
      at += codePoint > 0xffff ? 2 : 1;
      state = this.after(state, codePoint);
      if (state.acceptsEmpty) end = at;
    }
    return end;
  }

  oneOf(ranges: readonly CharacterRange[], negated = false): Language {
    return this.intern(`[${negated}${ranges.join()}`, false, (codePoint) => {
      const inside = ranges.some(([first, last]) => codePoint >= first && codePoint <= last);
      return inside === negated ? this.nothing : this.emptyText;
    });
  }

  sequence(parts: readonly Language[]): Language {
    return parts.reduceRight((rest, part) => this.pair(part, rest), this.emptyText);
  }

  repeat(body: Language, min: number, max: number): Language {
    if (max === 0) return this.emptyText;
    return this.intern(`{${body.id},${min},${max}`, min === 0 || body.acceptsEmpty, (codePoint) =>
      this.pair(this.after(body, codePoint), this.repeat(body, Math.max(0, min - 1), max - 1)),
    );
  }

  complement(body: Language): Language {
    return this.intern(`~${body.id}`, !body.acceptsEmpty, (codePoint) => this.complement(this.after(body, codePoint)));
  }

  union(operands: readonly Language[]): Language {
    return this.combine('|', operands);
  }

  intersection(operands: readonly Language[]): Language {
    return this.combine('&', operands);
  }

  private pair(first: Language, rest: Language): Language {
    if (first === this.nothing || rest === this.nothing) return this.nothing;
    if (first === this.emptyText || rest === this.emptyText) return first === this.emptyText ? rest : first;
    return this.intern(`.${first.id},${rest.id}`, first.acceptsEmpty && rest.acceptsEmpty, (codePoint) => {
      const withinFirst = this.pair(this.after(first, codePoint), rest);
      return first.acceptsEmpty ? this.union([withinFirst, this.after(rest, codePoint)]) : withinFirst;
    });
  }

  /** Flattens, sorts and removes repeats, which is what keeps the number of states finite. */
  private combine(kind: '|' | '&', operands: readonly Language[]): Language {
    const [neutral, absorbing] = kind === '|' ? [this.nothing, this.anything] : [this.anything, this.nothing];
    const flat = new Set(operands.flatMap((one) => (one.operands?.kind === kind ? one.operands.list : [one])));
    flat.delete(neutral);
    if (flat.has(absorbing)) return absorbing;
    const list = [...flat].sort((left, right) => left.id - right.id);
    if (list.length < 2) return list[0] ?? neutral;
    const acceptsEmpty = list[kind === '|' ? 'some' : 'every']((one) => one.acceptsEmpty);
    const derive = (codePoint: number): Language =>
      this.combine(
        kind,
        list.map((one) => this.after(one, codePoint)),
      );
    return this.intern(kind + list.map((one) => one.id).join(), acceptsEmpty, derive, { kind, list });
  }

  private after(language: Language, codePoint: number): Language {
    let next = language.next.get(codePoint);
    if (!next) language.next.set(codePoint, (next = language.derive(codePoint)));
    return next;
  }

  private intern(
    key: string,
    acceptsEmpty: boolean,
    derive: Language['derive'],
    operands?: Language['operands'],
  ): Language {
    const existing = this.known.get(key);
    if (existing) return existing;
    this.work += 10 + (operands?.list.length ?? 0);
    if (this.work > MAX_WORK) throw illegalArgument('The regular expression is too complex to determinize');
    const language = { id: this.known.size, acceptsEmpty, derive, operands, next: new Map() };
    this.known.set(key, language);
    return language;
  }
}
