// match, match_bool_prefix, match_phrase and match_phrase_prefix.
import { illegalArgument, type ObjectReader } from '../../common';
import type { JsonObject } from '../../json';
import { withMinimumShouldMatch } from '../minimum-should-match';
import { commonOptions, fieldReader, onField, required } from '../options';
import type { Query } from '../query';
import { MatchNone } from '../scoring/constant';
import { deferred } from '../scoring/wrappers';
import { fieldTextQuery, findAnalyzer, TEXT_DEFAULTS, type TextOptions } from './field-text';
import { readMaxExpansions, readSlop, readSynonymPhrases, readWordOptions, readZeroTerms } from './text-options';

export function parseMatch(body: JsonObject): Query {
  return parseOnOneField('match', body, (reader) => ({
    ...readWordOptions(reader),
    lenient: reader.boolean('lenient') ?? false,
    zeroTerms: readZeroTerms(reader),
    synonymPhrases: readSynonymPhrases(reader),
  }));
}

export function parseMatchBoolPrefix(body: JsonObject): Query {
  return parseOnOneField('match_bool_prefix', body, (reader) => ({ ...readWordOptions(reader), mode: 'bool_prefix' }));
}

export function parseMatchPhrase(body: JsonObject): Query {
  return parseOnOneField('match_phrase', body, (reader) => ({
    mode: 'phrase',
    slop: readSlop(reader),
    zeroTerms: readZeroTerms(reader),
  }));
}

export function parseMatchPhrasePrefix(body: JsonObject): Query {
  return parseOnOneField('match_phrase_prefix', body, (reader) => ({
    mode: 'phrase_prefix',
    slop: readSlop(reader),
    maxExpansions: readMaxExpansions(reader),
    zeroTerms: readZeroTerms(reader),
  }));
}

function parseOnOneField(name: string, body: JsonObject, read: (reader: ObjectReader) => Partial<TextOptions>): Query {
  const [fieldName, reader] = fieldReader(name, body, 'query');
  const text = reader.string('query');
  const analyzerName = reader.string('analyzer');
  const options = { ...TEXT_DEFAULTS, ...read(reader) };
  const minimum = options.mode.startsWith('phrase') ? undefined : reader.string('minimum_should_match');
  const finish = commonOptions(reader);
  if (name === 'match') required(text, reader, 'No text specified for text query');
  if (text === undefined) throw illegalArgument(`[${name}] requires query value`);
  return finish(
    deferred((context) => {
      const analyzer = findAnalyzer(context, analyzerName, name);
      return onField(fieldName, (field) => {
        const query = fieldTextQuery(field, text, { ...options, analyzer }, context);
        return withMinimumShouldMatch(query ?? new MatchNone(), minimum);
      });
    }),
  );
}
