import type { Cluster } from '../cluster';
import { type Task, unsupported } from '../common';
import { isObject } from '../json';
import type { Parameters } from '../rest/request';
import type { ShardContext } from '../search/shard-context';
import { MATCH_ALL } from './match-all';
import type { BoundQuery, ParseContext, Query } from './query';

export { describeExplanation } from './explanations';
export { MATCH_ALL } from './match-all';
export * from './query';

/** The URL parameters that `queryFromParameters` reads. */
export const QUERY_PARAMETERS = ['q', 'df', 'analyzer', 'analyze_wildcard', 'default_operator', 'lenient'];

export function createParseContext(cluster: Cluster, task: Task): ParseContext {
  return {
    cluster,
    task,
    parseQuery: (clause) => {
      if (isObject(clause) && clause.has('match_all')) return MATCH_ALL;
      throw unsupported('this query');
    },
  };
}

/** The query in `?q=`, if there is one. */
export function queryFromParameters(parameters: Parameters, _context: ParseContext): Query | undefined {
  if (parameters.has('q')) throw unsupported('[q]');
  return undefined;
}

/** Binds a whole query, and gives its failures the shape that Elasticsearch gives them. */
export async function bindQuery(query: Query, context: ShardContext, boost = 1): Promise<BoundQuery> {
  return query.bind(context, boost);
}
