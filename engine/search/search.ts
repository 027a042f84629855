// A whole search: every shard is asked, and their answers become one.
import { type Cluster, resolveIndices, SEARCH_DEFAULTS } from '../cluster';
import { asUserError, illegalArgument, type Task, wrapErrors } from '../common';
import { float, type JsonObject, type Output, type OutputObject } from '../json';
import { createParseContext, MATCH_ALL, type Query } from '../queries';
import type { Parameters } from '../rest/request';
import { describeClusters, describeShards, mergeFailed, searchFailed, type ShardFailure } from './failures';
import { HitFetcher } from './fetch/fetch';
import { ContextFactory, gatherStatistics } from './matching';
import { withNearest } from './nearest';
import { PointsInTime, Scrolls } from './open-searches';
import { searchShard, type ShardResult } from './query-phase';
import { type Candidate, mergeCandidates } from './ranking';
import { SearchRequest } from './request';
import { orderAll, Scroll } from './scroll';
import type { ShardContext } from './shard-context';
import { runSuggestions } from './suggest';
import { findTargets, type SearchTargets, type ShardTarget } from './targets';
import { describeMaxScore } from './top-hits';
import { TotalHits, withTotalsAsAsked } from './totals';

export { SEARCH_PARAMETERS } from './url-options';

/** `parameters` holds the `index` of the path too. */
export async function search(
  cluster: Cluster,
  task: Task,
  parameters: Parameters,
  body: JsonObject,
): Promise<OutputObject> {
  return new Search(cluster, task, new SearchRequest(parameters, body, createParseContext(cluster, task))).run();
}

export class Search {
  readonly targets: SearchTargets;
  private readonly parameters: Parameters;
  private readonly failures: ShardFailure[] = [];
  private readonly results: ShardResult[] = [];

  /** Throws if the indices cannot be found. */
  constructor(
    private readonly cluster: Cluster,
    private readonly task: Task,
    private readonly request: SearchRequest,
  ) {
    const { parameters, pointInTime } = request;
    this.parameters = parameters;
    checkTuning(parameters);
    this.targets = pointInTime
      ? cluster.service(PointsInTime).use(pointInTime.id, pointInTime.keepAlive)
      : findTargets(cluster, parameters);
  }

  run(milliseconds = this.cluster.host.limits.searchMilliseconds): Promise<OutputObject> {
    return this.task.limited('a search', milliseconds, () => this.answer());
  }

  /** In order, and without fetching any. */
  async allMatches(): Promise<Candidate[]> {
    await this.queryShards({ keepsAll: true });
    return orderAll(this.results);
  }

  private async answer(): Promise<OutputObject> {
    const { request, results, failures, targets } = this;
    await this.queryShards({ keepsAll: false });
    const aggregations = await this.aggregate();
    const best = this.merge();
    const hits = await this.fetch(best.slice(request.from, request.from + request.size));
    const summary = { total: this.total(), max_score: this.maxScore(best) };
    const took = this.task.elapsed;
    const response = {
      _scroll_id: request.scroll === undefined ? undefined : this.openScroll(request.scroll, summary),
      pit_id: request.pointInTime?.id,
      took,
      timed_out: false,
      terminated_early: request.terminateAfter > 0 ? results.some((result) => result.terminatedEarly) : undefined,
      _shards: describeShards(targets.shards.length, failures),
      _clusters: describeClusters(targets, failures, took),
      hits: { ...summary, hits },
      aggregations,
      suggest: await this.suggest(),
    };
    return withTotalsAsAsked(response, this.parameters);
  }

  private async queryShards({ keepsAll }: { keepsAll: boolean }): Promise<void> {
    const { request, cluster } = this;
    const { shards } = this.targets;
    const statistics = isDistributed(this.parameters) || request.nearest.length > 0 ? shards : undefined;
    const factory = new ContextFactory(cluster, this.task, request.runtimeFields, statistics);
    const contexts = new Map<ShardTarget, ShardContext>();
    for (const target of shards) await this.onShard(target, () => contexts.set(target, factory.create(target)));
    const query = await this.wholeQuery(contexts);
    if (statistics && shards.length > 1) await gatherStatistics(query, contexts.values());
    const boosts = this.indexBoosts();
    for (const [target, context] of contexts) {
      target.shard.activity.queries++;
      const boost = boosts.get(target.index) ?? 1;
      const search = { target, context, query, order: shards.indexOf(target), boost, keepsAll };
      await this.onShard(target, async () => this.results.push(await searchShard(request, search)));
    }
    this.requireAnswers();
  }

  private async wholeQuery(contexts: ReadonlyMap<ShardTarget, ShardContext>): Promise<Query> {
    const { query, nearest } = this.request;
    if (nearest.length === 0) return query ?? MATCH_ALL;
    return withNearest(query, nearest, contexts).catch((error: unknown) => {
      throw searchFailed([...contexts.keys()].map((target) => ({ target, error: asUserError(error) })));
    });
  }

