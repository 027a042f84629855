// The terms of a field that a word may be a misspelling of.
import { compareText, illegalArgument, type ObjectReader, unsupported } from '../../common';
import { editDistanceOf } from '../../queries';
import type { ShardReader } from '../../store';

export interface SpellingOptions {
  readonly mode: string;
  readonly byFrequency: boolean;
  readonly accuracy: number;
  readonly maxEdits: number;
  readonly maxInspections: number;
  readonly prefixLength: number;
  readonly minWordLength: number;
  /** Both are counts of documents from 1 up, and shares of all documents below that. */
  readonly maxTermFrequency: number;
  readonly minDocFrequency: number;
}

export interface Spelling {
  readonly text: string;
  readonly score: number;
  readonly freq: number;
}

export function readSpellingOptions(reader: ObjectReader): SpellingOptions {
  const mode = reader.string('suggest_mode')?.toLowerCase() ?? 'missing';
  if (!['missing', 'popular', 'always'].includes(mode)) throw illegalArgument(`Illegal suggest mode ${mode}`);
  const distance = reader.string('string_distance')?.toLowerCase() ?? 'internal';
  if (distance !== 'internal') throw unsupported(`the string distance [${distance}] in a suggester`);
  const maxEdits = reader.integer('max_edits') ?? 2;
  if (maxEdits < 1 || maxEdits > 2) throw illegalArgument('maxEdits must be between 1 and 2');
  return {
    mode,
    maxEdits,
    byFrequency: reader.string('sort')?.toLowerCase() === 'frequency',
    accuracy: reader.number('accuracy') ?? 0.5,
    maxInspections: reader.integer('max_inspections') ?? 5,
    prefixLength: reader.integer('prefix_length') ?? 1,
    minWordLength: reader.integer('min_word_length') ?? 4,
    maxTermFrequency: reader.number('max_term_freq') ?? 0.01,
    minDocFrequency: reader.number('min_doc_freq') ?? 0,
  };
}

export function findSpellings(
  reader: ShardReader,
  field: string,
  written: string,
  size: number,
  options: SpellingOptions,
): Spelling[] {
  const word = written.toLowerCase();
  const { mode, maxTermFrequency: most, minDocFrequency: least } = options;
  const own = reader.postings(field, word).docs.length;
  const isCommon = own > (most >= 1 ? most : Math.ceil(Math.fround(Math.fround(most) * reader.maxDoc)));
  if ([...word].length < options.minWordLength || (mode === 'missing' && own > 0) || isCommon) return [];
  const floor = Math.max(
    mode === 'popular' ? own : 0,
    least >= 1 ? Math.trunc(least) : Math.trunc(least * reader.maxDoc) - 1,
  );
  const near = nearTerms(reader, field, word, options).filter(
    ({ freq, score }) => freq > floor && score >= options.accuracy,
  );
  const inspected = near.sort((left, right) => right.score - left.score || compareText(left.text, right.text));
  return inspected
    .slice(0, size * options.maxInspections)
    .sort(spellingOrder(options))
    .slice(0, size);
}

export function spellingOrder({ byFrequency }: SpellingOptions): (left: Spelling, right: Spelling) => number {
  return (left, right) =>
    (byFrequency ? right.freq - left.freq : 0) ||
    right.score - left.score ||
    right.freq - left.freq ||
    compareText(left.text, right.text);
}

function nearTerms(
  reader: ShardReader,
  field: string,
  word: string,
  { maxEdits, prefixLength }: SpellingOptions,
): Spelling[] {
  const characters = [...word];
  const prefix = characters.slice(0, prefixLength).join('');
  return reader.dictionary(field).terms.flatMap((text) => {
    if (text === word || !text.startsWith(prefix) || Math.abs(text.length - word.length) > 2 * maxEdits) return [];
    const edits = editDistanceOf(word.slice(prefix.length), text.slice(prefix.length), maxEdits, true);
    // Lucene allows two edits only where the first letter is right, whatever the prefix length.
    if (edits > maxEdits || (edits === 2 && !text.startsWith(characters[0]))) return [];
    const score = Math.fround(1 - Math.fround(edits / Math.min(characters.length, [...text].length)));
    return [{ text, score, freq: reader.postings(field, text).docs.length }];
  });
}
