// Terms at given distances from each other, scored by how often and how closely they stand so.
import { badRequest, unsupported } from '../../common';
import { floatToString } from '../../json';
import type { Field } from '../../mapping';
import type { ShardContext } from '../../search/shard-context';
import type { DocIds } from '../../store';
import { explained, noMatch } from '../explanations';
import type { BoundQuery, Matches, Query, QueryLeaf } from '../query';
import { combine } from './boolean';
import { exactFrequency, type Slot, SloppyCounter } from './phrase-frequency';
import { TermPositions } from './positions';
import {
  createScorer,
  documentFrequency,
  explainWeight,
  type FieldTerm,
  normsOf,
  onShardsWith,
  type Scorer,
} from './similarity';
import { TermQuery } from './term';

export type { Slot };

/** Each word of a sloppy phrase is compared with every other. */
const LONGEST_SLOPPY_PHRASE = 1024;

export class PhraseQuery implements Query {
  constructor(
    readonly field: Field,
    readonly slots: readonly Slot[],
    readonly slop: number,
  ) {}

  bind(context: ShardContext, boost: number): BoundQuery | Promise<BoundQuery> {
    const { field, slots, slop } = this;
    if (slots.length === 1) {
      const terms = slots[0].terms.map((term) => new TermQuery(field, term));
      return combine('should', terms).bind(onShardsWith(context, terms), boost);
    }
    if (slop > 0 && slots.length > LONGEST_SLOPPY_PHRASE) {
      throw unsupported(`a phrase of more than ${LONGEST_SLOPPY_PHRASE} words with a [slop]`);
    }
    const positions = slots.map(({ terms }) => new TermPositions(context, field, terms));
    const rarestFirst = positions.toSorted((left, right) => left.cost - right.cost);
    const offsets = slots.map(({ offset }) => offset);
    const sloppy = slop > 0 ? new SloppyCounter(slots, positions, slop) : undefined;
    return {
      ...bindPositional(context, boost, {
        field,
        description: describePhrase(field, slots, slop),
        terms: slots.flatMap(({ terms }) => terms.map((term) => ({ field, term }))),
        candidates: (within) => rarestFirst.reduce((docs, slot) => slot.docsWithin(docs), within),
        frequencyIn(doc) {
          for (const slot of positions) slot.moveTo(doc);
          return sloppy ? sloppy.frequency() : exactFrequency(positions, offsets);
        },
      }),
      leaves: [phraseLeaf(field, slots, slop, boost)],
    };
  }
}

export function phraseLeaf(
  field: Field,
  slots: readonly Slot[],
  slop: number,
  boost: number,
  endsInPrefix = false,
): QueryLeaf {
  const tests = slots.map(({ offset, terms }, at) => ({
    offset: offset - slots[0].offset,
    accepts: (term: string) =>
      endsInPrefix && at === slots.length - 1 ? terms.some((prefix) => term.startsWith(prefix)) : terms.includes(term),
  }));
  const last = slots[slots.length - 1];
  const prefixes = endsInPrefix ? last.terms : last.prefixes;
  return { kind: 'phrase', field: field.name, boost, slop, slots: tests, prefixes };
}

/** What phrases and spans have in common. */
export interface PositionalSearch {
  /** Unlike a phrase, a span adds the statistics of shards that have none of its terms. */
  readonly countsEveryShard?: boolean;
  readonly field: Field;
  readonly description: string;
  /** Their rarities add up. */
  readonly terms: readonly FieldTerm[];
  candidates(within: DocIds): DocIds;
  /** 0 where it does not match. */
  frequencyIn(doc: number): number;
}

export function bindPositional(context: ShardContext, boost: number, search: PositionalSearch): BoundQuery {
  const { field, description } = search;
  const frequencies = search.terms
    .map((each) => documentFrequency(context, each.field, each.term))
    .filter((count) => count > 0);
  const scorer = createScorer(
    search.countsEveryShard ? context : onShardsWith(context, search.terms),
    field,
    boost,
    frequencies,
  );
  return {
    describe: () => description,
    match: (within) => matchPositional(context, search, scorer, within),
    async explain(doc) {
      if (search.candidates(Int32Array.of(doc)).length === 0) return noMatch('no matching terms');
      const count = search.frequencyIn(doc);
      if (count === 0) return noMatch('no matching phrase');
      const frequency = explained(count, `phraseFreq=${floatToString(count)}`);
      return explainWeight(description, doc, scorer.explain(frequency, normsOf(context, field)?.[doc] ?? 1));
    },
  };
}

export function requirePositions(field: Field, query = 'PhraseQuery'): void {
  if (field.text?.hasPositions) return;
  const reason = `field:[${field.name}] was indexed without position data; cannot run ${query}`;
  throw badRequest('illegal_argument_exception', reason);
}

async function matchPositional(
  context: ShardContext,
  search: PositionalSearch,
  scorer: Scorer,
  within: DocIds,
): Promise<Matches> {
  const candidates = search.candidates(within);
  const norms = normsOf(context, search.field);
  const scores = new Float32Array(candidates.length);
  let count = 0;
  const docs = await context.task.filter(candidates, (doc) => {
    const frequency = search.frequencyIn(doc);
    if (frequency > 0) scores[count++] = scorer.score(frequency, norms ? norms[doc] : 1);
    return frequency > 0;
  });
  return { docs, scores: scores.subarray(0, count) };
}

function describePhrase(field: Field, slots: readonly Slot[], slop: number): string {
  const words = slots.map(({ offset, terms }, at) => {
    const holes = '? '.repeat(Math.max(0, offset - (at === 0 ? 0 : slots[at - 1].offset + 1)));
    return holes + (terms.length > 1 ? `(${terms.join(' ')})` : terms[0]);
  });
  return `${field.name}:"${words.join(' ')}"${slop === 0 ? '' : `~${slop}`}`;
}
