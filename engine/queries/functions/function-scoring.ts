// Runs a function_score query: its functions make one factor, which is then combined with the query's score.
import { EngineError } from '../../common';
import { floatToString } from '../../json';
import { type ShardContext, unscored } from '../../search/shard-context';
import type { DocIds } from '../../store';
import { explained, noMatch } from '../explanations';
import { type BoundQuery, type Explanation, type Matches, type Query, scoreAt } from '../query';
import { keepScoresFrom, placesIn, scoreOf } from '../scoring/matches';
import { prohibited } from '../scoring/wrappers';
import type { BoundFunction, ScoreFunction } from './score-function';

export interface FunctionEntry {
  readonly filter?: Query;
  readonly function?: ScoreFunction;
  readonly weight?: number;
}

interface BoundEntry {
  readonly filter?: BoundQuery;
  readonly function?: BoundFunction;
  readonly weight?: number;
}

interface Options {
  readonly scoreMode: string;
  readonly boostMode: string;
  readonly maxBoost: number;
  readonly minScore?: number;
}

type Combine = (left: number, right: number) => number;

const add: Combine = (left, right) => left + right;
const multiply: Combine = (left, right) => left * right;

export const SCORE_MODES = new Map<string, Combine>([
  ['multiply', multiply],
  ['sum', add],
  ['avg', add],
  ['first', (first) => first],
  ['max', Math.max],
  ['min', Math.min],
]);

export const BOOST_MODES = new Map<string, { readonly combine: Combine; readonly description: string }>([
  ['multiply', { combine: multiply, description: 'function score, product of:' }],
  ['replace', { combine: (_query, factor) => factor, description: 'min of:' }],
  ['sum', { combine: add, description: 'sum of' }],
  ['avg', { combine: (query, factor) => (query + factor) / 2, description: 'avg of' }],
  ['max', { combine: Math.max, description: 'max of:' }],
  ['min', { combine: Math.min, description: 'min of' }],
]);

export function functionScoreQuery(query: Query, entries: readonly FunctionEntry[], options: Options): Query {
  // With one function for all documents there is nothing to average, so its weight still counts.
  const scoreMode = entries.length === 1 && !entries[0].filter ? 'first' : options.scoreMode;
  return {
    async bind(context, boost) {
      const bound: BoundEntry[] = [];
      for (const { filter, function: scoring, weight } of entries) {
        bound.push({ filter: await filter?.bind(unscored(context), 1), function: scoring?.bind(context), weight });
      }
      return new BoundFunctionScore(context, await query.bind(context, boost), bound, { ...options, scoreMode });
    },
  };
}

class BoundFunctionScore implements BoundQuery {
  readonly children: readonly BoundQuery[];

  constructor(
    private readonly context: ShardContext,
    private readonly query: BoundQuery,
    private readonly entries: readonly BoundEntry[],
    private readonly options: Options,
  ) {
    this.children = [query, ...entries.flatMap(({ filter }) => (filter ? prohibited(filter) : []))];
  }

  async match(within: DocIds, scored: boolean): Promise<Matches> {
    const { minScore } = this.options;
    if (!scored && minScore === undefined) return this.query.match(within, false);
    const matches = await this.rescore(await this.query.match(within, true));
    return minScore === undefined ? matches : keepScoresFrom(matches, Math.fround(minScore));
  }

  async explain(doc: number): Promise<Explanation> {
    const inner = await this.query.explain(doc);
    if (!inner.matches) return inner;
    const result = this.entries.length === 0 ? inner : await this.explainFunctions(doc, inner);
    if ((await scoreOf(this, doc)) !== undefined) return result;
    const [least, got] = [this.options.minScore ?? 0, result.value].map(floatToString);
    return noMatch(`Score value is too low, expected at least ${least} but got ${got}`, [result]);
  }

  describe(): string {
    return `function score (${this.query.describe()}, functions: [${this.entries.length}])`;
  }

  private async rescore(matches: Matches): Promise<Matches> {
    if (this.entries.length === 0) return matches;
    const { docs } = matches;
    const { boostMode, maxBoost } = this.options;
    const combine = BOOST_MODES.get(boostMode)?.combine ?? multiply;
    const factors = await this.factorsFor(matches);
    const scores = new Float32Array(docs.length);
    for (let at = 0; at < docs.length; at++) {
      scores[at] = combine(scoreAt(matches, at), Math.min(factors[at], maxBoost));
      if (scores[at] >= 0) continue;
      const reason = `function score query returned an invalid score: ${floatToString(scores[at])} for doc: ${docs[at]}`;
      throw new EngineError(500, 'exception', reason);
    }
    return { docs, scores };
  }

  private async factorsFor(matches: Matches): Promise<Float64Array> {
    const { docs } = matches;
    const { scoreMode } = this.options;
    const combine = SCORE_MODES.get(scoreMode) ?? multiply;
    const factors = new Float64Array(docs.length).fill(1);
    const weights = new Float64Array(docs.length);
    const seen = new Uint8Array(docs.length);
    for (const { filter, function: scoring, weight = 1 } of this.entries) {
      const places = filter && placesIn(docs, (await filter.match(docs, false)).docs);
      await this.context.task.inBatches((places ?? docs).length, (from, to) => {
        for (let step = from; step < to; step++) {
          const at = places ? places[step] : step;
          if (seen[at] && scoreMode === 'first') continue;
          const value = scoring ? scoring.score(docs[at], scoreAt(matches, at)) * weight : weight;
          factors[at] = seen[at] ? combine(factors[at], value) : value;
          weights[at] += weight;
          seen[at] = 1;
        }
      });
    }
    if (combine !== add) return factors;
    return factors.map((total, at) => (weights[at] === 0 ? 1 : scoreMode === 'avg' ? total / weights[at] : total));
  }

  private async explainFunctions(doc: number, inner: Explanation): Promise<Explanation> {
    const { scoreMode, boostMode, maxBoost } = this.options;
    const parts: Explanation[] = [];
    for (const entry of this.entries) {
      if (!entry.filter || (await entry.filter.explain(doc)).matches) parts.push(explainEntry(entry, doc, inner));
    }
    const matches = { docs: Int32Array.of(doc), scores: Math.fround(inner.value) };
    const [factor] = await this.factorsFor(matches);
    let functions = explained(factor, `function score, score mode [${scoreMode}]`, parts);
    if (parts.length === 0) functions = explained(1, 'No function matched');
    else if (this.entries.length === 1 && !this.entries[0].filter) [functions] = parts;
    const capped = explained(Math.min(factor, maxBoost), 'min of:', [functions, explained(maxBoost, 'maxBoost')]);
    if (boostMode === 'replace') return capped;
    return explained(scoreAt(await this.rescore(matches), 0), BOOST_MODES.get(boostMode)?.description ?? '', [
      inner,
      capped,
    ]);
  }
}

function explainEntry({ filter, function: scoring, weight }: BoundEntry, doc: number, inner: Explanation): Explanation {
  const plain = scoring?.explain(doc, inner) ?? explained(1, 'constant score 1.0 - no function provided');
  const weighted =
    weight === undefined ? plain : explained(plain.value * weight, 'product of:', [plain, explained(weight, 'weight')]);
  if (!filter) return weighted;
  const passed = explained(1, `match filter: ${(filter.rewritten ?? filter).describe()}`);
  return explained(weighted.value, 'function score, product of:', [passed, weighted]);
}
