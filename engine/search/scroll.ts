import type { Output, OutputObject } from '../json';
import { describeShards } from './failures';
import { HitFetcher } from './fetch/fetch';
import type { ShardResult } from './query-phase';
import { type Candidate, mergeCandidates } from './ranking';
import type { SearchRequest } from './request';

/** The pages after the first. All matches are put in order once, when the second page is asked for. */
export class Scroll {
  private ordered: Promise<Candidate[]> | undefined;
  private position: number;

  constructor(
    private readonly request: SearchRequest,
    readonly results: readonly ShardResult[],
    private readonly summary: { total: Output; max_score: Output },
  ) {
    this.position = request.size;
  }

  async nextPage(): Promise<OutputObject> {
    const from = this.position;
    const to = (this.position += this.request.size);
    const page = (await (this.ordered ??= orderAll(this.results))).slice(from, to);
    const hits = await new HitFetcher(this.request.hits).describeAll(page);
    return { timed_out: false, _shards: describeShards(this.results.length, []), hits: { ...this.summary, hits } };
  }
}

export async function orderAll(results: readonly ShardResult[]): Promise<Candidate[]> {
  const lists: Candidate[][] = [];
  for (const { ranking } of results) lists.push(await ranking.best(ranking.shard.matches, Infinity));
  return mergeCandidates(lists);
}
