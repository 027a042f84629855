import { withCapacity } from './growable';

const MOST_TOKENS = 1 << 18;
const NO_TOKENS = new Int32Array(0);

/**
 * Tokens on their way into a field's postings. Written there as they come, nearly each would miss the processor's
 * cache; grouped by term, each list is visited once.
 */
export class TokenQueue {
  private tokens = NO_TOKENS;
  private end = 0;

  get isEmpty(): boolean {
    return this.end === 0;
  }

  get isFull(): boolean {
    return this.end >= MOST_TOKENS * 3;
  }

  push(ordinal: number, doc: number, position: number): void {
    const { end } = this;
    if (end + 3 > this.tokens.length) this.tokens = withCapacity(this.tokens, Math.max(192, end * 2));
    this.tokens[end] = ordinal;
    this.tokens[end + 1] = doc;
    this.tokens[end + 2] = position;
    this.end = end + 3;
  }

  /** Empties the queue, and gives its triples of ordinal, document and position. Those of a term stay in order. */
  take(termCount: number): Int32Array {
    const tokens = this.tokens.subarray(0, this.end);
    // A load that goes on will need as much room again.
    if (!this.isFull) this.tokens = NO_TOKENS;
    this.end = 0;
    return tokens.length < termCount ? tokens : groupedByOrdinal(tokens, termCount);
  }
}

function groupedByOrdinal(tokens: Int32Array, termCount: number): Int32Array {
  const next = new Int32Array(termCount + 1);
  for (let at = 0; at < tokens.length; at += 3) next[tokens[at] + 1] += 3;
  for (let ordinal = 1; ordinal < termCount; ordinal++) next[ordinal] += next[ordinal - 1];
  const grouped = new Int32Array(tokens.length);
  for (let at = 0; at < tokens.length; at += 3) {
    const to = next[tokens[at]];
    next[tokens[at]] = to + 3;
    grouped[to] = tokens[at];
    grouped[to + 1] = tokens[at + 1];
    grouped[to + 2] = tokens[at + 2];
  }
  return grouped;
}
