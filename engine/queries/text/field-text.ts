// Searching one field for a text.
import type { Analyzer } from '../../analysis';
import { asUserError, illegalArgument } from '../../common';
import type { Field } from '../../mapping';
import type { ShardContext } from '../../search/shard-context';
import { requireExpensiveQueries } from '../expensive';
import { shardError } from '../options';
import type { Query } from '../query';
import { MATCH_ALL, MatchNone } from '../scoring/constant';
import { expandingQuery, termsPassing } from '../scoring/expansion';
import { PhraseQuery, requirePositions, type Slot } from '../scoring/phrase';
import { synonymQuery } from '../scoring/synonyms';
import { graphPhraseQuery } from '../spans/graph-phrase';
import { type Fuzziness, type FuzzyOptions, fuzzyQuery } from '../term-level/fuzziness';
import { prefixPattern } from '../term-level/patterns';
import { termFor, valueQuery } from '../term-level/term';
import { analyzedQuery, tokensOf, type TermBuilder, type TextShape } from './analyzed';
import { phraseOnHelpers, phrasePrefixOnHelpers } from './helper-fields';
import type { Segment } from './token-graph';

export interface TextOptions extends TextShape, FuzzyOptions {
  readonly analyzer?: Analyzer;
  readonly fuzziness?: Fuzziness;
  /** A text that does not fit the field's type matches nothing, and is no error. */
  readonly lenient: boolean;
  /** What a text without tokens matches. With `omit` there is no query at all. */
  readonly zeroTerms: 'none' | 'all' | 'omit';
}

export const TEXT_DEFAULTS: TextOptions = {
  mode: 'boolean',
  operator: 'should',
  slop: 0,
  synonymPhrases: true,
  prefixLength: 0,
  maxExpansions: 50,
  transpositions: true,
  lenient: false,
  zeroTerms: 'none',
};

const UNMATCHABLE_TYPES = ['geo_point', 'geo_shape', 'binary', 'dense_vector', 'percolator'];

export function takesText(field: Field): boolean {
  return !UNMATCHABLE_TYPES.includes(field.type);
}

export function fieldTextQuery(
  field: Field,
  text: string,
  options: TextOptions,
  context: ShardContext,
): Query | undefined {
  const builder = new FieldTermBuilder(field, options, context);
  if (!takesText(field)) {
    return leniently(field, options, () => {
      throw illegalArgument(`Field [${field.name}] of type [${field.type}] does not support match queries`);
    });
  }
  const analyzer = analyzerFor(field, options);
  if (!analyzer) return options.mode === 'phrase_prefix' ? builder.phrasePrefix([], 0) : builder.term(text);
  return analyzedQuery(tokensOf(analyzer, text), text.length, builder, options) ?? zeroTermsQuery(options);
}

/** Undefined for a field, such as a number, that takes the text whole. */
export function analyzerFor(field: Field, { analyzer, mode }: TextOptions): Analyzer | undefined {
  return analyzer ?? (mode.startsWith('phrase') ? field.text?.quoteAnalyzer : field.text?.searchAnalyzer);
}

export function zeroTermsQuery({ zeroTerms }: TextOptions): Query | undefined {
  if (zeroTerms === 'omit') return undefined;
  return zeroTerms === 'all' ? MATCH_ALL : new MatchNone('Matching no documents because no terms present');
}

export function findAnalyzer(
  context: ShardContext,
  name: string | undefined,
  query: string,
  option = 'analyzer',
): Analyzer | undefined {
  if (name === undefined) return undefined;
  const analyzer = context.index.mapping.environment.analysis.analyzer(name);
  if (!analyzer) throw shardError(`[${query}] ${option} [${name}] not found`);
  return analyzer;
}

export function leniently(field: Field, { lenient }: { readonly lenient: boolean }, build: () => Query): Query {
  try {
    return build();
  } catch (thrown) {
    const error = asUserError(thrown);
    if (!lenient) throw error;
    return new MatchNone(`failed [${field.name}] query, caused by ${error.type}:[${error.reason}]`);
  }
}

export class FieldTermBuilder implements TermBuilder {
  constructor(
    private readonly field: Field,
    private readonly options: TextOptions,
    private readonly context: ShardContext,
  ) {}

  term(term: string): Query {
    const { field, options, context } = this;
    return leniently(field, options, () => {
      if (!options.fuzziness) return valueQuery(field, term, context);
      requireExpensiveQueries(context, 'fuzzy');
      return fuzzyQuery(field, termFor(field, term), options.fuzziness(term), options);
    });
  }

  synonyms(terms: readonly string[]): Query {
    return synonymQuery(this.field, terms);
  }

  prefix(term: string): Query {
    const { field, options, context } = this;
    return leniently(field, options, () => expandingQuery(field, prefixPattern(field, term, context)));
  }

  phrase(slots: readonly Slot[], slop: number): Query {
    return this.positional(
      'phrase',
      true,
      () => phraseOnHelpers(this.field, slots, slop, this.context) ?? new PhraseQuery(this.field, slots, slop),
    );
  }

  phrasePrefix(slots: readonly Slot[], slop: number): Query {
    const { field, options, context } = this;
    return this.positional('phrase prefix', slots.length > 1, () => {
      const helped = phrasePrefixOnHelpers(field, slots, slop, context);
      if (helped) return helped;
      const last = slots[slots.length - 1];
      const terms = last.terms
        .flatMap((prefix) => termsPassing(context, field, (term) => term.startsWith(prefix)))
        .slice(0, Math.max(1, options.maxExpansions));
      if (terms.length === 0) return new MatchNone(`No terms supplied for ${field.name}:"${last.terms[0]}*"`);
      return new PhraseQuery(
        field,
        [...slots.slice(0, -1), { ...last, terms: [...new Set(terms)], prefixes: last.terms }],
        slop,
      );
    });
  }

  graphPhrase(segments: readonly Segment[], slop: number, endsInPrefix: boolean): Query {
    const expansions = endsInPrefix ? this.options.maxExpansions : undefined;
    return this.positional('phrase', true, () => graphPhraseQuery(this.field, segments, slop, expansions));
  }

  private positional(kind: string, needsPositions: boolean, build: () => Query): Query {
    const { field } = this;
    return leniently(field, this.options, () => {
      if (field.valueKind !== 'text') {
        throw illegalArgument(
          `Can only use ${kind} queries on text fields - not on [${field.name}] which is of type [${field.type}]`,
        );
      }
      field.requireSearchable();
      if (needsPositions) requirePositions(field);
      return build();
    });
  }
}
