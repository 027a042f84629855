// Every index setting, without its `index.` prefix.
import {
  illegalArgument,
  SettingRegistry,
  type SettingRule,
  settingRules,
  type SettingTable,
  splitCommas,
  withMode,
} from '../../common';

const { choice, duration, flag, fraction, integer, long, refused, size, text } = settingRules;
const TIERS = ['data_content', 'data_hot', 'data_warm', 'data_cold', 'data_frozen'];

let registry: SettingRegistry | undefined;

export function indexSettingRegistry(): SettingRegistry {
  return (registry ??= new SettingRegistry(
    {
      ...withMode('private', privateSettings()),
      ...withMode('final', finalSettings()),
      ...withMode('static', staticSettings()),
      ...limits(),
      ...behaviour(),
      ...allocation(),
      ...tuning(),
      ...slowLogs(),
    },
    'index.',
  ));
}

function privateSettings(): SettingTable {
  const keys = ['uuid', 'provided_name', 'creation_date', 'version.created', 'version.upgraded', 'history.uuid'];
  const internal = ['resize.source.*', 'routing.allocation.initial_recovery.*', 'verified_before_close'];
  return Object.fromEntries([...keys, ...internal, 'verified_read_only'].map((key) => [key, text()]));
}

function finalSettings(): SettingTable {
  const modes = ['standard', 'time_series', 'logsdb', 'lookup'];
  return {
    number_of_shards: integer(1, 1, 1024),
    routing_partition_size: integer(1, 1),
    mode: refused(choice(modes, (value) => `[${value}] is an invalid index mode, valid modes are: [${modes}]`)),
    'soft_deletes.enabled': flag(true),
    'sort.field': text([]),
    'sort.order': text([]),
    'sort.mode': text([]),
    'sort.missing': text([]),
    routing_path: refused(text([])),
    'time_series.*': refused(),
    'logsdb.*': refused(),
    'mapping.source.mode': refused(text('STORED')),
    'mapping.synthetic_source_keep': text('none'),
    'mapping.exclude_source_vectors': flag(true),
  };
}

function staticSettings(): SettingTable {
  const codecs = ['default', 'best_compression', 'legacy_default', 'legacy_best_compression', 'lucene_default'];
  const codecAdvice = 'unknown value for [index.codec] must be one of [default, best_compression] but was:';
  return {
    'analysis.*': text(),
    'similarity.*': refused(),
    number_of_routing_shards: integer(1, 1),
    codec: choice(codecs, (value) => `${codecAdvice} ${value}`),
    format: integer(0),
    'fielddata.cache': text('node'),
    load_fixed_bitset_filters_eagerly: flag(true),
    'mapping.coerce': flag(false),
    'mapping.ignore_malformed': flag(false),
    'mapping.ignore_above': integer(2 ** 31 - 1, 0),
    'queries.cache.enabled': flag(true),
    'query.parse.allow_unmapped_fields': refused(flag(true)),
    'query_string.lenient': refused(flag(false)),
    'percolator.map_unmapped_fields_as_text': refused(flag(false)),
    'shard.check_on_startup': text('false'),
    'store.type': text(),
    'store.preload': text([]),
    'store.stats_refresh_interval': duration('10s'),
    'allocation.existing_shards_allocator': text('gateway_allocator'),
  };
}

function limits(): SettingTable {
  return {
    'analyze.max_token_count': integer(10_000, 1),
    'highlight.max_analyzed_offset': integer(1_000_000, 1),
    'mapping.depth.limit': long(20, 1),
    'mapping.dimension_fields.limit': long(32_768, 0),
    'mapping.field_name_length.limit': long(2n ** 63n - 1n, 1),
    'mapping.nested_fields.limit': long(50, 0),
    'mapping.nested_objects.limit': long(10_000, 0),
    'mapping.total_fields.limit': long(1000, 0),
    'mapping.total_fields.ignore_dynamic_beyond_limit': flag(false),
    max_docvalue_fields_search: integer(100, 0),
    max_inner_result_window: integer(100, 1),
    max_ngram_diff: integer(1, 0),
    max_refresh_listeners: integer(1000, 0),
    max_regex_length: integer(1000, 1),
    max_rescore_window: integer(10_000, 1),
    max_result_window: integer(10_000, 1),
    max_script_fields: integer(32, 0),
    max_shingle_diff: integer(3, 0),
    max_slices_per_scroll: integer(1024, 1),
    max_terms_count: integer(65_536, 1),
  };
}

