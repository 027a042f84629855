import {
  aliasExists,
  type Cluster,
  type DataStream,
  findDataStream,
  type IndexMetadata,
  saveDataStream,
} from '../../cluster';
import { badRequest, illegalArgument, type Task } from '../../common';
import { isObject, JsonObject, objectOf } from '../../json';
import { illegalState, membersOfAlias } from '../aliases/definition';
import type { IndexDefinition } from '../definition';
import { indexNameProblem } from '../names';
import { planAliases, planIndex } from '../new-index';
import { findIndexTemplate, layersOf, lifecycleOf, type NamedTemplate, templatesOf } from '../templates/store';
import { requireTimestampField } from './timestamp';

export function createDataStream(cluster: Cluster, name: string, task: Task): void {
  const stream = planDataStream(cluster, name, task);
  rejectTakenName(cluster, name);
  const first = planBackingIndex(cluster, name, backingIndexName(cluster, name, 1), task);
  cluster.addIndex(first);
  saveNewDataStream(cluster, { ...stream, indices: [first.name] });
}

/** A stream without indices yet, with the options and aliases of its template. */
export function planDataStream(cluster: Cluster, name: string, task: Task): DataStream {
  validateStreamName(cluster, name);
  const { body } = streamTemplate(cluster, name);
  const components = templatesOf(cluster, 'component_templates');
  const options = body.get('data_stream') as JsonObject;
  const meta = body.get('_meta');
  return {
    name,
    indices: [],
    generation: 1,
    hidden: options.get('hidden') === true,
    allowsRouting: options.get('allow_custom_routing') === true,
    rolloverOnWrite: false,
    aliases: planAliases(cluster, name, layersOf(body, components), task),
    meta: isObject(meta) ? meta : undefined,
    lifecycle: lifecycleOf(body, components),
  };
}

/** A stream that arrives as the write stream of an alias takes that role from the one that had it. */
export function saveNewDataStream(cluster: Cluster, stream: DataStream): void {
  for (const [aliasName, alias] of stream.aliases) {
    if (alias.get('is_write_index') !== true) continue;
    for (const [member, options] of membersOfAlias(cluster, aliasName)) {
      const other = findDataStream(cluster, member);
      const demoted = new JsonObject([...options].filter(([key]) => key !== 'is_write_index'));
      if (other) saveDataStream(cluster, { ...other, aliases: new Map(other.aliases).set(aliasName, demoted) });
    }
  }
  saveDataStream(cluster, stream);
}

export function backingIndexName(cluster: Cluster, stream: string, generation: number): string {
  const day = new Date(cluster.now()).toISOString().slice(0, 10).replaceAll('-', '.');
  return `.ds-${stream}-${day}-${String(generation).padStart(6, '0')}`;
}

export function planBackingIndex(cluster: Cluster, dataStream: string, name: string, task: Task): IndexMetadata {
  const hidden: IndexDefinition = { settings: objectOf({ hidden: true }) };
  const layers = layersOf(streamTemplate(cluster, dataStream).body, templatesOf(cluster, 'component_templates'));
  const metadata = planIndex(cluster, { providedName: name, layers: [...layers, hidden], dataStream }, task);
  requireTimestampField(metadata.mapping);
  return metadata;
}

function streamTemplate(cluster: Cluster, name: string): NamedTemplate {
  const template = findIndexTemplate(cluster, name);
  if (!template) throw illegalArgument(`no matching index template found for data stream [${name}]`);
  if (template.body.has('data_stream')) return template;
  throw illegalArgument(
    `matching index template [${template.name}] for data stream [${name}] has no data stream template`,
  );
}

function validateStreamName(cluster: Cluster, name: string): void {
  if (findDataStream(cluster, name)) {
    throw badRequest('resource_already_exists_exception', `data_stream [${name}] already exists`);
  }
  const problem = indexNameProblem(name) ?? (name.startsWith('.ds-') ? "must not start with '.ds-'" : undefined);
  if (problem) throw illegalArgument(`data_stream [${name}] ${problem}`);
}

function rejectTakenName(cluster: Cluster, name: string): void {
  const taken = cluster.indices.has(name) ? 'index' : aliasExists(cluster, name) ? 'alias' : undefined;
  if (!taken) return;
  throw illegalState(
    'index, alias, and data stream names need to be unique, but the following duplicates were found ' +
      `[data stream [${name}] conflicts with ${taken}]`,
  );
}
