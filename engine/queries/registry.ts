import { parseScriptQuery, parseScriptScoreQuery } from '../scripting/script-queries';
import { parseBool } from './compound/bool';
import {
  parseBoosting,
  parseConstantScore,
  parseDisMax,
  parseMatchAll,
  parseMatchNone,
  parseWrapper,
} from './compound/simple';
import { parseFunctionScore } from './functions/function-score';
import { parseIntervals } from './intervals/intervals-query';
import { parseNested } from './joining/nested';
import { parseHasChild, parseHasParent, parseParentId } from './joining/parent-child';
import type { QueryParser } from './query';
import {
  parseSpanContaining,
  parseSpanFieldMasking,
  parseSpanFirst,
  parseSpanMulti,
  parseSpanNear,
  parseSpanNot,
  parseSpanOr,
  parseSpanTerm,
  parseSpanWithin,
} from './spans/span-queries';
import { parseDistanceFeature } from './special/distance-feature';
import { parseGeoBoundingBox, parseGeoDistance } from './special/geo';
import { parseGeoShape } from './special/geo-shape';
import { parseKnn } from './special/knn';
import { parseMoreLikeThis } from './special/more-like-this';
import { parsePercolate } from './special/percolate';
import { parsePinned } from './special/pinned';
import { parseQueryString } from './strings/query-string';
import { parseSimpleQueryString } from './strings/simple-query-string';
import { parseExists } from './term-level/exists';
import { parseFuzzy, parsePrefix, parseRegexp, parseWildcard } from './term-level/patterns';
import { parseRange } from './term-level/range';
import { parseTerm } from './term-level/term';
import { parseIds, parseTerms } from './term-level/terms';
import { parseTermsSet } from './term-level/terms-set';
import { parseCombinedFields } from './text/combined-fields';
import { parseMatch, parseMatchBoolPrefix, parseMatchPhrase, parseMatchPhrasePrefix } from './text/match';
import { parseMultiMatch } from './text/multi-match';

export const QUERY_PARSERS: ReadonlyMap<string, QueryParser> = new Map<string, QueryParser>([
  ['bool', parseBool],
  ['boosting', parseBoosting],
  ['combined_fields', parseCombinedFields],
  ['constant_score', parseConstantScore],
  ['dis_max', parseDisMax],
  ['distance_feature', parseDistanceFeature],
  ['exists', parseExists],
  ['field_masking_span', parseSpanFieldMasking],
  ['function_score', parseFunctionScore],
  ['fuzzy', parseFuzzy],
  ['geo_bounding_box', parseGeoBoundingBox],
  ['geo_distance', parseGeoDistance],
  ['geo_shape', parseGeoShape],
  ['has_child', parseHasChild],
  ['has_parent', parseHasParent],
  ['ids', parseIds],
  ['intervals', parseIntervals],
  ['knn', parseKnn],
  ['match', parseMatch],
  ['match_all', parseMatchAll],
  ['match_bool_prefix', parseMatchBoolPrefix],
  ['match_none', parseMatchNone],
  ['match_phrase', parseMatchPhrase],
  ['match_phrase_prefix', parseMatchPhrasePrefix],
  ['more_like_this', parseMoreLikeThis],
  ['multi_match', parseMultiMatch],
  ['nested', parseNested],
  ['parent_id', parseParentId],
  ['percolate', parsePercolate],
  ['pinned', parsePinned],
  ['prefix', parsePrefix],
  ['query_string', parseQueryString],
  ['range', parseRange],
  ['regexp', parseRegexp],
  ['script', parseScriptQuery],
  ['script_score', parseScriptScoreQuery],
  ['simple_query_string', parseSimpleQueryString],
  ['span_containing', parseSpanContaining],
  ['span_field_masking', parseSpanFieldMasking],
  ['span_first', parseSpanFirst],
  ['span_multi', parseSpanMulti],
  ['span_near', parseSpanNear],
  ['span_not', parseSpanNot],
  ['span_or', parseSpanOr],
  ['span_term', parseSpanTerm],
  ['span_within', parseSpanWithin],
  ['term', parseTerm],
  ['terms', parseTerms],
  ['terms_set', parseTermsSet],
  ['wildcard', parseWildcard],
  ['wrapper', parseWrapper],
]);

/** Valid in Elasticsearch, and refused here unless the table above has them. */
export const UNSUPPORTED_QUERIES: readonly string[] = [
  ...['geo_grid', 'shape', 'rule', 'semantic', 'sparse_vector', 'text_expansion', 'weighted_tokens'],
  ...['rank_feature', 'geo_polygon'],
];
