// From analyzed text to a query: the part that match, multi_match, combined_fields and the query strings share.
import type { Analyzer, Token } from '../../analysis';
import type { Query } from '../query';
import { combine } from '../scoring/boolean';
import type { Slot } from '../scoring/phrase';
import { isGraph, pathsThrough, type Segment, segmentsOf, slotsOf } from './token-graph';

export type TextMode = 'boolean' | 'bool_prefix' | 'phrase' | 'phrase_prefix';

/** Makes the smallest queries, on one field or across several. */
export interface TermBuilder {
  term(term: string): Query;
  synonyms(terms: readonly string[]): Query;
  prefix(term: string): Query;
  phrase(slots: readonly Slot[], slop: number): Query;
  phrasePrefix(slots: readonly Slot[], slop: number): Query;
  /** A phrase through multi-word synonyms, with no slop or with a last word that is a prefix. */
  graphPhrase(segments: readonly Segment[], slop: number, endsInPrefix: boolean): Query;
}

export interface TextShape {
  readonly mode: TextMode;
  readonly operator: 'must' | 'should';
  readonly slop: number;
  /** Whether the words of a multi-word synonym must stand together. */
  readonly synonymPhrases: boolean;
}

/** Undefined when the analyzer left no tokens. `textLength` tells whether the last word is still being typed. */
export function analyzedQuery(
  tokens: readonly Token[],
  textLength: number,
  builder: TermBuilder,
  shape: TextShape,
): Query | undefined {
  if (tokens.length === 0) return undefined;
  const { mode, slop } = shape;
  if (mode === 'phrase' || mode === 'phrase_prefix') {
    if (!isGraph(tokens) || tokens.length === 1) return phraseOf(slotsOf(tokens), builder, mode, slop);
    if (mode === 'phrase_prefix' || slop === 0) return builder.graphPhrase(segmentsOf(tokens), slop, mode !== 'phrase');
    const phrases = pathsThrough(tokens).map((path) => phraseOf(path, builder, mode, slop));
    return combine('should', phrases);
  }
  const endsInPrefix = mode === 'bool_prefix' && tokens.at(-1)?.endOffset === textLength;
  if (isGraph(tokens) && tokens.length > 1) return graphQuery(segmentsOf(tokens), builder, shape, endsInPrefix);
  return wordsOf(slotsOf(tokens), builder, shape.operator, endsInPrefix);
}

export function tokensOf(analyzer: Analyzer, text: string): Token[] {
  const { tokens } = analyzer.analyze(text);
  return analyzer.disablesGraph ? tokens.map((token) => ({ ...token, positionLength: 1 })) : tokens;
}

function phraseOf(slots: readonly Slot[], builder: TermBuilder, mode: TextMode, slop: number): Query {
  if (mode === 'phrase_prefix') return builder.phrasePrefix(slots, slop);
  return slots.length === 1 ? wordOf(slots[0].terms, builder, false) : builder.phrase(slots, slop);
}

function wordsOf(slots: readonly Slot[], builder: TermBuilder, operator: 'must' | 'should', prefix: boolean): Query {
  const words = slots.map(({ terms }, at) => wordOf(terms, builder, prefix && at === slots.length - 1));
  return words.length === 1 ? words[0] : combine(operator, words);
}

function wordOf(terms: readonly string[], builder: TermBuilder, isPrefix: boolean): Query {
  if (terms.length > 1) return builder.synonyms(terms);
  return isPrefix ? builder.prefix(terms[0]) : builder.term(terms[0]);
}

function graphQuery(segments: readonly Segment[], builder: TermBuilder, shape: TextShape, prefix: boolean): Query {
  const clauses = segments.map(({ paths, hasSidePaths }, at) => {
    const isPrefix = prefix && at === segments.length - 1;
    const firstTerms = paths.map(([first]) => first.terms[0]);
    if (!hasSidePaths) return wordOf(firstTerms, builder, isPrefix);
    const ways = paths.map((path) =>
      shape.synonymPhrases
        ? phraseOf(path, builder, isPrefix ? 'phrase_prefix' : 'phrase', 0)
        : wordsOf(path, builder, 'must', isPrefix),
    );
    return ways.length === 1 ? ways[0] : combine('should', ways);
  });
  return combine(shape.operator, clauses);
}
