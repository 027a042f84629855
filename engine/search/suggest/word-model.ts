import type { ShardReader } from '../../store';

export interface Word {
  readonly term: string;
  /** That this is what the user meant by the word they typed. */
  readonly likelihood: number;
  readonly isChanged: boolean;
}

const DISCOUNT = 0.4;

/** How likely a phrase is in a field, by "stupid backoff": a sequence that never occurs falls back on a shorter one. */
export class WordModel {
  constructor(
    private readonly reader: ShardReader,
    private readonly field: string,
    private readonly gramSize: number,
    private readonly separator: string,
  ) {}

  /** Elasticsearch adds logarithms to base 10 and then raises e to their sum, so this is no probability. */
  score(words: readonly Word[]): number {
    const terms = words.map(({ term }) => term);
    const logarithms = words.map(({ likelihood }, at) => {
      const gram = terms.slice(Math.max(0, at + 1 - Math.min(3, this.gramSize)), at + 1);
      return Math.log10(likelihood * this.chanceOfLast(gram));
    });
    return Math.exp(logarithms.reduce((sum, logarithm) => sum + logarithm));
  }

  private chanceOfLast(gram: readonly string[]): number {
    const { reader, field } = this;
    const last = gram.slice(-1);
    const alone =
      (1 + this.count(last)) / (reader.statistics(field).sumTotalTermFrequency + reader.dictionary(field).terms.length);
    if (gram.length === 1) return alone;
    const pair = this.count(gram.slice(-2));
    if (pair === 0) return DISCOUNT * alone;
    const afterOne = pair / (this.count(gram.slice(-2, -1)) + 1e-11);
    if (gram.length === 2) return afterOne;
    return this.count(gram) === 0 ? DISCOUNT * afterOne : this.count(gram) / (pair + 1e-11);
  }

  private count(terms: readonly string[]): number {
    const postings = this.reader.postings(this.field, terms.join(this.separator));
    return postings.docs.reduce((sum, _doc, at) => sum + postings.frequency(at), 0);
  }
}