  private async onShard(target: ShardTarget, work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.failures.push({ target, error: asUserError(error) });
    }
  }

  /** The first entry that names an index decides. */
  private indexBoosts(): Map<ShardTarget['index'], number> {
    const options = this.parameters.resolveOptions(SEARCH_DEFAULTS);
    const entries = this.request.indexBoosts.flatMap(([expression, boost]) =>
      resolveIndices(this.cluster, expression, options).map(({ index }) => [index, boost] as const),
    );
    return new Map(entries.reverse());
  }

  private requireAnswers(): void {
    const { failures } = this;
    if (failures.length === 0) return;
    if (failures.length === this.targets.shards.length) throw searchFailed(failures);
    const allowed =
      this.parameters.boolean('allow_partial_search_results') ??
      this.cluster.settings.boolean('search.default_allow_partial_results');
    if (allowed === false) throw searchFailed(failures, 'Partial shards failure');
  }

  private async aggregate(): Promise<Output> {
    const shards = this.results.map(({ aggregated }) => aggregated);
    return this.onAllShards((typedKeys) => this.request.aggregations?.run(shards, { typedKeys }));
  }

  private async suggest(): Promise<Output> {
    const { suggestions, hits } = this.request;
    if (suggestions.length === 0) return undefined;
    const shards = this.results.map(({ aggregated }) => aggregated.context);
    return this.onAllShards((typedKeys) => runSuggestions(suggestions, shards, { hits, typedKeys }));
  }

  /** For work that is done for all shards at once, and so fails on all. */
  private async onAllShards(work: (typedKeys: boolean) => Promise<Output> | undefined): Promise<Output> {
    if (this.results.length === 0) return undefined;
    try {
      return await work(this.parameters.boolean('typed_keys') ?? false);
    } catch (thrown) {
      const error = asUserError(thrown);
      throw searchFailed(this.results.map(({ target }) => ({ target, error })));
    }
  }

  private merge(): Candidate[] {
    const merged = wrapErrors(() => mergeCandidates(this.results.map(({ best }) => best)), mergeFailed);
    return this.request.collapse?.distinct(merged) ?? merged;
  }

  private async fetch(page: readonly Candidate[]): Promise<Output[]> {
    const fetcher = new HitFetcher(this.request.hits);
    const shards = this.results.map(({ ranking }) => ranking.shard);
    // Elasticsearch fetches a group with a filter of its own, which scores 0 unless there is a query beside it.
    const groups = this.request.query
      ? shards
      : shards.map((shard) => ({ ...shard, matches: { ...shard.matches, scores: 0 } }));
    const hits: Output[] = [];
    for (const candidate of page) {
      const target = this.targets.shards[candidate.ranking.shardOrder];
      if (this.failures.some((failure) => failure.target === target)) continue;
      await this.onShard(target, async () => {
        const hit = await fetcher.fetch(candidate);
        if (this.request.collapse) await this.request.collapse.write(hit, groups);
        hits.push(hit.describe());
      });
    }
    if (page.length > 0 && hits.length === 0) throw searchFailed(this.failures);
    this.requireAnswers();
    return hits;
  }

  private total(): Output {
    const limit = this.request.trackedHits;
    if (limit < 0) return this.parameters.boolean('rest_total_hits_as_int') ? -1 : undefined;
    const count = this.results.reduce((sum, { hitCount }) => sum + hitCount, 0);
    return count > limit ? new TotalHits(limit, 'gte') : new TotalHits(count);
  }

  private maxScore(best: readonly Candidate[]): Output {
    const { ordering, size } = this.request;
    if (this.targets.shards.length === 0) return float(0);
    if (!ordering.hasMaxScore || size === 0) return null;
    if (ordering.showsSort) return describeMaxScore(this.results.map(({ ranking }) => ranking.shard));
    return best.length === 0 ? null : float(best[0].score);
  }

  private openScroll(keepAlive: number, summary: { total: Output; max_score: Output }): string | undefined {
    if (this.results.length === 0) return undefined;
    return this.cluster.service(Scrolls).open(new Scroll(this.request, this.results, summary), keepAlive);
  }
}

function isDistributed(parameters: Parameters): boolean {
  const type = parameters.string('search_type') ?? 'query_then_fetch';
  if (type !== 'query_then_fetch' && type !== 'dfs_query_then_fetch')
    throw illegalArgument(`No search type for [${type}]`);
  return type === 'dfs_query_then_fetch';
}

function checkTuning(parameters: Parameters): void {
  const least = (name: string, minimum: number, label: string): void => {
    if ((parameters.integer(name) ?? minimum) < minimum) throw illegalArgument(`${label} must be >= ${minimum}`);
  };
  least('batched_reduce_size', 2, 'batchedReduceSize');
  least('pre_filter_shard_size', 1, 'preFilterShardSize');
  least('max_concurrent_shard_requests', 1, 'maxConcurrentShardRequests');
}
