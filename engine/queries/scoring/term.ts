// One term, scored by the field's similarity.
import type { Field } from '../../mapping';
import type { ShardContext } from '../../search/shard-context';
import { type DocIds, intersect, type Postings, seek } from '../../store';
import { explained, noMatch } from '../explanations';
import type { BoundQuery, Explanation, Matches, Query, QueryLeaf, ScorePart } from '../query';
import { placesIn } from './matches';
import { createScorer, documentFrequency, explainWeight, fieldStatistics, normsOf, type Scorer } from './similarity';

/** A place for each norm with each frequency below 8. */
const TABLE_LENGTH = 8 * 256;

export class TermQuery implements Query {
  constructor(
    readonly field: Field,
    readonly term: string,
    /** Stands in for the term's own document frequency, where several terms are made to count as equally rare. */
    readonly blendedFrequency?: number,
  ) {}

  bind(context: ShardContext, boost: number): BoundQuery {
    return new BoundTerm(this, context, boost);
  }
}

class BoundTerm implements BoundQuery {
  readonly cost: number;
  readonly asTerm: BoundQuery['asTerm'];
  private readonly postings: Postings;

  constructor(
    readonly query: TermQuery,
    readonly context: ShardContext,
    readonly boost: number,
  ) {
    this.postings = context.reader.postings(query.field.name, query.term);
    this.asTerm = { query, factor: 1 };
    this.cost = this.postings.docs.length;
    // The other shards must learn now that this one counts, whether or not it has a hit.
    if (context.scoringReaders) fieldStatistics(context, query.field);
  }

  get leaves(): QueryLeaf[] {
    const { field, term } = this.query;
    return [{ kind: 'terms', field: field.name, boost: this.boost, accepts: (other) => other === term }];
  }

  async match(within: DocIds, scored: boolean): Promise<Matches> {
    const docs = intersect(this.postings.docs, within);
    return { docs, scores: scored && docs.length > 0 ? this.score(docs) : 0 };
  }

  scoreParts(): ScorePart[] {
    const { docs } = this.postings;
    return docs.length === 0 ? [] : [{ docs, ceiling: this.scorer().ceiling, isSufficient: true }];
  }

  async explain(doc: number): Promise<Explanation> {
    const place = seek(this.postings.docs, doc);
    if (this.postings.docs[place] !== doc) return noMatch('no matching term');
    const { field } = this.query;
    const count = field.text?.hasFrequencies ? this.postings.frequency(place) : 1;
    const frequency = explained(count, 'freq, occurrences of term within document');
    const norm = normsOf(this.context, field)?.[doc] ?? 1;
    return explainWeight(this.describe(), doc, this.scorer().explain(frequency, norm));
  }

  describe(): string {
    return `${this.query.field.name}:${this.query.term}`;
  }

  private score(docs: DocIds): Float32Array {
    const { postings } = this;
    const scorer = this.scorer();
    const norms = normsOf(this.context, this.query.field);
    const counts = this.query.field.text?.hasFrequencies === true;
    const scores = new Float32Array(docs.length);
    if (!norms && !counts) return scores.fill(scorer.score(1, 1));
    if (norms && counts && docs.length === postings.docs.length && postings.starts.length > TABLE_LENGTH) {
      return scoreByTable(postings, norms, scorer, scores);
    }
    const places = docs.length === postings.docs.length ? undefined : placesIn(postings.docs, docs);
    for (let at = 0; at < docs.length; at++) {
      const frequency = counts ? postings.frequency(places ? places[at] : at) : 1;
      scores[at] = scorer.score(frequency, norms ? norms[docs[at]] : 1);
    }
    return scores;
  }

  private scorer(): Scorer {
    const { field, term, blendedFrequency } = this.query;
    const frequency = blendedFrequency ?? documentFrequency(this.context, field, term);
    return createScorer(this.context, field, this.boost, [frequency]);
  }
}

/** A common term meets the same few frequencies and lengths again and again, so each pair is scored once. */
function scoreByTable(postings: Postings, norms: Uint8Array, scorer: Scorer, scores: Float32Array): Float32Array {
  const { docs, starts } = postings;
  const table = new Float32Array(TABLE_LENGTH);
  const last = docs.length - 1;
  for (let at = 0; at < last; at++) {
    const frequency = starts[at + 1] - starts[at];
    const norm = norms[docs[at]];
    const place = frequency * 256 + norm;
    if (place >= TABLE_LENGTH) scores[at] = scorer.score(frequency, norm);
    else scores[at] = table[place] || (table[place] = scorer.score(frequency, norm));
  }
  scores[last] = scorer.score(postings.frequency(last), norms[docs[last]]);
  return scores;
}
