// Why a shard is where it is, or is nowhere.
import { type Cluster, type ClusterNode, type Index, shardCopies, type ShardCopy, unassignedReason } from '../cluster';
import { illegalArgument, indexNotFound, ObjectReader, toBoolean, validationFailed } from '../common';
import { creationTime } from '../indices/sizes';
import type { Output, OutputObject } from '../json';
import type { RestRequest } from '../rest/request';
import { describeNode } from './nodes';

export const EXPLAIN_PARAMETERS = ['index', 'shard', 'primary', 'current_node'];

interface Subject extends ShardCopy {
  readonly index: Index;
  readonly note?: string;
}

export function explainAllocation(request: RestRequest): Output {
  const { index, shard, primary, node, note } = findSubject(request);
  const copy = { note, index: index.name, shard, primary };
  if (!node) return { ...copy, ...explainUnassigned(request.cluster, index, shard) };
  return {
    ...copy,
    current_state: 'started',
    current_node: { id: node.id, ...describeNode(node), weight_ranking: 1 },
    can_remain_on_current_node: 'yes',
    can_rebalance_to_other_node: 'no',
    rebalance_explanation: 'There is no other node that this shard could move to.',
  };
}

function findSubject(request: RestRequest): Subject {
  const { cluster, parameters } = request;
  const reader = new ObjectReader('cluster/allocation/explain', request.json());
  const [name, shard, primary, node] = EXPLAIN_PARAMETERS.map((key) => reader.string(key) ?? parameters.string(key));
  reader.finish();
  if ([name, shard, primary, node].every((part) => part === undefined)) return anyUnassigned(cluster);
  if (name === undefined || shard === undefined || primary === undefined) {
    const missing = Object.entries({ index: name, shard, primary }).filter(([, part]) => part === undefined);
    throw validationFailed(...missing.map(([key]) => `${key} must be specified`));
  }
  const index = cluster.indices.get(name);
  if (!index) throw indexNotFound(name);
  const found = shardCopies(cluster, index)
    .filter((copy) => String(copy.shard) === shard && copy.primary === toBoolean(primary))
    .findLast((copy) => node === undefined || [copy.node?.name, copy.node?.id].includes(node));
  if (found) return { ...found, index };
  throw illegalArgument(
    `unable to find any shards to explain [index=${name},shard=${shard},primary?=${primary}] in the routing table`,
  );
}

function anyUnassigned(cluster: Cluster): Subject {
  for (const index of cluster.indices.values()) {
    const copy = shardCopies(cluster, index).find(({ node }) => !node);
    if (copy) return { ...copy, index, note: 'No shard was specified, so this explains one of the unassigned shards.' };
  }
  throw illegalArgument(
    'There are no unassigned shards in this cluster. Specify an assigned shard in the request body to ' +
      'explain its allocation.',
  );
}

function explainUnassigned(cluster: Cluster, index: Index, shard: number): OutputObject {
  const at = new Date(creationTime(index)).toISOString();
  const decide = (node: ClusterNode, rank: number): Output => {
    const { name, attributes, ...rest } = describeNode(node);
    const explanation =
      `a copy of this shard is already allocated to this node [[${index.name}][${shard}], ` + `node[${node.id}]]`;
    return {
      ...{ node_id: node.id, node_name: name, node_attributes: attributes, ...rest },
      node_decision: 'no',
      weight_ranking: rank + 1,
      deciders: [{ decider: 'same_shard', decision: 'NO', explanation }],
    };
  };
  return {
    current_state: 'unassigned',
    unassigned_info: { reason: unassignedReason(index), at, last_allocation_status: 'no_attempt' },
    can_allocate: 'no',
    allocate_explanation: "Elasticsearch isn't allowed to allocate this shard to any of the nodes in the cluster.",
    node_allocation_decisions: cluster.nodes.map(decide),
  };
}
