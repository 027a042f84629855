// Index administration, settings and analysis.
import type { TypeCorrection, TypeCorrections } from './format';

const takesSettings: TypeCorrection = { members: { settings: 'indices.IndexSettings' } };

export const indexCorrections: TypeCorrections = {
  'indices.rollover.Request': takesSettings,
  'indices.shrink.Request': takesSettings,
  'indices.split.Request': takesSettings,
  'indices.clone.Request': takesSettings,
  'indices.IndexSettings': { removed: ['indexing.slowlog'], closed: true },
  'indices.put_alias.Request': {
    members: { index: 'IndexName', alias: 'IndexAlias', is_hidden: 'boolean' },
    aliases: { index_routing: ['indexRouting', 'index-routing'], search_routing: ['searchRouting', 'search-routing'] },
  },
  'indices.put_index_template.Request': { required: ['index_patterns'] },
  'indices.analyze.Request': { members: { text: 'string | string[]' } },
  'cluster.put_settings.Request': { members: { persistent: 'cluster.Settings', transient: 'cluster.Settings' } },
  'cluster.Settings.RemoteCluster': {
    members: { seeds: 'string[]', mode: '"sniff" | "proxy"', proxy_address: 'string', skip_unavailable: 'boolean' },
  },
  'analysis.StopWords': { is: 'analysis.StopWordLanguage | string | string[]' },
  'indices.FielddataFrequencyFilter': { optional: ['min', 'max', 'min_segment_size'] },
  'indices.Storage': { optional: ['type'] },
  'indices.IndexTemplate': { optional: ['composed_of'] },
  'slm.Retention': { optional: ['expire_after', 'min_count', 'max_count'] },
  'analysis.SnowballAnalyzer': { optional: ['language'] },
  'analysis.IcuAnalyzer': { optional: ['method', 'mode'] },
  'analysis.IcuTokenizer': { optional: ['rule_files'] },
  'analysis.IcuFoldingTokenFilter': { optional: ['unicode_set_filter'] },
  'analysis.IcuNormalizationTokenFilter': { optional: ['name'] },
  'analysis.KuromojiTokenizer': { optional: ['mode'] },
  'analysis.KuromojiStemmerTokenFilter': { optional: ['minimum_length'] },
  'analysis.KuromojiReadingFormTokenFilter': { optional: ['use_romaji'] },
  'analysis.KuromojiPartOfSpeechTokenFilter': { optional: ['stoptags'] },
  'analysis.KuromojiIterationMarkCharFilter': { optional: ['normalize_kana', 'normalize_kanji'] },
  'analysis.PhoneticTokenFilter': { optional: ['encoder'] },
  'analysis.CustomNormalizer': { optional: ['type'] },
  'ilm.DownsampleAction': { members: { sampling_method: 'string', force_merge_index: 'boolean' } },
  'ilm.SearchableSnapshotAction': {
    members: { total_shards_per_node: 'integer', replicate_for: 'Duration', force_merge_on_clone: 'boolean' },
  },
};
