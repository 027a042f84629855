import { badRequest, type ObjectReader, parsingError } from '../../common';
import { type JsonObject, positionOf } from '../../json';
import { commonOptions, queryReader, required } from '../options';
import type { Query } from '../query';
import { MatchNone } from '../scoring/constant';
import { deferred } from '../scoring/wrappers';
import { orDefaultFields, parseFieldList, resolveFields } from './field-list';
import { findAnalyzer, TEXT_DEFAULTS } from './field-text';
import { MULTI_FIELD_TYPES, multiFieldQuery, type MultiFieldType } from './multi-field';
import { readSlop, readSynonymPhrases, readWordOptions, readZeroTerms } from './text-options';

export function parseMultiMatch(body: JsonObject): Query {
  const reader = queryReader('multi_match', body);
  const written = reader.string('query');
  const list = parseFieldList(reader.strings('fields') ?? []);
  const analyzerName = reader.string('analyzer');
  const lenient = reader.boolean('lenient');
  const options = {
    ...TEXT_DEFAULTS,
    ...readWordOptions(reader),
    type: readMultiFieldType(reader),
    slop: readSlop(reader),
    tieBreaker: reader.number('tie_breaker'),
    minimumShouldMatch: reader.string('minimum_should_match'),
    zeroTerms: readZeroTerms(reader),
    synonymPhrases: readSynonymPhrases(reader),
  };
  const finish = commonOptions(reader);
  const text = required(written, reader, 'No text specified for multi_match query');
  checkCombination(body, options.type, options.slop);
  return finish(
    deferred((context) => {
      const patterns = orDefaultFields(list, context);
      const analyzer = findAnalyzer(context, analyzerName, 'multi_match');
      const all = { ...options, analyzer, lenient: lenient ?? patterns.has('*') };
      return multiFieldQuery(resolveFields(patterns, context), text, all, context) ?? new MatchNone();
    }),
  );
}

export function readMultiFieldType(reader: ObjectReader): MultiFieldType {
  const written = reader.string('type') ?? 'best_fields';
  const type = MULTI_FIELD_TYPES.find(({ name }) => name === (written === 'boolean' ? 'best_fields' : written));
  if (!type)
    throw badRequest('parse_exception', `failed to parse [multi_match] query type [${written}]. unknown type.`);
  return type;
}

function checkCombination(body: JsonObject, { name, mode }: MultiFieldType, slop: number): void {
  if (body.has('fuzziness') && (name === 'cross_fields' || mode.startsWith('phrase'))) {
    throw parsingError(`Fuzziness not allowed for type [${name}]`, positionOf(body));
  }
  if (slop !== 0 && name === 'bool_prefix')
    throw parsingError(`[slop] not allowed for type [${name}]`, positionOf(body));
}
