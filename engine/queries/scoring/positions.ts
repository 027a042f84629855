import type { Field } from '../../mapping';
import type { ShardContext } from '../../search/shard-context';
import { type DocIds, intersect, NO_DOCS, type Postings, seek } from '../../store';
import { inAtLeast } from './matches';

/** Reads where any of some terms stand, one document after another. */
export class TermPositions {
  readonly cost: number;
  /** After `moveTo`, the positions run from `list[from]` up to `list[to]`, ascending. No copy is made for one term. */
  list: Int32Array = NO_DOCS;
  from = 0;
  to = 0;
  private readonly postings: readonly Postings[];
  private readonly places: Int32Array;
  private lastDoc = -1;

  constructor({ reader }: ShardContext, field: Field, terms: readonly string[]) {
    this.postings = terms.map((term) => reader.postings(field.name, term));
    this.places = new Int32Array(terms.length);
    this.cost = this.postings.reduce((sum, { docs }) => sum + docs.length, 0);
  }

  docsWithin(within: DocIds): DocIds {
    const sets = this.postings.map(({ docs }) => intersect(docs, within));
    return inAtLeast(sets, 1);
  }

  /** Fastest when documents are asked for in order. */
  moveTo(doc: number): void {
    if (doc < this.lastDoc) this.places.fill(0);
    this.lastDoc = doc;
    this.from = this.to = 0;
    for (let term = 0; term < this.postings.length; term++) {
      const postings = this.postings[term];
      const { docs } = postings;
      let place = this.places[term];
      if (place < docs.length && docs[place] < doc) place = this.places[term] = seek(docs, doc, place);
      if (place < docs.length && docs[place] === doc) this.include(postings, place);
    }
  }

  /** Makes something of each position in a document. */
  map<Result>(doc: number, create: (position: number) => Result): Result[] {
    this.moveTo(doc);
    const results: Result[] = [];
    for (let at = this.from; at < this.to; at++) results.push(create(this.list[at]));
    return results;
  }

  private include(postings: Postings, place: number): void {
    if (this.to > this.from) {
      this.list = Int32Array.from([...this.list.subarray(this.from, this.to), ...postings.positionsAt(place)]).sort();
      this.from = 0;
      this.to = this.list.length;
      return;
    }
    this.list = postings.positions;
    this.from = postings.starts[place];
    this.to = postings.end(place);
  }
}

interface Stretch {
  readonly start: number;
  readonly parts?: readonly Stretch[];
}

/** The positions of the terms that a span or an interval is made of. */
export function positionsOf({ start, parts }: Stretch): number[] {
  return parts ? parts.flatMap(positionsOf) : [start];
}
