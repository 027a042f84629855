import type { TypeCorrection, TypeCorrections } from './format';

/** What nearly every aggregation that reads a field takes. */
const VALUES_SOURCE = { missing: 'aggregations.Missing', script: 'Script' };
const HIDDEN = { value_type: 'string', format: 'string' };
const readsValues: TypeCorrection = { members: VALUES_SOURCE, hidden: HIDDEN };
const hasRanges: TypeCorrection = { members: { ...VALUES_SOURCE, keyed: 'boolean' }, hidden: { value_type: 'string' } };
const hasValueType: TypeCorrection = { hidden: { value_type: 'string' } };

export const aggregationCorrections: TypeCorrections = {
  'aggregations.AggregateOrder': { is: 'Map<string, SortOrder> | Map<string, SortOrder>[]' },
  'aggregations.MetricAggregationBase': { hidden: HIDDEN },
  'aggregations.AutoDateHistogramAggregation': hasValueType,
  'aggregations.DateHistogramAggregation': hasValueType,
  'aggregations.HistogramAggregation': { ...hasValueType, members: { missing: 'aggregations.Missing' } },
  'aggregations.WeightedAverageValue': readsValues,
  'aggregations.ValueType': { hiddenValues: ['float', 'integer', 'short', 'byte'] },
  'aggregations.RangeAggregation': hasRanges,
  'aggregations.DateRangeAggregation': hasRanges,
  'aggregations.IpRangeAggregation': hasRanges,
  'aggregations.GeoDistanceAggregation': { ...hasRanges, aliases: { origin: ['center', 'point', 'por'] } },
  // On a date field, the bounds are dates.
  'aggregations.AggregationRange': { members: { from: 'double | string', to: 'double | string' } },
  'aggregations.IpRangeAggregationRange': { members: { key: 'string' } },
  'aggregations.DiversifiedSamplerAggregation': readsValues,
  'aggregations.GeoHashGridAggregation': readsValues,
  'aggregations.GeoTileGridAggregation': readsValues,
  'aggregations.IpPrefixAggregation': readsValues,
  'aggregations.MissingAggregation': readsValues,
  'aggregations.RareTermsAggregation': readsValues,
  'aggregations.SignificantTermsAggregation': readsValues,
  'aggregations.VariableWidthHistogramAggregation': readsValues,
  'aggregations.SignificantTextAggregation': { members: { p_value: 'aggregations.PValueHeuristic' } },
  'aggregations.ChiSquareHeuristic': { optional: ['background_is_superset', 'include_negatives'] },
  'aggregations.CompositeAggregationBase': { hidden: { format: 'string' } },
  'aggregations.DerivativeAggregation': { members: { unit: 'string' } },
  'aggregations.MovingFunctionAggregation': { members: { script: 'Script' } },
  'aggregations.PercentilesBucketAggregation': { members: { keyed: 'boolean' } },
  'aggregations.MultiTermLookup': {
    members: { ...HIDDEN, time_zone: 'TimeZone' },
    shared: ['script', 'value_type', 'format', 'time_zone'],
  },
  'aggregations.TestPopulation': { members: VALUES_SOURCE, optional: ['field'] },
  'aggregations.TTestAggregation': { members: { tails: 'integer' } },
  'aggregations.TopMetricsValue': { members: VALUES_SOURCE },
  'aggregations.TopHitsAggregation': { members: { track_scores: 'boolean' } },
  'aggregations.CardinalityAggregation': { hidden: { rehash: 'boolean' } },
};
