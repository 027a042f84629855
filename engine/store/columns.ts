// Each field's values by document, which sorting, aggregations and scripts read in place of `_source`.
import { compareText } from '../common';
import type { DocIds } from './doc-ids';
import { withCapacity } from './growable';
import { TermDictionary } from './term-dictionary';

/** A `bigint` only past 2^53, so that `===` and `<` work on any two. */
export type ExactNumber = number | bigint;

export interface Column<Value> {
  count(doc: number): number;
  at(doc: number, index: number): Value;
}

/** Ascending within a document, duplicates kept. Booleans are 0 and 1; dates are epoch milliseconds or nanoseconds. */
export interface NumberColumn extends Column<number> {
  exactAt(doc: number, index: number): ExactNumber;
}

/** Ascending within a document, without duplicates. */
export interface TermColumn extends Column<string> {
  readonly dictionary: TermDictionary;
  ordinalAt(doc: number, index: number): number;
}

export function valuesOf<Value>(column: Column<Value>, doc: number): Value[] {
  return Array.from({ length: column.count(doc) }, (_, index) => column.at(doc, index));
}

export function compareNumbers(left: ExactNumber, right: ExactNumber): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

/** A column's own arrays, for loops over many documents. They are never to be written to. */
export interface ColumnArrays<Values> {
  readonly values: Values;
  /** Where each document's values start, for the first `docCount` documents, and where the last one's end. */
  readonly starts: Int32Array;
  readonly docCount: number;
  /** Each of those documents has exactly one value, so its number is its place in `values`. */
  readonly isRegular: boolean;
}

abstract class StoredColumn {
  protected starts = new Int32Array(1);
  private docCount = 0;
  private isRegular = true;

  count(doc: number): number {
    return doc < this.docCount ? this.starts[doc + 1] - this.starts[doc] : 0;
  }

  protected arraysWith<Values>(values: Values): ColumnArrays<Values> {
    return { values, starts: this.starts, docCount: this.docCount, isRegular: this.isRegular };
  }

  /** Makes room for the values of a document later than all before it, and says where they go. */
  protected reserve(doc: number, count: number): number {
    const start = this.starts[this.docCount];
    if (count !== 1 || doc !== this.docCount) this.isRegular = false;
    this.starts = withCapacity(this.starts, doc + 2);
    while (this.docCount < doc) this.starts[++this.docCount] = start;
    this.starts[++this.docCount] = start + count;
    return start;
  }
}

export class StoredNumbers extends StoredColumn implements NumberColumn {
  private values = new Float64Array(0);
  /** The few longs that a double cannot hold, by their place in `values`. */
  private readonly large = new Map<number, bigint>();

  add(doc: number, values: ExactNumber[]): void {
    if (values.length > 1) values.sort(compareNumbers);
    let place = this.reserve(doc, values.length);
    this.values = withCapacity(this.values, place + values.length);
    for (const value of values) {
      if (typeof value === 'bigint') this.large.set(place, value);
      this.values[place++] = Number(value);
    }
  }

  at(doc: number, index: number): number {
    return this.values[this.starts[doc] + index];
  }

  get arrays(): ColumnArrays<Float64Array> {
    return this.arraysWith(this.values);
  }

  /** The values by document, if each of `docs` has exactly one and a double holds it exactly. */
  singleValuesOf(docs: DocIds): Float64Array | undefined {
    const { values, docCount, isRegular } = this.arrays;
    return isRegular && !this.hasLargeValues && docs[docs.length - 1] < docCount ? values : undefined;
  }

  get hasLargeValues(): boolean {
    return this.large.size > 0;
  }

  exactAt(doc: number, index: number): ExactNumber {
    const place = this.starts[doc] + index;
    return this.large.size === 0 ? this.values[place] : (this.large.get(place) ?? this.values[place]);
  }
}

export class StoredTerms extends StoredColumn implements TermColumn {
  private ordinals = new Int32Array(0);

  constructor(readonly dictionary = new TermDictionary()) {
    super();
  }

  add(doc: number, values: readonly string[]): void {
    const distinct = values.length > 1 ? [...new Set(values)].sort(compareText) : values;
    let place = this.reserve(doc, distinct.length);
    this.ordinals = withCapacity(this.ordinals, place + distinct.length);
    for (const value of distinct) this.ordinals[place++] = this.dictionary.add(value);
  }

  get arrays(): ColumnArrays<Int32Array> {
    return this.arraysWith(this.ordinals);
  }

  ordinalAt(doc: number, index: number): number {
    return this.ordinals[this.starts[doc] + index];
  }

  at(doc: number, index: number): string {
    return this.dictionary.terms[this.ordinalAt(doc, index)];
  }
}

/** For values with a structure: points, ranges, vectors. In the order given. */
export class StoredObjects<Value = unknown> extends StoredColumn implements Column<Value> {
  private readonly values: Value[] = [];

  add(doc: number, values: readonly Value[]): void {
    this.reserve(doc, values.length);
    for (const value of values) this.values.push(value);
  }

  at(doc: number, index: number): Value {
    return this.values[this.starts[doc] + index];
  }
}
