// Turns the best documents into hits.
import type { ObjectReader } from '../../common';
import type { OutputObject } from '../../json';
import type { ParseContext } from '../../queries';
import type { Candidate } from '../ranking';
import { type FetchedShard, type FetchStep, Hit, type HitWriter } from './hit';
import { matchedQueriesStep } from './matched-queries';
import { FETCH_STEPS } from './steps';

export interface HitOptions {
  readonly steps: readonly FetchStep[];
  readonly showsScore: boolean;
  readonly showsSort: boolean;
}

export function parseFetchSteps(reader: ObjectReader, context: ParseContext, namedScores = false): FetchStep[] {
  return [...FETCH_STEPS.flatMap((parse) => parse(reader, context) ?? []), matchedQueriesStep(namedScores)];
}

/** Binds the steps to each shard when its first hit comes. */
export class HitFetcher {
  private readonly writers = new Map<FetchedShard, HitWriter[]>();

  constructor(private readonly options: HitOptions) {}

  async fetch(candidate: Candidate): Promise<Hit> {
    const { ranking, doc, score } = candidate;
    const hit = new Hit(ranking.shard.context, doc, this.options.showsScore ? score : undefined);
    if (this.options.showsSort) hit.parts.sort = ranking.showValues(candidate);
    for (const write of this.writers.get(ranking.shard) ?? (await this.bind(ranking.shard))) {
      const pending = write(hit);
      if (pending) await pending;
    }
    if (hit.context.task.isDue) await hit.context.task.pause();
    return hit;
  }

  async describeAll(candidates: readonly Candidate[]): Promise<OutputObject[]> {
    const hits: OutputObject[] = [];
    for (const candidate of candidates) hits.push((await this.fetch(candidate)).describe());
    return hits;
  }

  private async bind(shard: FetchedShard): Promise<HitWriter[]> {
    const writers: HitWriter[] = [];
    for (const step of this.options.steps) {
      const writer = await step.bind(shard);
      if (writer) writers.push(writer);
    }
    this.writers.set(shard, writers);
    return writers;
  }
}
