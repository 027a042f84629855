// Queries that give every match the same score.
import { floatToString } from '../../json';
import type { Field, Selection } from '../../mapping';
import { type ShardContext, unscored } from '../../search/shard-context';
import type { DocIds } from '../../store';
import { explained, noMatch } from '../explanations';
import type { BoundQuery, Query } from '../query';
import { NO_MATCHES } from './matches';

export const MATCH_ALL: Query = { bind: (_context, boost) => bindConstant('*:*', boost, (within) => within) };

export class MatchNone implements Query, BoundQuery {
  readonly cost = 0;

  constructor(readonly reason = '') {}

  bind = (): BoundQuery => this;
  match: BoundQuery['match'] = async () => NO_MATCHES;
  explain: BoundQuery['explain'] = async () => noMatch(this.reason);
  describe = (): string => `MatchNoDocsQuery("${this.reason}")`;
}

export function bindConstant(
  description: string,
  boost: number,
  select: (within: DocIds) => DocIds | Promise<DocIds>,
): BoundQuery {
  return {
    describe: () => description,
    match: async (within) => ({ docs: await select(within), scores: boost }),
    explain: async (doc) =>
      (await select(Int32Array.of(doc))).length > 0
        ? explained(boost, boost === 1 ? description : `${description}^${floatToString(boost)}`)
        : noMatch(`${description} doesn't match id ${doc}`),
  };
}

export function selectionQuery(field: Field, selection: Selection): Query {
  const { description, acceptsTerm: accepts } = selection;
  return {
    bind: (context: ShardContext, boost) => ({
      ...bindConstant(description, boost, (within) => selection.select(context, within)),
      cost: field.isRuntime ? Infinity : undefined,
      leaves: accepts && [{ kind: 'terms', field: field.name, boost, accepts }],
    }),
  };
}

export function constantScore(filter: Query): Query {
  return { bind: async (context, boost) => withConstantScore(await filter.bind(unscored(context), 1), boost) };
}

export function withConstantScore(filter: BoundQuery, score: number): BoundQuery {
  const inner = (filter.rewritten ?? filter).describe();
  const description = inner.startsWith('ConstantScore(') ? inner : `ConstantScore(${inner})`;
  return {
    ...bindConstant(description, score, async (within) => (await filter.match(within, false)).docs),
    cost: filter.cost,
    children: [filter],
    filters: [filter],
  };
}
