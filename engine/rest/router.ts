import { matchRoute, type Route } from '../../schemas';
import type { Cluster } from '../cluster';
import { didYouMean, illegalArgument, similarWords, type Task, unsupported } from '../common';
import { type Endpoint, Reply } from './endpoint';
import { ENDPOINTS } from './endpoints';
import { Parameters, RestRequest } from './request';

/** They shape the output or bound a wait, and the embedded engine never waits for another node. */
const ALLOWED_EVERYWHERE = [
  ...['pretty', 'human', 'error_trace', 'filter_path'],
  ...['timeout', 'master_timeout', 'wait_for_active_shards', 'local'],
];
const GENERAL_PARAMETERS = ['format', 'source', 'source_content_type'];

export interface Call {
  readonly method: string;
  /** Still percent-encoded. */
  readonly path: string;
  readonly query: ReadonlyMap<string, string>;
  readonly body: string;
}

export function parseQueryString(text: string): Map<string, string> {
  return new Map(new URLSearchParams(text));
}

export async function dispatch(cluster: Cluster, task: Task, call: Call): Promise<Reply> {
  const { method, path, query } = call;
  const match = matchRoute(method, path);
  if (match.kind === 'unknown') {
    return new Reply(400, { error: `no handler found for uri [${path}] and method [${method}]` });
  }
  if (match.kind === 'wrong-method') {
    const error = `Incorrect HTTP method for uri [${path}] and method [${method}], allowed: [${match.allowed.join(', ')}]`;
    return new Reply(405, { error, status: 405 });
  }
  const endpoint = ENDPOINTS.get(match.route.name);
  if (!endpoint) throw unsupported(`the [${match.route.name}] API (${method} ${path})`);
  checkParameters(call, match.route, endpoint);
  if (match.route.body === 'none' && call.body.trim() !== '') {
    throw illegalArgument(`request [${method} ${path}] does not support having a body`);
  }
  const parameters = new Parameters(new Map([...query, ...match.pathParameters]));
  checkWaits(parameters);
  const body = call.body === '' ? (query.get('source') ?? '') : call.body;
  const result = await endpoint.handle(new RestRequest(cluster, task, method, parameters, body));
  return result instanceof Reply ? result : new Reply(200, result);
}

/** No wait ever happens, but one that is written wrongly is still a mistake. */
function checkWaits(parameters: Parameters): void {
  parameters.duration('timeout');
  parameters.duration('master_timeout');
  const shards = parameters.string('wait_for_active_shards') ?? 'all';
  if (!/^(all|index-setting|\d+)$/.test(shards)) throw illegalArgument(`cannot parse ActiveShardCount[${shards}]`);
}

function checkParameters({ path, query }: Call, route: Route, endpoint: Endpoint): void {
  const honoured = endpoint.parameters ?? [];
  const valid = [...route.queryParameters, ...honoured];
  const unknown = [...query.keys()]
    .filter((name) => !valid.includes(name) && !GENERAL_PARAMETERS.includes(name))
    .sort();
  if (unknown.length > 0) {
    const hint = (name: string): string =>
      similarWords(name, valid).length > 0 ? ` ->${didYouMean(name, valid)}` : '';
    const listed = unknown.map((name) => `[${name}]${hint(name)}`).join(', ');
    throw illegalArgument(
      `request [${path}] contains unrecognized parameter${unknown.length > 1 ? 's' : ''}: ${listed}`,
    );
  }
  for (const [name, value] of query) {
    if (honoured.includes(name) || ALLOWED_EVERYWHERE.includes(name)) continue;
    if (name === 'format' ? value === 'json' : GENERAL_PARAMETERS.includes(name)) continue;
    throw unsupported(`the URL parameter [${name}=${value}] of the [${route.name}] API`);
  }
}
