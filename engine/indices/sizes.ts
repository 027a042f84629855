// How large an index is. Nothing is on disk as Lucene would store it, so bytes are an estimate from the sources.
import type { Index } from '../cluster';
import type { Shard } from '../store';

/** What Lucene takes for a commit without documents, and for the files of one small segment. */
const EMPTY_SHARD_BYTES = 227;
const SEGMENT_BYTES = 3072;

export function segmentBytes(shard: Shard): number {
  return shard.liveCount === 0 ? 0 : SEGMENT_BYTES + shard.sourceLength;
}

export function storeBytes(shard: Shard): number {
  return EMPTY_SHARD_BYTES + segmentBytes(shard);
}

/** As Lucene counts: nested documents too, and only what has been refreshed. */
export function visibleCount(shard: Shard): number {
  const reader = shard.reader();
  if (reader === shard.realtimeReader()) return shard.liveCount;
  let count = 0;
  for (let doc = 0; doc < reader.maxDoc; doc++) if (reader.live.has(doc)) count++;
  return count;
}

export function sumOverShards(indices: readonly Index[], measure: (shard: Shard) => number): number {
  return indices.flatMap(({ shards }) => shards).reduce((sum, shard) => sum + measure(shard), 0);
}

export function creationTime({ settings }: Index): number {
  return Number(settings.string('index.creation_date'));
}

/** A shard's documents are never spread over several segments here. */
export function segmentCount(shard: Shard): number {
  return shard.liveCount === 0 ? 0 : 1;
}
