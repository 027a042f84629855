import {
  type Cluster,
  type Health,
  healthOf,
  type Index,
  replicaCount,
  resolveIndices,
  routesOf,
  shardCopies,
  type ShardCopy,
} from '../cluster';
import { illegalArgument, isPattern, validationFailed } from '../common';
import { double, type Output, type OutputObject } from '../json';
import { byIndexName, EVERY_STATE } from '../indices/targets';
import { Reply } from '../rest/endpoint';
import type { Parameters, RestRequest } from '../rest/request';

const BEST_FIRST: readonly string[] = ['green', 'yellow', 'red'];

export const HEALTH_PARAMETERS = [
  ...['expand_wildcards', 'level', 'wait_for_events', 'wait_for_nodes', 'wait_for_status'],
  ...['wait_for_no_initializing_shards', 'wait_for_no_relocating_shards'],
];

/** Nothing changes while a request waits, so a wait that is not met at once times out at once. */
export function clusterHealth({ cluster, parameters }: RestRequest): Reply {
  const level = parameters.string('level') ?? 'cluster';
  if (!['cluster', 'indices', 'shards'].includes(level)) {
    throw validationFailed(`level parameter must be one of [cluster] or [indices] or [shards] but was [${level}]`);
  }
  const options = parameters.resolveOptions({ ...EVERY_STATE, ignoreUnavailable: true });
  const indices = resolveIndices(cluster, parameters.string('index'), options).map(({ index }) => index);
  const copies = indices.flatMap((index) => shardCopies(cluster, index));
  const missing = parameters
    .list('index')
    ?.some((name) => !isPattern(name) && name !== '_all' && routesOf(cluster, name).length === 0);
  const status = missing ? 'red' : healthOf(copies);
  const met = waitsAreMet(cluster, parameters, status, copies) && !missing;
  return new Reply(met ? 200 : 408, {
    cluster_name: cluster.name,
    status,
    timed_out: !met,
    number_of_nodes: cluster.nodes.length,
    number_of_data_nodes: cluster.nodes.length,
    ...countShards(copies),
    delayed_unassigned_shards: 0,
    number_of_pending_tasks: 0,
    number_of_in_flight_fetch: 0,
    task_max_waiting_in_queue_millis: 0,
    active_shards_percent_as_number: double(activePercent(copies)),
    indices: level === 'cluster' ? undefined : byIndexName(indices, (index) => indexHealth(cluster, index, level)),
  });
}

export function activePercent(copies: readonly ShardCopy[]): number {
  return copies.length === 0 ? 100 : (copies.filter(({ node }) => node).length / copies.length) * 100;
}

export function countShards(copies: readonly ShardCopy[]): Record<string, number> {
  const count = (keep: (copy: ShardCopy) => unknown): number => copies.filter(keep).length;
  return {
    active_primary_shards: count(({ node, primary }) => node && primary),
    active_shards: count(({ node }) => node),
    relocating_shards: 0,
    initializing_shards: 0,
    unassigned_shards: count(({ node }) => !node),
    unassigned_primary_shards: count(({ node, primary }) => !node && primary),
  };
}

export function readHealth(text: string): Health {
  if (BEST_FIRST.includes(text.toLowerCase())) return text.toLowerCase() as Health;
  throw illegalArgument(`unknown cluster health status [${text}]`);
}

function indexHealth(cluster: Cluster, index: Index, level: string): Output {
  const copies = shardCopies(cluster, index);
  const shardHealth = (number: number): OutputObject => {
    const own = copies.filter(({ shard }) => shard === number);
    const { active_primary_shards: primaries, ...counts } = countShards(own);
    return { status: healthOf(own), primary_active: primaries > 0, ...counts };
  };
  return {
    status: healthOf(copies),
    number_of_shards: index.shards.length,
    number_of_replicas: replicaCount(cluster, index),
    ...countShards(copies),
    shards:
      level === 'shards' ? new Map(index.shards.map(({ number }) => [`${number}`, shardHealth(number)])) : undefined,
  };
}

function waitsAreMet(cluster: Cluster, parameters: Parameters, status: Health, copies: ShardCopy[]): boolean {
  const wanted = readHealth(parameters.string('wait_for_status') ?? 'red');
  const shards = parameters.string('wait_for_active_shards') ?? '0';
  return (
    BEST_FIRST.indexOf(status) <= BEST_FIRST.indexOf(wanted) &&
    countShards(copies).active_shards >= (shards === 'all' ? copies.length : Number(shards)) &&
    nodeCountFits(parameters.string('wait_for_nodes') ?? '>=0', cluster.nodes.length)
  );
}

function nodeCountFits(condition: string, count: number): boolean {
  const [, operator, digits] = /^(>=|<=|>|<|ge\(|le\(|gt\(|lt\(|)(\d+)\)?$/.exec(condition) ?? [];
  if (digits === undefined) throw illegalArgument(`For input string: "${condition}"`);
  const difference = count - Number(digits);
  if (difference === 0) return !/^(>|<|gt\(|lt\()$/.test(operator);
  return (difference > 0 ? /^[>g]/ : /^[<l]/).test(operator);
}
