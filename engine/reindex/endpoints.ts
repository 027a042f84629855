import { QUERY_PARAMETERS } from '../queries';
import type { Endpoint } from '../rest/endpoint';
import { RESOLVE_PARAMETERS } from '../rest/request';
import { deleteByQuery, updateByQuery } from './by-query';
import { reindex } from './reindex';
import { SWEEP_PARAMETERS } from './sweep';

const BY_QUERY_PARAMETERS = [
  ...[...SWEEP_PARAMETERS, ...QUERY_PARAMETERS, ...RESOLVE_PARAMETERS],
  ...['conflicts', 'scroll_size', 'routing', 'preference', 'sort', 'terminate_after', 'search_type'],
  ...['request_cache', 'search_timeout', 'stats', 'version'],
];

export const reindexEndpoints: readonly Endpoint[] = [
  { name: 'reindex', parameters: [...SWEEP_PARAMETERS, 'require_alias'], handle: reindex },
  { name: 'update_by_query', parameters: [...BY_QUERY_PARAMETERS, 'pipeline'], handle: updateByQuery },
  { name: 'delete_by_query', parameters: BY_QUERY_PARAMETERS, handle: deleteByQuery },
];
