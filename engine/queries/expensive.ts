import { badRequest } from '../common';
import type { ShardContext } from '../search/shard-context';

/** A cluster can be set to turn away the queries that are slow by nature. */
export function requireExpensiveQueries({ cluster }: ShardContext, kind: string, hint = ''): void {
  if (cluster.settings.boolean('search.allow_expensive_queries') !== false) return;
  const reason = `[${kind}] queries cannot be executed when 'search.allow_expensive_queries' is set to false.${hint}`;
  throw badRequest('exception', reason);
}
