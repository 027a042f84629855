import type { AggregationParser } from './aggregation';
import { parseDateHistogram } from './buckets/date-histogram';
import { parseAdjacencyMatrix, parseFilter, parseFilters } from './buckets/filters';
import { parseHistogram } from './buckets/histogram';
import { parseGeoDistance, parseRange } from './buckets/range';
import { parseGlobal, parseMissing, parseNested, parseReverseNested } from './buckets/scopes';
import { parseTerms } from './buckets/terms';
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
    avg: parseAvg,
    avg_bucket: parseAvgBucket,
    boxplot: parseBoxplot,
    bucket_script: parseBucketScript,
    bucket_selector: parseBucketSelector,
    bucket_sort: parseBucketSort,
    cardinality: parseCardinality,
    cumulative_cardinality: parseCumulativeCardinality,
    cumulative_sum: parseCumulativeSum,
    date_histogram: parseDateHistogram,
    date_range: parseRange,
    derivative: parseDerivative,
    extended_stats: parseStats,
    extended_stats_bucket: parseExtendedStatsBucket,
    filter: parseFilter,
    filters: parseFilters,
    geo_bounds: parseGeoBounds,
    geo_centroid: parseGeoCentroid,
    geo_distance: parseGeoDistance,
    global: parseGlobal,
    histogram: parseHistogram,
    matrix_stats: parseMatrixStats,
    max: parseMax,
    max_bucket: parseMaxBucket,
    median_absolute_deviation: parseMedianAbsoluteDeviation,
    min: parseMin,
    min_bucket: parseMinBucket,
    missing: parseMissing,
    moving_fn: parseMovingFunction,
    nested: parseNested,
    normalize: parseNormalize,
    percentile_ranks: parsePercentiles,
    percentiles: parsePercentiles,
    percentiles_bucket: parsePercentilesBucket,
    range: parseRange,
    reverse_nested: parseReverseNested,
    scripted_metric: parseScriptedMetric,
    serial_diff: parseSerialDiff,
    stats: parseStats,
    stats_bucket: parseStatsBucket,
    string_stats: parseStringStats,
    sum: parseSum,
    sum_bucket: parseSumBucket,
    terms: parseTerms,
    value_count: parseValueCount,
    weighted_avg: parseWeightedAvg,
  }),
);

export const AGGREGATION_TYPES: readonly string[] = [...PARSERS.keys()];

/** Elasticsearch has these too. */
export const UNSUPPORTED_TYPES: readonly string[] = [
  'auto_date_histogram',
  'bucket_correlation',
  'bucket_count_ks_test',
  'cartesian_bounds',
  'cartesian_centroid',
  'categorize_text',
  'change_point',
  'children',
  'composite',
  'diversified_sampler',
  'frequent_item_sets',
  'geo_line',
  'geohash_grid',
  'geohex_grid',
  'geotile_grid',
  'inference',
  'ip_prefix',
  'ip_range',
  'moving_percentiles',
  'multi_terms',
  'parent',
  'random_sampler',
  'rare_terms',
  'rate',
  'sampler',
  'significant_terms',
  'significant_text',
  't_test',
  'time_series',
  'top_hits',
  'top_metrics',
  'variable_width_histogram',
];
