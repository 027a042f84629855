// Finds the places in an analyzed text that a query looks for.
import type { Token } from '../../analysis/types';
import type { QueryLeaf } from '../../queries';

export interface Mark {
  readonly start: number;
  readonly end: number;
  /** The term, pattern or phrase that it is an occurrence of. Fragments are scored by how many different ones they hold. */
  readonly key: string;
  readonly boost: number;
  /** For a word of a phrase, the positions of that phrase's first and last word. */
  readonly phrase?: readonly [number, number];
  readonly token: Token;
}

type Phrase = Extract<QueryLeaf, { kind: 'phrase' }>;

/** In order. With `joinsPhrases`, a phrase is one mark from its first word to its last. */
export function findMarks(tokens: readonly Token[], leaves: readonly QueryLeaf[], joinsPhrases: boolean): Mark[] {
  const marks = leaves.flatMap((leaf) => {
    const markOf = (token: Token): Mark => ({
      start: token.startOffset,
      end: token.endOffset,
      key: token.term,
      boost: leaf.boost,
      token,
    });
    if (leaf.kind === 'terms') {
      const found = repeatedAt(
        tokens.filter(({ term }) => leaf.accepts(term)),
        leaf.positions,
      );
      const isOneTerm = found.every(({ term }) => term === found[0].term && !leaf.accepts(`${term}_`));
      return found.map((token) => (isOneTerm ? markOf(token) : { ...markOf(token), key: `\0${leaves.indexOf(leaf)}` }));
    }
    const isLoose = !joinsPhrases && leaf.slop > 0;
    return (isLoose ? nearbyWords(tokens, leaf) : occurrences(tokens, leaf)).flatMap((words): Mark[] => {
      const ordered = words.toSorted((left, right) => left.position - right.position);
      const [first, last] = [ordered[0], ordered[ordered.length - 1]];
      if (joinsPhrases)
        return [{ ...markOf(first), end: last.endOffset, key: words.map(({ term }) => term).join(' ') }];
      return ordered.map((word) => ({ ...markOf(word), phrase: [first.position, last.position] }));
    });
  });
  return marks.sort((left, right) => left.start - right.start || left.end - right.end);
}

/** A word counts once for each span or interval that it is part of. */
function repeatedAt(tokens: Token[], positions: readonly number[] | undefined): Token[] {
  if (!positions) return tokens;
  const counts = new Map<number, number>();
  for (const position of positions) counts.set(position, (counts.get(position) ?? 0) + 1);
  return tokens.flatMap((token) => Array<Token>(counts.get(token.position) ?? 0).fill(token));
}

/** Each time, the slot that is furthest behind moves on; a window is taken when no move can narrow it. */
function occurrences(tokens: readonly Token[], { slots, slop }: Phrase): Token[][] {
  const lists = slots.map((slot) => tokens.filter(({ term }) => slot.accepts(term)));
  if (lists.length === 0 || lists.some((list) => list.length === 0)) return [];
  const places = lists.map(() => 0);
  const found: Token[][] = [];
  for (;;) {
    const words = lists.map((list, slot) => list[places[slot]]);
    const starts = words.map(({ position }, slot) => position - slots[slot].offset);
    const repeated = words.findLastIndex((word, slot) => words.indexOf(word) < slot);
    const behind = repeated >= 0 ? repeated : starts.indexOf(Math.min(...starts));
    const next = lists[behind].at(++places[behind]);
    const others = Math.min(...starts.filter((_, slot) => slot !== behind));
    const narrows = next && lists.length > 1 && next.position - slots[behind].offset <= others && !words.includes(next);
    if (repeated < 0 && !narrows && Math.max(...starts) - starts[behind] <= slop) found.push(words);
    if (!next) return found;
  }
}

/** Where it cannot follow the match, a highlighter reads a phrase with slop as words near each other in any order. */
function nearbyWords(tokens: readonly Token[], { slots, slop }: Phrase): Token[][] {
  const lists = slots.map((slot) => tokens.filter(({ term }) => slot.accepts(term)));
  if (lists.length === 0 || lists.some((list) => list.length === 0)) return [];
  const widest = slop + slots[slots.length - 1].offset;
  const places = lists.map(() => 0);
  const found: Token[][] = [];
  for (;;) {
    const words = lists.map((list, slot) => list[places[slot]]);
    const positions = words.map(({ position }) => position);
    const behind = positions.indexOf(Math.min(...positions));
    if (Math.max(...positions) - positions[behind] <= widest) found.push(words);
    if (++places[behind] === lists[behind].length) return found;
  }
}

/** Marks that overlap become one. */
export function joinOverlaps(marks: readonly Mark[], limit: number): { start: number; end: number }[] {
  const joined: { start: number; end: number }[] = [];
  for (const { start, end } of marks) {
    const last = joined.at(-1);
    if (last && start < last.end) last.end = Math.min(limit, Math.max(last.end, end));
    else joined.push({ start, end: Math.min(limit, end) });
  }
  return joined;
}
