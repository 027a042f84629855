// The shards that a search would ask.
import { resolveNames, SEARCH_DEFAULTS, shardCopies } from '../cluster';
import { compareText } from '../common';
import { byIndexName } from '../indices/targets';
import type { Output } from '../json';
import type { RestRequest } from '../rest/request';
import { findTargets } from '../search/targets';
import { describeNode } from './nodes';
import { describeCopy } from './state';

export function searchShards({ cluster, parameters }: RestRequest): Output {
  const { shards } = findTargets(cluster, parameters);
  const names = resolveNames(cluster, parameters.string('index'), parameters.resolveOptions(SEARCH_DEFAULTS));
  const indices = byIndexName([...new Set(shards.map(({ index }) => index))], (index) => {
    const aliases = [...names.keys()].filter((name) => index.metadata.aliases.has(name)).sort(compareText);
    const filters = shards.find((target) => target.index === index)?.filters ?? [];
    return {
      aliases: aliases.length > 0 ? aliases : undefined,
      filter: filters.length > 1 ? { bool: { should: filters } } : filters[0],
    };
  });
  return {
    nodes: new Map(cluster.nodes.map((node) => [node.id, describeNode(node)])),
    indices,
    shards: shards.map(({ index, shard }) =>
      shardCopies(cluster, index)
        .filter((copy) => copy.shard === shard.number && copy.node)
        .map((copy) => describeCopy(index, copy)),
    ),
  };
}
