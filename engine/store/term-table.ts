// Finds a term's ordinal, which indexing does for every token. A Map is much slower here: each token is a new string
// that V8 hashes outside compiled code, and comparing it with a stored string misses the processor's cache.

/** An entry is the two halves of a key, and an ordinal plus one, so that 0 marks it free. */
const ENTRY_LENGTH = 3;
/** The second half of a key that is only a hash. No four ASCII characters give it. */
const HASHED = -1;

/** An open hash table. The key of a term of up to eight ASCII characters is the term itself. */
export class TermTable {
  private entries = new Int32Array(4 * ENTRY_LENGTH);
  private mask = 3;
  /** The key of the term last looked for. */
  private low = 0;
  private high = 0;

  /** `terms` is by ordinal, and `add` appends to it. */
  constructor(private readonly terms: string[]) {}

  /** -1 for an unknown term. */
  find(term: string): number {
    return this.entries[this.placeOf(term) + 2] - 1;
  }

  add(term: string): number {
    const place = this.placeOf(term);
    const { entries } = this;
    if (entries[place + 2] !== 0) return entries[place + 2] - 1;
    const count = this.terms.push(term);
    entries[place] = this.low;
    entries[place + 1] = this.high;
    entries[place + 2] = count;
    if (count * 3 > this.mask * 2) this.grow();
    return count - 1;
  }

  /** Where the term is, or the free entry where it belongs. */
  private placeOf(term: string): number {
    this.makeKey(term);
    const { entries, low, high, mask } = this;
    for (let slot = scatter(low, high) & mask; ; slot = (slot + 1) & mask) {
      const place = slot * ENTRY_LENGTH;
      if (entries[place + 2] === 0) return place;
      if (entries[place] !== low || entries[place + 1] !== high) continue;
      if (high !== HASHED || this.terms[entries[place + 2] - 1] === term) return place;
    }
  }

  private makeKey(term: string): void {
    let low = 0;
    let high = term.length > 8 ? HASHED : 0;
    for (let at = 0; at < term.length && high !== HASHED; at++) {
      const code = term.charCodeAt(at);
      if (code === 0 || code > 0x7f) high = HASHED;
      else if (at < 4) low = (low << 7) | code;
      else high = (high << 7) | code;
    }
    this.low = high === HASHED ? hashOf(term) : low;
    this.high = high;
  }

  private grow(): void {
    const old = this.entries;
    const entries = (this.entries = new Int32Array(old.length * 2));
    const mask = (this.mask = this.mask * 2 + 1);
    for (let from = 0; from < old.length; from += ENTRY_LENGTH) {
      if (old[from + 2] === 0) continue;
      let slot = scatter(old[from], old[from + 1]) & mask;
      while (entries[slot * ENTRY_LENGTH + 2] !== 0) slot = (slot + 1) & mask;
      for (let at = 0; at < ENTRY_LENGTH; at++) entries[slot * ENTRY_LENGTH + at] = old[from + at];
    }
  }
}

/** FNV-1a, cut to the 30 bits that V8 holds without allocating. */
function hashOf(term: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < term.length; at++) hash = Math.imul(hash ^ term.charCodeAt(at), 0x01000193);
  return (hash ^ (hash >>> 30)) & 0x3fffffff;
}

function scatter(low: number, high: number): number {
  let mixed = Math.imul(low, 0x9e3779b1) ^ high;
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
  return mixed ^ (mixed >>> 16);
}