function behaviour(): SettingTable {
  return {
    'blocks.metadata': flag(false),
    'blocks.read': flag(false),
    'blocks.read_only': flag(false),
    'blocks.read_only_allow_delete': flag(false),
    'blocks.write': flag(false),
    default_pipeline: text('_none'),
    final_pipeline: text('_none'),
    gc_deletes: duration('60s'),
    hidden: flag(false),
    'highlight.weight_matches_mode.enabled': refused(flag(true)),
    'lifecycle.name': text(),
    'lifecycle.rollover_alias': text(),
    'lifecycle.indexing_complete': flag(false),
    'lifecycle.origination_date': long(-1, -1),
    'lifecycle.parse_origination_date': flag(false),
    'lifecycle.prefer_ilm': flag(true),
    'lifecycle.skip': flag(false),
    'lifecycle.step.wait_time_threshold': duration('12h'),
    look_ahead_time: duration('30m'),
    look_back_time: duration('2h'),
    priority: integer(1, 0),
    'query.default_field': text(['*']),
    refresh_interval: duration('1s'),
  };
}

function allocation(): SettingTable {
  const illegal = (name: string) => (value: string) => `Illegal ${name}.enable value [${value.toUpperCase()}]`;
  return {
    number_of_replicas: integer(1, 0),
    auto_expand_replicas: { default: 'false', check: checkReplicaRange },
    'allocation.max_retries': integer(5, 0),
    'routing.allocation.include._tier_preference': { check: checkTiers },
    'routing.allocation.include.*': text(),
    'routing.allocation.exclude.*': text(),
    'routing.allocation.require.*': text(),
    'routing.allocation.disk.watermark.ignore': flag(false),
    'routing.allocation.enable': choice(['all', 'primaries', 'new_primaries', 'none'], illegal('allocation')),
    'routing.allocation.total_shards_per_node': integer(-1, -1),
    'routing.rebalance.enable': choice(['all', 'primaries', 'replicas', 'none'], illegal('rebalance')),
    'unassigned.node_left.delayed_timeout': duration('1m'),
    'write.wait_for_active_shards': text('1'),
  };
}

/** They change speed, memory or durability on a real cluster, and never an answer. */
function tuning(): SettingTable {
  const noConstant = 'No enum constant org.elasticsearch.index.translog.Translog.Durability';
  return {
    compound_format: text('1gb'),
    flush_after_merge: size('512mb'),
    'merge.policy.deletes_pct_allowed': fraction('20.0', 5, 50),
    'merge.policy.expunge_deletes_allowed': fraction('10.0', 0),
    'merge.policy.floor_segment': size('2mb'),
    'merge.policy.max_merge_at_once': integer(10, 2),
    'merge.policy.max_merged_segment': size('0b'),
    'merge.policy.merge_factor': integer(32, 2),
    'merge.policy.segments_per_tier': fraction('10.0', 2),
    'merge.policy.type': text('UNSET'),
    'merge.scheduler.auto_throttle': flag(true),
    'merge.scheduler.max_merge_count': integer(6, 1),
    'merge.scheduler.max_thread_count': integer(1, 1),
    optimize_auto_generated_id: flag(true),
    'requests.cache.enable': flag(true),
    'search.idle.after': duration('30s'),
    'soft_deletes.retention.operations': long(0, 0),
    'soft_deletes.retention_lease.period': duration('12h'),
    'translog.durability': choice(['REQUEST', 'ASYNC'], (value) => `${noConstant}.${value.toUpperCase()}`),
    'translog.flush_threshold_age': duration('1m'),
    'translog.flush_threshold_size': size('10gb'),
    'translog.generation_threshold_size': size('64mb'),
    'translog.retention.age': duration('-1'),
    'translog.retention.size': size('-1'),
    'translog.sync_interval': duration('5s'),
    'warmer.enabled': flag(true),
  };
}

function slowLogs(): SettingTable {
  const thresholds = [
    'indexing.slowlog.threshold.index',
    'search.slowlog.threshold.fetch',
    'search.slowlog.threshold.query',
  ].flatMap((log) =>
    ['warn', 'info', 'debug', 'trace'].map((level): [string, SettingRule] => [`${log}.${level}`, duration('-1')]),
  );
  return {
    ...Object.fromEntries(thresholds),
    'indexing.slowlog.include.user': flag(false),
    'indexing.slowlog.reformat': flag(true),
    'indexing.slowlog.source': text('1000'),
    'search.slowlog.include.user': flag(false),
  };
}

function checkReplicaRange(value: string, key: string): void {
  if (value === 'false') return;
  const range = /^(\d+)-(\d+|all)$/.exec(value);
  if (!range) throw illegalArgument(`failed to parse [${key}] from value: [${value}] at index ${value.indexOf('-')}`);
  if (Number(range[1]) > Number(range[2])) {
    throw illegalArgument(`[${key}] minReplicas must be =< maxReplicas but wasn't ${range[1]} > ${range[2]}`);
  }
}

function checkTiers(value: string): void {
  if (splitCommas(value).includes('data_frozen')) {
    throw illegalArgument('[data_frozen] tier can only be used for partial searchable snapshots');
  }
  if (splitCommas(value).every((tier) => TIERS.includes(tier))) return;
  throw illegalArgument(`invalid tier names found in [${value}] allowed values are [${TIERS.join(', ')}]`);
}
