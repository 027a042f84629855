// What a search does on one shard: match, filter, rank.
import { illegalArgument } from '../common';
import { bindQuery, type BoundQuery, type Matches, type Query } from '../queries';
import { contains, seek } from '../store';
import type { FetchedShard } from './fetch/hit';
import { matchFirstPage } from './first-page';
import { keepMatches } from './hits';
import { visibleDocs } from './matching';
import { type Candidate, Ranking } from './ranking';
import type { SearchRequest } from './request';
import { Rescorer } from './rescore';
import type { ShardContext } from './shard-context';
import { sliceDocs } from './slices';
import { isByRelevance } from './sort/parse';
import type { SortValue } from './sort/sort';
import type { ShardTarget } from './targets';
import { innerHitsOf } from './top-hits';

export interface ShardSearch {
  readonly target: ShardTarget;
  readonly context: ShardContext;
  readonly order: number;
  readonly query: Query;
  readonly boost: number;
  /** The caller goes through every match, whatever page the request asks for. */
  readonly keepsAll: boolean;
}

export interface ShardResult {
  readonly target: ShardTarget;
  /** What aggregations see: the matches before the post filter. */
  readonly aggregated: FetchedShard;
  /** Its `shard` holds the matches that count as hits, or only the contenders where nothing needs the others. */
  readonly ranking: Ranking;
  readonly hitCount: number;
  readonly best: Candidate[];
  readonly terminatedEarly: boolean;
}

export async function searchShard(request: SearchRequest, search: ShardSearch): Promise<ShardResult> {
  const { target, context } = search;
  const query = await bindQuery(search.query, context, search.boost);
  const postFilter = request.postFilter && (await bindQuery(request.postFilter, context));
  const rescorers: Rescorer[] = [];
  for (const rescore of request.rescores) rescorers.push(await Rescorer.bind(rescore, context));
  await checkRequest(request, context);
  const visible = await visibleDocs(target, context);
  const within = request.slice ? sliceDocs(request.slice, visible, context, request.scroll !== undefined) : visible;
  const firstPage = search.keepsAll ? undefined : await matchFirstPage(request, query, within);
  const found = firstPage?.contenders ?? (await query.match(within, request.needsScores));
  const { aggregated, hits, terminatedEarly } = await narrow(request, found, postFilter);
  const otherQueries = [...(postFilter ? [postFilter] : []), ...rescorers.map((rescorer) => rescorer.query)];
  const shard: FetchedShard = {
    context,
    query: explainingRescores(query, rescorers),
    matches: hits,
    visible,
    otherQueries,
  };
  innerHitsOf(shard);
  const ranking = await Ranking.bind(shard, search.order, request.ordering.sorts);
  const best = await rank(request, ranking, rescorers);
  return {
    target,
    aggregated: { context, query, matches: aggregated, visible, searchFields: request.fields },
    ranking,
    hitCount: firstPage?.count ?? hits.docs.length,
    best,
    terminatedEarly,
  };
}

async function checkRequest(request: SearchRequest, context: ShardContext): Promise<void> {
  const { from, size, ordering } = request;
  checkWindow(from + size, request.scroll !== undefined, context);
  if (request.rescores.length > 0 && !isByRelevance(ordering.sorts)) {
    throw illegalArgument('Cannot use [sort] option in conjunction with [rescore].');
  }
  for (const step of request.hits.steps) step.check?.(context);
  await request.aggregations?.check(context);
}

function checkWindow(end: number, isScroll: boolean, { index }: ShardContext): void {
  const limit = index.settings.integer('index.max_result_window') ?? 10_000;
  if (end <= limit) return;
  const excess = `must be less than or equal to: [${limit}] but was [${end}].`;
  throw illegalArgument(
    isScroll
      ? `Batch size is too large, size ${excess} Scroll batch sizes cost as much memory as result windows so they are ` +
          'controlled by the [index.max_result_window] index level setting.'
      : `Result window is too large, from + size ${excess} See the scroll api for a more efficient way to request large ` +
          'data sets. This limit can be set by changing the [index.max_result_window] index level setting.',
  );
}

/** Applies `min_score`, the post filter and `terminate_after`. */
async function narrow(
  { minScore, terminateAfter }: SearchRequest,
  found: Matches,
  postFilter: BoundQuery | undefined,
): Promise<{ aggregated: Matches; hits: Matches; terminatedEarly: boolean }> {
  const aggregated = minScore === undefined ? found : keepMatches(found, (_doc, score) => score >= minScore);
  const passed = (await postFilter?.match(aggregated.docs, false))?.docs;
  const hits = passed ? keepMatches(aggregated, (doc) => contains(passed, doc)) : aggregated;
  if (terminateAfter === 0 || hits.docs.length <= terminateAfter) return { aggregated, hits, terminatedEarly: false };
  const before = ({ docs, scores }: Matches): Matches => ({
    scores,
    docs: docs.subarray(0, seek(docs, hits.docs[terminateAfter])),
  });
  return { aggregated: before(aggregated), hits: before(hits), terminatedEarly: true };
}

async function rank(request: SearchRequest, ranking: Ranking, rescorers: readonly Rescorer[]): Promise<Candidate[]> {
  const after = readSearchAfter(request, ranking);
  const { from, size, collapse, rescores } = request;
  const limit = size === 0 ? 0 : Math.max(from + size, ...rescores.map(({ windowSize }) => windowSize));
  let best = await (collapse
    ? collapse.best(ranking, limit, after)
    : ranking.best(ranking.shard.matches, limit, after));
  for (const rescorer of rescorers) best = await rescorer.rescore(best);
  return best;
}

function readSearchAfter(
  { searchAfter, ordering, collapse }: SearchRequest,
  ranking: Ranking,
): SortValue[] | undefined {
  if (!searchAfter) return undefined;
  const { sorts } = ordering;
  if (isByRelevance(sorts)) throw illegalArgument('Sort must contain at least one field.');
  if (collapse && (sorts.length > 1 || sorts[0].name !== collapse.field)) {
    throw illegalArgument(
      'Cannot use [collapse] in conjunction with [search_after] unless the search is sorted on the same field. ' +
        'Multiple sort fields are not allowed.',
    );
  }
  return ranking.readValues(searchAfter);
}

function explainingRescores(query: BoundQuery, rescorers: readonly Rescorer[]): BoundQuery {
  if (rescorers.length === 0) return query;
  return {
    children: [query],
    match: (within, scored) => query.match(within, scored),
    describe: () => query.describe(),
    explain: async (doc) => {
      let explanation = await query.explain(doc);
      for (const rescorer of rescorers) explanation = await rescorer.explain(doc, explanation);
      return explanation;
    },
  };
}
