// Sets of documents, as ascending arrays of their numbers within one shard. They are shared, so never written to.
// Loops over many documents write each one and then add a test's result to the count, since a branch on it would be
// mispredicted half the time.

export type DocIds = Int32Array;

export const NO_DOCS: DocIds = new Int32Array(0);

const MOST_SETS_TO_MERGE = 3;

let identity = NO_DOCS;

/** Every document from 0 up to `count`. */
export function firstDocs(count: number): DocIds {
  if (identity.length < count) identity = new Int32Array(count * 2).map((_, doc) => doc);
  return identity.subarray(0, count);
}

/** The first place at or after `from` that holds `doc` or a later one. Gallops, so short steps are cheap. */
export function seek(docs: DocIds, doc: number, from = 0): number {
  let low = from;
  let high = from;
  for (let step = 1; high < docs.length && docs[high] < doc; step *= 2) {
    low = high + 1;
    high += step;
  }
  high = Math.min(high, docs.length);
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (docs[middle] < doc) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function contains(docs: DocIds, doc: number): boolean {
  return docs[seek(docs, doc)] === doc;
}

/** True for 0, 1, 2, ... with no gap, which is every document of a shard that has no deletions or nesting. */
export function isUnbroken(docs: DocIds): boolean {
  return docs.length > 0 && docs[docs.length - 1] === docs.length - 1;
}

export function intersect(left: DocIds, right: DocIds): DocIds {
  if (isUnbroken(right)) return left.subarray(0, seek(left, right.length));
  if (isUnbroken(left)) return right.subarray(0, seek(right, left.length));
  const [few, many] = left.length <= right.length ? [left, right] : [right, left];
  return keepByPresence(few, many, true);
}

export function subtract(docs: DocIds, removed: DocIds): DocIds {
  return removed.length === 0 ? docs : keepByPresence(docs, removed, false);
}

export function union(sets: readonly DocIds[]): DocIds {
  const filled = sets.filter((docs) => docs.length > 0);
  if (filled.length <= 1) return filled[0] ?? NO_DOCS;
  if (filled.length <= MOST_SETS_TO_MERGE)
    return filled.sort((left, right) => left.length - right.length).reduce(merge);
  const marks = new Uint8Array(filled.reduce((limit, docs) => Math.max(limit, docs[docs.length - 1] + 1), 0));
  for (const docs of filled) for (let at = 0; at < docs.length; at++) marks[docs[at]] = 1;
  return markedDocs(marks);
}

function merge(few: DocIds, many: DocIds): DocIds {
  const merged = new Int32Array(few.length + many.length);
  let count = 0;
  let place = 0;
  for (let at = 0; at < few.length; at++) {
    const doc = few[at];
    while (place < many.length && many[place] < doc) merged[count++] = many[place++];
    if (place < many.length && many[place] === doc) place++;
    merged[count++] = doc;
  }
  merged.set(many.subarray(place), count);
  return merged.subarray(0, count + many.length - place);
}

function markedDocs(marks: Uint8Array): DocIds {
  const docs = new Int32Array(marks.length);
  let count = 0;
  for (let doc = 0; doc < marks.length; doc++) {
    docs[count] = doc;
    count += marks[doc];
  }
  return docs.subarray(0, count);
}

export function filterDocs(docs: DocIds, keep: (doc: number) => boolean): DocIds {
  const kept = new Int32Array(docs.length);
  let count = 0;
  for (let at = 0; at < docs.length; at++) if (keep(docs[at])) kept[count++] = docs[at];
  return kept.subarray(0, count);
}

function keepByPresence(docs: DocIds, others: DocIds, present: boolean): DocIds {
  if (docs.length === 0) return docs;
  const limit = docs[docs.length - 1] + 1;
  const isDense = others.length < docs.length * 16 && limit < docs.length * 256;
  return isDense ? keepByMarks(docs, others, present, limit) : keepBySeeking(docs, others, present);
}

function keepByMarks(docs: DocIds, others: DocIds, present: boolean, limit: number): DocIds {
  const marks = new Uint8Array(limit);
  for (let at = 0, end = seek(others, limit); at < end; at++) marks[others[at]] = 1;
  const kept = new Int32Array(docs.length);
  const flip = present ? 0 : 1;
  let count = 0;
  for (let at = 0; at < docs.length; at++) {
    kept[count] = docs[at];
    count += marks[docs[at]] ^ flip;
  }
  return kept.subarray(0, count);
}

function keepBySeeking(docs: DocIds, others: DocIds, present: boolean): DocIds {
  const kept = new Int32Array(docs.length);
  let count = 0;
  let place = 0;
  for (let at = 0; at < docs.length; at++) {
    place = seek(others, docs[at], place);
    if ((place < others.length && others[place] === docs[at]) === present) kept[count++] = docs[at];
  }
  return kept.subarray(0, count);
}
