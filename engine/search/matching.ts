// From a shard that a request goes to, to the documents there that match its query.
import type { Cluster } from '../cluster';
import { asUserError, type Task } from '../common';
import type { JsonObject } from '../json';
import { createRuntimeFields, type FieldLookup } from '../mapping';
import { bindQuery, createParseContext, type Query } from '../queries';
import { type DocIds, union } from '../store';
import type { ShardMatches } from './hits';
import type { ShardContext } from './shard-context';
import { nameOf, type ShardTarget } from './targets';

/** Makes the contexts of one search, which share a moment and each index's runtime fields. */
export class ContextFactory {
  private readonly now: number;
  private readonly scoringReaders: ShardContext['scoringReaders'] = new Map();
  private readonly lookups = new Map<ShardTarget['index'], FieldLookup>();

  constructor(
    cluster: Cluster,
    private readonly task: Task,
    private readonly runtimeFields?: JsonObject,
    /** Given for `dfs_query_then_fetch`, which scores by the statistics of all of them. */
    private readonly statisticsTargets?: readonly ShardTarget[],
  ) {
    this.now = cluster.now();
  }

  create(target: ShardTarget): ShardContext {
    const { cluster, index, shard, reader } = target;
    const statisticsReaders = this.statisticsTargets?.map((each) => each.reader) ?? [reader];
    const { now, task } = this;
    return {
      cluster,
      index,
      indexName: nameOf(target),
      shard,
      reader,
      statisticsReaders,
      scoringReaders: statisticsReaders.length > 1 ? this.scoringReaders : undefined,
      fields: this.fieldsOf(index),
      now,
      task,
    };
  }

  private fieldsOf(index: ShardTarget['index']): FieldLookup {
    const { fields, environment } = index.mapping;
    if (!this.runtimeFields) return fields;
    const lookup = this.lookups.get(index) ?? fields.shadowedBy(createRuntimeFields(this.runtimeFields, environment));
    this.lookups.set(index, lookup);
    return lookup;
  }
}

/** The documents that the aliases let through. */
export async function visibleDocs({ filters, reader }: ShardTarget, context: ShardContext): Promise<DocIds> {
  if (filters.length === 0) return reader.rootDocs();
  const parser = createParseContext(context.cluster, context.task);
  const passed: DocIds[] = [];
  for (const filter of filters) {
    const query = await bindQuery(parser.parseQuery(filter), context);
    passed.push((await query.match(reader.rootDocs(), false)).docs);
  }
  return union(passed);
}

/** For the requests that want every match and no ranking, such as a reindex. */
export async function matchShard(target: ShardTarget, context: ShardContext, parsed: Query): Promise<ShardMatches> {
  const visible = await visibleDocs(target, context);
  const query = await bindQuery(parsed, context);
  return { context, query, visible, matches: await query.match(visible, false) };
}

/** Binding a query on every shard fills `scoringReaders`. What fails here fails again, and is reported, in the search. */
export async function gatherStatistics(query: Query, contexts: Iterable<ShardContext>): Promise<void> {
  for (const context of contexts) await bindQuery(query, context).catch(asUserError);
}
