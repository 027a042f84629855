import type { JsonObject } from '../../json';
import type { ShardContext } from '../../search/shard-context';
import type { Explanation, ParseContext } from '../query';

/** One entry of a function_score query's `functions`, without its filter and weight. */
export interface ScoreFunction {
  bind(context: ShardContext): BoundFunction;
}

export interface BoundFunction {
  /** In double precision. `queryScore` is that of the inner query. */
  score(doc: number, queryScore: number): number;
  explain(doc: number, query: Explanation): Explanation;
}

export type ScoreFunctionParser = (body: JsonObject, context: ParseContext) => ScoreFunction;
