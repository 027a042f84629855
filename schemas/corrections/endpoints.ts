// URLs and URL parameters that Elasticsearch accepts and its specification leaves out.
import type { EndpointCorrection } from './format';

const LOCAL = { local: 'boolean' };

export const endpointCorrections: Readonly<Record<string, EndpointCorrection>> = {
  // The query may be in `q`.
  delete_by_query: { bodyIsOptional: true },
  'indices.put_mapping': { urls: ['PUT,POST /{index}/_mappings'] },
  'indices.get_mapping': { urls: ['GET /_mappings', 'GET /{index}/_mappings'] },
  'indices.put_alias': {
    urls: [
      'PUT /{index}/_alias',
      'PUT /{index}/_aliases',
      'PUT /_alias',
      'PUT,POST /_alias/{name}',
      'PUT,POST /_aliases/{name}',
    ],
  },
  'indices.exists_alias': { urls: ['HEAD /{index}/_alias'] },
  'enrich.execute_policy': { urls: ['POST /_enrich/policy/{name}/_execute'] },
  'indices.get_alias': { urls: ['GET /_aliases'], parameters: LOCAL },
  'indices.unfreeze': {
    description: 'Unfreeze an index.',
    urls: ['POST /{index}/_unfreeze'],
    deprecation: {
      version: '7.14.0',
      description: 'Frozen indices are gone, and Elasticsearch 9 has no such endpoint.',
    },
  },
  create: { parameters: { op_type: '"create"' } },
  'cat.aliases': { parameters: LOCAL },
  'cat.indices': { parameters: LOCAL },
  'cat.count': { parameters: { q: 'string', df: 'string', default_operator: 'query_dsl.Operator' } },
  'cat.health': { parameters: { master_timeout: 'Duration' } },
  'cluster.get_settings': { parameters: LOCAL },
  'indices.get_settings': { urls: ['GET /{index}/_setting/{name}'] },
};
