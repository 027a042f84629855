import { type ResolvedIndex, resolveIndices, SEARCH_DEFAULTS } from '../../cluster';
import { asUserError, type EngineError } from '../../common';
import type { Output, OutputObject } from '../../json';
import type { RestRequest } from '../../rest/request';
import { contextOfShard } from '../../search/shard-context';
import type { Shard } from '../../store';
import { bindQuery } from '../bind';
import type { Query } from '../query';
import { MATCH_ALL } from '../scoring/constant';
import { requestedQuery, throughAlias } from './explain';

const JAVA_CLASSES = new Map([
  ['parsing_exception', 'org.elasticsearch.common.ParsingException'],
  ['x_content_parse_exception', 'org.elasticsearch.xcontent.XContentParseException'],
  ['named_object_not_found_exception', 'org.elasticsearch.xcontent.NamedObjectNotFoundException'],
  ['query_shard_exception', 'org.elasticsearch.index.query.QueryShardException'],
  ['illegal_argument_exception', 'java.lang.IllegalArgumentException'],
  ['number_format_exception', 'java.lang.NumberFormatException'],
]);

export async function validateQuery(request: RestRequest): Promise<Output> {
  const { cluster, parameters } = request;
  const [explains, rewrites, onAll] = ['explain', 'rewrite', 'all_shards'].map((name) => parameters.boolean(name));
  let query: Query;
  try {
    query = requestedQuery(request) ?? MATCH_ALL;
  } catch (thrown) {
    const error = asUserError(thrown);
    return { valid: false, error: explains ? describeError(error) : undefined };
  }
  const results: OutputObject[] = [];
  for (const resolved of resolveIndices(
    cluster,
    parameters.string('index'),
    parameters.resolveOptions(SEARCH_DEFAULTS),
  )) {
    for (const shard of resolved.index.shards.slice(0, onAll ? undefined : 1)) {
      const result = await validateOn(query, resolved, shard, request);
      results.push({ index: resolved.index.name, shard: onAll ? shard.number : undefined, ...result });
    }
  }
  return {
    _shards: { total: results.length, successful: results.length, failed: 0 },
    valid: results.every(({ valid }) => valid),
    explanations: (explains || rewrites) && results.length > 0 ? results : undefined,
  };
}

async function validateOn(
  query: Query,
  { index, aliases }: ResolvedIndex,
  shard: Shard,
  request: RestRequest,
): Promise<OutputObject> {
  try {
    const context = contextOfShard(request.cluster, index, shard, request.task);
    const bound = await bindQuery(throughAlias(query, aliases.at(0), request), context);
    const shown = request.parameters.boolean('rewrite') ? (bound.rewritten ?? bound) : bound;
    return { valid: true, explanation: shown.describe() };
  } catch (thrown) {
    return { valid: false, error: `[${index.name}/${index.uuid}] ${describeError(asUserError(thrown))}` };
  }
}

function describeError({ type, reason, options: { causedBy } }: EngineError): string {
  return `${JAVA_CLASSES.get(type) ?? type}: ${reason}${causedBy ? `; ${describeError(causedBy)}` : ''}`;
}
