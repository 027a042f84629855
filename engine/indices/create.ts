import { type Cluster, compileMapping, type Index } from '../cluster';
import { EngineError, Settings, type Task } from '../common';
import { JsonObject } from '../json';
import { mergeMappings, normalizeMapping, parsingMapping, validateDynamicTemplates, validateMapping } from '../mapping';
import { createIndexAnalysis } from '../analysis';

export interface IndexDefinition {
  readonly settings?: JsonObject;
  readonly mappings?: JsonObject;
}

export function createIndex(cluster: Cluster, name: string, definition: IndexDefinition): Index {
  const existing = cluster.indices.get(name);
  if (existing) {
    const reason = `index [${name}/${existing.uuid}] already exists`;
    throw new EngineError(400, 'resource_already_exists_exception', reason, { details: existing.errorDetails() });
  }
  const uuid = cluster.host.ids.uuid();
  const written = [...Settings.fromJson(definition.settings ?? new JsonObject()).values];
  const settings = new Settings([
    ['index.number_of_shards', '1'],
    ['index.number_of_replicas', '1'],
    ...written.map(([key, value]) => [key.startsWith('index.') ? key : `index.${key}`, value] as const),
    ['index.provided_name', name],
    ['index.uuid', uuid],
  ]);
  createIndexAnalysis(settings);
  const mapping = parsingMapping(() => {
    const merged = mergeMappings(
      new JsonObject(),
      normalizeMapping(definition.mappings ?? new JsonObject()),
      'templates',
    );
    const compiled = compileMapping({ settings, mapping: merged });
    validateMapping(compiled);
    validateDynamicTemplates(compiled);
    return merged;
  });
  return cluster.addIndex({
    name,
    uuid,
    settings,
    mapping,
    aliases: new Map(),
    state: 'open',
    custom: new JsonObject(),
  });
}

/** Makes the index or data stream that a write names and that does not exist yet. */
export function autoCreate(cluster: Cluster, name: string, _task: Task): void {
  createIndex(cluster, name, {});
}
