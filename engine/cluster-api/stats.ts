import { healthOf, shardCopies } from '../cluster';
import { sumMetrics } from '../indices/stats';
import type { Output } from '../json';
import type { RestRequest } from '../rest/request';
import { countShards } from './health';
import { VERSION } from './info';
import { nodesHeader, selectNodes } from './nodes';

export function clusterStats({ cluster, parameters }: RestRequest): Output {
  const nodes = selectNodes(cluster, parameters.list('node_id'));
  const indices = nodes.length === 0 ? [] : [...cluster.indices.values()];
  const copies = indices.flatMap((index) => shardCopies(cluster, index));
  const { active_shards: total, active_primary_shards: primaries } = countShards(copies);
  const roles = new Set(nodes.flatMap((node) => node.roles));
  const byRole = [...roles].map((role) => [role, nodes.filter((node) => node.roles.includes(role)).length]);
  return {
    ...nodesHeader(cluster, nodes),
    cluster_uuid: cluster.uuid,
    timestamp: cluster.now(),
    status: healthOf(copies),
    indices: {
      count: indices.length,
      shards: { total, primaries },
      ...sumMetrics(
        indices.flatMap(({ shards }) => shards),
        ['docs', 'store', 'segments'],
        parameters,
      ),
    },
    nodes: { count: { total: nodes.length, ...Object.fromEntries(byRole) }, versions: [VERSION] },
  };
}
