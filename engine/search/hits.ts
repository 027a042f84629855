import { type BoundQuery, type Matches, scoreAt } from '../queries/query';
import type { DocIds } from '../store';
import type { ShardContext } from './shard-context';

/** What a query found on one shard. */
export interface ShardMatches {
  readonly context: ShardContext;
  readonly query: BoundQuery;
  readonly matches: Matches;
  /** All that the search could see before its query, which only an alias's filter narrows. */
  readonly visible: DocIds;
}

export function keepMatches(matches: Matches, keep: (doc: number, score: number) => boolean): Matches {
  const docs = new Int32Array(matches.docs.length);
  const scores = new Float32Array(docs.length);
  let count = 0;
  matches.docs.forEach((doc, at) => {
    scores[count] = scoreAt(matches, at);
    if (keep(doc, scores[count])) docs[count++] = doc;
  });
  return { docs: docs.subarray(0, count), scores: scores.subarray(0, count) };
}
