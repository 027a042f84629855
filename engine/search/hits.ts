import type { BoundQuery, Matches } from '../queries/query';
import type { DocIds } from '../store';
import type { ShardContext } from './shard-context';

/** What a query found on one shard. */
export interface ShardMatches {
  readonly context: ShardContext;
  readonly query: BoundQuery;
  readonly matches: Matches;
  /** All that the search could see before its query, which only an alias's filter narrows. */
  readonly visible: DocIds;
}
