// Lucene's boolean query, which the bool query and most text queries come down to.
import { type ShardContext, unscored } from '../../search/shard-context';
import type { BoundQuery, Query } from '../query';
import { BoundBoolean, type Clause, type Occur } from './boolean-matching';
import { checkClauseCount, nestedClauseCounter } from './clause-limit';
import { MATCH_ALL, MatchNone, withConstantScore } from './constant';
import { boosted, delegateTo, prohibited } from './wrappers';

export type { Clause, Occur };

export class BooleanQuery implements Query {
  constructor(
    readonly clauses: readonly Clause<Query>[],
    readonly minimumShouldMatch = 0,
  ) {}

  async bind(context: ShardContext, boost: number): Promise<BoundQuery> {
    checkClauseCount(this.clauses.length);
    const countNested = nestedClauseCounter();
    const clauses: Clause<BoundQuery>[] = [];
    for (const { occur, query } of this.clauses) {
      const scores = occur === 'must' || occur === 'should';
      const bound = await (scores ? query.bind(context, boost) : query.bind(unscored(context), 1));
      countNested(bound);
      clauses.push({ occur, query: bound });
    }
    const written = new BoundBoolean(context.task, clauses, this.minimumShouldMatch);
    const rewritten = await rewrite(written, context, boost);
    const withOccur = (wanted: Occur): BoundQuery[] =>
      clauses.filter(({ occur }) => occur === wanted).map(({ query }) => query);
    return {
      ...delegateTo(rewritten),
      rewritten,
      isBoolean: true,
      filters: withOccur('filter'),
      onlyScoring:
        this.minimumShouldMatch === 0 && clauses.some(({ occur }) => isRequired(occur)) ? withOccur('should') : [],
      describe: () => written.describe(),
      children: clauses.map(({ occur, query }) => (occur === 'must_not' ? prohibited(query) : query)),
    };
  }
}

export function combine(occur: Occur, queries: readonly Query[]): BooleanQuery {
  return new BooleanQuery(queries.map((query) => ({ occur, query })));
}

/** Lucene finds nothing for a query that only excludes; Elasticsearch takes it to mean "everything but". */
export function allowPureNegative(query: Query): Query {
  if (!(query instanceof BooleanQuery) || query.clauses.length === 0) return query;
  if (query.clauses.some(({ occur }) => occur !== 'must_not')) return query;
  return new BooleanQuery([...query.clauses, { occur: 'filter', query: MATCH_ALL }]);
}

/** Lucene's simplifications decide where a sum is rounded, and so the last bit of a score. */
async function rewrite(written: BoundBoolean, context: ShardContext, boost: number): Promise<BoundQuery> {
  const { minimum, task } = written;
  const simplified = written.clauses.map(({ occur, query }) => ({ occur, query: query.rewritten ?? query }));
  const impossible = simplified.find(({ occur, query }) => isRequired(occur) && query instanceof MatchNone);
  if (impossible) return impossible.query;
  const possible = simplified.filter(({ query }) => !(query instanceof MatchNone));
  const flat = possible.flatMap((clause) => inline(clause, minimum));
  const clauses = await mergeRepeatedTerms(flat, minimum, context, boost);
  if (clauses.length === 0) return new MatchNone('empty BooleanQuery');
  if (clauses.every(({ occur }) => occur === 'must_not')) return new MatchNone('pure negative BooleanQuery');
  const filter = onlyFilter(clauses, written);
  if (filter) return withConstantScore(filter, boost);
  const [{ occur, query }] = clauses;
  if (clauses.length > 1 || minimum > (occur === 'should' ? 1 : 0)) return new BoundBoolean(task, clauses, minimum);
  if (occur !== 'filter') return query;
  const constant = withConstantScore(query, 0);
  return { ...constant, describe: () => `(${constant.describe()})^0.0` };
}

/** For `match_all` with filters beside it: the filters as one query. */
function onlyFilter(clauses: readonly Clause<BoundQuery>[], { task, minimum }: BoundBoolean): BoundQuery | undefined {
  const scoring = clauses.filter(({ occur }) => occur === 'must' || occur === 'should');
  const isMatchAll = scoring.length === 1 && scoring[0].occur === 'must' && scoring[0].query.describe() === '*:*';
  if (!isMatchAll || minimum > 0 || !clauses.some(({ occur }) => occur === 'filter')) return undefined;
  const others = clauses.filter((clause) => clause !== scoring[0]);
  return others.length === 1 ? others[0].query : new BoundBoolean(task, others, 0);
}

function isRequired(occur: Occur): boolean {
  return occur === 'must' || occur === 'filter';
}

function inline(clause: Clause<BoundQuery>, minimum: number): readonly Clause<BoundQuery>[] {
  const { occur, query } = clause;
  if (!(query instanceof BoundBoolean)) return [clause];
  const optional = query.clauses.filter((inner) => inner.occur === 'should').length;
  if (occur === 'should' && minimum <= 1 && query.minimum <= 1 && optional === query.clauses.length) {
    return query.clauses;
  }
  if (!isRequired(occur) || optional > 0 || query.minimum > 0) return [clause];
  return query.clauses.map((inner) => (inner.occur === 'must' ? { occur, query: inner.query } : inner));
}

/** A term that is asked for three times becomes one term with a boost of three. */
async function mergeRepeatedTerms(
  clauses: readonly Clause<BoundQuery>[],
  minimum: number,
  context: ShardContext,
  boost: number,
): Promise<Clause<BoundQuery>[]> {
  const groups = new Map<unknown, Clause<BoundQuery>[]>();
  for (const clause of clauses) {
    const { occur, query } = clause;
    const term = occur === 'must' || (occur === 'should' && minimum <= 1) ? query.asTerm?.query : undefined;
    const key = term ? `${occur} ${term.field.name}:${term.term}` : clause;
    if (!groups.get(key)?.push(clause)) groups.set(key, [clause]);
  }
  const merged: Clause<BoundQuery>[] = [];
  for (const group of groups.values()) {
    const [{ occur, query }] = group;
    const factor = group.reduce((sum, clause) => sum + (clause.query.asTerm?.factor ?? 1), 0);
    const term = group.length > 1 ? query.asTerm?.query : undefined;
    merged.push({ occur, query: term ? await boosted(term, factor).bind(context, boost) : query });
  }
  return merged;
}
