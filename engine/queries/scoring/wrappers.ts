// Queries that stand around another and leave its matches alone.
import { floatToString } from '../../json';
import type { ShardContext } from '../../search/shard-context';
import type { BoundQuery, Query } from '../query';
import { withConstantScore } from './constant';

/** A query that is put together only once the shard, and so the mapping, is known. */
export function deferred(build: (context: ShardContext) => Query | Promise<Query>): Query {
  return { bind: async (context, boost) => (await build(context)).bind(context, boost) };
}

export class BoostedQuery implements Query {
  constructor(
    readonly query: Query,
    readonly factor: number,
  ) {}

  async bind(context: ShardContext, boost: number): Promise<BoundQuery> {
    const inner = await this.query.bind(context, Math.fround(boost * this.factor));
    const around = (query: BoundQuery): BoundQuery => ({
      ...delegateTo(query),
      asTerm: query.asTerm && { ...query.asTerm, factor: Math.fround(query.asTerm.factor * this.factor) },
      describe: () => `(${query.describe()})^${floatToString(this.factor)}`,
    });
    if (this.factor !== 0) return { ...around(inner), rewritten: inner.rewritten && around(inner.rewritten) };
    // Not every query passes its boost on to all of its score, but a boost of zero always gives zero.
    return around(withConstantScore(inner, 0));
  }
}

export function boosted(query: Query, factor: number): Query {
  return factor === 1 ? query : new BoostedQuery(query, Math.fround(factor));
}

export function named(query: Query, name: string | undefined): Query {
  if (name === undefined) return query;
  return {
    async bind(context, boost) {
      const inner = await query.bind(context, boost);
      return { ...delegateTo(inner), name, isBoolean: inner.isBoolean, rewritten: inner.rewritten ?? inner };
    },
  };
}

export function delegateTo(inner: BoundQuery): BoundQuery {
  return {
    match: (within, scored) => inner.match(within, scored),
    explain: (doc) => inner.explain(doc),
    describe: () => inner.describe(),
    cost: inner.cost,
    children: [inner],
  };
}

export function prohibited(inner: BoundQuery): BoundQuery {
  return { ...delegateTo(inner), isProhibited: true };
}
