// Moves the writes of an alias or a data stream on to a new index.
import {
  type Cluster,
  type DataStream,
  findDataStream,
  type Index,
  requireAccess,
  routesOf,
  saveDataStream,
  writeRoute,
} from '../../cluster';
import { illegalArgument, resourceNotFound, type Task } from '../../common';
import { isObject, JsonObject } from '../../json';
import { resolveDateMathName } from '../../time';
import { illegalState } from '../aliases/definition';
import { planFromTemplates } from '../create';
import { backingIndexName, planBackingIndex } from '../data-streams/create';
import { definitionIn, type IndexDefinition, layerAliases } from '../definition';
import { validateNewIndexName } from '../names';
import { addPlannedIndex } from '../new-index';
import { findIndexTemplate, layersOf, matchingLegacyTemplates, templatesOf } from '../templates/store';

export interface RolloverRequest {
  readonly target: string;
  readonly newName?: string;
  readonly definition?: IndexDefinition;
}

/** A rollover whose names are settled and that has not happened yet. */
export interface Rollover {
  readonly oldIndex: Index;
  readonly newName: string;
  readonly stream?: DataStream;
  run(task: Task): Index;
}

export function planRollover(cluster: Cluster, request: RolloverRequest): Rollover {
  const { target } = request;
  const routes = routesOf(cluster, target);
  if (routes.length === 0) throw resourceNotFound(`rollover target [${target}] does not exist`);
  if (cluster.indices.has(target)) {
    throw illegalArgument('rollover target is a [concrete index] but one of [alias,data_stream] was expected');
  }
  const route = writeRoute(routes);
  if (!route) throw illegalArgument(`rollover target [${target}] does not point to a write index`);
  if (route.alias && route.dataStream) {
    throw illegalState('Aliases to data streams cannot be rolled over. Please rollover the data stream itself.');
  }
  requireAccess(route.index, 'metadata_write');
  const stream = route.dataStream === undefined ? undefined : findDataStream(cluster, route.dataStream);
  return stream ? planForStream(cluster, stream, route.index, request) : planForAlias(cluster, route.index, request);
}

/** When an index was rolled over for an alias or a data stream; without a name, when it last was for any. */
export function rolloverTime({ metadata }: Index, target?: string): number | undefined {
  const times = metadata.custom.get('rollover');
  if (!isObject(times)) return undefined;
  return (target === undefined ? [...times.values()].at(-1) : times.get(target)) as number | undefined;
}

function planForStream(cluster: Cluster, stream: DataStream, oldIndex: Index, request: RolloverRequest): Rollover {
  if (request.newName !== undefined) {
    throw illegalArgument('new index name may not be specified when rolling over a data stream');
  }
  if (Object.values(request.definition ?? {}).some((part: JsonObject) => part.size > 0)) {
    throw illegalArgument('aliases, mappings, and index settings may not be specified when rolling over a data stream');
  }
  let generation = stream.generation + 1;
  while (routesOf(cluster, backingIndexName(cluster, stream.name, generation)).length > 0) generation++;
  const newName = backingIndexName(cluster, stream.name, generation);
  const run = (task: Task): Index => {
    const index = cluster.addIndex(planBackingIndex(cluster, stream.name, newName, task));
    saveDataStream(cluster, { ...stream, generation, indices: [...stream.indices, newName], rolloverOnWrite: false });
    recordRollover(cluster, oldIndex, stream.name);
    return index;
  };
  return { oldIndex, newName, stream, run };
}

function planForAlias(cluster: Cluster, oldIndex: Index, request: RolloverRequest): Rollover {
  const { target, definition = {} } = request;
  const providedName = request.newName ?? nextName(oldIndex);
  const newName = resolveDateMathName(providedName, cluster.now());
  validateNewIndexName(cluster, newName);
  rejectAliasInTemplates(cluster, newName, target);
  const run = (task: Task): Index => {
    const planned = planFromTemplates(cluster, providedName, definition, task);
    const index = addPlannedIndex(cluster, planned);
    const alias = oldIndex.metadata.aliases.get(target) ?? new JsonObject();
    const remaining = new Map(oldIndex.metadata.aliases);
    // An alias that names its write index goes on reading the old one; any other moves.
    if (alias.get('is_write_index') === true) remaining.set(target, new JsonObject(alias).set('is_write_index', false));
    else remaining.delete(target);
    cluster.updateIndex(oldIndex, { aliases: remaining });
    // As in Elasticsearch, a filter and routing stay behind.
    const carried = new JsonObject([...alias].filter(([key]) => key === 'is_write_index' || key === 'is_hidden'));
    cluster.updateIndex(index, { aliases: new Map(planned.aliases).set(target, carried) });
    recordRollover(cluster, oldIndex, target);
    return index;
  };
  return { oldIndex, newName, run };
}

/** Counts on from the name as it was given, so that date math in it is worked out anew. */
function nextName(index: Index): string {
  const given = index.settings.string('index.provided_name') ?? index.name;
  const [, stem, number, bracket] = /^(.*)-(\d+)(>?)$/.exec(given) ?? [];
  if (stem !== undefined) return `${stem}-${String(Number(number) + 1).padStart(6, '0')}${bracket}`;
  throw illegalArgument(`index name [${given}] does not match pattern '^.*-\\d+$'`);
}

function rejectAliasInTemplates(cluster: Cluster, indexName: string, alias: string): void {
  const template = findIndexTemplate(cluster, indexName);
  const candidates = template
    ? layersOf(template.body, templatesOf(cluster, 'component_templates')).map((layer) => ({
        name: template.name,
        layer,
      }))
    : matchingLegacyTemplates(cluster, indexName).map(({ name, body }) => ({ name, layer: definitionIn(body) }));
  for (const { name, layer } of candidates) {
    const names = [...layerAliases([layer]).keys()];
    if (!names.includes(alias)) continue;
    throw illegalArgument(
      `Rollover alias [${alias}] can point to multiple indices, found duplicated alias [[${names.join(', ')}]] in ` +
        `index template [${name}]`,
    );
  }
}

function recordRollover(cluster: Cluster, index: Index, target: string): void {
  const { custom } = index.metadata;
  const earlier = custom.get('rollover');
  const times = new JsonObject(isObject(earlier) ? earlier : []).set(target, cluster.now());
  cluster.updateIndex(index, { custom: new JsonObject(custom).set('rollover', times) });
}
