// Queries that stand for many terms, and the ways of scoring them that the `rewrite` option names.
import { compareText, illegalArgument, numberFormat } from '../../common';
import type { Field } from '../../mapping';
import type { ShardContext } from '../../search/shard-context';
import type { Query } from '../query';
import { combine } from './boolean';
import { constantScore, selectionQuery } from './constant';
import { documentFrequency, eachShard, onShardsWith } from './similarity';
import { TermQuery } from './term';
import { boosted, delegateTo } from './wrappers';

export interface TermPattern {
  /** The kind of query, for errors. */
  readonly kind: 'prefix' | 'wildcard' | 'regexp' | 'fuzzy';
  readonly description: string;
  accepts(term: string): boolean;
  /** How good a match an accepted term is, up to 1. */
  closeness?(term: string): number;
}

interface Expansion {
  readonly term: string;
  readonly boost: number;
}

const TOP_TERMS = /^top_terms_(boost_|blended_freqs_)?(.*)$/;
const UNSCORED = ['constant_score', 'constant_score_blended', 'constant_score_boolean'];

/** `rewrite` is the option as written; without it every match scores alike. */
export function expandingQuery(field: Field, pattern: TermPattern, rewrite = 'constant_score'): Query {
  const selection = field.termsMatching(pattern.kind, pattern.accepts, pattern.description);
  const hasPostings = field.isIndexed && field.text !== undefined && field.type !== 'wildcard';
  if (UNSCORED.includes(rewrite)) return selectionQuery(field, selection);
  const { variant, size } = parseRewrite(rewrite);
  if (!hasPostings) return selectionQuery(field, selection);
  const query: Query = {
    async bind(context, boost) {
      await context.task.pause();
      const expansions = bestTerms(context, field, pattern, size);
      const termsOn = (shard: ShardContext): Expansion[] =>
        shard.reader === context.reader ? expansions : bestTerms(shard, field, pattern, size);
      const blended = variant === 'blended_freqs_' ? blendedFrequencies(context, field, termsOn) : undefined;
      const clauses = expansions.map((expansion) => {
        const term = new TermQuery(field, expansion.term, blended?.get(expansion.term));
        return boosted(variant === 'boost_' ? constantScore(term) : term, Math.max(0, expansion.boost));
      });
      const terms = [...(blended?.keys() ?? expansions.map(({ term }) => term))].map((term) => ({ field, term }));
      const inner = await combine('should', clauses).bind(onShardsWith(context, terms), boost);
      return {
        ...delegateTo(inner),
        rewritten: inner.rewritten,
        describe: () => pattern.description,
        unexpanded: { kind: 'terms', field: field.name, boost, accepts: pattern.accepts },
      };
    },
  };
  return field.type === 'match_only_text' ? constantScore(query) : query;
}

/** The terms of this shard that pass, in order. */
export function termsPassing(context: ShardContext, field: Field, accepts: (term: string) => boolean): string[] {
  const { reader } = context;
  const present = (term: string): boolean => reader.postings(field.name, term).docs.length > 0;
  return reader
    .dictionary(field.name)
    .terms.filter((term) => accepts(term) && present(term))
    .sort(compareText);
}

/** The `size` closest terms, in the order of the dictionary. */
export function bestTerms(context: ShardContext, field: Field, pattern: TermPattern, size: number): Expansion[] {
  return termsPassing(context, field, pattern.accepts)
    .map((term) => ({ term, boost: pattern.closeness?.(term) ?? 1 }))
    .sort((left, right) => right.boost - left.boost)
    .slice(0, size)
    .sort((left, right) => compareText(left.term, right.term));
}

/** On each shard, every term counts as common as the commonest there. */
function blendedFrequencies(
  context: ShardContext,
  field: Field,
  termsOn: (shard: ShardContext) => Expansion[],
): Map<string, number> {
  const totals = new Map<string, number>();
  for (const shard of eachShard(context)) {
    const terms = termsOn(shard).map(({ term }) => term);
    const highest = terms.reduce((most, term) => Math.max(most, documentFrequency(shard, field, term)), 0);
    for (const term of terms) totals.set(term, (totals.get(term) ?? 0) + highest);
  }
  return totals;
}

function parseRewrite(rewrite: string): { variant?: string; size: number } {
  if (rewrite === 'scoring_boolean') return { size: Infinity };
  const [, variant, size] = TOP_TERMS.exec(rewrite) ?? [];
  if (size === undefined || !/\d/.test(size)) throw illegalArgument(`Failed to parse rewrite_method [${rewrite}]`);
  if (!/^\d+$/.test(size)) throw numberFormat(size);
  return { variant, size: Number(size) };
}
