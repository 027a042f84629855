import { unsupported } from '../common';
import type { JsonObject, Output } from '../json';
import type { ParseContext } from '../queries';
import type { ShardMatches } from '../search/hits';
import type { ShardContext } from '../search/shard-context';

export interface Aggregations {
  readonly needsScores: boolean;
  /** Throws what would fail on this shard alone, such as a text field, so that the other shards can still answer. */
  check(context: ShardContext): void | Promise<void>;
  /** A thrown error is reported as the failure of every shard, unless it is a `search_phase_execution_exception`. */
  run(shards: readonly ShardMatches[], options: { typedKeys: boolean }): Promise<Output>;
}

export function parseAggregations(_body: JsonObject, _context: ParseContext): Aggregations {
  throw unsupported('aggregations');
}
