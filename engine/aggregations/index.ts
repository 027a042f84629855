import { validationFailed } from '../common';
import type { JsonObject, Output } from '../json';
import type { ParseContext } from '../queries';
import type { ShardMatches } from '../search/hits';
import type { ShardContext } from '../search/shard-context';
import { isAggregator, type Node } from './aggregation';
import { parseLevel } from './parse';
import { inOrderOfNeed } from './pipelines/pipeline';
import { renderLevel } from './render';
import { runAggregations } from './run';

export { AGGREGATION_TYPES } from './registry';

export interface Aggregations {
  readonly needsScores: boolean;
  /** Throws what would fail on this shard alone, such as a text field, so that the other shards can still answer. */
  check(context: ShardContext): void | Promise<void>;
  /** A thrown error is reported as the failure of every shard, unless it is a `search_phase_execution_exception`. */
  run(shards: readonly ShardMatches[], options: { typedKeys: boolean }): Promise<Output>;
}

export function parseAggregations(body: JsonObject, context: ParseContext): Aggregations {
  const nodes = parseLevel(body, undefined, context);
  const problems = problemsOf(nodes);
  if (problems.length > 0) throw validationFailed(...problems);
  const aggregators = flatten(nodes).filter(isAggregator);
  return {
    needsScores: aggregators.some(({ step }) => step.needsScores),
    async check(shard) {
      for (const { step } of aggregators) await step.check?.(shard);
    },
    async run(shards, { typedKeys }) {
      return renderLevel(nodes, await runAggregations(nodes, shards, context), typedKeys);
    },
  };
}

function problemsOf(level: readonly Node[]): string[] {
  const own = level.flatMap(({ step, children }) => [...(step.problems?.(level) ?? []), ...problemsOf(children)]);
  return [...inOrderOfNeed(level).problems, ...own];
}

function flatten(level: readonly Node[]): Node[] {
  return level.flatMap((node) => [node, ...flatten(node.children)]);
}
