// Searches that go on in the background after their request has been answered.
import type { Cluster } from '../cluster';
import { type EngineError, illegalArgument, resourceNotFound, Task, validationFailed, waitAtMost } from '../common';
import type { JsonObject, OutputObject } from '../json';
import { createParseContext } from '../queries';
import { ACKNOWLEDGED, type Endpoint, Reply } from '../rest/endpoint';
import { toEngineError } from '../rest/render';
import type { Parameters, RestRequest } from '../rest/request';
import { SearchRequest } from './request';
import { Search, SEARCH_PARAMETERS } from './search';
import { TotalHits } from './totals';

const FIVE_DAYS = 5 * 86_400_000;
/** Slow searches are what this API is for, so it allows that many times the usual limit: half an hour. */
const PATIENCE = 60;
const ID_PREFIX = 'async:';

class AsyncSearch {
  readonly startedAt: number;
  expiresAt: number;
  outcome: { endedAt: number; response?: OutputObject; error?: EngineError } | undefined;
  private readonly cancellation = new AbortController();
  private readonly task = new Task(this.cancellation.signal);
  private readonly search: Search;
  private readonly finished: Promise<void>;

  constructor({ cluster, parameters }: RestRequest, body: JsonObject) {
    const request = new SearchRequest(parameters, body, createParseContext(cluster, this.task));
    if (request.scroll !== undefined) throw validationFailed('[scroll] queries are not supported');
    this.startedAt = cluster.now();
    this.expiresAt = this.startedAt + (readKeepAlive(parameters) ?? FIVE_DAYS);
    this.search = new Search(cluster, this.task, request);
    const end = (result: Omit<NonNullable<AsyncSearch['outcome']>, 'endedAt'>): void => {
      this.outcome = { ...result, endedAt: cluster.now() };
    };
    this.finished = this.search.run(cluster.host.limits.searchMilliseconds * PATIENCE).then(
      (response) => end({ response }),
      (error: unknown) => end({ error: toEngineError(error) }),
    );
  }

  cancel(): void {
    this.cancellation.abort();
  }

  async waitUpTo(milliseconds: number, signal: AbortSignal | undefined): Promise<void> {
    await waitAtMost(milliseconds, signal, this.finished);
  }

  state(id: string | undefined): OutputObject {
    return {
      id,
      is_partial: !this.outcome?.response,
      is_running: !this.outcome,
      start_time_in_millis: this.startedAt,
      expiration_time_in_millis: this.expiresAt,
      completion_time_in_millis: this.outcome?.response && this.outcome.endedAt,
    };
  }

  /** Until it has ended, a response without hits. */
  response(): OutputObject {
    const shards = { total: this.search.targets.shards.length, successful: 0, skipped: 0, failed: 0 };
    const hits = { total: new TotalHits(0, 'gte'), max_score: null, hits: [] };
    const progress = { took: this.task.elapsed, timed_out: false, terminated_early: false, num_reduce_phases: 0 };
    return this.outcome?.response ?? { ...progress, _shards: shards, hits };
  }

  reply(id: string | undefined): Reply {
    const error = this.outcome?.error;
    if (error?.isRefusal) throw error;
    return new Reply(error?.status ?? 200, { ...this.state(id), response: this.response(), error: error?.describe() });
  }
}

class AsyncSearches {
  private readonly searches = new Map<string, AsyncSearch>();

  constructor(private readonly cluster: Cluster) {}

  keep(search: AsyncSearch): string {
    const id = Buffer.from(ID_PREFIX + this.cluster.host.ids.uuid()).toString('base64url');
    this.searches.set(id, search);
    return id;
  }

  find(id: string): AsyncSearch {
    for (const [key, { expiresAt }] of this.searches) if (expiresAt < this.cluster.now()) this.remove(key);
    if (!Buffer.from(id, 'base64url').toString().startsWith(ID_PREFIX)) throw illegalArgument(`invalid id: [${id}]`);
    const search = this.searches.get(id);
    if (!search) throw resourceNotFound(id);
    return search;
  }

  remove(id: string): void {
    this.searches.get(id)?.cancel();
    this.searches.delete(id);
  }
}

function readKeepAlive(parameters: Parameters): number | undefined {
  const keepAlive = parameters.duration('keep_alive');
  if (keepAlive === undefined || keepAlive >= 1000) return keepAlive;
  throw validationFailed(
    `[keep_alive] must be greater or equals than 1 second, got:${parameters.string('keep_alive')}`,
  );
}

async function submit(request: RestRequest): Promise<Reply> {
  const { cluster, parameters, task } = request;
  const wait = parameters.duration('wait_for_completion_timeout') ?? 1000;
  const search = new AsyncSearch(request, request.json());
  await search.waitUpTo(wait, task.signal);
  const isKept = !search.outcome || parameters.boolean('keep_on_completion');
  return search.reply(isKept ? cluster.service(AsyncSearches).keep(search) : undefined);
}

function find({ cluster, parameters }: RestRequest): [string, AsyncSearch] {
  const id = parameters.required('id');
  const search = cluster.service(AsyncSearches).find(id);
  const keepAlive = readKeepAlive(parameters);
  if (keepAlive !== undefined) search.expiresAt = cluster.now() + keepAlive;
  return [id, search];
}

async function get(request: RestRequest): Promise<Reply> {
  const [id, search] = find(request);
  await search.waitUpTo(request.parameters.duration('wait_for_completion_timeout') ?? 0, request.task.signal);
  return search.reply(id);
}

function status(request: RestRequest): OutputObject {
  const [id, search] = find(request);
  const completion = search.outcome && (search.outcome.error?.status ?? 200);
  return { ...search.state(id), _shards: search.response()._shards, completion_status: completion };
}

function remove(request: RestRequest): OutputObject {
  request.cluster.service(AsyncSearches).remove(find(request)[0]);
  return ACKNOWLEDGED;
}

export const asyncSearchEndpoints: readonly Endpoint[] = [
  {
    name: 'async_search.submit',
    parameters: [...SEARCH_PARAMETERS, 'wait_for_completion_timeout', 'keep_on_completion', 'keep_alive'],
    handle: submit,
  },
  { name: 'async_search.get', parameters: ['wait_for_completion_timeout', 'keep_alive'], handle: get },
  { name: 'async_search.status', parameters: ['keep_alive'], handle: status },
  { name: 'async_search.delete', handle: remove },
];
