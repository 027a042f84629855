import { compareText } from '../common';

/** Numbers the terms of a field in the order first seen. Such a number is an "ordinal" and never changes. */
export class TermDictionary {
  readonly terms: string[] = [];
  /**
   * An open hash table of pairs: a hash, and an ordinal plus one. A Map is much slower here, because each token is a
   * new string that V8 hashes and compares outside compiled code.
   */
  private table = new Int32Array(8);
  private order = new Int32Array(0);
  private rankByOrdinal = new Int32Array(0);

  /** -1 for an unknown term. */
  find(term: string): number {
    return this.table[this.slotOf(term, hashOf(term)) + 1] - 1;
  }

  add(term: string): number {
    const hash = hashOf(term);
    const slot = this.slotOf(term, hash);
    if (this.table[slot + 1] !== 0) return this.table[slot + 1] - 1;
    const count = this.terms.push(term);
    this.table[slot] = hash;
    this.table[slot + 1] = count;
    if (count * 3 > this.table.length) this.table = doubled(this.table);
    return count - 1;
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

  /** Where the term is, or the free slot where it belongs. */
  private slotOf(term: string, hash: number): number {
    const { table, terms } = this;
    const mask = table.length - 2;
    let slot = hash & mask;
    while (table[slot + 1] !== 0 && (table[slot] !== hash || terms[table[slot + 1] - 1] !== term)) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }
}

/** FNV-1a, with the high bits folded into the low ones that choose a slot. */
function hashOf(term: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < term.length; at++) hash = Math.imul(hash ^ term.charCodeAt(at), 0x01000193);
  return hash ^ (hash >>> 15);
}

function doubled(table: Int32Array): Int32Array<ArrayBuffer> {
  const grown = new Int32Array(table.length * 2);
  const mask = grown.length - 2;
  for (let from = 0; from < table.length; from += 2) {
    if (table[from + 1] === 0) continue;
    let slot = table[from] & mask;
    while (grown[slot + 1] !== 0) slot = (slot + 2) & mask;
    grown[slot] = table[from];
    grown[slot + 1] = table[from + 1];
  }
  return grown;
}
