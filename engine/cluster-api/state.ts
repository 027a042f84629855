import {
  activeBlocks,
  allDataStreams,
  type Cluster,
  type Index,
  routingShardCount,
  shardCopies,
  type ShardCopy,
  unassignedReason,
} from '../cluster';
import { byShardNumber } from '../indices/layout';
import { showSettings } from '../indices/settings/endpoints';
import { byIndexName, EVERY_STATE, targetIndices } from '../indices/targets';
import { templatesOf } from '../indices/templates/store';
import type { Output, OutputObject } from '../json';
import type { Parameters, RestRequest } from '../rest/request';
import { VERSION } from './info';
import { describeNode } from './nodes';

type Part = (cluster: Cluster, indices: readonly Index[], parameters: Parameters) => Output;

const PARTS: Readonly<Record<string, Part>> = {
  version: (cluster) => cluster.revision,
  master_node: (cluster) => cluster.nodes[0].id,
  blocks: describeBlocks,
  nodes: ({ nodes }) => new Map(nodes.map((node) => [node.id, { ...describeNode(node), version: VERSION }])),
  metadata: describeMetadata,
  routing_table: (cluster, indices) => ({
    indices: byIndexName(indices, (index) => ({
      shards: byShardNumber(cluster, index, (copy) => describeCopy(index, copy)),
    })),
  }),
  routing_nodes: describeRoutingNodes,
};

export function clusterState(request: RestRequest): Output {
  const { cluster, parameters } = request;
  const metrics = parameters.list('metric') ?? ['_all'];
  const indices = targetIndices(request, { ...EVERY_STATE, ignoreUnavailable: true });
  const parts = Object.entries(PARTS).filter(([name]) => metrics.includes(name) || metrics.includes('_all'));
  return {
    cluster_name: cluster.name,
    cluster_uuid: cluster.uuid,
    ...Object.fromEntries(parts.map(([name, describe]) => [name, describe(cluster, indices, parameters)])),
  };
}

function describeBlocks(cluster: Cluster): Output {
  const blocked = [...cluster.indices.values()].filter((index) => activeBlocks(index).length > 0);
  const describe = (index: Index): Output =>
    new Map(
      activeBlocks(index).map(({ label, stops }) => {
        const [, id, description] = label.split('/');
        return [id, { description, retryable: false, levels: stops }];
      }),
    );
  return blocked.length === 0 ? {} : { indices: byIndexName(blocked, describe) };
}

function describeMetadata(cluster: Cluster, indices: readonly Index[], parameters: Parameters): Output {
  const voters = cluster.nodes.map(({ id }) => id);
  const streams = allDataStreams(cluster).map(({ name, generation, indices: names, hidden }): [string, Output] => [
    name,
    {
      name,
      generation,
      hidden,
      indices: names.map((each) => ({ index_name: each, index_uuid: cluster.indices.get(each)?.uuid })),
    },
  ]);
  return {
    cluster_uuid: cluster.uuid,
    cluster_uuid_committed: true,
    cluster_coordination: {
      term: 1,
      last_committed_config: voters,
      last_accepted_config: voters,
      voting_config_exclusions: [],
    },
    templates: templatesOf(cluster, 'legacy_templates'),
    indices: byIndexName(indices, ({ settings, metadata }) => ({
      routing_num_shards: routingShardCount(settings),
      state: metadata.state,
      settings: showSettings(settings, parameters),
      mappings: metadata.mapping.size === 0 ? {} : { _doc: metadata.mapping },
      aliases: [...metadata.aliases.keys()],
      system: false,
    })),
    component_template: { component_template: templatesOf(cluster, 'component_templates') },
    index_template: { index_template: templatesOf(cluster, 'index_templates') },
    data_stream: { data_stream: new Map(streams) },
  };
}

function describeRoutingNodes(cluster: Cluster, indices: readonly Index[]): Output {
  const on = (node: ShardCopy['node']): Output =>
    indices.flatMap((index) =>
      shardCopies(cluster, index)
        .filter((copy) => copy.node === node)
        .map((copy) => describeCopy(index, copy)),
    );
  return { unassigned: on(undefined), nodes: new Map(cluster.nodes.map((node) => [node.id, on(node)])) };
}

export function describeCopy(index: Index, { shard, primary, node }: ShardCopy): OutputObject {
  return {
    state: node ? 'STARTED' : 'UNASSIGNED',
    primary,
    node: node?.id ?? null,
    relocating_node: null,
    shard,
    index: index.name,
    unassigned_info: node
      ? undefined
      : { reason: unassignedReason(index), delayed: false, allocation_status: 'no_attempt' },
  };
}
