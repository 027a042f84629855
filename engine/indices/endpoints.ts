import { resolveIndices, SEARCH_DEFAULTS } from '../cluster';
import { ObjectReader } from '../common';
import { ACKNOWLEDGED, type Endpoint } from '../rest/endpoint';
import { createIndex } from './create';

export const indexEndpoints: readonly Endpoint[] = [
  {
    name: 'indices.create',
    handle: (request) => {
      const body = new ObjectReader('create index', request.json());
      const definition = { settings: body.object('settings'), mappings: body.object('mappings') };
      body.refuse('aliases');
      body.finish();
      const { name } = createIndex(request.cluster, request.parameters.required('index'), definition);
      return { ...ACKNOWLEDGED, shards_acknowledged: true, index: name };
    },
  },
  {
    name: 'indices.delete',
    handle: ({ cluster, parameters }) => {
      for (const { index } of resolveIndices(cluster, parameters.string('index'), SEARCH_DEFAULTS))
        cluster.removeIndex(index);
      return ACKNOWLEDGED;
    },
  },
  {
    name: 'indices.refresh',
    handle: ({ cluster, parameters }) => {
      const indices = resolveIndices(cluster, parameters.string('index'), SEARCH_DEFAULTS);
      for (const { index } of indices) index.refresh();
      return { _shards: { total: indices.length, successful: indices.length, failed: 0 } };
    },
  },
  {
    name: 'cat.indices',
    parameters: ['format', 'h', 'expand_wildcards'],
    handle: ({ cluster }) => [...cluster.indices.keys()].map((index) => ({ index })),
  },
];
