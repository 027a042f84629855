// How the data of an index is laid out in shards and segments.
import { type Cluster, type Index, SEARCH_DEFAULTS, broadcastCounts, shardCopies, type ShardCopy } from '../cluster';
import type { Output } from '../json';
import type { Endpoint } from '../rest/endpoint';
import { RESOLVE_PARAMETERS, type RestRequest } from '../rest/request';
import type { Shard } from '../store';
import { segmentBytes, segmentCount, visibleCount } from './sizes';
import { byIndexName, targetIndices } from './targets';

export const SEGMENT_NAME = '_0';

export const segmentsEndpoint: Endpoint = {
  name: 'indices.segments',
  parameters: RESOLVE_PARAMETERS,
  handle: listSegments,
};

/** For each shard by number, what `describe` says of each of its copies. One that gives undefined is left out. */
export function byShardNumber(
  cluster: Cluster,
  index: Index,
  describe: (copy: ShardCopy, shard: Shard) => Output,
): Output {
  const copies = shardCopies(cluster, index);
  const ofShard = (shard: Shard): Output[] =>
    copies
      .filter((copy) => copy.shard === shard.number)
      .map((copy) => describe(copy, shard))
      .filter((described) => described !== undefined);
  return new Map(index.shards.map((shard) => [String(shard.number), ofShard(shard)]));
}

function listSegments(request: RestRequest): Output {
  const { cluster } = request;
  const indices = targetIndices(request, SEARCH_DEFAULTS);
  return {
    _shards: broadcastCounts(cluster, indices),
    indices: byIndexName(indices, (index) => ({ shards: byShardNumber(cluster, index, describeSegments) })),
  };
}

function describeSegments({ primary, node }: ShardCopy, shard: Shard): Output {
  const count = segmentCount(shard);
  const sizes = { num_docs: visibleCount(shard), deleted_docs: shard.deletedCount, size_in_bytes: segmentBytes(shard) };
  return (
    node && {
      routing: { state: 'STARTED', primary, node: node.id },
      num_committed_segments: count,
      num_search_segments: count,
      segments: count === 0 ? {} : { [SEGMENT_NAME]: { generation: 0, ...sizes, committed: true, search: true } },
    }
  );
}
