import { copyCounts, type Index } from '../cluster';
import { illegalArgument, type Settings } from '../common';
import type { RestRequest } from '../rest/request';

/** Whether `wait_for_active_shards` is met. No node will ever join, so there is no point in waiting for it. */
export function hasActiveShards({ cluster, parameters }: RestRequest, index: Index): boolean {
  const wanted =
    parameters.string('wait_for_active_shards') ?? index.settings.string('index.write.wait_for_active_shards');
  const { total, successful } = copyCounts(cluster, index);
  return successful >= (wanted === 'all' ? total : Number(wanted ?? 1));
}

export function requirePossibleWait({ parameters }: RestRequest, settings: Settings): void {
  const wanted = Number(parameters.string('wait_for_active_shards'));
  const copies = 1 + (settings.integer('index.number_of_replicas') ?? 1);
  if (wanted > copies) {
    throw illegalArgument(
      `invalid wait_for_active_shards[${wanted}]: cannot be greater than number of shard copies [${copies}]`,
    );
  }
}
