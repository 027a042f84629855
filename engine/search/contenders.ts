// Most matches cannot reach the first page. A pass over plain numbers finds the few that can, and only those are
// compared in full.
import { type Matches, scoreAt } from '../queries';
import type { DocIds } from '../store';

/** The matches whose score is among the `limit` highest. Of equal scores the earliest stay. */
export function highestScoring(matches: Matches, limit: number): Matches {
  const { docs, scores } = matches;
  if (typeof scores === 'number') return { docs: docs.subarray(0, limit), scores };
  const leaders = new Leaders(limit);
  for (let at = 0, bar = -Infinity; at < docs.length; at++) if (!(scores[at] <= bar)) bar = leaders.add(at, scores[at]);
  return leaders.among(matches);
}

/** The matches whose value is among the `limit` first, with all that tie for a place. */
export function firstByValue(matches: Matches, limit: number, values: Float64Array, descending: boolean): Matches {
  const leaders = new Leaders(limit);
  offerValues(leaders, matches.docs, values, descending ? 1 : -1);
  return leaders.among(matches);
}

/** Starts from the better end, so that "newest first" does not find a new leader at every step. */
function offerValues(leaders: Leaders, docs: DocIds, values: Float64Array, sign: number): void {
  const last = docs.length - 1;
  const step = sign * values[docs[last]] > sign * values[docs[0]] ? -1 : 1;
  for (let at = step > 0 ? 0 : last, bar = -Infinity; at >= 0 && at <= last; at += step) {
    const merit = sign * values[docs[at]];
    if (merit >= bar) bar = leaders.add(at, merit);
  }
}

/** The places that were among the best when they were offered. */
class Leaders {
  private readonly places: number[] = [];
  private readonly merits: number[] = [];
  /** The `limit` greatest merits, as a heap with the least on top. */
  private readonly heap: Float64Array;

  constructor(limit: number) {
    this.heap = new Float64Array(limit).fill(-Infinity);
  }

  /** Gives the merit that is now needed to get in. */
  add(place: number, merit: number): number {
    const { heap } = this;
    this.places.push(place);
    this.merits.push(merit);
    let parent = 0;
    for (let child = 1; child < heap.length; child = 2 * parent + 1) {
      if (child + 1 < heap.length && heap[child + 1] < heap[child]) child++;
      if (heap[child] >= merit) break;
      heap[parent] = heap[child];
      parent = child;
    }
    heap[parent] = merit;
    return heap[0];
  }

  among(matches: Matches): Matches {
    const places = Int32Array.from(this.places.filter((_, at) => !(this.merits[at] < this.heap[0]))).sort();
    const scores = new Float32Array(places.length);
    for (let at = 0; at < places.length; at++) scores[at] = scoreAt(matches, places[at]);
    return { docs: places.map((place) => matches.docs[place]), scores };
  }
}
