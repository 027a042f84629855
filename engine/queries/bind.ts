import { asUserError, EngineError, illegalArgument, LateError } from '../common';
import type { ShardContext } from '../search/shard-context';
import type { BoundQuery, Query } from './query';
import { TOO_MANY_NESTED_CLAUSES } from './scoring/clause-limit';

/** Elasticsearch raises these before it builds the query, or lets them through as they are. */
const UNWRAPPED = [
  'parsing_exception',
  'parse_exception',
  'index_not_found_exception',
  'script_exception',
  'exception',
];

const WRAPPING = 'failed to create query: ';

/** Binds a whole query, and gives its failures the shape that Elasticsearch gives them. */
export async function bindQuery(query: Query, context: ShardContext, boost = 1): Promise<BoundQuery> {
  try {
    return await query.bind(context, boost);
  } catch (thrown) {
    const error = asUserError(thrown);
    if (UNWRAPPED.includes(error.type) || error instanceof LateError) throw error;
    if (error.type === TOO_MANY_NESTED_CLAUSES) throw illegalArgument('Query rewrite failed: too many clauses', error);
    const isWrapped = error.type === 'query_shard_exception';
    const reason = isWrapped ? error.reason : WRAPPING + error.reason;
    const causedBy = isWrapped ? error.options.causedBy : error;
    throw new EngineError(400, 'query_shard_exception', reason, { details: context.index.errorDetails(), causedBy });
  }
}

/** For the query of an aggregation, a sort or a highlighter, whose failures Elasticsearch does not wrap. */
export async function bindSideQuery(query: Query, context: ShardContext): Promise<BoundQuery> {
  try {
    return await bindQuery(query, context);
  } catch (thrown) {
    const error = asUserError(thrown);
    const cause = error.reason.startsWith(WRAPPING) ? error.options.causedBy : undefined;
    throw cause && cause.status < 500 ? cause : error;
  }
}
