import type { RouteTable, StoredRoute } from '../routes';
import { queryParametersOf, requestOf, type Endpoint, type Specification } from './specification';

export function buildRouteTable(specification: Specification): RouteTable {
  return specification.endpoints.map((endpoint) => buildRoute(specification, endpoint));
}

function buildRoute(specification: Specification, endpoint: Endpoint): StoredRoute {
  const takesBody = requestOf(specification, endpoint).body.kind !== 'no_body';
  const parameters = queryParametersOf(specification, endpoint);
  return {
    name: endpoint.name,
    urls: endpoint.urls.map(({ methods, path }) => `${methods.join(',')} ${path}`),
    queryParameters: parameters.flatMap(({ name, aliases = [] }) => [name, ...aliases]),
    body: takesBody ? (endpoint.requestBodyRequired ? 'required' : 'optional') : 'none',
    ndjson: endpoint.requestMediaType?.includes('application/x-ndjson') ?? false,
  };
}
