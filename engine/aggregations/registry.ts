import type { AggregationParser } from './aggregation';
import { parseDateHistogram } from './buckets/date-histogram';
import { parseAdjacencyMatrix, parseFilter, parseFilters } from './buckets/filters';
import { parseHistogram } from './buckets/histogram';
import { parseGeoDistance, parseRange } from './buckets/range';
import { parseGlobal, parseMissing, parseNested, parseReverseNested } from './buckets/scopes';
import { parseTerms } from './buckets/terms';
import { parseAvg, parseCardinality, parseMax, parseMin, parseSum, parseValueCount, parseWeightedAvg } from './metrics/simple';
import { parseStats } from './metrics/stats';

export const PARSERS: ReadonlyMap<string, AggregationParser> = new Map(
  Object.entries({
    adjacency_matrix: parseAdjacencyMatrix,
    avg: parseAvg,
    cardinality: parseCardinality,
    date_histogram: parseDateHistogram,
    date_range: parseRange,
    extended_stats: parseStats,
    filter: parseFilter,
    filters: parseFilters,
    geo_distance: parseGeoDistance,
    global: parseGlobal,
    histogram: parseHistogram,
    max: parseMax,
    min: parseMin,
    missing: parseMissing,
    nested: parseNested,
    range: parseRange,
    reverse_nested: parseReverseNested,
    stats: parseStats,
    sum: parseSum,
    terms: parseTerms,
    value_count: parseValueCount,
    weighted_avg: parseWeightedAvg,
  }),
);

export const AGGREGATION_TYPES: readonly string[] = [...PARSERS.keys()];

/** Elasticsearch has these too. */
export const UNSUPPORTED_TYPES: readonly string[] = `auto_date_histogram avg_bucket boxplot bucket_correlation bucket_count_ks_test bucket_script bucket_selector bucket_sort cartesian_bounds cartesian_centroid categorize_text change_point children composite cumulative_cardinality cumulative_sum derivative diversified_sampler extended_stats_bucket frequent_item_sets geo_bounds geo_centroid geo_line geohash_grid geohex_grid geotile_grid inference ip_prefix ip_range matrix_stats max_bucket median_absolute_deviation min_bucket moving_fn moving_percentiles multi_terms normalize parent percentile_ranks percentiles percentiles_bucket random_sampler rare_terms rate sampler scripted_metric serial_diff significant_terms significant_text stats_bucket string_stats sum_bucket t_test time_series top_hits top_metrics variable_width_histogram`.split(' ');
