import { compareText } from '../common';
import { TermTable } from './term-table';

/** Numbers the terms of a field in the order first seen. Such a number is an "ordinal" and never changes. */
export class TermDictionary {
  readonly terms: string[] = [];
  private readonly table = new TermTable(this.terms);
  private order = new Int32Array(0);
  private rankByOrdinal = new Int32Array(0);

  /** -1 for an unknown term. */
  find(term: string): number {
    return this.table.find(term);
  }

  add(term: string): number {
    return this.table.add(term);
  }

  /** The ordinals in the order of their terms. */
  sorted(): Int32Array {
    const { terms } = this;
    if (this.order.length < terms.length) {
      // The known part is already in order, which the merge sort behind Array.sort takes as one run.
      const ordinals = Array.from(terms, (_, at) => (at < this.order.length ? this.order[at] : at));
      this.order = Int32Array.from(ordinals.sort((left, right) => compareText(terms[left], terms[right])));
      this.rankByOrdinal = new Int32Array(terms.length);
      this.order.forEach((ordinal, rank) => (this.rankByOrdinal[ordinal] = rank));
    }
    return this.order;
  }

  /** For each ordinal, its place in `sorted()`. */
  ranks(): Int32Array {
    this.sorted();
    return this.rankByOrdinal;
  }
}
