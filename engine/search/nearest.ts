// The `knn` section of a search: the k nearest documents of all shards together, which then count as a query's matches.
import { illegalArgument, ObjectReader } from '../common';
import { JsonObject, objectOf } from '../json';
import { bindQuery, type BoundQuery, combine, type Matches, type ParseContext, type Query, scoreAt } from '../queries';
import { contains } from '../store';
import { keepMatches } from './hits';
import { visibleDocs } from './matching';
import type { ShardContext } from './shard-context';
import type { ShardTarget } from './targets';

export interface NearestSearch {
  readonly k: number;
  /** Finds the k nearest of one shard. */
  readonly query: Query;
}

export function parseNearestSearch(body: JsonObject, size: number, context: ParseContext): NearestSearch {
  const reader = new ObjectReader('knn', body);
  reader.refuse('inner_hits');
  const k = reader.integer('k') ?? size;
  if (k < 1) throw illegalArgument('[k] must be greater than 0');
  return { k, query: context.parseQuery(objectOf({ knn: new JsonObject([...body, ['k', k]]) })) };
}

/** A query that matches and scores as `query` and the nearest documents do together. */
export async function withNearest(
  query: Query | undefined,
  searches: readonly NearestSearch[],
  shards: ReadonlyMap<ShardTarget, ShardContext>,
): Promise<Query> {
  const clauses = query ? [query] : [];
  for (const search of searches) clauses.push(await nearestOfAll(search, shards));
  return combine('should', clauses);
}

async function nearestOfAll(
  { k, query }: NearestSearch,
  shards: ReadonlyMap<ShardTarget, ShardContext>,
): Promise<Query> {
  const found: { context: ShardContext; doc: number; score: number }[] = [];
  for (const [target, context] of shards) {
    const matches = await (await bindQuery(query, context)).match(await visibleDocs(target, context), true);
    matches.docs.forEach((doc, at) => found.push({ context, doc, score: scoreAt(matches, at) }));
  }
  const nearest = found.sort((left, right) => right.score - left.score).slice(0, k);
  return {
    bind: (context, boost) => {
      const own = nearest.filter((each) => each.context === context).sort((left, right) => left.doc - right.doc);
      const docs = Int32Array.from(own, ({ doc }) => doc);
      return fixedMatches({ docs, scores: Float32Array.from(own, ({ score }) => score * boost) });
    },
  };
}

function fixedMatches(matches: Matches): BoundQuery {
  return {
    match: async (within) => keepMatches(matches, (doc) => contains(within, doc)),
    describe: () => 'ScoreAndDocQuery',
    explain: async (doc) => {
      const at = matches.docs.indexOf(doc);
      const description = `${at < 0 ? 'not in' : 'within'} top k documents`;
      return { matches: at >= 0, value: at < 0 ? 0 : scoreAt(matches, at), description, details: [] };
    },
  };
}
