import { parseBool } from './compound/bool';
import {
  parseBoosting,
  parseConstantScore,
  parseDisMax,
  parseMatchAll,
  parseMatchNone,
  parseWrapper,
} from './compound/simple';
import type { QueryParser } from './query';
import { parseQueryString } from './strings/query-string';
import { parseSimpleQueryString } from './strings/simple-query-string';
import { parseExists } from './term-level/exists';
import { parseFuzzy, parsePrefix, parseRegexp, parseWildcard } from './term-level/patterns';
import { parseRange } from './term-level/range';
import { parseTerm } from './term-level/term';
import { parseIds, parseTerms } from './term-level/terms';
import { parseMatch, parseMatchBoolPrefix, parseMatchPhrase, parseMatchPhrasePrefix } from './text/match';
import { parseMultiMatch } from './text/multi-match';

export const QUERY_PARSERS: ReadonlyMap<string, QueryParser> = new Map<string, QueryParser>([
  ['bool', parseBool],
  ['boosting', parseBoosting],
  ['constant_score', parseConstantScore],
  ['dis_max', parseDisMax],
  ['exists', parseExists],
  ['fuzzy', parseFuzzy],
  ['ids', parseIds],
  ['match', parseMatch],
  ['match_all', parseMatchAll],
  ['match_bool_prefix', parseMatchBoolPrefix],
  ['match_none', parseMatchNone],
  ['match_phrase', parseMatchPhrase],
  ['match_phrase_prefix', parseMatchPhrasePrefix],
  ['multi_match', parseMultiMatch],
  ['prefix', parsePrefix],
  ['query_string', parseQueryString],
  ['range', parseRange],
  ['regexp', parseRegexp],
  ['simple_query_string', parseSimpleQueryString],
  ['term', parseTerm],
  ['terms', parseTerms],
  ['wildcard', parseWildcard],
  ['wrapper', parseWrapper],
]);

/** Valid in Elasticsearch, and refused here unless the table above has them. */
export const UNSUPPORTED_QUERIES: readonly string[] = [
  ...['geo_grid', 'geo_shape', 'shape', 'rule', 'semantic', 'sparse_vector', 'text_expansion', 'weighted_tokens'],
  ...['script', 'script_score', 'rank_feature', 'geo_polygon'],
  ...[
    'combined_fields',
    'function_score',
    'nested',
    'has_child',
    'has_parent',
    'parent_id',
    'geo_distance',
    'geo_bounding_box',
    'intervals',
    'more_like_this',
    'distance_feature',
    'pinned',
    'percolate',
    'knn',
    'terms_set',
    'span_term',
    'span_near',
    'span_or',
    'span_not',
    'span_first',
    'span_multi',
    'span_containing',
    'span_within',
    'span_field_masking',
  ],
];
