// The values of a set of documents, laid out flat so that aggregations loop over typed arrays and nothing else.
import type { Task } from '../../common';
import type { DocIds, ExactNumber, NumberColumn, TermColumn } from '../../store';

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

export function readNumbers(column: NumberColumn, docs: DocIds, missing: number | undefined): NumberEntries {
  const values = new Float64Array(docs.length);
  for (let at = 0; at < docs.length; at++) {
    if (column.count(docs[at]) !== 1) return readIrregularNumbers(column, docs, missing);
    values[at] = column.at(docs[at], 0);
  }
  return { docs, values, isSingleValued: true };
}

function readIrregularNumbers(column: NumberColumn, docs: DocIds, missing: number | undefined): NumberEntries {
  const { owners, isSingleValued } = layOut(column, docs, missing !== undefined);
  const values = new Float64Array(owners.length);
  for (let place = 0; place < owners.length; ) {
    const doc = owners[place];
    const count = column.count(doc);
    if (count === 0) values[place++] = missing ?? NaN;
    for (let index = 0; index < count; index++) values[place++] = column.at(doc, index);
  }
  return { docs: owners, values, isSingleValued };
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

/** `missing` is the ordinal to give a document without a term, or -1 to leave it out. */
export function readOrdinals(column: TermColumn, docs: DocIds, missing: number): Entries<Int32Array> {
  const values = new Int32Array(docs.length);
  for (let at = 0; at < docs.length; at++) {
    if (column.count(docs[at]) !== 1) return readIrregularOrdinals(column, docs, missing);
    values[at] = column.ordinalAt(docs[at], 0);
  }
  return { docs, values, isSingleValued: true };
}

function readIrregularOrdinals(column: TermColumn, docs: DocIds, missing: number): Entries<Int32Array> {
  const { owners, isSingleValued } = layOut(column, docs, missing >= 0);
  const values = new Int32Array(owners.length);
  for (let place = 0; place < owners.length; ) {
    const doc = owners[place];
    const count = column.count(doc);
    if (count === 0) values[place++] = missing;
    for (let index = 0; index < count; index++) values[place++] = column.ordinalAt(doc, index);
  }
  return { docs: owners, values, isSingleValued };
}

function layOut(
  column: NumberColumn | TermColumn,
  docs: DocIds,
  fillsGaps: boolean,
): { owners: Int32Array; isSingleValued: boolean } {
  const least = Number(fillsGaps);
  let total = 0;
  let most = 0;
  for (let at = 0; at < docs.length; at++) {
    const count = Math.max(least, column.count(docs[at]));
    total += count;
    if (count > most) most = count;
  }
  const owners = new Int32Array(total);
  for (let at = 0, place = 0; at < docs.length; at++) {
    for (let count = Math.max(least, column.count(docs[at])); count > 0; count--) owners[place++] = docs[at];
  }
  return { owners, isSingleValued: most <= 1 };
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
