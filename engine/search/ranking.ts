// Finds the best documents of a shard, and merges those of several.
import { illegalArgument, wrapErrors } from '../common';
import { isScalar, type JsonValue, type Output } from '../json';
import { type Matches, scoreAt } from '../queries';
import { firstByValue, highestScoring } from './contenders';
import type { ShardMatches } from './hits';
import { isByRelevance } from './sort/parse';
import { BY_RELEVANCE } from './sort/plain-sorts';
import { type BoundSort, comparisonOf, type Sort, type SortComparison, type SortValue } from './sort/sort';

export interface Candidate {
  readonly ranking: Ranking;
  readonly doc: number;
  readonly score: number;
  readonly values: readonly SortValue[];
}

/** The order of one search on one shard. */
export class Ranking {
  private readonly comparisons: readonly SortComparison[];

  private constructor(
    readonly shard: ShardMatches,
    /** The shard's place among those searched, which breaks ties. */
    readonly shardOrder: number,
    readonly sorts: readonly Sort[],
    readonly keys: readonly BoundSort[],
  ) {
    this.comparisons = sorts.map((sort, at) => comparisonOf(sort, keys[at]));
  }

  static async bind(shard: ShardMatches, shardOrder: number, requested: readonly Sort[]): Promise<Ranking> {
    const sorts = isByRelevance(requested) ? [BY_RELEVANCE] : requested;
    const keys: BoundSort[] = [];
    for (const sort of sorts) keys.push(await sort.bind(shard.context, shardOrder));
    return new Ranking(shard, shardOrder, sorts, keys);
  }

  candidate(doc: number, score: number): Candidate {
    return { ranking: this, doc, score, values: this.keys.map((key) => key.valueOf(doc, score)) };
  }

  compareValues(left: readonly SortValue[], right: readonly SortValue[]): number {
    for (let at = 0; at < left.length; at++) {
      const order = this.comparisons[at](left[at], right[at]);
      if (order !== 0) return order;
    }
    return 0;
  }

  showValues({ values }: Candidate): Output[] {
    return values.map((value, at) => this.keys[at].show(value));
  }

  /** The values of `search_after`. */
  readValues(written: readonly JsonValue[]): SortValue[] {
    if (written.length !== this.keys.length) {
      throw illegalArgument(`search_after has ${written.length} value(s) but sort has ${this.keys.length}.`);
    }
    return written.map((value, at) =>
      wrapErrors(
        () => (isScalar(value) ? this.keys[at].read(value) : this.readNull(at)),
        (cause) => illegalArgument(`Failed to parse search_after value for field [${this.sorts[at].name}].`, cause),
      ),
    );
  }

  /** The first `limit` of the matches, in order, leaving out those up to and including `after`. */
  async best(all: Matches, limit: number, after?: readonly SortValue[]): Promise<Candidate[]> {
    if (limit === 0 || all.docs.length === 0) return [];
    const matches = after || all.docs.length <= limit ? all : this.contenders(all, limit);
    const { docs } = matches;
    const count = docs.length;
    // Starting from the better end keeps "newest first" from replacing its whole list at every step.
    const edge = (at: number): Candidate => this.candidate(docs[at], scoreAt(matches, at));
    const backwards = count > 1000 && this.keys[0].type === 'LONG' && compareCandidates(edge(count - 1), edge(0)) < 0;
    const list = new ShortList(limit);
    const [first] = this.keys;
    const [compareFirst] = this.comparisons;
    const losesTies = this.keys.length === 1 && !backwards;
    await this.shard.context.task.inBatches(count, (from, to) => {
      for (let step = from; step < to; step++) {
        const at = backwards ? count - 1 - step : step;
        const score = scoreAt(matches, at);
        if (list.worst !== undefined) {
          const order = compareFirst(first.valueOf(docs[at], score), list.worst);
          if (order > 0 || (order === 0 && losesTies)) continue;
        }
        const candidate = this.candidate(docs[at], score);
        if (!after || this.compareValues(candidate.values, after) > 0) list.add(candidate);
      }
    });
    return list.finish();
  }

  private contenders(matches: Matches, limit: number): Matches {
    if (this.sorts[0] === BY_RELEVANCE && this.sorts.length === 1) return highestScoring(matches, limit);
    const values = this.keys[0].numbersOf?.(matches.docs);
    return values ? firstByValue(matches, limit, values, this.sorts[0].descending) : matches;
  }

  private readNull(at: number): SortValue {
    if (this.keys[at].type === 'STRING') return null;
    throw illegalArgument('a number is needed, not null');
  }
}

/** Keeps the best so far. Sorting now and then is as quick as a heap, and simpler. */
class ShortList {
  /** The first sort value of the last one that is still in, once the list has been full. */
  worst: SortValue | undefined = undefined;
  private readonly candidates: Candidate[] = [];

  constructor(private readonly limit: number) {}

  add(candidate: Candidate): void {
    if (this.candidates.push(candidate) >= 2 * this.limit) this.worst = this.finish()[this.limit - 1].values[0];
  }

  finish(): Candidate[] {
    this.candidates.sort(compareCandidates).splice(this.limit);
    return this.candidates;
  }
}

export function compareCandidates(left: Candidate, right: Candidate): number {
  return (
    left.ranking.compareValues(left.values, right.values) ||
    left.ranking.shardOrder - right.ranking.shardOrder ||
    left.doc - right.doc
  );
}

export function mergeCandidates(lists: readonly Candidate[][]): Candidate[] {
  const filled = lists.filter((list) => list.length > 0);
  if (filled.length <= 1) return filled[0] ?? [];
  for (const [{ ranking }] of filled) requireSameTypes(filled[0][0].ranking, ranking);
  return filled.flat().sort(compareCandidates);
}

function requireSameTypes(left: Ranking, right: Ranking): void {
  left.keys.forEach(({ type }, at) => {
    const other = right.keys[at].type;
    if (type === other || [type, other].every((name) => name === 'INT' || name === 'LONG')) return;
    throw illegalArgument(
      `Can't sort on field [${left.sorts[at].name}]; the field has incompatible sort types: ` +
        `[${type}] and [${other}] across shards!`,
    );
  });
}

export function highestScore({ docs, scores }: Matches): number | undefined {
  if (docs.length === 0) return undefined;
  return typeof scores === 'number' ? scores : scores.subarray(0, docs.length).reduce((a, b) => Math.max(a, b));
}
