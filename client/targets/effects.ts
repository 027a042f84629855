// What a request does to a cluster. A request that is not known to be a read counts as a write.
import type { WireRequest } from '../../syntax';
import { decodeLeniently } from '../connections';

/** `destructive` deletes data or changes it in bulk; the editor asks before sending one to a remote cluster. */
export type Effect = 'read' | 'write' | 'destructive';

/** `*` is one segment that does not start with an underscore; `[*]` is an optional list of indices. */
function routes(...patterns: string[]): RegExp {
  const sources = patterns.map((pattern) =>
    pattern.replace('[*]/', '(?:(?:_all|[^_/][^/]{0,})/)?').replaceAll('*', '[^_/][^/]{0,}'),
  );
  return new RegExp(`^(?:${sources.join('|')})$`);
}

const POSTED_READS = routes(
  '[*]/_m?search(/template)?',
  '[*]/_(count|mget|field_caps|analyze|async_search|pit|terms_enum|rank_eval|search_shards|mtermvectors|knn_search)',
  '[*]/_(validate/query|eql/search|graph/explore|search/point_in_time)',
  '*/_(explain|termvectors)(/[^/]+)?',
  '_search/scroll(/[^/]+)?',
  '_render/template(/*)?',
  '_ingest/pipeline(/*)?/_simulate',
  '_ingest(/*)?/_simulate',
  '_index_template/_simulate(_index)?(/*)?',
  '_scripts/painless/_execute',
  '_cluster/allocation/explain',
  '_sql(/translate|/close)?',
  '_query(/async)?',
  '_plugins/_(sql|ppl)(/_explain|/close)?',
  '_transform(/*)?/_preview',
  '_security/user(/*)?/_has_privileges',
  '_security/_query/(api_key|user|role)',
);

/** These only free what an earlier search kept open. */
const DELETED_CONTEXTS = routes(
  '_search/(scroll(/[^/]+)?|point_in_time)',
  '_pit',
  '_(async_search|eql/search|query/async|sql/async/delete)/[^/]+',
);

const BULK_CHANGES = routes(
  '[*]/(*/)?_(bulk|delete_by_query|update_by_query|close)',
  '_reindex',
  '_snapshot/[^/]+/[^/]+/_restore',
);

export function effectOf(request: WireRequest): Effect {
  const route = routeOf(request);
  if (request.method === 'GET' || request.method === 'HEAD') return 'read';
  if (request.method === 'DELETE') return DELETED_CONTEXTS.test(route) ? 'read' : 'destructive';
  if (request.method === 'POST' && POSTED_READS.test(route)) return 'read';
  const removesIndex = /(^|\/)_alias(es)?(\/|$)/.test(route) && /remove_index/.test(request.body ?? '');
  return removesIndex || BULK_CHANGES.test(route) ? 'destructive' : 'write';
}

/** The path without its query and outer slashes, decoded except for slashes inside a segment. */
export function routeOf(request: WireRequest): string {
  const segments = request.path.split('?')[0].split('/').filter(Boolean);
  return segments.map((segment) => decodeLeniently(segment).replaceAll('/', '%2F')).join('/');
}

export function mediaTypeOf(request: WireRequest): string {
  return /(^|\/)_(bulk|msearch(\/template)?)$/.test(routeOf(request)) ? 'application/x-ndjson' : 'application/json';
}
