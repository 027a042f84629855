// Several terms scored as one: their frequencies add up, and they are as rare as the commonest of them.
import { compareText } from '../../common';
import { floatToString } from '../../json';
import type { Field } from '../../mapping';
import type { ShardContext } from '../../search/shard-context';
import { type DocIds, intersect } from '../../store';
import { explained, noMatch } from '../explanations';
import type { Query } from '../query';
import { inAtLeast, placesIn } from './matches';
import { createScorer, documentFrequency, explainWeight, normsOf } from './similarity';

export interface WeightedTerm {
  readonly field: Field;
  readonly term: string;
  readonly weight: number;
}

export function synonymQuery(field: Field, terms: readonly string[]): Query {
  const description = `Synonym(${terms
    .toSorted(compareText)
    .map((term) => `${field.name}:${term}`)
    .join(' ')})`;
  const members = terms.map((term) => ({ field, term, weight: 1 }));
  return {
    bind(context, boost) {
      const frequency = Math.max(...terms.map((term) => documentFrequency(context, field, term)));
      const scorer = createScorer(context, field, boost, [frequency]);
      const norms = normsOf(context, field);
      return {
        leaves: [{ kind: 'terms', field: field.name, boost, accepts: (term) => terms.includes(term) }],
        describe: () => description,
        async match(within) {
          const { docs, frequencies } = pooledFrequencies(context, members, within);
          return { docs, scores: frequencies.map((count, at) => scorer.score(count, norms?.[docs[at]] ?? 1)) };
        },
        async explain(doc) {
          const [count] = pooledFrequencies(context, members, Int32Array.of(doc)).frequencies;
          if (!count) return noMatch('no matching term');
          const score = scorer.explain(explained(count, `termFreq=${floatToString(count)}`), norms?.[doc] ?? 1);
          return explainWeight(description, doc, score);
        },
      };
    },
  };
}

/** The documents that hold any of the terms, and the weighted number of times that they do. */
export function pooledFrequencies(
  { reader }: ShardContext,
  members: readonly WeightedTerm[],
  within: DocIds,
): { docs: DocIds; frequencies: Float32Array } {
  const postings = members.map(({ field, term }) => reader.postings(field.name, term));
  const found = postings.map((each) => intersect(each.docs, within));
  const docs = inAtLeast(found, 1);
  const frequencies = new Float32Array(docs.length);
  members.forEach(({ field, weight }, member) => {
    const from = placesIn(postings[member].docs, found[member]);
    const to = placesIn(docs, found[member]);
    const counts = field.text?.hasFrequencies;
    for (let at = 0; at < to.length; at++) {
      frequencies[to[at]] += Math.fround(weight * (counts ? postings[member].frequency(from[at]) : 1));
    }
  });
  return { docs, frequencies };
}
