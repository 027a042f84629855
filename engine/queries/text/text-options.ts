// The options that the text queries have in common.
import { illegalArgument, type ObjectReader, parsingError } from '../../common';
import { type JsonScalar, positionOf } from '../../json';
import { readFuzziness } from '../term-level/fuzziness';
import type { TextOptions } from './field-text';

export function parseOperator(written: JsonScalar): TextOptions['operator'] {
  const name = String(written).toUpperCase();
  if (name === 'AND' || name === 'OR') return name === 'AND' ? 'must' : 'should';
  throw illegalArgument(`No enum constant org.elasticsearch.index.query.Operator.${name}`);
}

export function readZeroTerms(reader: ObjectReader): TextOptions['zeroTerms'] {
  const written = reader.string('zero_terms_query') ?? 'none';
  const name = written.toLowerCase();
  if (name === 'none' || name === 'all') return name;
  throw parsingError(`Unsupported zero_terms_query value [${written}]`, positionOf(reader.source, 'zero_terms_query'));
}

export function readSlop(reader: ObjectReader): number {
  const slop = reader.integer('slop') ?? 0;
  if (slop < 0) throw illegalArgument('No negative slop allowed.');
  return slop;
}

export function readMaxExpansions(reader: ObjectReader): number {
  const count = reader.integer('max_expansions') ?? 50;
  if (count < 0 && reader.name === 'match_phrase_prefix') throw illegalArgument('No negative maxExpansions allowed.');
  if (count > 0 || reader.name === 'match_phrase_prefix') return count;
  throw illegalArgument(`[${reader.name}] requires maxExpansions to be positive.`);
}

/** How the separate words of a text are matched and put together. */
export function readWordOptions(reader: ObjectReader): Partial<TextOptions> {
  const prefixLength = reader.integer('prefix_length') ?? 0;
  if (prefixLength < 0) throw illegalArgument(`[${reader.name}] requires prefix length to be non-negative.`);
  return {
    operator: reader.converted('operator', parseOperator) ?? 'should',
    fuzziness: readFuzziness(reader),
    prefixLength,
    maxExpansions: readMaxExpansions(reader),
    transpositions: reader.boolean('fuzzy_transpositions') ?? true,
    rewrite: reader.string('fuzzy_rewrite'),
  };
}

export function readSynonymPhrases(reader: ObjectReader): boolean {
  return reader.boolean('auto_generate_synonyms_phrase_query') ?? true;
}
