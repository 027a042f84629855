// The default highlighter: sentences around the matches, cut to size at word boundaries and scored like documents.
import { illegalArgument, javaTrim } from '../../common';
import { Boundaries } from './boundaries';
import type { FieldText } from './field-text';
import { findMarks, joinOverlaps, type Mark } from './marks';
import { type HighlightOptions, markUp } from './options';

interface Passage {
  readonly start: number;
  readonly end: number;
  readonly marks: Mark[];
}

type Cutter = (offset: number) => readonly [number, number];

const K1 = 1.2;
const B = 0.75;
const AVERAGE_SENTENCE = 87;

export function highlightUnified(text: FieldText, options: HighlightOptions): string[] {
  const content = text.values.join('\0');
  const found = findMarks(text.joinedTokens(), text.leaves, text.joinsPhrases);
  const marks = text.joinsPhrases ? found : distinct(found);
  const passages = cutPassages(text, marks, options);
  if (passages.length === 0) return summary(content, options);
  const scores = new Map(
    passages.map((passage) => [passage, score(passage, content.length, text.joinsPhrases ? [] : marks)]),
  );
  const byScore = (left: Passage, right: Passage): number => (scores.get(right) ?? 0) - (scores.get(left) ?? 0);
  const best = new Set(passages.toSorted(byScore).slice(0, options.fragmentCount || undefined));
  return (options.byScore ? [...best] : passages.filter((passage) => best.has(passage))).map((passage) => {
    const marked = markUp(content, passage, joinOverlaps(passage.marks, passage.end), options).replace(/\0$/, '');
    return options.fragmentCount === 0 ? marked : javaTrim(marked);
  });
}

/** A word that several clauses look for counts once. */
function distinct(marks: readonly Mark[]): Mark[] {
  return [...new Map(marks.map((mark) => [`${mark.start} ${mark.end} ${mark.key}`, mark])).values()];
}

function cutPassages(text: FieldText, marks: readonly Mark[], options: HighlightOptions): Passage[] {
  const passages: Passage[] = [];
  const cut = cutterOfValues(text, options);
  for (const mark of marks) {
    const last = passages.at(-1);
    if (last && mark.start < last.end) last.marks.push(mark);
    else passages.push(passageAround(mark, cut, last?.end ?? 0));
  }
  return passages;
}

/** Cuts within the value that an offset is in. Offsets must come in order. */
function cutterOfValues({ values, isTokenized }: FieldText, options: HighlightOptions): Cutter {
  let at = 0;
  let base = 0;
  let cut: Cutter | undefined;
  return (offset) => {
    while (at < values.length - 1 && offset > base + values[at].length) {
      base += values[at++].length + 1;
      cut = undefined;
    }
    cut ??= cutterOf(values[at], base, isTokenized, options);
    return cut(offset);
  };
}

function passageAround(mark: Mark, cut: Cutter, earliest: number): Passage {
  const [start, end] = cut(Math.max(mark.start + 1, (mark.start + mark.end) >> 1));
  return { start: Math.min(mark.start, Math.max(start, earliest)), end: Math.max(mark.end, end), marks: [mark] };
}

function cutterOf(value: string, base: number, isTokenized: boolean, options: HighlightOptions): Cutter {
  const { boundaryScanner: kind, fragmentCount, fragmentSize } = options;
  if (fragmentCount === 0 || !isTokenized) return () => [base, base + value.length];
  if (kind !== 'word' && kind !== 'sentence') throw illegalArgument(`Invalid boundary scanner type: ${kind}`);
  const boundaries = new Boundaries(value, kind, base);
  if (kind === 'sentence' && fragmentSize > 0)
    return boundedCutter(boundaries, new Boundaries(value, 'word', base), fragmentSize);
  return (offset) => [boundaries.preceding(offset), boundaries.following(offset - 1)];
}

/** Takes as many whole sentences as fit. One that is too long gives several passages, each starting where the last ended. */
function boundedCutter(sentences: Boundaries, words: Boundaries, size: number): Cutter {
  let windowEnd = -1;
  let end = -1;
  return (offset) => {
    let start = end;
    if (offset >= windowEnd) {
      start = sentences.preceding(offset);
      windowEnd = sentences.following(offset - 1);
      for (let next = sentences.following(windowEnd); next > windowEnd && next - start <= size;) {
        windowEnd = next;
        next = sentences.following(next);
      }
    }
    end = windowEnd;
    if (end - start <= size) return [start, end];
    if (offset - size > start) start = Math.max(start, words.preceding(offset - size));
    const reach = offset + Math.max(0, size - (offset - start));
    if (reach < windowEnd) end = Math.min(windowEnd, words.following(reach));
    return [start, end];
  };
}

/** BM25 over the passages of one text, favouring early ones. Without `all` marks, every term counts as rare. */
function score({ start, end, marks }: Passage, contentLength: number, all: readonly Mark[]): number {
  const passageCount = 1 + contentLength / AVERAGE_SENTENCE;
  const lengthNorm = K1 * (1 - B + (B * (end - start)) / AVERAGE_SENTENCE);
  let total = 0;
  for (const key of new Set(marks.map((mark) => mark.key))) {
    const countIn = (list: readonly Mark[]): number => list.filter((mark) => mark.key === key).length;
    const weight = (K1 + 1) * Math.log(1 + (passageCount + 0.5) / ((countIn(all) || 1) + 0.5));
    total += (countIn(marks) / (countIn(marks) + lengthNorm)) * weight;
  }
  return total * (1 + 1 / Math.log(AVERAGE_SENTENCE + start));
}

/** With `no_match_size`, a field without a match shows its beginning. */
function summary(content: string, options: HighlightOptions): string[] {
  const first = content.split('\0').find((value) => value !== '');
  if (options.noMatchSize <= 0 || first === undefined) return [];
  const end = new Boundaries(first, 'word').following(options.noMatchSize);
  const shown = markUp(first, { start: 0, end }, [], options);
  return [options.fragmentCount === 0 ? shown : javaTrim(shown)];
}
