import type { Cluster } from '../cluster';
import { objectOf } from '../json';
import { Parameters } from '../rest/request';
import { search } from '../search/search';
import { TIME_COLUMNS } from './cluster';
import type { CatTable } from './table';

/** A real search, so that the filters of aliases count and nested documents do not. */
export const countTable: CatTable<{ cluster: Cluster; count: number }> = {
  name: 'count',
  columns: [
    ...TIME_COLUMNS,
    { names: 'count dc docs.count docsCount', help: 'documents', value: ({ count }) => count },
  ],
  rows: async (request) => {
    const { cluster, task, parameters } = request;
    const options = new Map([
      ['index', parameters.string('index') ?? '*'],
      ['rest_total_hits_as_int', 'true'],
    ]);
    const body = objectOf({ size: 0, query: request.json().get('query') });
    const { hits } = await search(cluster, task, new Parameters(options), body);
    return [{ cluster, count: (hits as { total: number }).total }];
  },
};
