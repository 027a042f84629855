// A document that holds only the common words of a query cannot outscore the best that hold a rare one. For a search
// that wants nothing but its first page and a count, most matches therefore need no score.
import { type BoundQuery, type Matches, scoreAt, type ScorePart } from '../queries';
import { type DocIds, intersect, union } from '../store';
import { highestScoring } from './contenders';
import type { SearchRequest } from './request';
import { isByRelevance } from './sort/parse';

/** Below this, scoring every match is quicker than choosing which to score. */
const FEWEST_POSTINGS = 2000;
/** A sum of scores is rounded to a float, perhaps upwards and more than once. */
const ROUNDING_ALLOWANCE = 1.0001;

export interface FirstPage {
  /** Some of the matches, with all that belong on the page. */
  readonly contenders: Matches;
  /** Exact, unless it is more than the request tracks. */
  readonly count: number;
}

/** Undefined if the request or the query needs every match scored. */
export async function matchFirstPage(
  request: SearchRequest,
  query: BoundQuery,
  within: DocIds,
): Promise<FirstPage | undefined> {
  const parts = wantsOnlyFirstPage(request) ? (query.rewritten ?? query).scoreParts?.() : undefined;
  if (!parts || parts.length < 2 || parts.reduce((sum, { docs }) => sum + docs.length, 0) < FEWEST_POSTINGS) return;
  const ordered = parts.toSorted((left, right) => right.ceiling - left.ceiling);
  const limit = request.from + request.size;
  const known = countKnownMatches(parts, within, request.trackedHits);
  if (known > request.trackedHits)
    return { count: known, contenders: await scoreContenders(query, within, ordered, limit) };
  const { docs } = await query.match(within, false);
  return { count: docs.length, contenders: await scoreContenders(query, docs, ordered, limit) };
}

/** One common word can show that there are more matches than anyone wants counted. */
function countKnownMatches(parts: readonly ScorePart[], within: DocIds, tracked: number): number {
  const common = parts.find(({ docs, isSufficient }) => isSufficient && docs.length > tracked);
  return common ? intersect(common.docs, within).length : 0;
}

function wantsOnlyFirstPage(request: SearchRequest): boolean {
  const { aggregations, postFilter, collapse, minScore, scroll, searchAfter } = request;
  const needsAll = [aggregations, postFilter, collapse, minScore, scroll, searchAfter].some((it) => it !== undefined);
  const isPlain = request.terminateAfter === 0 && request.rescores.length === 0;
  return !needsAll && isPlain && request.size > 0 && isByRelevance(request.ordering.sorts);
}

/** The documents of the weightiest part set a bar, and then any that could still reach it are scored as well. */
async function scoreContenders(
  query: BoundQuery,
  within: DocIds,
  parts: readonly ScorePart[],
  limit: number,
): Promise<Matches> {
  const withAnyOf = (count: number): DocIds =>
    count === parts.length ? within : intersect(union(parts.slice(0, count).map(({ docs }) => docs)), within);
  const first = await query.match(withAnyOf(1), true);
  const needed = countEssential(parts, lowestOnPage(first, limit));
  return needed === 1 ? first : query.match(withAnyOf(needed), true);
}

function lowestOnPage(matches: Matches, limit: number): number {
  if (matches.docs.length < limit) return -Infinity;
  const best = highestScoring(matches, limit);
  return best.docs.reduce((lowest, _, at) => Math.min(lowest, scoreAt(best, at)), Infinity);
}

/** How many parts are left without the last ones, which together stay below `bar`. */
function countEssential(parts: readonly ScorePart[], bar: number): number {
  let count = parts.length;
  for (let sum = 0; count > 1; count--) {
    sum += parts[count - 1].ceiling;
    if (!(sum * ROUNDING_ALLOWANCE < bar)) break;
  }
  return count;
}
