import { createParseContext, QUERY_PARAMETERS } from '../queries';
import type { Endpoint } from '../rest/endpoint';
import { RESOLVE_PARAMETERS } from '../rest/request';
import { asyncSearchEndpoints } from './async-search';
import { count } from './count';
import { fieldCapabilities } from './field-capabilities';
import { MULTI_SEARCH_PARAMETERS, multiSearch } from './multi-search';
import { clearScrolls, closePointInTime, continueScroll, openPointInTime } from './paging';
import { SearchRequest } from './request';
import { Search, search, SEARCH_PARAMETERS } from './search';

const TARGET_PARAMETERS = [...RESOLVE_PARAMETERS, 'routing', 'preference'];

export const searchEndpoints: readonly Endpoint[] = [
  {
    name: 'search',
    parameters: SEARCH_PARAMETERS,
    handle: (request) => search(request.cluster, request.task, request.parameters, request.json()),
  },
  {
    name: 'msearch',
    parameters: MULTI_SEARCH_PARAMETERS,
    handle: (request) =>
      multiSearch(request, (parameters, body) => {
        const { cluster, task } = request;
        const parsed = new SearchRequest(parameters, body, createParseContext(cluster, task));
        return async () => new Search(cluster, task, parsed).run();
      }),
  },
  {
    name: 'count',
    parameters: [...TARGET_PARAMETERS, ...QUERY_PARAMETERS, 'min_score', 'terminate_after'],
    handle: count,
  },
  { name: 'scroll', parameters: ['scroll', 'scroll_id', 'rest_total_hits_as_int'], handle: continueScroll },
  { name: 'clear_scroll', parameters: ['scroll_id'], handle: clearScrolls },
  {
    name: 'open_point_in_time',
    parameters: [...TARGET_PARAMETERS, 'keep_alive', 'allow_partial_search_results', 'max_concurrent_shard_requests'],
    handle: openPointInTime,
  },
  { name: 'close_point_in_time', handle: closePointInTime },
  {
    name: 'field_caps',
    parameters: [...RESOLVE_PARAMETERS, 'fields', 'filters', 'types', 'include_unmapped', 'include_empty_fields'],
    handle: fieldCapabilities,
  },
  ...asyncSearchEndpoints,
];
