// From layers of definitions to the checked metadata of an index.
import {
  type Cluster,
  compileMapping,
  documentOrder,
  type IndexMetadata,
  passesFilters,
  requireShardCapacity,
} from '../cluster';
import { illegalArgument, Settings, type Task, unsupported } from '../common';
import { isObject, JsonObject } from '../json';
import { resolveDateMathName } from '../time';
import { membersOfAlias, rejectTakenAliasName, validateAlias, validateAliasMembers } from './aliases/definition';
import { type IndexDefinition, layerAliases, layerMappings, layerSettings } from './definition';
import { invalidAliasName, validateNewIndexName } from './names';
import { validateNewSettings, validateShardSettings, withExpandedReplicas } from './settings/validation';

/** The index version of Elasticsearch 9.3. */
export const INDEX_VERSION = '9060000';
export const TIER_PREFERENCE = 'index.routing.allocation.include._tier_preference';

export interface NewIndex {
  /** With any date math still in it. */
  readonly providedName: string;
  /** Lowest precedence first. */
  readonly layers: readonly IndexDefinition[];
  readonly dataStream?: string;
}

/** Changes nothing, so that a caller with more to check can still back out. */
export function planIndex(cluster: Cluster, { providedName, layers, dataStream }: NewIndex, task: Task): IndexMetadata {
  const name = resolveDateMathName(providedName, cluster.now());
  validateNewIndexName(cluster, name);
  const written = layerSettings(layers);
  validateNewSettings(written);
  const uuid = cluster.host.ids.uuid();
  const given = new Settings([
    ['index.number_of_shards', '1'],
    ['index.number_of_replicas', '1'],
    ['index.creation_date', String(cluster.now())],
    ['index.provided_name', providedName],
    ['index.uuid', uuid],
    ['index.version.created', INDEX_VERSION],
    [TIER_PREFERENCE, dataStream === undefined ? 'data_content' : 'data_hot'],
  ]).merge(written.filter((key) => written.has(key)));
  const settings = withExpandedReplicas(cluster, given);
  validateShardSettings(settings);
  const copies = 1 + Number(settings.integer('index.number_of_replicas'));
  requireShardCapacity(cluster, Number(settings.integer('index.number_of_shards')) * copies);
  requireAllocatable(cluster, settings);
  const mapping = layerMappings(layers, settings);
  requireRoutingIfPartitioned(settings, mapping);
  if (settings.under('index.sort').values.size > 0) documentOrder(settings, compileMapping({ settings, mapping }));
  const aliases = dataStream === undefined ? planAliases(cluster, name, layers, task) : new Map<string, JsonObject>();
  return { name, uuid, settings, mapping, aliases, state: 'open', dataStream, custom: new JsonObject() };
}

/** Adds a planned index, unless it would give one of its aliases a second write index. */
export function addPlannedIndex(cluster: Cluster, metadata: IndexMetadata): ReturnType<Cluster['addIndex']> {
  for (const [name, alias] of metadata.aliases) {
    validateAliasMembers(name, membersOfAlias(cluster, name).set(metadata.name, alias));
  }
  return cluster.addIndex(metadata);
}

export function planAliases(
  cluster: Cluster,
  indexName: string,
  layers: readonly IndexDefinition[],
  task: Task,
): Map<string, JsonObject> {
  const aliases = new Map<string, JsonObject>();
  for (const [written, alias] of layerAliases(layers)) {
    const name = resolveDateMathName(written.replaceAll('{index}', indexName), cluster.now());
    validateAlias(cluster, name, alias, task);
    rejectTakenAliasName(cluster, name);
    if (name === indexName) throw invalidAliasName(name, 'alias name self-conflicts with index name');
    aliases.set(name, alias);
  }
  return aliases;
}

function requireRoutingIfPartitioned(settings: Settings, mapping: JsonObject): void {
  const routing = mapping.get('_routing');
  if ((settings.integer('index.routing_partition_size') ?? 1) === 1 || mapping.size === 0) return;
  if (isObject(routing) && routing.get('required') === true) return;
  const name = settings.string('index.provided_name');
  throw illegalArgument(`mapping type [_doc] must have routing required for partitioned index [${name}]`);
}

/** Elasticsearch would make the index red, with no shard to read or write. */
function requireAllocatable(cluster: Cluster, settings: Settings): void {
  const shards = settings.integer('index.number_of_shards') ?? 1;
  const scopes = [settings.under('index.routing.allocation'), cluster.settings.under('cluster.routing.allocation')];
  const enabled = (scopes[0].string('enable') ?? scopes[1].string('enable'))?.toLowerCase() !== 'none';
  const limit = scopes[0].integer('total_shards_per_node') ?? -1;
  const nodes = cluster.nodes.filter((node) => scopes.every((filters) => passesFilters(filters, node)));
  if (enabled && nodes.length > 0 && (limit <= 0 || limit * nodes.length >= shards)) return;
  const names = cluster.nodes.map(({ name }) => name).join(', ');
  throw unsupported(`an index whose allocation settings keep its primary shards off every node (it has [${names}])`);
}
