// The values of a set of documents, laid out flat so that aggregations loop over typed arrays and nothing else.
import type { Task } from '../../common';
import { type ColumnArrays, type DocIds, type ExactNumber, isUnbroken, type NumberColumn } from '../../store';

/** `docs[at]` has the value `values[at]`. Documents ascend, and one with several values stands several times. */
export interface Entries<Values> {
  readonly docs: Int32Array;
  readonly values: Values;
  readonly isSingleValued: boolean;
}

export interface NumberEntries extends Entries<Float64Array> {
  /** The longs that `values` holds only roughly, by their place. */
  readonly large?: ReadonlyMap<number, bigint>;
}

/** `missing` stands in for a document without a value. The result may share the column's memory. */
export function readColumn<Values extends Float64Array | Int32Array>(
  column: ColumnArrays<Values>,
  docs: DocIds,
  missing: number | undefined,
): Entries<Values> {
  const { values: all, docCount, isRegular } = column;
  if (!isRegular || docs[docs.length - 1] >= docCount) return readIrregular(column, docs, missing);
  if (isUnbroken(docs)) return { docs, values: all.subarray(0, docs.length) as Values, isSingleValued: true };
  const values = allocateLike(all, docs.length);
  for (let at = 0; at < docs.length; at++) values[at] = all[docs[at]];
  return { docs, values, isSingleValued: true };
}

function readIrregular<Values extends Float64Array | Int32Array>(
  { values: all, starts, docCount }: ColumnArrays<Values>,
  docs: DocIds,
  missing: number | undefined,
): Entries<Values> {
  const least = Number(missing !== undefined);
  let total = 0;
  let most = 0;
  for (let at = 0; at < docs.length; at++) {
    const count = docs[at] < docCount ? starts[docs[at] + 1] - starts[docs[at]] : 0;
    total += count > least ? count : least;
    if (count > most) most = count;
  }
  const owners = new Int32Array(total);
  const values = allocateLike(all, total);
  for (let at = 0, place = 0; at < docs.length; at++) {
    const doc = docs[at];
    const first = place;
    for (let from = doc < docCount ? starts[doc] : 0, end = doc < docCount ? starts[doc + 1] : 0; from < end; from++) {
      owners[place] = doc;
      values[place++] = all[from];
    }
    if (place > first || missing === undefined) continue;
    owners[place] = doc;
    values[place++] = missing;
  }
  return { docs: owners, values, isSingleValued: most <= 1 };
}

function allocateLike<Values extends Float64Array | Int32Array>(model: Values, length: number): Values {
  return (model instanceof Float64Array ? new Float64Array(length) : new Int32Array(length)) as Values;
}

/** Adds the exact form of the longs past 2^53. */
export function withLargeValues(entries: NumberEntries, column: NumberColumn): NumberEntries {
  const { docs, values } = entries;
  const large = new Map<number, bigint>();
  for (let place = 0; place < values.length; place++) {
    if (Math.abs(values[place]) <= Number.MAX_SAFE_INTEGER || column.count(docs[place]) === 0) continue;
    let first = place;
    while (first > 0 && docs[first - 1] === docs[place]) first--;
    large.set(place, BigInt(column.exactAt(docs[place], place - first)));
  }
  return { ...entries, large };
}

/** For values that are computed, which may be slow enough for other requests to need a turn. */
export async function computeEntries<Value>(
  docs: DocIds,
  valuesOf: (doc: number) => readonly Value[],
  task: Task,
): Promise<Entries<Value[]>> {
  const owners: number[] = [];
  const values: Value[] = [];
  let isSingleValued = true;
  await task.inBatches(docs.length, (from, to) => {
    for (let at = from; at < to; at++) {
      const found = valuesOf(docs[at]);
      if (found.length > 1) isSingleValued = false;
      for (const value of found) {
        owners.push(docs[at]);
        values.push(value);
      }
    }
  });
  return { docs: Int32Array.from(owners), values, isSingleValued };
}

export function toNumberEntries(entries: Entries<ExactNumber[]>): NumberEntries {
  const large = new Map<number, bigint>();
  const values = new Float64Array(entries.values.length);
  entries.values.forEach((value, place) => {
    if (typeof value === 'bigint') large.set(place, value);
    values[place] = Number(value);
  });
  return { ...entries, values, large };
}

/** Replaces each value with any number of others. */
export function flatMapEntries<Value, Mapped>(
  { docs, values }: Entries<ArrayLike<Value>>,
  map: (value: Value) => readonly Mapped[],
): Entries<Mapped[]> {
  const owners: number[] = [];
  const mapped: Mapped[] = [];
  for (let at = 0; at < docs.length; at++) {
    for (const value of map(values[at])) {
      owners.push(docs[at]);
      mapped.push(value);
    }
  }
  return { docs: Int32Array.from(owners), values: mapped, isSingleValued: false };
}

/** Gives the values of one document after another, which must be asked for in ascending order. */
export function cursorOver<Value>({ docs, values }: Entries<ArrayLike<Value>>): (doc: number) => Value[] {
  let place = 0;
  return (doc) => {
    const found: Value[] = [];
    for (; place < docs.length && docs[place] <= doc; place++) if (docs[place] === doc) found.push(values[place]);
    return found;
  };
}

export function extentOf(values: Float64Array): { min: number; max: number } {
  let min = Infinity;
  let max = -Infinity;
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return { min, max };
}
