import { type DocIds, seek } from './doc-ids';
import { withCapacity } from './growable';
import { IntLists } from './int-lists';
import { encodeLength } from './norms';
import { TermDictionary } from './term-dictionary';
import { TokenQueue } from './token-queue';

/** What one document gives one field: its terms in order of position. Without positions, each term counts once. */
export interface FieldTerms {
  readonly terms: string[];
  readonly positions?: number[];
}

/** The documents that hold one term. Deleted ones stay until the shard is compacted, and count as they do in Lucene. */
export class Postings {
  constructor(
    readonly docs: DocIds,
    /** The positions in `docs[at]` run from `positions[starts[at]]` up to `positions[end(at)]`. */
    readonly starts: Int32Array,
    readonly positions: Int32Array,
  ) {}

  end(at: number): number {
    return at + 1 < this.starts.length ? this.starts[at + 1] : this.positions.length;
  }

  frequency(at: number): number {
    return this.starts.length === 0 ? 1 : this.end(at) - this.starts[at];
  }

  positionsAt(at: number): Int32Array {
    return this.positions.subarray(this.starts[at], this.end(at));
  }

  get totalFrequency(): number {
    return this.starts.length === 0 || this.docs.length === 0 ? this.docs.length : this.end(this.docs.length - 1);
  }
}

export interface FieldStatistics {
  /** Documents with at least one term in the field. */
  readonly docCount: number;
  readonly sumTotalTermFrequency: number;
}

export class InvertedField {
  readonly dictionary = new TermDictionary();
  /** The encoded length of the field in each document; see `decodeLength`. */
  norms = new Uint8Array(0);
  private readonly docs = new IntLists();
  private readonly starts = new IntLists();
  private readonly positions = new IntLists();
  /** For each term, the number after that of its last document. Reading it from `docs` would miss the cache. */
  private docLimits = new Int32Array(0);
  private readonly waiting = new TokenQueue();
  private termCounts = new Int32Array(0);
  private docCount = 0;
  private termTotal = 0;
  private lastDoc = -1;

  add(doc: number, { terms, positions }: FieldTerms): void {
    if (terms.length === 0) return;
    if (!positions) return this.addWithoutPositions(doc, terms);
    let length = 0;
    for (let at = 0; at < terms.length; at++) {
      this.waiting.push(this.dictionary.add(terms[at]), doc, positions[at]);
      // Tokens that share a position, as synonyms do, lengthen the field only once.
      if (at === 0 || positions[at] !== positions[at - 1]) length++;
    }
    this.count(doc, terms.length, length);
    if (this.waiting.isFull) this.settle();
  }

  /** As they were when the shard had `maxDoc` documents. */
  postings(ordinal: number, maxDoc: number): Postings {
    this.settle();
    const docs = this.docs.view(ordinal);
    const visible = docs[docs.length - 1] < maxDoc ? docs : docs.subarray(0, seek(docs, maxDoc));
    return new Postings(visible, this.starts.view(ordinal), this.positions.view(ordinal));
  }

  statistics(maxDoc: number): FieldStatistics {
    let { docCount, termTotal } = this;
    for (const count of this.termCounts.subarray(maxDoc, this.lastDoc + 1)) {
      if (count > 0) docCount--;
      termTotal -= count;
    }
    return { docCount, sumTotalTermFrequency: termTotal };
  }

  private addWithoutPositions(doc: number, terms: readonly string[]): void {
    this.settle();
    let distinct = 0;
    for (const term of terms) if (this.addDoc(this.dictionary.add(term), doc)) distinct++;
    this.count(doc, distinct, distinct);
  }

  /** Moves the waiting tokens into the postings. */
  private settle(): void {
    if (this.waiting.isEmpty) return;
    const tokens = this.waiting.take(this.dictionary.terms.length);
    for (let at = 0; at < tokens.length; at += 3) {
      const ordinal = tokens[at];
      if (this.addDoc(ordinal, tokens[at + 1])) this.starts.push(ordinal, this.positions.length(ordinal));
      this.positions.push(ordinal, tokens[at + 2]);
    }
  }

  /** False if the term already has that document. */
  private addDoc(ordinal: number, doc: number): boolean {
    if (ordinal >= this.docLimits.length) this.docLimits = withCapacity(this.docLimits, ordinal + 1);
    if (this.docLimits[ordinal] > doc) return false;
    this.docLimits[ordinal] = doc + 1;
    this.docs.push(ordinal, doc);
    return true;
  }

  private count(doc: number, termCount: number, length: number): void {
    this.norms = withCapacity(this.norms, doc + 1);
    this.norms[doc] = encodeLength(length);
    this.termCounts = withCapacity(this.termCounts, doc + 1);
    this.termCounts[doc] = termCount;
    this.termTotal += termCount;
    this.docCount++;
    this.lastDoc = doc;
  }
}
