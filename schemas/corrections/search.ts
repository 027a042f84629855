// Searches and queries.
import type { TypeCorrection, TypeCorrections } from './format';

const RANGE_ADVICE = 'Use gt, gte, lt and lte.';

const searchBody: TypeCorrection = {
  members: { indices_boost: 'Map<IndexName, double>[]' },
  hidden: { sub_searches: 'any' },
  lists: ['docvalue_fields', 'fields'],
};

export const searchCorrections: TypeCorrections = {
  'search.Request': searchBody,
  'search.SearchRequestBody': searchBody,
  'async_search.submit.Request': { members: { retriever: 'RetrieverContainer', rank: 'RankContainer' } },
  'search.Highlight': {
    members: { fields: 'Map<Field, search.HighlightField> | Map<Field, search.HighlightField>[]' },
    optional: ['fields'],
  },
  'search.HighlightField': { hidden: { encoder: 'search.HighlighterEncoder' } },
  'search.HighlighterOrder': { values: ['none'] },
  'search.HighlighterTagsSchema': { values: ['default'] },
  'search.DirectGenerator': {
    members: { sort: 'search.SuggestSort', string_distance: 'search.StringDistance', accuracy: 'float' },
  },
  'search.SuggestFuzziness': { members: { max_determinized_states: 'integer' } },
  'search.CompletionSuggester': { aliases: { contexts: ['context'] } },
  DistanceUnit: {
    hiddenValues: 'inch feet yards miles NM nauticalmiles kilometers meters centimeters millimeters'.split(' '),
  },
  'query_dsl.TextQueryType': { hiddenValues: ['boolean'] },
  'query_dsl.SimpleQueryStringQuery': { hidden: { type: 'string' } },
  'search.InnerHits': { removed: ['field'] },
  'search.SuggesterBase': { members: { shard_size: 'integer' } },
  'search.TermSuggester': { members: { accuracy: 'float' } },
  'search.CompletionContext': { members: { lat: 'double', lon: 'double' }, optional: ['context'] },
  'msearch.MultisearchHeader': { aliases: { index: ['indices'], search_type: ['searchType'] } },
  'scroll.Request': { optional: ['scroll_id'] },
  QueryTemplate: { is: 'string | query_dsl.QueryContainer' },
  'search.PhraseSuggestCollateQuery': { members: { source: 'QueryTemplate' } },
  SortOptions: { takesManyVariants: true },
  SortResults: { is: 'FieldValue[]!' },
  'query_dsl.TermsQueryField': { is: 'FieldValue[]! | query_dsl.TermsLookup' },
  FieldSort: { members: { unmapped_type: 'string' } },
  GeoDistanceSort: { members: { validation_method: 'query_dsl.GeoValidationMethod' } },
  KnnRetriever: { optional: ['k', 'num_candidates'] },
  InnerRetriever: { optional: ['weight', 'normalizer'] },
  GeoPointAsGeoJson: { members: { type: 'string', coordinates: 'double[]' }, required: ['type', 'coordinates'] },
  GeoLocation: { variants: ['GeoPointAsGeoJson'] },
  Script: { deprecated: { inline: ['ScriptSource', '6.0.0', 'Use source.'] } },
  StoredScript: { hidden: { params: 'Map<string, any>' }, aliases: { source: ['code'] } },

  'query_dsl.BoolQuery': { hidden: { adjust_pure_negative: 'boolean' }, aliases: { must_not: ['mustNot'] } },
  'query_dsl.QueryContainer': { aliases: { span_field_masking: ['field_masking_span'] } },
  'query_dsl.SpanQuery': { aliases: { span_field_masking: ['field_masking_span'] } },
  'query_dsl.FunctionScoreQuery': {
    // One function may be written without the list around it.
    members: {
      exp: 'query_dsl.DecayFunction',
      gauss: 'query_dsl.DecayFunction',
      linear: 'query_dsl.DecayFunction',
      field_value_factor: 'query_dsl.FieldValueFactorScoreFunction',
      random_score: 'query_dsl.RandomScoreFunction',
      script_score: 'query_dsl.ScriptScoreFunction',
      weight: 'double',
    },
  },
  'query_dsl.FuzzyQuery': { aliases: { value: ['term'] } },
  'query_dsl.TermQuery': { aliases: { value: ['term'] } },
  'query_dsl.PrefixQuery': { aliases: { value: ['prefix'] } },
  'query_dsl.RegexpQuery': { hidden: { flags_value: 'integer' } },
  'query_dsl.MoreLikeThisQuery': { members: { stop_words: 'string[]' } },
  'query_dsl.GeoShapeFieldQuery': { hidden: { strategy: 'string' } },
  'query_dsl.GeoDistanceQuery': { hidden: { unit: 'DistanceUnit' } },
  'query_dsl.RangeQueryBase': {
    deprecated: {
      from: ['any', '8.16.0', RANGE_ADVICE],
      to: ['any', '8.16.0', RANGE_ADVICE],
      include_lower: ['boolean', '8.16.0', RANGE_ADVICE],
      include_upper: ['boolean', '8.16.0', RANGE_ADVICE],
    },
  },
};
