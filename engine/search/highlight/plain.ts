// The `plain` highlighter: the text is cut every so many characters, and the pieces with the most terms are shown.
import type { Token } from '../../analysis/types';
import { illegalArgument } from '../../common';
import type { FieldText } from './field-text';
import { findMarks, type Mark } from './marks';
import { type HighlightOptions, markUp } from './options';

interface Fragment {
  readonly start: number;
  end: number;
  readonly marks: { start: number; end: number }[];
  /** The boost of each different term in it. */
  readonly terms: Map<string, number>;
}

export function highlightPlain(text: FieldText, options: HighlightOptions): string[] {
  const { fragmentCount, fragmenter } = options;
  if (fragmentCount > 0 && fragmenter !== 'span' && fragmenter !== 'simple') {
    throw illegalArgument(`unknown fragmenter option [${fragmenter}] for the field [${text.name}]`);
  }
  // Each value gives its best fragments. Without `order: score`, the first of those are shown, and not the best.
  let taken = 0;
  const found = [...text.separately()].flatMap(({ value, tokens, leaves }) => {
    const all = fragmentsOf(value, tokens, findMarks(tokens, leaves, false), options).map((fragment, at) => ({
      // A value's numbers start after those that were kept, so a late fragment can follow one of the next value.
      number: taken + at,
      score: [...fragment.terms.values()].reduce((sum, boost) => sum + boost, 0),
      shown: markUp(value, fragment, fragment.marks, options),
    }));
    const best = all.sort(byScore).slice(0, fragmentCount || undefined);
    taken += best.length;
    return best.filter(({ score }) => score > 0);
  });
  if (found.length === 0) return summary(text, options);
  found.sort(options.byScore ? byScore : (left, right) => left.number - right.number);
  return found.slice(0, fragmentCount || undefined).map(({ shown }) => shown);
}

function byScore(left: { score: number }, right: { score: number }): number {
  return right.score - left.score;
}

function fragmentsOf(
  value: string,
  tokens: readonly Token[],
  marks: readonly Mark[],
  options: HighlightOptions,
): Fragment[] {
  const byToken = new Map(marks.filter(({ boost }) => boost > 0).map((mark) => [mark.token, mark]));
  const startsFragment = fragmentRule(value, (tokens[0]?.position ?? 0) + 1, marks, options);
  const fragments: Fragment[] = [{ start: 0, end: value.length, marks: [], terms: new Map() }];
  let groupEnd = -1;
  let groupMark: { start: number; end: number } | undefined;
  for (const token of tokens) {
    // Tokens that overlap, such as synonyms, form a group, which is marked once and never cut.
    if (groupEnd >= 0 && token.startOffset >= groupEnd) {
      groupMark = undefined;
      if (startsFragment(token, fragments.length)) {
        fragments[fragments.length - 1].end = groupEnd;
        fragments.push({ start: groupEnd, end: value.length, marks: [], terms: new Map() });
      }
    }
    groupEnd = Math.max(groupEnd, token.endOffset);
    const mark = byToken.get(token);
    if (!mark) continue;
    const fragment = fragments[fragments.length - 1];
    fragment.terms.set(token.term, mark.boost);
    if (groupMark) groupMark.end = Math.max(groupMark.end, mark.end);
    else fragment.marks.push((groupMark = { start: mark.start, end: mark.end }));
  }
  return fragments;
}

/** The `span` fragmenter does not cut inside a phrase, nor leave a last piece of less than half the size. */
function fragmentRule(
  value: string,
  lag: number,
  marks: readonly Mark[],
  { fragmentCount, fragmentSize, fragmenter }: HighlightOptions,
): (token: Token, fragmentsSoFar: number) => boolean {
  if (fragmentCount === 0) return () => false;
  if (fragmenter === 'simple') return ({ endOffset }, count) => endOffset >= fragmentSize * count;
  let phraseEnd = -1;
  return (token, count) => {
    // Lucene's fragmenter never sees the first token, so its count of positions lags behind.
    const position = token.position - lag;
    if (position <= phraseEnd) return false;
    const opening = marks.find(({ phrase, token: { term } }) => phrase?.[0] === position && term === token.term);
    phraseEnd = opening?.phrase?.[1] ?? phraseEnd;
    return token.endOffset >= fragmentSize * count && value.length - token.endOffset >= fragmentSize >>> 1;
  };
}

function summary(text: FieldText, { noMatchSize }: HighlightOptions): string[] {
  if (noMatchSize <= 0 || text.values.length === 0) return [];
  const [first] = text.values;
  const ends = text.tokensOf(first).map(({ endOffset }) => endOffset);
  const end = ends.every((offset) => offset < noMatchSize)
    ? first.length
    : ends.findLast((offset) => offset <= noMatchSize);
  return end ? [first.slice(0, end)] : [];
}
