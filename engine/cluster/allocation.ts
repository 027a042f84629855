import type { Cluster, ClusterNode } from './cluster';
import type { Index } from './search-index';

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

export function replicaCount(cluster: Cluster, { settings }: Index): number {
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
