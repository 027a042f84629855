import { badRequest, matchesAny, type Settings } from '../common';
import type { Cluster, ClusterNode } from './cluster';
import type { Index } from './search-index';

export const NODE_ADDRESS = '127.0.0.1';

export interface ShardCopy {
  readonly shard: number;
  readonly primary: boolean;
  /** Undefined while it is unassigned. */
  readonly node: ClusterNode | undefined;
}

/** No node holds two copies of a shard, so one node with a replica is yellow. */
export function shardCopies(cluster: Cluster, index: Index): ShardCopy[] {
  const { nodes } = cluster;
  return index.shards.flatMap(({ number }) =>
    Array.from({ length: replicaCount(cluster, index) + 1 }, (_, copy) => ({
      shard: number,
      primary: copy === 0,
      node: copy < nodes.length ? nodes[(number + copy) % nodes.length] : undefined,
    })),
  );
}

export function replicaCount(cluster: Cluster, { settings }: Pick<Index, 'settings'>): number {
  const range = /^(\d+)-(\d+|all)$/.exec(settings.string('index.auto_expand_replicas') ?? '');
  if (!range) return settings.integer('index.number_of_replicas') ?? 1;
  return Math.max(
    Number(range[1]),
    Math.min(cluster.nodes.length - 1, range[2] === 'all' ? Infinity : Number(range[2])),
  );
}

/** The `_shards` of a response to a write on one shard. */
export function copyCounts(cluster: Cluster, index: Index): { total: number; successful: number; failed: number } {
  const total = replicaCount(cluster, index) + 1;
  return { total, successful: Math.min(total, cluster.nodes.length), failed: 0 };
}

export type Health = 'green' | 'yellow' | 'red';

export function healthOf(copies: readonly ShardCopy[]): Health {
  const unassigned = copies.filter(({ node }) => !node);
  if (unassigned.length === 0) return 'green';
  return unassigned.some(({ primary }) => primary) ? 'red' : 'yellow';
}

/** The `_shards` of a response to a request that goes to every copy of every shard. */
export function broadcastCounts(cluster: Cluster, indices: readonly Index[]): ReturnType<typeof copyCounts> {
  const copies = indices.flatMap((index) => shardCopies(cluster, index));
  return { total: copies.length, successful: copies.filter(({ node }) => node).length, failed: 0 };
}

/** Holds the cluster to `cluster.max_shards_per_node`, which counts unassigned replicas too. */
export function requireShardCapacity(cluster: Cluster, added: number): void {
  const limit = (cluster.settings.integer('cluster.max_shards_per_node') ?? 1000) * cluster.nodes.length;
  const open = [...cluster.indices.values()].filter(({ metadata }) => metadata.state === 'open');
  const current = open.reduce((sum, index) => sum + index.shards.length * (replicaCount(cluster, index) + 1), 0);
  if (added === 0 || current + added <= limit) return;
  throw badRequest(
    'validation_exception',
    `Validation Failed: 1: this action would add [${added}] shards, but this cluster currently has ` +
      `[${current}]/[${limit}] maximum normal shards open;`,
  );
}

/** Whether the `require`, `include` and `exclude` filters among these settings let a node hold a shard. */
export function passesFilters(filters: Settings, node: ClusterNode): boolean {
  const verdicts = (kind: string): boolean[] => {
    const rules = filters.under(kind).filter((key) => key !== '_tier_preference');
    return [...rules.values.keys()]
      .map((key) => ({ key, patterns: rules.list(key) ?? [] }))
      .filter(({ patterns }) => patterns.length > 0)
      .map(({ key, patterns }) => attributeValues(node, key).some((value) => matchesAny(patterns, value)));
  };
  const included = verdicts('include');
  return (
    !verdicts('require').includes(false) &&
    !verdicts('exclude').includes(true) &&
    (included.length === 0 || included.includes(true))
  );
}

function attributeValues({ id, name, roles }: ClusterNode, attribute: string): readonly string[] {
  if (attribute === '_name' || attribute === 'name') return [name];
  if (attribute === '_id') return [id];
  if (attribute === '_tier') return roles;
  return ['_ip', '_host_ip', '_publish_ip', '_host'].includes(attribute) ? [NODE_ADDRESS] : [];
}

export function unassignedReason({ metadata }: Index): string {
  return metadata.state === 'open' ? 'INDEX_CREATED' : 'INDEX_CLOSED';
}
