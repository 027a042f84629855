// Where an unknown key or value is certain to be refused, and where it is certain to be ignored.
import type { Strictness } from '../model-types';

/** Elasticsearch reads these as loose settings, and passes over what it does not know. */
const LENIENT = /^(analysis\.|indices\.(SettingsSimilarity|Alias$)|snapshot\.\w+Settings|ingest\.Document$)/;

/** The specification leaves out much of what these take: plugins add to them. */
const INCOMPLETE =
  /^(cluster\.Settings|indices\.(?!put_index_template|create\.|update_aliases|analyze|rollover|put_mapping))|Inference/;

const STRICT = new RegExp(
  '^(' +
    [
      '[A-Z]\\w*$',
      '(query_dsl|aggregations|mapping|ingest|ilm|enrich|indices|cat|cluster)\\.',
      '(search|async_search|msearch|search_template|msearch_template|count|explain|scroll|field_caps)\\.',
      '(bulk|index|create|get|mget|update|delete|reindex|update_by_query|delete_by_query|put_script)\\.',
    ].join('|') +
    ')',
);

export function strictnessOf(id: string): Strictness {
  if (id.startsWith('cluster.Settings') && id !== 'cluster.Settings.RemoteCluster') return 'open';
  if (LENIENT.test(id)) return 'lenient';
  const isEndpoint = id.endsWith('.Request');
  return STRICT.test(id) && (isEndpoint || !INCOMPLETE.test(id)) ? 'strict' : 'unconfirmed';
}
