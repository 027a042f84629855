import type { TypeCorrections } from './format';

export const mappingCorrections: TypeCorrections = {
  'indices.put_mapping.Request': { base: 'mapping.TypeMapping' },
  'mapping.TypeMapping': {
    // A runtime field is removed by setting it to null.
    members: { runtime: 'mapping.RuntimeFields' },
    hidden: { _doc: 'mapping.TypeMapping', type: 'string', _tier: 'any' },
    aliases: { dynamic_date_formats: ['date_formats'] },
    removed: ['all_field', 'index_field'],
  },
  'mapping.RoutingField': { optional: ['required'] },
  'mapping.TextIndexPrefixes': { optional: ['min_chars', 'max_chars'] },
  'mapping.RuntimeField': { members: { on_script_error: 'mapping.OnScriptError', locale: 'string', meta: 'Metadata' } },
  'mapping.CompositeSubField': { members: { format: 'string', locale: 'string' } },
  'mapping.DynamicTemplate': { members: { mapping: 'mapping.TemplateProperty', runtime: 'Map<string, any>' } },
  'mapping.TemplateProperty': { is: 'mapping.Property' },
  'mapping.DateNanosProperty': { members: { locale: 'string' } },
  'mapping.DateRangeProperty': { members: { locale: 'string' } },
  'mapping.GeoPointProperty': { members: { time_series_metric: 'mapping.GeoPointMetricType' } },
  'mapping.FlattenedProperty': { members: { ignore_above: 'integer' } },
  'mapping.KeywordProperty': { members: { ignore_above: 'integer', normalizer_skip_store_original_value: 'boolean' } },
  'mapping.WildcardProperty': { members: { ignore_above: 'integer' } },
  'mapping.MatchOnlyTextProperty': { hidden: { synthetic_source_keep: 'mapping.SyntheticSourceKeepEnum' } },
  'mapping.SearchAsYouTypeProperty': { hidden: { doc_values: 'boolean' } },
  'mapping.ScaledFloatNumberProperty': { required: ['scaling_factor'] },
  'mapping.FieldAliasProperty': { required: ['path'] },
  'mapping.SuggestContext': { hidden: { neighbors: 'any' } },
  'mapping.AggregateMetricDoubleProperty': { optional: ['default_metric'] },
  'mapping.DenseVectorIndexOptions': { members: { cluster_size: 'integer', default_visit_percentage: 'double' } },
  'mapping.AnnotatedTextProperty': { base: 'mapping.TextProperty', members: { type: '"annotated_text"' } },
  'mapping.PatternTextProperty': { base: 'mapping.TextProperty', members: { type: '"pattern_text"' } },
  'mapping.Property': { variants: ['mapping.AnnotatedTextProperty', 'mapping.PatternTextProperty'] },
};
