import { asUserError, type ObjectReader, validationFailed } from '../../common';
import { type JsonObject, objectOf } from '../../json';
import type { Parameters } from '../../rest/request';
import type { ShardContext } from '../../search/shard-context';
import { parseZone } from '../../time';
import { withMinimumShouldMatch } from '../minimum-should-match';
import { commonOptions, queryReader, required, shardError } from '../options';
import type { ParseContext, Query } from '../query';
import { MatchNone } from '../scoring/constant';
import { BoostedQuery, deferred } from '../scoring/wrappers';
import { AUTO_FUZZINESS, readFuzziness } from '../term-level/fuzziness';
import { orDefaultFields, parseFieldList } from '../text/field-list';
import { findAnalyzer, TEXT_DEFAULTS } from '../text/field-text';
import { MOST_FIELDS_TYPE } from '../text/multi-field';
import { readMultiFieldType } from '../text/multi-match';
import { parseOperator, readSynonymPhrases } from '../text/text-options';
import { ClassicParser } from './classic-parser';
import { escapeQuery, QuerySyntaxError } from './lexer';
import { type StringOptions, StringQueryBuilder } from './string-builder';

/** The URL parameters that `queryFromParameters` reads. */
export const QUERY_PARAMETERS = ['q', 'df', 'analyzer', 'analyze_wildcard', 'default_operator', 'lenient'];

/** The query in `?q=`, if there is one. */
export function queryFromParameters(parameters: Parameters, _context?: ParseContext): Query | undefined {
  if (!parameters.has('q')) return undefined;
  return parseQueryString(
    objectOf({
      query: parameters.string('q'),
      default_field: parameters.string('df'),
      analyzer: parameters.string('analyzer'),
      analyze_wildcard: parameters.boolean('analyze_wildcard'),
      default_operator: parameters.string('default_operator'),
      lenient: parameters.boolean('lenient'),
    }),
  );
}

export function parseQueryString(body: JsonObject): Query {
  const reader = queryReader('query_string', body);
  const written = reader.string('query');
  const defaultField = reader.string('default_field');
  const optionsOn = readStringOptions(reader, defaultField);
  const quoteAnalyzer = reader.string('quote_analyzer');
  const own = readOwnOptions(reader);
  const minimum = reader.string('minimum_should_match');
  const escapes = reader.boolean('escape');
  const finish = commonOptions(reader);
  const text = required(written, reader, '[query_string] must be provided with a [query]');
  return finish(
    deferred((context) => {
      if (defaultField !== undefined && reader.strings('fields')?.length) {
        throw validationFailed('[query_string] cannot use [fields] parameter in conjunction with [default_field]');
      }
      const options = {
        ...optionsOn(context),
        ...own,
        quoteAnalyzer: findAnalyzer(context, quoteAnalyzer, 'query_string', 'quote_analyzer'),
      };
      const field = defaultField ?? (options.fields.has('*') && !body.has('fields') ? '*' : undefined);
      return applyMinimum(parseText(escapes ? escapeQuery(text) : text, field, options, context), minimum);
    }),
  );
}

/** The options that `simple_query_string` has too. */
export function readStringOptions(
  reader: ObjectReader,
  defaultField?: string,
): (context: ShardContext) => StringOptions {
  const list = parseFieldList(reader.array('fields')?.map(String) ?? []);
  const analyzer = reader.string('analyzer');
  const lenient = reader.boolean('lenient');
  const options = {
    ...TEXT_DEFAULTS,
    type: MOST_FIELDS_TYPE,
    zeroTerms: 'omit' as const,
    operator: reader.converted('default_operator', parseOperator) ?? 'should',
    analyzesWildcards: reader.boolean('analyze_wildcard') ?? false,
    quoteSuffix: reader.string('quote_field_suffix'),
    synonymPhrases: readSynonymPhrases(reader),
    defaultFuzziness: AUTO_FUZZINESS,
    prefixLength: reader.integer('fuzzy_prefix_length') ?? 0,
    maxExpansions: reader.integer('fuzzy_max_expansions') ?? 50,
    transpositions: reader.boolean('fuzzy_transpositions') ?? true,
  };
  return (context) => {
    const fields = defaultField === undefined ? orDefaultFields(list, context) : new Map([[defaultField, 1]]);
    return {
      ...options,
      fields,
      lenient: lenient ?? fields.has('*'),
      analyzer: findAnalyzer(context, analyzer, reader.name),
    };
  };
}

function readOwnOptions(reader: ObjectReader): Partial<StringOptions> {
  reader.integer('max_determinized_states');
  if (reader.boolean('enable_position_increments') === false) reader.refuse('enable_position_increments');
  return {
    type: readMultiFieldType(reader),
    tieBreaker: reader.number('tie_breaker'),
    slop: reader.integer('phrase_slop') ?? 0,
    allowsLeadingWildcard: reader.boolean('allow_leading_wildcard'),
    defaultFuzziness: readFuzziness(reader) ?? AUTO_FUZZINESS,
    rewrite: reader.string('fuzzy_rewrite'),
    patternRewrite: reader.string('rewrite'),
    zone: reader.converted('time_zone', (zone) => parseZone(String(zone))),
  };
}

function parseText(text: string, field: string | undefined, options: StringOptions, context: ShardContext): Query {
  const nothing = new MatchNone('Matching no documents because no terms present');
  if (text.trim() === '') return nothing;
  try {
    return new ClassicParser(text, new StringQueryBuilder(options, context), options.operator).parse(field) ?? nothing;
  } catch (thrown) {
    const error = asUserError(thrown);
    if (!(error instanceof QuerySyntaxError)) throw error;
    throw shardError(
      `Failed to parse query [${text}]`,
      new QuerySyntaxError(`Cannot parse '${text}': ${error.reason}`),
    );
  }
}

function applyMinimum(query: Query, minimum: string | undefined): Query {
  if (query instanceof BoostedQuery) return new BoostedQuery(applyMinimum(query.query, minimum), query.factor);
  return withMinimumShouldMatch(query, minimum);
}
