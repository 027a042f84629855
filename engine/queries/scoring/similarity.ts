// BM25 with every step rounded to float32 in Lucene's order, so that scores agree to the last bit and ties stay ties.
import { floatToString } from '../../json';
import type { Field } from '../../mapping';
import type { ShardContext } from '../../search/shard-context';
import { decodeLength, type FieldStatistics, type ShardReader } from '../../store';
import { counted, explained } from '../explanations';
import type { Explanation } from '../query';

const { fround } = Math;
const K1 = fround(1.2);
const B = 0.75;
const LONGEST_EXACT_NORM = 39;

export interface FieldTerm {
  readonly field: Field;
  readonly term: string;
}

export interface Scorer {
  /** No score is higher. */
  readonly ceiling: number;
  /** `norm` is the encoded length of the field. */
  score(frequency: number, norm: number): number;
  explain(frequency: Explanation, norm: number): Explanation;
}

export function documentFrequency(context: ShardContext, field: Field, term: string): number {
  return context.statisticsReaders.reduce((sum, reader) => sum + reader.postings(field.name, term).docs.length, 0);
}

export function fieldStatistics(context: ShardContext, field: Field): FieldStatistics {
  const all = scoringReaders(context, field).map((reader) => reader.statistics(field.name));
  return {
    docCount: all.reduce((sum, each) => sum + each.docCount, 0),
    sumTotalTermFrequency: all.reduce((sum, each) => sum + each.sumTotalTermFrequency, 0),
  };
}

/** A shard counts towards the size of a field for all clauses as soon as it does for one. */
function scoringReaders(
  { statisticsReaders, scoringReaders: shared }: ShardContext,
  field: Field,
): readonly ShardReader[] {
  if (!shared) return statisticsReaders;
  const readers = new Set([...(shared.get(field.name) ?? []), ...statisticsReaders]);
  shared.set(field.name, readers);
  return [...readers];
}

/** Each shard whose statistics add up, as if it were searched alone. */
export function eachShard(context: ShardContext): ShardContext[] {
  return context.statisticsReaders.map((reader) => alone({ ...context, reader }));
}

export function alone(context: ShardContext): ShardContext {
  return { ...context, statisticsReaders: [context.reader], scoringReaders: undefined };
}

/** Except for a plain term, a shard that has none of a query's terms adds nothing to the size of the field either. */
export function onShardsWith(context: ShardContext, terms: readonly FieldTerm[]): ShardContext {
  const hasAny = (reader: ShardReader): boolean =>
    terms.some(({ field, term }) => reader.postings(field.name, term).docs.length > 0);
  return { ...context, statisticsReaders: context.statisticsReaders.filter(hasAny) };
}

/** Undefined for a field without norms, all of whose values count as one token long. */
export function normsOf(context: ShardContext, field: Field): Uint8Array | undefined {
  return field.text?.hasNorms ? context.reader.norms(field.name) : undefined;
}

/** `frequencies` holds the document frequency of one term, or of each term of a phrase. */
export function createScorer(
  context: ShardContext,
  field: Field,
  boost: number,
  frequencies: readonly number[],
  statistics = fieldStatistics(context, field),
): Scorer {
  const isBoolean = field.definition.get('similarity') === 'boolean';
  return isBoolean ? booleanScorer(boost) : new Bm25Scorer(boost, frequencies, statistics);
}

function booleanScorer(boost: number): Scorer {
  return {
    ceiling: boost,
    score: () => boost,
    explain: () => explained(boost, 'score(BooleanWeight), computed from:', [explained(boost, 'boost, query boost')]),
  };
}

class Bm25Scorer implements Scorer {
  private readonly boost: number;
  private readonly idf: number;
  private readonly weight: number;
  private readonly averageLength: number;
  private readonly inverseNorms = new Float32Array(256);

  constructor(
    boost: number,
    private readonly frequencies: readonly number[],
    private readonly statistics: FieldStatistics,
  ) {
    // Elasticsearch keeps the factor k1 + 1 that Lucene dropped, which is the 2.2 in every explanation.
    this.boost = fround(boost * fround(1 + K1));
    this.idf = fround(frequencies.reduce((sum, frequency) => sum + this.idfOf(frequency), 0));
    this.weight = fround(this.boost * this.idf);
    this.averageLength = fround(statistics.sumTotalTermFrequency / statistics.docCount);
  }

  get ceiling(): number {
    return Math.max(0, this.weight);
  }

  score(frequency: number, norm: number): number {
    const { weight } = this;
    const inverse = this.inverseNorms[norm] || this.inverseNorm(norm);
    return fround(weight - fround(weight / fround(1 + fround(frequency * inverse))));
  }

  explain(frequency: Explanation, norm: number): Explanation {
    const description = `score(freq=${floatToString(frequency.value)}), computed as boost * idf * tf from:`;
    const boost = this.boost === 1 ? [] : [explained(this.boost, 'boost')];
    const details = [...boost, this.explainIdf(), this.explainFrequency(frequency, norm)];
    return explained(this.score(frequency.value, norm), description, details);
  }

  private inverseNorm(norm: number): number {
    const relativeLength = fround(fround(B * decodeLength(norm)) / this.averageLength);
    this.inverseNorms[norm] = 1 / fround(K1 * fround(fround(1 - B) + relativeLength));
    return this.inverseNorms[norm];
  }

  private idfOf(frequency: number): number {
    return fround(Math.log(1 + (this.statistics.docCount - frequency + 0.5) / (frequency + 0.5)));
  }

  private explainIdf(): Explanation {
    const parts = this.frequencies.map((frequency) =>
      explained(this.idfOf(frequency), 'idf, computed as log(1 + (N - n + 0.5) / (n + 0.5)) from:', [
        counted(frequency, 'n, number of documents containing term'),
        counted(this.statistics.docCount, 'N, total number of documents with field'),
      ]),
    );
    return parts.length === 1 ? parts[0] : explained(this.idf, 'idf, sum of:', parts);
  }

  private explainFrequency(frequency: Explanation, norm: number): Explanation {
    const value = 1 - fround(1 / fround(1 + fround(frequency.value * this.inverseNorm(norm))));
    return explained(fround(value), 'tf, computed as freq / (freq + k1 * (1 - b + b * dl / avgdl)) from:', [
      frequency,
      explained(K1, 'k1, term saturation parameter'),
      explained(B, 'b, length normalization parameter'),
      explained(decodeLength(norm), `dl, length of field${norm > LONGEST_EXACT_NORM ? ' (approximate)' : ''}`),
      explained(this.averageLength, 'avgdl, average length of field'),
    ]);
  }
}

/** The top of the explanation of anything scored by a similarity. */
export function explainWeight(description: string, doc: number, score: Explanation): Explanation {
  return explained(score.value, `weight(${description} in ${doc}) [PerFieldSimilarity], result of:`, [score]);
}
