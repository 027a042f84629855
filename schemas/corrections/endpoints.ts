// URLs and URL parameters that Elasticsearch accepts and its specification leaves out.
import type { EndpointCorrection } from './format';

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
  'indices.get_alias': { urls: ['GET /_aliases'] },
  'indices.exists_alias': { urls: ['HEAD /{index}/_alias'] },
  'enrich.execute_policy': { urls: ['POST /_enrich/policy/{name}/_execute'] },
  'indices.get_settings': { urls: ['GET /{index}/_setting/{name}'] },
};
