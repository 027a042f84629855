// Where the word delimiter filters cut a word.
import { illegalArgument, type Settings } from '../../common';
import { arrowRule, ruleList } from '../word-lists';

const LOWER = 1;
const UPPER = 2;
export const ALPHA = LOWER | UPPER;
export const DIGIT = 4;
const DELIMITER = 8;
const TYPES = new Map(
  Object.entries({ LOWER, UPPER, ALPHA, DIGIT, SUBWORD_DELIM: DELIMITER, ALPHANUM: ALPHA | DIGIT }),
);

export interface Part {
  readonly start: number;
  readonly end: number;
  /** `ALPHA`, `DIGIT` or both, by its first character. */
  readonly kind: number;
}

export class WordSplitter {
  private readonly table = new Map<string, number>();
  private readonly splitsCase: boolean;
  private readonly splitsDigits: boolean;
  private readonly dropsPossessive: boolean;

  constructor(settings: Settings) {
    this.splitsCase = settings.boolean('split_on_case_change') ?? true;
    this.splitsDigits = settings.boolean('split_on_numerics') ?? true;
    this.dropsPossessive = settings.boolean('stem_english_possessive') ?? true;
    for (const rule of ruleList(settings, 'type_table') ?? []) {
      const [character, name] = arrowRule(rule);
      const type = TYPES.get(name);
      if (character.length !== 1)
        throw illegalArgument(`Invalid Mapping Rule : [${rule}]. Only a single character is allowed.`);
      if (!type) throw illegalArgument(`Invalid Mapping Rule : [${rule}]. Illegal type.`);
      this.table.set(character, type);
    }
  }

  split(word: string): Part[] {
    const types = word.split('').map((unit) => this.typeOf(unit));
    const parts: Part[] = [];
    for (let start = 0; start < word.length;) {
      let end = start + 1;
      if (types[start] !== DELIMITER) {
        while (end < word.length && !this.breaks(types[end - 1], types[end])) end++;
        parts.push({ start, end, kind: types[start] <= UPPER ? ALPHA : types[start] });
        const endsWord = (types[end + 2] ?? DELIMITER) === DELIMITER;
        if (this.dropsPossessive && types[end - 1] & ALPHA && endsWord && /^'[sS]/.test(word.slice(end))) end += 2;
      }
      start = end;
    }
    return parts;
  }

  private breaks(before: number, after: number): boolean {
    if (before & after) return false;
    if (after === DELIMITER) return true;
    return before & ALPHA && after & ALPHA ? this.splitsCase && !(before & UPPER) : this.splitsDigits;
  }

  private typeOf(unit: string): number {
    let type = this.table.get(unit);
    if (type === undefined) this.table.set(unit, (type = defaultType(unit)));
    return type;
  }
}

function defaultType(unit: string): number {
  if (/[\ud800-\udfff]/.test(unit)) return ALPHA | DIGIT;
  if (/\p{Lowercase}/u.test(unit)) return LOWER;
  if (/\p{Lu}/u.test(unit)) return UPPER;
  if (/[\p{L}\p{M}]/u.test(unit)) return ALPHA;
  return (unit <= '\xff' ? /\d/ : /\p{N}/u).test(unit) ? DIGIT : DELIMITER;
}
