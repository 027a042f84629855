// A real cluster makes writes searchable once a second, and a run is faster than that. So before a run searches, it
// refreshes the indices that it has written to, and sees what someone who ran the requests one by one would see.
import {
  type ExactJson,
  exactJsonAt,
  type Target,
  tryParseExactJson,
  valueAtPath,
  type WireRequest,
  type WireResponse,
} from '../../syntax';
import { routeOf } from '../targets';
import type { NamedTarget } from './types';

const DOCUMENT_WRITE = /(^|\/)_(doc|create|update|bulk)(\/|$)/;
const WRITE_BY_QUERY = /^([^/]+)\/_(update|delete)_by_query$/;
const SEARCH = new RegExp(
  '(^|/)_(m?search|async_search|count|explain|pit|reindex|(update|delete)_by_query|terms_enum|rank_eval|knn_search|' +
    'eql|sql|query|ppl|graph|execute|preview|stats|rollover|cat/(count|indices|shards))(/|$)',
);
/** Keeps the request line within the 4 KB that Elasticsearch reads. */
const INDICES_PER_REQUEST = 10;

export class Refresher {
  /** By the connection's name. */
  private readonly written = new Map<string, Set<string>>();

  noteWrite({ name }: NamedTarget, request: WireRequest, response: WireResponse): void {
    if (request.method === 'GET' || request.method === 'HEAD' || response.status >= 400) return;
    if (/[?&]refresh(=true|=wait_for|=)?(&|$)/.test(request.path)) return;
    const written = this.written.get(name) ?? new Set();
    for (const index of writtenIndices(request, response)) if (typeof index === 'string') written.add(index);
    this.written.set(name, written);
  }

  /** Returns warnings for the request. */
  async refreshBefore({ name, target }: NamedTarget, request: WireRequest, signal?: AbortSignal): Promise<string[]> {
    if (!SEARCH.test(routeOf(request))) return [];
    const written = [...(this.written.get(name) ?? [])];
    this.written.delete(name);
    const warnings: string[] = [];
    for (let start = 0; start < written.length; start += INDICES_PER_REQUEST) {
      const indices = await withAutomaticRefresh(target, written.slice(start, start + INDICES_PER_REQUEST), signal);
      if (indices.length === 0) continue;
      const path = `/${listOf(indices)}/_refresh?ignore_unavailable=true`;
      const { status } = await target.send({ method: 'POST', path }, signal);
      if (status < 400) continue;
      warnings.push(`The refresh of ${indices.join(', ')} was refused (${status}), so recent writes may be missing.`);
    }
    return warnings;
  }
}

/** Where someone has switched refreshing off, writes are meant to stay unseen. */
async function withAutomaticRefresh(target: Target, indices: string[], signal?: AbortSignal): Promise<string[]> {
  const path = `/${listOf(indices)}/_settings/index.refresh_interval?ignore_unavailable=true`;
  const settings = tryParseExactJson((await target.send({ method: 'GET', path }, signal)).body);
  return indices.filter((index) => exactJsonAt(settings, index, 'settings', 'index', 'refresh_interval') !== '-1');
}

function writtenIndices(request: WireRequest, response: WireResponse): (ExactJson | undefined)[] {
  const route = routeOf(request);
  if (route === '_reindex') return [exactJsonAt(tryParseExactJson(request.body ?? ''), 'dest', 'index')];
  if (!DOCUMENT_WRITE.test(route)) return WRITE_BY_QUERY.exec(route)?.[1].split(',') ?? [];
  const body = tryParseExactJson(response.body);
  // `filter_path` may have removed the names, and then the one in the path has to do.
  const named = exactJsonAt(body, '_index') ?? valueAtPath(body, ['items', '*', '*', '_index']);
  return [named ?? /^[^_][^/]*/.exec(route)?.[0]].flat(3);
}

function listOf(indices: readonly string[]): string {
  return indices.map(encodeURIComponent).join(',');
}
