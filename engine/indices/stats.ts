// `_stats`, with the figures that the engine really has. Timings, caches, merges and the translog are not among them.
import { broadcastCounts, type Cluster, healthOf, type Index, SEARCH_DEFAULTS, shardCopies } from '../cluster';
import { formatByteSize, illegalArgument, unsupported, validationFailed } from '../common';
import type { Output, OutputObject } from '../json';
import type { Endpoint } from '../rest/endpoint';
import type { Parameters, RestRequest } from '../rest/request';
import type { Shard } from '../store';
import { byShardNumber } from './layout';
import { segmentBytes, segmentCount, storeBytes, visibleCount } from './sizes';
import { byIndexName, targetIndices } from './targets';

const METRICS: Readonly<Record<string, Record<string, (shard: Shard) => number>>> = {
  docs: { count: visibleCount, deleted: (shard) => shard.deletedCount, total_size_in_bytes: segmentBytes },
  shard_stats: { total_count: () => 1 },
  store: { size_in_bytes: storeBytes, total_data_set_size_in_bytes: storeBytes },
  indexing: { index_total: ({ activity }) => activity.indexed, delete_total: ({ activity }) => activity.deleted },
  get: {
    total: ({ activity }) => activity.found + activity.missed,
    exists_total: ({ activity }) => activity.found,
    missing_total: ({ activity }) => activity.missed,
  },
  search: { query_total: ({ activity }) => activity.queries },
  segments: { count: segmentCount },
};
const UNMEASURED = [
  ...['merge', 'refresh', 'flush', 'warmer', 'query_cache', 'fielddata', 'completion', 'translog', 'request_cache'],
  ...['recovery', 'bulk', 'dense_vector', 'sparse_vector', 'mappings'],
];

export const statsEndpoint: Endpoint = {
  name: 'indices.stats',
  parameters: ['level', 'expand_wildcards', 'ignore_unavailable', 'forbid_closed_indices', 'include_unloaded_segments'],
  handle: stats,
};

export function sumMetrics(shards: readonly Shard[], metrics: readonly string[], parameters: Parameters): OutputObject {
  const human = parameters.boolean('human');
  const figures = (metric: string): [string, Output][] =>
    Object.entries(METRICS[metric]).flatMap(([key, measure]): [string, Output][] => {
      const sum = shards.reduce((total, shard) => total + measure(shard), 0);
      const readable: [string, Output] = [key.replace('_in_bytes', ''), formatByteSize(sum)];
      return human && key.endsWith('_in_bytes') ? [readable, [key, sum]] : [[key, sum]];
    });
  return Object.fromEntries(metrics.map((metric) => [metric, new Map(figures(metric))]));
}

function stats(request: RestRequest): Output {
  const { cluster, parameters } = request;
  const metrics = readMetrics(parameters);
  const level = parameters.string('level') ?? 'indices';
  if (!['cluster', 'indices', 'shards'].includes(level)) {
    throw validationFailed(`level parameter must be one of [cluster] or [indices] or [shards] but was [${level}]`);
  }
  const indices = targetIndices(request, {
    ...SEARCH_DEFAULTS,
    forbidClosed: parameters.boolean('forbid_closed_indices') ?? true,
  });
  const sum = (shards: readonly Shard[]): OutputObject =>
    shards.length === 0 ? {} : sumMetrics(shards, metrics, parameters);
  // One node never holds a replica, so all copies together are the primaries.
  const both = (shards: readonly Shard[]): OutputObject => ({ primaries: sum(shards), total: sum(shards) });
  const describe = (index: Index): Output => ({
    uuid: index.uuid,
    health: healthOf(shardCopies(cluster, index)),
    status: index.metadata.state,
    ...both(index.shards),
    shards: level === 'shards' ? describeShards(cluster, index, sum) : undefined,
  });
  return {
    _shards: broadcastCounts(cluster, indices),
    _all: both(indices.flatMap(({ shards }) => shards)),
    indices: level === 'cluster' ? undefined : byIndexName(indices, describe),
  };
}

function readMetrics(parameters: Parameters): string[] {
  const wanted = parameters.list('metric') ?? ['_all'];
  const known = Object.keys(METRICS);
  if (wanted.join() === '_all') return known;
  const other = wanted.find((metric) => !known.includes(metric));
  if (other === undefined) return known.filter((metric) => wanted.includes(metric));
  if (UNMEASURED.includes(other)) throw unsupported(`the [${other}] statistics of an index`);
  throw illegalArgument(`request [/_stats/${wanted}] contains unrecognized metric: [${other}]`);
}

function describeShards(cluster: Cluster, index: Index, sum: (shards: readonly Shard[]) => OutputObject): Output {
  return byShardNumber(cluster, index, ({ primary, node }, shard) => {
    const last = shard.nextSequenceNumber - 1;
    const sequence = { max_seq_no: last, local_checkpoint: last, global_checkpoint: last };
    return (
      node && {
        routing: { state: 'STARTED', primary, node: node.id, relocating_node: null },
        ...sum([shard]),
        seq_no: sequence,
      }
    );
  });
}
