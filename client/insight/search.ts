// The search that is being explained, and the questions put to its target. All of them are reads.
import {
  type ExactJson,
  exactJsonAt,
  type ExactObject,
  printExactJson,
  type Target,
  tryParseExactJson,
  type WireRequest,
} from '../../syntax';
import { decodeLeniently } from '../connections';
import { build, listOf, type Template, textAt } from './json';
import { InsightError } from './types';

export interface Hit {
  readonly index: string;
  readonly id: string;
  readonly source?: ExactJson;
  readonly score?: string;
}

const SEARCH_PATH = /^\/(?:([^/]+)\/)?_(?:search|count|async_search|explain\/([^/]+))\/?$/;
/** These decide which documents a search can see. */
const SCOPE_PARAMETERS = ['routing', 'ignore_unavailable', 'allow_no_indices', 'expand_wildcards', 'search_type'];
const QUERY_STRING_PARAMETERS = ['default_operator', 'analyzer', 'analyze_wildcard', 'lenient'];

export class Search {
  /** Percent-encoded. */
  readonly indices: string;
  /** From an `_explain` request. */
  readonly id: string | undefined;
  readonly query: ExactJson;
  readonly body: ExactObject;
  private readonly parameters: URLSearchParams;

  constructor(
    private readonly target: Target,
    request: WireRequest,
    private readonly signal?: AbortSignal,
  ) {
    const [path, ...query] = request.path.split('?');
    const match = SEARCH_PATH.exec(path);
    const body = tryParseExactJson(request.body ?? '{}');
    if (!match || !(body instanceof Map)) {
      throw new InsightError('Only a _search, _count, _async_search or _explain request can be explained.');
    }
    const other = ['knn', 'retriever', 'pit', 'slice'].find((key) => body.has(key));
    if (other) throw new InsightError(`A search with "${other}" cannot be explained. Try it with its query alone.`);
    this.indices = match[1] ?? '*';
    this.id = match[2] && decodeLeniently(match[2]);
    this.body = body;
    this.parameters = new URLSearchParams(query.join('?'));
    this.query = this.queryFromUrl() ?? body.get('query') ?? build({ match_all: {} });
  }

  /** An option that may stand in the URL or in the body. */
  option(name: string): string | undefined {
    return this.parameters.get(name) ?? textAt(this.body, name);
  }

  async count(query: Template, more: Record<string, Template | undefined> = {}): Promise<number> {
    const response = await this.search({ query, size: 0, track_total_hits: true, ...more });
    return Number(textAt(response, 'hits', 'total', 'value'));
  }

  async hits(query: Template, size: number): Promise<Hit[]> {
    return listOf(exactJsonAt(await this.search({ query, size }), 'hits', 'hits')).map((hit) => ({
      index: textAt(hit, '_index') ?? '',
      id: textAt(hit, '_id') ?? '',
      source: exactJsonAt(hit, '_source'),
      score: textAt(hit, '_score'),
    }));
  }

  /** For background that the explanation can do without: nothing when the cluster refuses. */
  async lookUp(path: string, body?: Template): Promise<ExactJson | undefined> {
    const { status, json } = await this.send(path, body);
    return status === 200 ? json : undefined;
  }

  private async search(body: Record<string, Template | undefined>): Promise<ExactJson | undefined> {
    const scope = new URLSearchParams([...this.parameters].filter(([name]) => SCOPE_PARAMETERS.includes(name)));
    const path = `/${this.indices}/_search${scope.size > 0 ? `?${scope.toString()}` : ''}`;
    const { status, json } = await this.send(path, { ...body, runtime_mappings: this.body.get('runtime_mappings') });
    // A shard that fails leaves its documents out, which would look like a clause that does not match.
    const cause = exactJsonAt(json, 'error', 'root_cause', 0) ?? exactJsonAt(json, '_shards', 'failures', 0, 'reason');
    if (status === 200 && !cause) return json;
    throw new InsightError(
      `The search fails: ${textAt(cause, 'reason') ?? textAt(json, 'error') ?? `status ${status}`}`,
    );
  }

  private async send(path: string, body?: Template): Promise<{ status: number; json?: ExactJson }> {
    const request = body ? { method: 'POST', path, body: printExactJson(build(body)) } : { method: 'GET', path };
    const response = await this.target.send(request, this.signal);
    return { status: response.status, json: tryParseExactJson(response.body) };
  }

  private queryFromUrl(): ExactJson | undefined {
    const query = this.parameters.get('q');
    if (query === null) return undefined;
    const options = Object.fromEntries([...this.parameters].filter(([name]) => QUERY_STRING_PARAMETERS.includes(name)));
    return build({ query_string: { query, default_field: this.parameters.get('df') ?? undefined, ...options } });
  }
}

/** For a question of our own making, which a cluster may refuse although the user's search is fine. */
export function unlessRefused(error: unknown): undefined {
  if (error instanceof InsightError) return undefined;
  throw error;
}
