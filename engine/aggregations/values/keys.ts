// Values numbered from 0, so that counting them is a loop over an array.
import { type DocIds, type ExactNumber, subtract } from '../../store';
import { cursorOver, type Entries, extentOf, type NumberEntries } from './entries';

/** Each of `values` is an id below `size`. Not every id need be in use. */
export interface Keys<Key> extends Entries<Int32Array> {
  readonly size: number;
  keyOf(id: number): Key;
}

/** Ids may be this sparse before a table of counts costs more than numbering them afresh. */
function isDenseEnough(size: number, entryCount: number): boolean {
  return size <= 256 + entryCount * 8;
}

export function keysOf<Key>(entries: Entries<ArrayLike<Key>>): Keys<Key> {
  const { docs, values, isSingleValued } = entries;
  const idByKey = new Map<Key, number>();
  const keys: Key[] = [];
  const ids = new Int32Array(values.length);
  for (let at = 0; at < values.length; at++) {
    let id = idByKey.get(values[at]);
    if (id === undefined) idByKey.set(values[at], (id = keys.push(values[at]) - 1));
    ids[at] = id;
  }
  return { docs, values: ids, isSingleValued, size: keys.length, keyOf: (id) => keys[id] };
}

export function keysOfOrdinals<Key>(entries: Entries<Int32Array>, size: number, keyOf: (id: number) => Key): Keys<Key> {
  if (isDenseEnough(size, entries.values.length)) return { ...entries, size, keyOf };
  return mapKeys(keysOf(entries), keyOf);
}

export function keysOfNumbers(entries: NumberEntries): Keys<ExactNumber> {
  const { docs, values, isSingleValued, large } = entries;
  if (large?.size) return keysOf({ ...entries, values: Array.from(values, (value, at) => large.get(at) ?? value) });
  const { min, max } = extentOf(values);
  const size = max - min + 1;
  if (!Number.isSafeInteger(min) || !isDenseEnough(size, values.length)) return keysOf(entries);
  const ids = new Int32Array(values.length);
  for (let at = 0; at < values.length; at++) {
    ids[at] = values[at] - min;
    if (ids[at] + min !== values[at]) return keysOf(entries);
  }
  return { docs, values: ids, isSingleValued, size, keyOf: (id) => id + min };
}

/** `map` must keep different keys different. */
export function mapKeys<Key, Mapped>(keys: Keys<Key>, map: (key: Key) => Mapped): Keys<Mapped> {
  return { ...keys, keyOf: (id) => map(keys.keyOf(id)) };
}

/** Gives the key null to those of `all` that have none. */
export function withGaps<Key>(keys: Keys<Key>, all: DocIds): Keys<Key | null> {
  const docs = new Int32Array(keys.docs.length + subtract(all, keys.docs).length);
  const ids = new Int32Array(docs.length).fill(keys.size);
  let from = 0;
  let to = 0;
  for (const doc of all) {
    if (keys.docs[from] !== doc) docs[to++] = doc;
    for (; keys.docs[from] === doc; docs[to++] = doc) ids[to] = keys.values[from++];
  }
  return { ...keys, docs, values: ids, size: keys.size + 1, keyOf: (id) => (id < keys.size ? keys.keyOf(id) : null) };
}

/** Every combination of one value from each part, for the documents that have a value in all. */
export function combineKeys<Key>([first, ...others]: readonly Keys<Key>[]): Keys<Key[]> {
  return others.reduce(
    extend,
    mapKeys(first, (key) => [key]),
  );
}

function extend<Key>(left: Keys<Key[]>, right: Keys<Key>): Keys<Key[]> {
  const idsOf = cursorOver(right);
  const docs: number[] = [];
  const pairs: number[] = [];
  let rightIds: number[] = [];
  left.docs.forEach((doc, at) => {
    if (at === 0 || doc !== left.docs[at - 1]) rightIds = idsOf(doc);
    for (const id of rightIds) {
      docs.push(doc);
      pairs.push(left.values[at] * right.size + id);
    }
  });
  const isSingleValued = left.isSingleValued && right.isSingleValued;
  return mapKeys(keysOf({ docs: Int32Array.from(docs), values: pairs, isSingleValued }), (pair) => [
    ...left.keyOf(Math.floor(pair / right.size)),
    right.keyOf(pair % right.size),
  ]);
}

/** The keys that are in use. */
export function distinctKeys<Key>({ values, size, keyOf }: Keys<Key>): Key[] {
  const isUsed = new Uint8Array(size);
  for (let at = 0; at < values.length; at++) isUsed[values[at]] = 1;
  const keys: Key[] = [];
  for (let id = 0; id < size; id++) if (isUsed[id]) keys.push(keyOf(id));
  return keys;
}
