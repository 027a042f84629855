import type { Endpoint } from '../rest/endpoint';
import { MULTI_SEARCH_PARAMETERS } from '../search/multi-search';
import { SEARCH_PARAMETERS } from '../search/search';
import { executeScript } from './execute';
import { deleteScript, getScript, putScript } from './stored-scripts';
import { multiSearchTemplate, renderTemplate, searchTemplate } from './templates';

export const scriptEndpoints: readonly Endpoint[] = [
  { name: 'put_script', parameters: ['context'], handle: putScript },
  { name: 'get_script', handle: getScript },
  { name: 'delete_script', handle: deleteScript },
  { name: 'scripts_painless_execute', handle: executeScript },
  { name: 'render_search_template', handle: renderTemplate },
  { name: 'search_template', parameters: SEARCH_PARAMETERS, handle: searchTemplate },
  { name: 'msearch_template', parameters: MULTI_SEARCH_PARAMETERS, handle: multiSearchTemplate },
];
