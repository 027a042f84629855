import { type Cluster, resolveIndices, resolveWriteTarget, SEARCH_DEFAULTS } from '../cluster';
import { illegalArgument, ObjectReader, unsupported, validationFailed } from '../common';
import type { IndexRequest, VersionType } from '../documents/requests';
import { deleteDocument, indexDocument } from '../documents/write';
import { JsonObject, type Output, stringifyJson } from '../json';
import type { Reply } from '../rest/endpoint';
import { Parameters, type RestRequest } from '../rest/request';
import { compileWriteScript, parseScript } from '../scripting';
import { type FoundDocument, prepareFindAll } from '../search/find-all';
import { filterSource, readSourceFilter, WHOLE_SOURCE } from '../search/source-filter';
import { Tasks } from '../tasks/tasks';
import { scriptInput, sourceOf } from './documents';
import { type Planner, readSweepOptions, Sweep } from './sweep';

interface Destination extends Pick<IndexRequest, 'index' | 'operation' | 'pipeline' | 'versionType' | 'requireAlias'> {
  /** `keep`, `discard` or `=value`. */
  readonly routingRule: string;
}

export function reindex(request: RestRequest): Promise<Output | Reply> {
  const { cluster, parameters } = request;
  const body = new ObjectReader('reindex', request.requiredJson());
  const source = new ObjectReader('source', body.object('source') ?? new JsonObject());
  const destination = readDestination(body.object('dest'), parameters);
  const options = readSweepOptions(body, parameters);
  const plan = planner(request, body, source, destination);
  body.finish();
  const indices = source.strings('index')?.join(',');
  if (!indices) throw validationFailed('use _all if you really want to copy from all existing indexes');
  const from = sourceCluster(cluster, source.object('remote'));
  if (from === cluster) requireDifferentIndex(cluster, indices, destination.index);
  const progress = new Sweep({ ...options, batchSize: Math.max(1, source.integer('size') ?? 1000), omitted: [] });
  const search = new JsonObject([...source.source].filter(([key]) => !source.knownKeys.has(key)));
  const find = prepareFindAll(from, request.task, new Parameters(new Map([['index', indices]])), search);
  return cluster.service(Tasks).run(request, {
    action: 'indices:data/write/reindex',
    description: `reindex from [${indices}] to [${destination.index}]`,
    status: () => progress.status(),
    work: (task) => progress.run(find(task), plan, task),
  });
}

function readDestination(body: JsonObject | undefined, parameters: Parameters): Destination {
  const reader = new ObjectReader('dest', body ?? new JsonObject());
  const index = reader.string('index');
  const operation = reader.string('op_type')?.toLowerCase() ?? 'index';
  const versionType = reader.string('version_type')?.replace(/^external_gt$/, 'external') ?? 'internal';
  const [pipeline, routingRule = 'keep'] = [reader.string('pipeline'), reader.string('routing')];
  reader.finish();
  if (!index) throw validationFailed('index must be specified');
  if (operation !== 'index' && operation !== 'create')
    throw illegalArgument(`opType must be 'create' or 'index', found: [${operation}]`);
  if (!['internal', 'external', 'external_gte'].includes(versionType))
    throw illegalArgument(`No version type match [${versionType}]`);
  if (!/^(keep$|discard$|=)/.test(routingRule))
    throw validationFailed('routing must be unset, [keep], [discard] or [=<some new value>]');
  return {
    index,
    operation,
    pipeline,
    routingRule,
    versionType: versionType as VersionType,
    requireAlias: parameters.boolean('require_alias'),
  };
}

function planner(
  { cluster, task }: RestRequest,
  body: ObjectReader,
  source: ObjectReader,
  destination: Destination,
): Planner {
  const filter = readSourceFilter(source.value('_source')) ?? WHOLE_SOURCE;
  if (!filter.enabled) throw validationFailed('_source:false is not supported in this context');
  const written = body.value('script');
  const script = written ? compileWriteScript(cluster, parseScript(written, task), 'reindex') : undefined;
  return (found) => {
    const text = stringifyJson(filterSource(sourceOf(found), filter));
    const result = script?.(scriptInput(found, found.index.name, text));
    if (result?.op === 'noop') return undefined;
    const kept = result ?? found.stored;
    const write: IndexRequest = {
      ...destination,
      // A script sees the index that the document comes from, and redirects it by changing that.
      index: result && result.index !== found.index.name ? result.index : destination.index,
      id: kept.id,
      routing: kept.routing === found.stored.routing ? routingOf(found, destination) : kept.routing,
      version: destination.versionType === 'internal' ? undefined : kept.version,
      source: result ? stringifyJson(result.source) : text,
    };
    const { index, id = '', routing } = write;
    const perform =
      result?.op === 'delete'
        ? () => deleteDocument(cluster, { index, id, routing }, task)
        : () => indexDocument(cluster, write, task);
    return { index, id, perform };
  };
}

function routingOf({ stored }: FoundDocument, { routingRule }: Destination): string | undefined {
  return routingRule === 'keep'
    ? stored.routing
    : routingRule.slice(routingRule.startsWith('=') ? 1 : Infinity) || undefined;
}

/** The host of `source.remote` must be the name of an embedded cluster: the engine opens no connections. */
function sourceCluster(local: Cluster, remote: JsonObject | undefined): Cluster {
  if (!remote) return local;
  const reader = new ObjectReader('remote', remote);
  const host = reader.string('host') ?? '';
  reader.accept('username', 'password', 'api_key', 'headers', 'socket_timeout', 'connect_timeout');
  reader.finish();
  const name = /^https?:\/\/([^:/]+):\d+/.exec(host)?.[1];
  if (name === undefined)
    throw illegalArgument(`[host] must be of the form [scheme]://[host]:[port](/[pathPrefix])? but was [${host}]`);
  const cluster = local.host.clusters.get(name);
  if (!cluster) throw unsupported(`reindexing from [${host}], which is not one of its own named clusters`);
  return cluster;
}

function requireDifferentIndex(cluster: Cluster, sources: string, destination: string): void {
  const local = sources.split(',').filter((name) => !name.includes(':'));
  const read = local.length === 0 ? [] : resolveIndices(cluster, local.join(','), SEARCH_DEFAULTS);
  const target = resolveWriteTarget(cluster, destination)?.index;
  if (target && read.some(({ index }) => index === target)) {
    throw validationFailed(`reindex cannot write into an index its reading from [${target.name}]`);
  }
}
