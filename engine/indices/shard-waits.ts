import { copyCounts, type Index } from '../cluster';
import type { RestRequest } from '../rest/request';

/** Whether `wait_for_active_shards` is met. No node will ever join, so there is no point in waiting for it. */
export function hasActiveShards({ cluster, parameters }: RestRequest, index: Index): boolean {
  const wanted = parameters.string('wait_for_active_shards') ?? index.settings.string('index.write.wait_for_active_shards');
  const { total, successful } = copyCounts(cluster, index);
  return successful >= (wanted === 'all' ? total : Number(wanted ?? 1));
}
