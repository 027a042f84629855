import type { Endpoint } from '../../rest/endpoint';
import { RESOLVE_PARAMETERS } from '../../rest/request';
import { QUERY_PARAMETERS } from '../strings/query-string';
import { explainDocument } from './explain';
import { validateQuery } from './validate';

const FETCH_PARAMETERS = ['_source', '_source_includes', '_source_excludes', 'stored_fields'];

export const queryEndpoints: readonly Endpoint[] = [
  {
    name: 'explain',
    parameters: [...QUERY_PARAMETERS, ...FETCH_PARAMETERS, 'routing', 'preference'],
    handle: explainDocument,
  },
  {
    name: 'indices.validate_query',
    parameters: [...QUERY_PARAMETERS, ...RESOLVE_PARAMETERS, 'explain', 'rewrite', 'all_shards'],
    handle: validateQuery,
  },
];
