// The cluster settings. One that is listed here can be changed while the cluster runs, unless it is `static`.
import { illegalArgument, SettingRegistry, settingRules, type SettingTable, splitCommas, withMode } from '../common';

const { choice, duration, flag, fraction, integer, refused, size, text } = settingRules;

let registry: SettingRegistry | undefined;

export function clusterSettingRegistry(): SettingRegistry {
  return (registry ??= new SettingRegistry({
    ...behaviour(),
    ...remoteClusters(),
    ...allocation(),
    ...tuning(),
    ...withMode('static', nodeSettings()),
  }));
}

function behaviour(): SettingTable {
  return {
    'action.auto_create_index': { default: 'true', check: checkAutoCreateRules },
    'action.destructive_requires_name': flag(true),
    'action.search.shard_count.limit': refused(text('9223372036854775807')),
    'cluster.blocks.read_only': refused(flag(false)),
    'cluster.blocks.read_only_allow_delete': refused(flag(false)),
    'cluster.indices.close.enable': flag(true),
    'cluster.max_shards_per_node': integer(1000, 1),
    'cluster.max_shards_per_node.frozen': integer(3000, 1),
    'cluster.metadata.*': text(),
    'cluster.lifecycle.default.rollover': refused(),
    'data_streams.lifecycle.poll_interval': duration('5m'),
    'data_streams.lifecycle.retention.*': refused(),
    'data_streams.failure_store.enabled': refused(),
    'indices.id_field_data.enabled': flag(false),
    'indices.lifecycle.history_index_enabled': flag(true),
    'indices.lifecycle.poll_interval': duration('10m'),
    'indices.lifecycle.rollover.only_if_has_documents': flag(true),
    'search.allow_expensive_queries': refused(flag(true)),
    'search.default_allow_partial_results': flag(true),
    'search.default_keep_alive': duration('5m'),
    'search.default_search_timeout': duration('-1'),
    'search.max_async_search_response_size': size('10mb'),
    'search.max_buckets': integer(65_536, 0),
    'search.max_keep_alive': duration('24h'),
    'search.max_open_scroll_context': integer(500, 0),
    'stack.templates.enabled': flag(true),
  };
}

function remoteClusters(): SettingTable {
  const noConstant = 'No enum constant org.elasticsearch.transport.RemoteConnectionStrategy.ConnectionStrategy';
  const rules: SettingTable = {
    seeds: { check: (value) => splitCommas(value.replace(/^\[|\]$/g, '')).forEach(checkAddress) },
    proxy_address: { check: (value) => value === '' || checkAddress(value) },
    mode: choice(['sniff', 'proxy'], (value) => `${noConstant}.${value.toUpperCase()}`),
    skip_unavailable: flag(true),
    node_connections: integer(3, 1),
    proxy_socket_connections: integer(18, 1),
    server_name: text(),
    proxy: text(),
    'transport.compress': text(),
    'transport.compression_scheme': text(),
    'transport.ping_schedule': duration(),
  };
  return Object.fromEntries(Object.entries(rules).map(([key, { check }]) => [`cluster.remote.*.${key}`, { check }]));
}

function allocation(): SettingTable {
  const illegal = (name: string) => (value: string) => `Illegal ${name}.enable value [${value.toUpperCase()}]`;
  const rules: SettingTable = {
    enable: choice(['all', 'primaries', 'new_primaries', 'none'], illegal('allocation')),
    allow_rebalance: text('always'),
    'awareness.attributes': text([]),
    'awareness.force.*': text(),
    'balance.*': fraction('', 0),
    cluster_concurrent_rebalance: integer(2, -1),
    'disk.reroute_interval': duration('60s'),
    'disk.threshold_enabled': flag(true),
    'disk.watermark.low': text('85%'),
    'disk.watermark.high': text('90%'),
    'disk.watermark.flood_stage': text('95%'),
    'disk.watermark.flood_stage.frozen': text('95%'),
    'disk.watermark.*.max_headroom': size(),
    'exclude.*': text(),
    'include.*': text(),
    'require.*': text(),
    node_concurrent_incoming_recoveries: integer(2, 0),
    node_concurrent_outgoing_recoveries: integer(2, 0),
    node_concurrent_recoveries: integer(2, 0),
    node_initial_primaries_recoveries: integer(4, 0),
    'same_shard.host': flag(false),
    total_shards_per_node: integer(-1, -1),
  };
  return {
    ...Object.fromEntries(Object.entries(rules).map(([key, rule]) => [`cluster.routing.allocation.${key}`, rule])),
    'cluster.routing.rebalance.enable': choice(['all', 'primaries', 'replicas', 'none'], illegal('rebalance')),
    'cluster.routing.use_adaptive_replica_selection': flag(true),
  };
}

/** They change speed, memory or logging on a real cluster, and never an answer. */
function tuning(): SettingTable {
  const families = [
    ...['logger', 'indices.breaker', 'network.breaker', 'indices.recovery', 'cluster.persistent_tasks', 'slm'],
    ...['script.cache', 'script.context', 'ingest.geoip.downloader', 'transport.tracer', 'http.tracer', 'health'],
    ...['xpack.monitoring', 'xpack.ml', 'xpack.watcher', 'xpack.security.audit.logfile', 'xpack.transform', 'ccr'],
  ];
  return {
    'cluster.auto_shrink_voting_configuration': flag(true),
    'cluster.deprecation_indexing.enabled': flag(true),
    'cluster.info.update.interval': duration('30s'),
    'cluster.info.update.timeout': duration('15s'),
    'cluster.max_voting_config_exclusions': integer(10, 1),
    'cluster.no_master_block': text('write'),
    'cluster.service.slow_task_logging_threshold': duration('30s'),
    'indices.mapping.dynamic_timeout': duration('30s'),
    'indices.recovery.max_bytes_per_sec': size('40mb'),
    'script.max_compilations_rate': text('150/5m'),
    'script.max_size_in_bytes': integer(65_535, 0),
    'search.low_level_cancellation': flag(true),
    'snapshot.max_concurrent_operations': integer(1000, 1),
    ...Object.fromEntries(families.map((family) => [`${family}.*`, text()])),
  };
}

function nodeSettings(): SettingTable {
  const families = [
    ...['node', 'path', 'network', 'http', 'transport', 'discovery', 'gateway', 'bootstrap', 'thread_pool', 'reindex'],
    ...['xpack.security', 'indices.memory', 'indices.queries.cache', 'indices.requests.cache', 'indices.fielddata'],
    ...['indices.query', 'script.painless'],
  ];
  const keys = ['cluster.name', 'cluster.initial_master_nodes', 'script.allowed_types', 'script.allowed_contexts'];
  return Object.fromEntries([...keys, ...families.map((family) => `${family}.*`)].map((key) => [key, text()]));
}

function checkAutoCreateRules(value: string): void {
  const bare = value.split(',').find((rule) => /^[-+]?$/.test(rule.trim()));
  if (bare === undefined) return;
  const form =
    bare.trim() === ''
      ? 'must be either [true, false, or a comma separated list of index patterns]'
      : `must contain an index name after [${bare.trim()}]`;
  throw illegalArgument(`Can't parse [${value}] for setting [action.auto_create_index] ${form}`);
}

function checkAddress(address: string): void {
  const port = /:([^:\]]*)$/.exec(address)?.[1];
  if (!port) {
    throw illegalArgument(`remote hosts need to be configured as [host:port], found [${address}] instead`);
  }
  if (!/^-?\d+$/.test(port)) throw illegalArgument('failed to parse port');
  if (Number(port) <= 0) throw illegalArgument(`port number must be > 0 but was: [${port}]`);
}
