import type { Field } from '../../mapping';
import type { ShardContext } from '../../search/shard-context';
import { type DocIds, intersect, NO_DOCS, type Postings, seek } from '../../store';
import { inAtLeast } from './matches';

/** Reads where any of some terms stand, one document after another. */
export class TermPositions {
  readonly cost: number;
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

  /** Ascending. Fastest when documents are asked for in order. */
  in(doc: number): Int32Array {
    if (doc < this.lastDoc) this.places.fill(0);
    this.lastDoc = doc;
    if (this.postings.length === 1) return this.ofTerm(0, doc);
    const lists = this.postings.map((_, term) => this.ofTerm(term, doc)).filter((list) => list.length > 0);
    return lists.length === 1 ? lists[0] : Int32Array.from(lists.flatMap((list) => [...list])).sort();
  }

  private ofTerm(term: number, doc: number): Int32Array {
    const postings = this.postings[term];
    const place = seek(postings.docs, doc, this.places[term]);
    this.places[term] = place;
    return postings.docs[place] === doc ? postings.positionsAt(place) : NO_DOCS;
  }
}
