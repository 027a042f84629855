import type { AggregationParser } from './aggregation';
import { parseIpPrefix, parseIpRange } from './buckets/addresses';
import { parseAutoDateHistogram } from './buckets/auto-date-histogram';
import { parseComposite } from './buckets/composite';
import { parseDateHistogram } from './buckets/date-histogram';
import { parseAdjacencyMatrix, parseFilter, parseFilters } from './buckets/filters';
import { parseGeohashGrid, parseGeotileGrid } from './buckets/geo-grids';
import { parseHistogram } from './buckets/histogram';
import { parseJoin } from './buckets/joins';
import { parseMultiTerms } from './buckets/multi-terms';
import { parseGeoDistance, parseRange } from './buckets/range';
import { parseRareTerms } from './buckets/rare-terms';
import { parseDiversifiedSampler, parseRandomSampler, parseSampler } from './buckets/samplers';
import { parseGlobal, parseMissing, parseNested, parseReverseNested } from './buckets/scopes';
import { parseSignificantTerms } from './buckets/significant-terms';
import { parseSignificantText } from './buckets/significant-text';
import { parseTerms } from './buckets/terms';
import { parseVariableWidthHistogram } from './buckets/variable-width-histogram';
import { parseGeoBounds, parseGeoCentroid } from './metrics/geo';
import { parseMatrixStats } from './metrics/matrix-stats';
import { parseBoxplot, parseMedianAbsoluteDeviation, parsePercentiles } from './metrics/percentiles';
import { parseScriptedMetric } from './metrics/scripted-metric';
import {
  parseAvg,
  parseCardinality,
  parseMax,
  parseMin,
  parseSum,
  parseValueCount,
  parseWeightedAvg,
} from './metrics/simple';
import { parseStats } from './metrics/stats';
import { parseStringStats } from './metrics/string-stats';
import { parseTopHitsAggregation } from './metrics/top-hits';
import { parseTopMetrics } from './metrics/top-metrics';
import { parseBucketSort } from './pipelines/bucket-sort';
import { parseNormalize } from './pipelines/normalize';
import { parseBucketScript, parseBucketSelector } from './pipelines/scripted';
import {
  parseCumulativeCardinality,
  parseCumulativeSum,
  parseDerivative,
  parseMovingFunction,
  parseSerialDiff,
} from './pipelines/series';
import {
  parseAvgBucket,
  parseExtendedStatsBucket,
  parseMaxBucket,
  parseMinBucket,
  parsePercentilesBucket,
  parseStatsBucket,
  parseSumBucket,
} from './pipelines/siblings';

export const PARSERS: ReadonlyMap<string, AggregationParser> = new Map(
  Object.entries({
    adjacency_matrix: parseAdjacencyMatrix,
    auto_date_histogram: parseAutoDateHistogram,
    avg: parseAvg,
    avg_bucket: parseAvgBucket,
    boxplot: parseBoxplot,
    bucket_script: parseBucketScript,
    bucket_selector: parseBucketSelector,
    bucket_sort: parseBucketSort,
    cardinality: parseCardinality,
    children: parseJoin,
    composite: parseComposite,
    cumulative_cardinality: parseCumulativeCardinality,
    cumulative_sum: parseCumulativeSum,
    date_histogram: parseDateHistogram,
    date_range: parseRange,
    derivative: parseDerivative,
    diversified_sampler: parseDiversifiedSampler,
    extended_stats: parseStats,
    extended_stats_bucket: parseExtendedStatsBucket,
    filter: parseFilter,
    filters: parseFilters,
    geo_bounds: parseGeoBounds,
    geo_centroid: parseGeoCentroid,
    geo_distance: parseGeoDistance,
    geohash_grid: parseGeohashGrid,
    geotile_grid: parseGeotileGrid,
    global: parseGlobal,
    histogram: parseHistogram,
    ip_prefix: parseIpPrefix,
    ip_range: parseIpRange,
    matrix_stats: parseMatrixStats,
    max: parseMax,
    max_bucket: parseMaxBucket,
    median_absolute_deviation: parseMedianAbsoluteDeviation,
    min: parseMin,
    min_bucket: parseMinBucket,
    missing: parseMissing,
    moving_fn: parseMovingFunction,
    multi_terms: parseMultiTerms,
    nested: parseNested,
    normalize: parseNormalize,
    parent: parseJoin,
    percentile_ranks: parsePercentiles,
    percentiles: parsePercentiles,
    percentiles_bucket: parsePercentilesBucket,
    random_sampler: parseRandomSampler,
    range: parseRange,
    rare_terms: parseRareTerms,
    reverse_nested: parseReverseNested,
    sampler: parseSampler,
    scripted_metric: parseScriptedMetric,
    serial_diff: parseSerialDiff,
    significant_terms: parseSignificantTerms,
    significant_text: parseSignificantText,
    stats: parseStats,
    stats_bucket: parseStatsBucket,
    string_stats: parseStringStats,
    sum: parseSum,
    sum_bucket: parseSumBucket,
    terms: parseTerms,
    top_hits: parseTopHitsAggregation,
    top_metrics: parseTopMetrics,
    value_count: parseValueCount,
    variable_width_histogram: parseVariableWidthHistogram,
    weighted_avg: parseWeightedAvg,
  }),
);

export const AGGREGATION_TYPES: readonly string[] = [...PARSERS.keys()];

/** Elasticsearch has these too. */
export const UNSUPPORTED_TYPES: readonly string[] = [
  'bucket_correlation',
  'bucket_count_ks_test',
  'cartesian_bounds',
  'cartesian_centroid',
  'categorize_text',
  'change_point',
  'frequent_item_sets',
  'geo_line',
  'geohex_grid',
  'inference',
  'moving_percentiles',
  'rate',
  't_test',
  'time_series',
];
