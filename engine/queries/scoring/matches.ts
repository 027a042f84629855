// Arithmetic on sets of scored documents.
import { type DocIds, isUnbroken, NO_DOCS, seek, union } from '../../store';
import { type BoundQuery, type Matches, scoreAt } from '../query';

export const NO_MATCHES: Matches = { docs: NO_DOCS, scores: 0 };

/** Undefined if the document does not match. */
export async function scoreOf(query: BoundQuery, doc: number): Promise<number | undefined> {
  const matches = await query.match(Int32Array.of(doc), true);
  return matches.docs.length > 0 ? scoreAt(matches, 0) : undefined;
}

/** Where each of `some` stands in `all`, which holds them. */
export function placesIn(all: DocIds, some: DocIds): Int32Array {
  if (isUnbroken(all)) return some;
  const places = new Int32Array(some.length);
  if (some.length * 8 < all.length) {
    for (let at = 0, place = 0; at < some.length; at++) places[at] = place = seek(all, some[at], place);
  } else {
    for (let at = 0, place = 0; at < some.length && place < all.length; place++) {
      places[at] = place;
      at += +(all[place] === some[at]);
    }
  }
  return places;
}

/** The scores of `docs`, all of which are among the matches. */
export function scoresFor(matches: Matches, docs: DocIds): Float32Array | number {
  const { scores } = matches;
  if (typeof scores === 'number' || docs.length === matches.docs.length) return scores;
  const places = placesIn(matches.docs, docs);
  const kept = new Float32Array(docs.length);
  for (let at = 0; at < docs.length; at++) kept[at] = scores[places[at]];
  return kept;
}

/** Adds each score to the total of its document in `docs`. Lucene sums in double precision and rounds once. */
export function addScores(totals: Float64Array, docs: DocIds, matches: Matches): void {
  const places = placesIn(docs, matches.docs);
  const { scores } = matches;
  if (typeof scores === 'number') for (let at = 0; at < places.length; at++) totals[places[at]] += scores;
  else for (let at = 0; at < places.length; at++) totals[places[at]] += scores[at];
}

/** Totals by document number, all 0 between uses. Allocating it for each query would cost more than the sums. */
let totalsByDoc = new Float64Array(0);

/** For each of `docs`, its scores in all the lists, which may hold other documents too, summed and rounded once. */
export function sumScores(docs: DocIds, lists: readonly Matches[]): Float32Array {
  const limit = lists.reduce((most, list) => Math.max(most, list.docs.at(-1) ?? 0), docs.at(-1) ?? 0) + 1;
  if (totalsByDoc.length < limit) totalsByDoc = new Float64Array(limit * 2);
  const totals = totalsByDoc;
  for (const list of lists) addByDoc(totals, list);
  const sums = new Float32Array(docs.length);
  for (let at = 0; at < docs.length; at++) sums[at] = totals[docs[at]];
  for (const list of lists) clearByDoc(totals, list.docs);
  return sums;
}

function addByDoc(totals: Float64Array, { docs, scores }: Matches): void {
  if (typeof scores === 'number') for (let at = 0; at < docs.length; at++) totals[docs[at]] += scores;
  else for (let at = 0; at < docs.length; at++) totals[docs[at]] += scores[at];
}

function clearByDoc(totals: Float64Array, docs: DocIds): void {
  const span = docs.length === 0 ? 0 : docs[docs.length - 1] + 1;
  if (span < docs.length * 8) totals.fill(0, 0, span);
  else for (let at = 0; at < docs.length; at++) totals[docs[at]] = 0;
}

/** The documents that are in at least `minimum` of the sets. */
export function inAtLeast(sets: readonly DocIds[], minimum: number): DocIds {
  const filled = sets.filter((docs) => docs.length > 0);
  if (filled.length < minimum) return NO_DOCS;
  if (filled.length === 1) return filled[0];
  const total = filled.reduce((sum, docs) => sum + docs.length, 0);
  const limit = filled.reduce((highest, docs) => Math.max(highest, docs[docs.length - 1] + 1), 0);
  if (total * 64 < limit) return bySorting(filled, total, minimum);
  return minimum === 1 ? union(filled) : byCounting(filled, limit, total, minimum);
}

export function keepScoresFrom(matches: Matches, minimum: number): Matches {
  const docs = matches.docs.filter((_, at) => scoreAt(matches, at) >= minimum);
  return { docs, scores: scoresFor(matches, docs) };
}

function bySorting(sets: readonly DocIds[], total: number, minimum: number): DocIds {
  const all = new Int32Array(total);
  let filled = 0;
  for (const docs of sets) {
    all.set(docs, filled);
    filled += docs.length;
  }
  all.sort();
  return all.filter((doc, at) => all[at - 1] !== doc && all[at + minimum - 1] === doc);
}

function byCounting(sets: readonly DocIds[], limit: number, total: number, minimum: number): DocIds {
  const counts = sets.length < 256 ? new Uint8Array(limit) : new Int32Array(limit);
  for (const docs of sets) for (let at = 0; at < docs.length; at++) counts[docs[at]]++;
  const kept = new Int32Array(Math.min(limit, total + 1));
  let count = 0;
  for (let doc = 0; doc < limit; doc++) {
    kept[count] = doc;
    count += +(counts[doc] >= minimum);
  }
  return kept.subarray(0, count);
}
