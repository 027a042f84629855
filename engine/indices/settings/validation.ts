import { type Cluster, replicaCount } from '../../cluster';
import { badRequest, illegalArgument, Settings } from '../../common';
import { JsonObject } from '../../json';
import { indexSettingRegistry } from './rules';

/** Reads settings as a request writes them, where the `index.` prefix is optional. */
export function readIndexSettings(written: JsonObject = new JsonObject()): Settings {
  const prefixed = (key: string): string => (key.startsWith('index.') || key.endsWith('*') ? key : `index.${key}`);
  return new Settings([...Settings.fromJson(written).values].map(([key, value]) => [prefixed(key), value]));
}

/** For the settings of a new index or of a template. */
export function validateNewSettings(settings: Settings): void {
  const registry = indexSettingRegistry();
  registry.validate(settings);
  const taken = [...settings.values.keys()].filter(
    (key) => registry.find(key)?.mode === 'private' && key !== 'index.creation_date',
  );
  if (taken.length === 0) return;
  const problems = taken.map((key, at) => `${at + 1}: private index setting [${key}] can not be set explicitly;`);
  throw badRequest('validation_exception', `Validation Failed: ${problems.join('')}`);
}

/** `auto_expand_replicas` works by rewriting `number_of_replicas`. */
export function withExpandedReplicas(cluster: Cluster, settings: Settings): Settings {
  return settings.merge(new Settings([['index.number_of_replicas', String(replicaCount(cluster, { settings }))]]));
}

/** The rules that tie settings to one another. */
export function validateShardSettings(settings: Settings): void {
  const shards = settings.integer('index.number_of_shards') ?? 1;
  const routingShards = settings.integer('index.number_of_routing_shards');
  if (routingShards !== undefined && routingShards < shards) {
    throw illegalArgument(
      `index.number_of_routing_shards [${routingShards}] must be >= index.number_of_shards [${shards}]`,
    );
  }
  if (routingShards !== undefined && routingShards % shards !== 0) {
    throw illegalArgument(`the number of source shards [${shards}] must be a factor of [${routingShards}]`);
  }
  const partitions = settings.integer('index.routing_partition_size') ?? 1;
  if (partitions !== 1 && partitions >= (routingShards ?? shards)) {
    throw illegalArgument(
      `routing partition size [${partitions}] should be a positive number less than the number of routing shards ` +
        `[${routingShards ?? shards}]`,
    );
  }
  if (settings.boolean('index.soft_deletes.enabled') === false) {
    throw illegalArgument(
      'Creating indices with soft-deletes disabled is no longer supported. Please do not specify a value for ' +
        'setting [index.soft_deletes.enabled].',
    );
  }
}
