import type { Cluster, Index } from '../cluster';
import type { Task } from '../common';
import type { FieldLookup } from '../mapping/field-lookup';
import type { Shard, ShardReader } from '../store';

/** One shard as one search sees it. */
export interface ShardContext {
  readonly cluster: Cluster;
  readonly index: Index;
  /** As hits show it: `remote:logs` in a search across clusters. */
  readonly indexName: string;
  readonly shard: Shard;
  readonly reader: ShardReader;
  /** The readers whose term statistics add up for scoring: only `reader`, unless the search is `dfs_query_then_fetch`. */
  readonly statisticsReaders: readonly ShardReader[];
  /** With several of those: for each field, the ones on which some clause of the query scores it. */
  readonly scoringReaders?: Map<string, Set<ShardReader>>;
  /** The mapping's fields, with the request's runtime fields in front of them. */
  readonly fields: FieldLookup;
  /** Fixed for the whole search, so that `now` means one moment. */
  readonly now: number;
  readonly task: Task;
  /** Set while the documents in question are those of a nested field. */
  readonly nestedPath?: string;
}

/** The context of a shard outside a search, as `_explain` and the script APIs need. */
export function contextOfShard(cluster: Cluster, index: Index, shard: Shard, task: Task): ShardContext {
  const reader = shard.reader();
  const { fields } = index.mapping;
  return {
    cluster,
    index,
    indexName: index.name,
    shard,
    reader,
    statisticsReaders: [reader],
    fields,
    now: cluster.now(),
    task,
  };
}

/** For a clause that only filters, and so asks for no statistics. */
export function unscored(context: ShardContext): ShardContext {
  return context.scoringReaders ? { ...context, scoringReaders: undefined } : context;
}
