import { endpointCorrections } from '../corrections/endpoints';
import type { EndpointCorrection, Members } from '../corrections/format';
import { parseNotation } from './notation';
import { requestOf, typeId, type Endpoint, type Property, type Specification } from './specification';

export function correctEndpoints(specification: Specification): void {
  for (const [name, correction] of Object.entries(endpointCorrections)) {
    const endpoint =
      specification.endpoints.find((candidate) => candidate.name === name) ??
      addEndpoint(specification, name, correction);
    const request = requestOf(specification, endpoint);
    endpoint.urls.push(...(correction.urls ?? []).map(parseUrl));
    setMembers(request.query, correction.parameters);
    if (correction.body) request.body = { kind: 'value', value: parseNotation(correction.body) };
    endpoint.deprecation ??= correction.deprecation;
    if (correction.bodyIsOptional) endpoint.requestBodyRequired = false;
  }
}

export function setMembers(properties: Property[], members: Members = {}): void {
  for (const [name, notation] of Object.entries(members)) {
    const type = parseNotation(notation);
    const existing = properties.find((property) => property.name === name);
    if (existing) existing.type = type;
    else properties.push({ name, type, required: false });
  }
}

function addEndpoint(specification: Specification, name: string, { description }: EndpointCorrection): Endpoint {
  if (!description) throw new Error(`A correction names the unknown endpoint ${name}.`);
  const request = { namespace: name, name: 'Request' };
  const body = { kind: 'no_body' } as const;
  specification.types.set(typeId(request), { kind: 'request', name: request, path: [], query: [], body });
  const endpoint = { name, description, request, requestBodyRequired: false, urls: [] };
  specification.endpoints.push(endpoint);
  return endpoint;
}

function parseUrl(url: string): Endpoint['urls'][number] {
  const [methods, path] = url.split(' ');
  return { methods: methods.split(','), path };
}
