// Walks the tree of aggregations: buckets on the way down, pipelines on the way back up.
import { wrapErrors } from '../common';
import { type ParseContext, scoreAt } from '../queries';
import type { ShardMatches } from '../search/hits';
import { seek } from '../store';
import { type BucketResult, isAggregator, type Node } from './aggregation';
import type { Aggregator, Result, Search, Slice } from './aggregation';
import { singleBucket } from './buckets/bucket';
import { reduceFailure } from './errors';
import { bucketLimit, tooManyBuckets } from './limits';
import { inOrderOfNeed } from './pipelines/pipeline';

export async function runAggregations(
  nodes: readonly Node[],
  shards: readonly ShardMatches[],
  context: ParseContext,
): Promise<Map<string, Result>> {
  const root = singleBucket('', shards.map(sliceOfMatches));
  await fillBuckets(root, nodes, createSearch(shards, context));
  return root.buckets[0].children;
}

async function runNode(node: Node<Aggregator>, slices: readonly Slice[], search: Search): Promise<Result> {
  const result = await node.step.run(slices, search);
  if (result.shape === 'multi-bucket') search.countBuckets(result.buckets.length);
  if (result.shape !== 'metric' && node.children.length > 0) await fillBuckets(result, node.children, search);
  return result;
}

async function fillBuckets(result: BucketResult, level: readonly Node[], search: Search): Promise<void> {
  const aggregators = level.filter(isAggregator);
  for (const bucket of aggregators.length > 0 ? result.buckets : []) {
    const slices = bucket.slices();
    for (const node of aggregators) bucket.children.set(node.name, await runNode(node, slices, search));
    if (search.task.isDue) await search.task.pause();
  }
  for (const { step } of inOrderOfNeed(level).ordered) wrapErrors(() => step.apply(result), reduceFailure);
}

function sliceOfMatches(shard: ShardMatches): Slice {
  const { matches } = shard;
  return { shard, docs: matches.docs, scoreOf: (doc) => scoreAt(matches, seek(matches.docs, doc)) };
}

function createSearch(shards: readonly ShardMatches[], { cluster, task }: ParseContext): Search {
  const limit = bucketLimit(cluster);
  let used = 0;
  const requireRoom = (bucketCount: number): void => {
    if (used + bucketCount > limit) throw reduceFailure(tooManyBuckets(limit));
  };
  return {
    task,
    shards,
    requireRoom,
    countBuckets(bucketCount) {
      requireRoom(bucketCount);
      used += bucketCount;
    },
  };
}
