// Refresh, flush, force merge and clearing caches.
import { broadcastCounts, type Index, requireAccess, SEARCH_DEFAULTS } from '../cluster';
import { unsupported, validationFailed } from '../common';
import type { Output } from '../json';
import type { Endpoint } from '../rest/endpoint';
import { RESOLVE_PARAMETERS, type RestRequest } from '../rest/request';
import { targetIndices } from './targets';

export const maintenanceEndpoints: readonly Endpoint[] = [
  {
    name: 'indices.refresh',
    parameters: RESOLVE_PARAMETERS,
    handle: (request) => broadcast(request, (index) => index.refresh()),
  },
  { name: 'indices.flush', parameters: [...RESOLVE_PARAMETERS, 'force', 'wait_if_ongoing'], handle: flush },
  {
    name: 'indices.forcemerge',
    parameters: [...RESOLVE_PARAMETERS, 'flush', 'max_num_segments', 'only_expunge_deletes', 'wait_for_completion'],
    handle: forceMerge,
  },
  {
    name: 'indices.clear_cache',
    parameters: [...RESOLVE_PARAMETERS, 'index', 'fielddata', 'fields', 'query', 'request'],
    handle: (request) => broadcast(request, (index) => requireAccess(index, 'metadata_write')),
  },
];

function broadcast(request: RestRequest, work?: (index: Index) => void): Output {
  const indices = targetIndices(request, SEARCH_DEFAULTS);
  for (const index of indices) work?.(index);
  return { _shards: broadcastCounts(request.cluster, indices) };
}

/** Every write is stored before it is acknowledged, so nothing is left to flush. */
function flush(request: RestRequest): Output {
  if (request.parameters.boolean('force') && request.parameters.boolean('wait_if_ongoing') === false) {
    throw validationFailed('wait_if_ongoing must be true for a force flush');
  }
  return broadcast(request);
}

function forceMerge(request: RestRequest): Output {
  const { parameters } = request;
  if (parameters.boolean('wait_for_completion') === false) throw unsupported('a force merge in the background');
  if (parameters.boolean('only_expunge_deletes') && (parameters.integer('max_num_segments') ?? -1) !== -1) {
    throw validationFailed(
      'cannot set only_expunge_deletes and max_num_segments at the same time, those two parameters are ' +
        'mutually exclusive',
    );
  }
  return broadcast(request, (index) => {
    requireAccess(index, 'metadata_write');
    index.compact(true);
  });
}
