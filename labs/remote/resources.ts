// Which named things on a cluster a request creates or changes. What cannot be told for sure is never sent.

import type { WireRequest } from '../../syntax';
import { asList, asObject, at, parseLeniently, valuesAt } from '../json';
import { isRead, parametersOf, segmentsOf } from '../replay/routes';

/** In the order of removal, since each may be in use by those before it. */
export const RESOURCE_PATHS = {
  // Data streams and aliases share their names with indices.
  index: '',
  'index template': '_index_template/',
  'legacy template': '_template/',
  'component template': '_component_template/',
  pipeline: '_ingest/pipeline/',
  'enrich policy': '_enrich/policy/',
  'lifecycle policy': '_ilm/policy/',
  'stored script': '_scripts/',
};

export type ResourceKind = keyof typeof RESOURCE_PATHS;

export interface Resource {
  readonly kind: ResourceKind;
  /** That of an index may be a pattern. */
  readonly name: string;
}

const INDEX_ENDPOINTS = [
  ...['_doc', '_create', '_update', '_mapping', '_mappings', '_settings', '_update_by_query', '_delete_by_query'],
  ...['_refresh', '_flush', '_forcemerge', '_open', '_close', '_block', '_ilm'],
];
/** Their next segment names a second index or an alias. */
const NAMING_ENDPOINTS = ['_alias', '_aliases', '_rollover', '_clone', '_shrink', '_split'];
/** A pipeline or a script that may send a document to an index which the request does not name. */
const REROUTES = /(?<![\w-])_index\b|"reroute"|"date_index_name"|"script":\{[^{}]*"id":/;
/** In settings, in a reindex or a bulk action, and in the processor that calls another pipeline. */
const PIPELINE_REFERENCE = /[".](?:default_|final_)?pipeline":\s*(?:\{[^{}]*?"name":\s*)?"([^"]+)"/g;

export function labelOf({ kind, name }: Resource): string {
  return `${kind} ${name}`;
}

/** Empty for a read, and undefined when the request's reach is unknown or is the whole cluster. */
export function resourcesOf(request: WireRequest): Resource[] | undefined {
  if (isRead(request)) return [];
  const segments = segmentsOf(request);
  const body = parseLeniently(request.body);
  const resources = storedObject(segments, request, body) ?? indicesOf(segments, request, body)?.flatMap(toIndices);
  const isPlain = ({ kind, name }: Resource): boolean => (kind === 'index' ? /^[^_<.:-][^:]*$/ : /^[^*,]+$/).test(name);
  return resources?.length && resources.every(isPlain) ? [...resources, ...pipelinesUsedBy(request)] : undefined;
}

/** They must be the lab's own too, since someone else's pipeline could send a document anywhere. */
function pipelinesUsedBy(request: WireRequest): Resource[] {
  const inBody = Array.from((request.body ?? '').matchAll(PIPELINE_REFERENCE), (match) => match[1]);
  const names = [...parametersOf(request).getAll('pipeline'), ...inBody];
  return names.filter((name) => name !== '_none').map((name) => ({ kind: 'pipeline', name }));
}

function storedObject(segments: string[], request: WireRequest, body: unknown): Resource[] | undefined {
  const route = segments.join('/');
  const kind = (Object.keys(RESOURCE_PATHS) as ResourceKind[]).find(
    (candidate) => candidate !== 'index' && route.startsWith(RESOURCE_PATHS[candidate]),
  );
  if (!kind) return undefined;
  if (kind === 'pipeline' && REROUTES.test(request.body ?? '')) return [];
  const name = route.slice(RESOURCE_PATHS[kind].length).split('/')[0];
  return [{ kind, name }, ...aliasesIn(at(body, 'template') ?? body).flatMap(toIndices)];
}

function indicesOf([first = '', second, third]: string[], request: WireRequest, body: unknown): unknown[] | undefined {
  if (first === '_bulk') return bulkIndices(request, undefined);
  if (first === '_data_stream') return second?.startsWith('_') ? undefined : [second];
  if (first === '_aliases')
    return ['index', 'indices', 'alias', 'aliases'].flatMap((key) => valuesAt(body, `actions.*.*.${key}`).flat());
  if (first === '_reindex') {
    const script = at(body, 'script');
    return REROUTES.test(JSON.stringify({ script })) ? undefined : [at(body, 'dest', 'index')];
  }
  if (second === '_bulk') return bulkIndices(request, first);
  if (second === undefined) return [first, ...aliasesIn(body)];
  if (NAMING_ENDPOINTS.includes(second)) {
    return [first, ...asList(third), ...aliasesIn(body), ...['index', 'alias'].flatMap((key) => asList(at(body, key)))];
  }
  return INDEX_ENDPOINTS.includes(second) ? [first] : undefined;
}

function aliasesIn(body: unknown): string[] {
  return Object.keys(asObject(at(body, 'aliases')));
}

function bulkIndices(request: WireRequest, fallback: string | undefined): unknown[] {
  const lines = (request.body ?? '').split('\n').filter((line) => line.trim() !== '');
  const names = new Set<unknown>();
  for (let position = 0; position < lines.length; position++) {
    const action = asObject(parseLeniently(lines[position]));
    names.add(at(Object.values(action)[0], '_index') ?? fallback);
    if (!('delete' in action)) position++;
  }
  return [...names];
}

function toIndices(names: unknown): Resource[] {
  return (typeof names === 'string' ? names : '').split(',').map((name) => ({ kind: 'index', name }));
}
