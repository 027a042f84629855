// `matched_queries`: which of the clauses that have a `_name` a hit matches.
import { inHashOrder } from '../../common';
import { float } from '../../json';
import { type BoundQuery, scoreAt } from '../../queries';
import type { FetchStep, Hit } from './hit';

export function matchedQueriesStep(withScores: boolean): FetchStep {
  return {
    bind: ({ query, otherQueries = [] }) => {
      const named = new Map<string, BoundQuery>();
      for (const each of [query, ...otherQueries]) collectNamed(each, named);
      return named.size === 0 ? undefined : (hit) => writeMatched(hit, named, withScores);
    },
  };
}

function collectNamed(query: BoundQuery, named: Map<string, BoundQuery>): void {
  for (const child of query.children ?? []) collectNamed(child, named);
  if (query.name !== undefined) named.set(query.name, query);
}

async function writeMatched(hit: Hit, named: ReadonlyMap<string, BoundQuery>, withScores: boolean): Promise<void> {
  const scores = new Map<string, ReturnType<typeof float>>();
  for (const name of inHashOrder(named.keys())) {
    const matches = await named.get(name)?.match(Int32Array.of(hit.doc), withScores);
    if (matches?.docs.length) scores.set(name, float(scoreAt(matches, 0)));
  }
  if (scores.size > 0) hit.parts.matched_queries = withScores ? scores : [...scores.keys()];
}
