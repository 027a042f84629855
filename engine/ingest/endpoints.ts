import { illegalArgument, matchesAny, matchesPattern, resourceNotFound } from '../common';
import { standardPatterns } from '../grok';
import { deepEqual, JsonObject, type Output } from '../json';
import { ACKNOWLEDGED, type Endpoint, Reply } from '../rest/endpoint';
import type { RestRequest } from '../rest/request';
import { enrichEndpoints } from './enrich/endpoints';
import { compilePipeline } from './pipeline';
import { simulate } from './simulate';
import { PIPELINES } from './store';

function put(request: RestRequest): Output {
  const { cluster, parameters } = request;
  const id = parameters.required('id');
  const definition = request.requiredJson();
  const pipelines = cluster.collection(PIPELINES);
  compilePipeline(id, definition, cluster);
  const expected = parameters.integer('if_version');
  if (expected !== undefined) raiseVersion(id, definition, pipelines.get(id), expected);
  if (!deepEqual(pipelines.get(id), definition)) pipelines.set(id, definition);
  return ACKNOWLEDGED;
}

function raiseVersion(id: string, definition: JsonObject, existing: JsonObject | undefined, expected: number): void {
  const conflict = `version conflict, required version [${expected}] for pipeline [${id}] but`;
  if (!existing) throw illegalArgument(`${conflict} no pipeline was found`);
  if (existing.get('version') !== expected)
    throw illegalArgument(`${conflict} current version is [${existing.get('version') ?? null}]`);
  if (definition.get('version') === expected)
    throw illegalArgument(`cannot update pipeline [${id}] with the same version [${expected}]`);
  if (!definition.has('version')) definition.set('version', expected + 1);
}

function get({ cluster, parameters }: RestRequest): Reply {
  const patterns = parameters.list('id') ?? ['*'];
  const found = [...cluster.collection(PIPELINES).all].filter(([id]) => matchesAny(patterns, id));
  const shown = new Map(
    found.map(([id, definition]) => [id, parameters.boolean('summary') ? new JsonObject() : definition]),
  );
  // A real cluster always has pipelines of its own, so listing them all never fails there.
  return new Reply(found.length > 0 || !parameters.has('id') ? 200 : 404, shown);
}

function remove({ cluster, parameters }: RestRequest): Output {
  const pattern = parameters.required('id');
  const pipelines = cluster.collection(PIPELINES);
  const ids = [...pipelines.all.keys()].filter((id) => matchesPattern(pattern, id));
  if (ids.length === 0 && pattern !== '*') throw resourceNotFound(`pipeline [${pattern}] is missing`);
  for (const id of ids) {
    for (const role of ['default', 'final']) {
      const users = [...cluster.indices.values()].filter(
        ({ settings }) => settings.string(`index.${role}_pipeline`) === id,
      );
      if (users.length === 0) continue;
      const listed = users
        .slice(0, 3)
        .map(({ name }) => name)
        .join(',');
      throw illegalArgument(
        `pipeline [${id}] cannot be deleted because it is the ${role} pipeline for ${users.length} index(es) including [${listed}]`,
      );
    }
  }
  for (const id of ids) pipelines.delete(id);
  return ACKNOWLEDGED;
}

export const ingestEndpoints: readonly Endpoint[] = [
  { name: 'ingest.put_pipeline', parameters: ['if_version'], handle: put },
  { name: 'ingest.get_pipeline', parameters: ['summary'], handle: get },
  { name: 'ingest.delete_pipeline', handle: remove },
  { name: 'ingest.simulate', parameters: ['verbose'], handle: simulate },
  { name: 'ingest.processor_grok', handle: () => ({ patterns: standardPatterns() }) },
  ...enrichEndpoints,
];
