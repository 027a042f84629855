// Reads Elastic's API specification, as @elastic/request-converter ships it. Only what we use is typed.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export interface TypeName {
  namespace: string;
  name: string;
}

export interface Instance {
  type: TypeName;
  generics?: ValueOf[];
}

export type ValueOf =
  | ({ kind: 'instance_of' } & Instance)
  | { kind: 'array_of'; value: ValueOf; listOnly?: boolean }
  | { kind: 'union_of'; items: ValueOf[] }
  | { kind: 'dictionary_of'; key: ValueOf; value: ValueOf; singleKey: boolean }
  | { kind: 'user_defined_value' }
  | { kind: 'literal_value'; value: string | number | boolean };

export interface Deprecation {
  version: string;
  description: string;
}

export interface Annotated {
  description?: string;
  docUrl?: string;
  extDocUrl?: string;
  deprecation?: Deprecation;
  availability?: { stack?: { since?: string; visibility?: string } };
  /** Set by our corrections. */
  hidden?: boolean;
}

export interface Property extends Annotated {
  name: string;
  type: ValueOf;
  required: boolean;
  serverDefault?: unknown;
  aliases?: string[];
  containerProperty?: boolean;
}

interface Definition extends Annotated {
  name: TypeName;
  generics?: TypeName[];
}

export interface Interface extends Definition {
  kind: 'interface';
  inherits?: Instance;
  behaviors?: Instance[];
  properties: Property[];
  shortcutProperty?: string;
  variants?: { kind: 'container' };
  /** Set by our corrections. */
  takesManyVariants?: boolean;
}

export interface Request extends Definition {
  kind: 'request';
  inherits?: Instance;
  attachedBehaviors?: string[];
  path: Property[];
  query: Property[];
  body: { kind: 'no_body' } | { kind: 'value'; value: ValueOf } | { kind: 'properties'; properties: Property[] };
  examples?: Record<string, { method_request?: string; value?: string }>;
}

export interface Enumeration extends Definition {
  kind: 'enum';
  isOpen?: boolean;
  members: (Annotated & { name: string; aliases?: string[] })[];
}

export interface Alias extends Definition {
  kind: 'type_alias';
  type: ValueOf;
  variants?:
    | { kind: 'internal_tag'; tag: string; defaultTag?: string; nonExhaustive?: boolean }
    | { kind: 'untagged'; untypedVariant: TypeName }
    | { kind: 'external_tag' };
}

export type TypeDefinition = Interface | Request | Enumeration | Alias;

export interface Endpoint extends Annotated {
  name: string;
  request: TypeName;
  requestBodyRequired: boolean;
  requestMediaType?: string[];
  urls: { path: string; methods: string[]; deprecation?: Deprecation }[];
}

export interface Specification {
  endpoints: Endpoint[];
  /** By `typeId`. */
  types: Map<string, TypeDefinition>;
}

export function readSpecification(): Specification {
  const path = join(dirname(require.resolve('@elastic/request-converter')), 'schema.json');
  const { endpoints, types } = JSON.parse(readFileSync(path, 'utf8')) as {
    endpoints: Endpoint[];
    types: (TypeDefinition | { kind: 'response' })[];
  };
  const definitions = types.filter((type) => type.kind !== 'response');
  return { endpoints, types: new Map(definitions.map((type) => [typeId(type.name), type])) };
}

const FILLER_NAMESPACES = new Set(['', '_types', '_global', '_builtins', '_spec_utils']);

/** A type's name without filler: `_types.query_dsl.TermQuery` is `query_dsl.TermQuery`. */
export function typeId({ namespace, name }: TypeName): string {
  return [...namespace.split('.').filter((part) => !FILLER_NAMESPACES.has(part)), name].join('.');
}

export function definitionOf<Kind extends TypeDefinition['kind']>(
  specification: Specification,
  id: string,
  kind: Kind,
): Extract<TypeDefinition, { kind: Kind }> {
  const definition = specification.types.get(id);
  if (definition?.kind !== kind) throw new Error(`The specification has no ${kind} named ${id}.`);
  return definition as Extract<TypeDefinition, { kind: Kind }>;
}

export function requestOf(specification: Specification, endpoint: Endpoint): Request {
  return definitionOf(specification, typeId(endpoint.request), 'request');
}

/** An endpoint's own URL parameters, then those it shares with others. */
export function queryParametersOf(specification: Specification, endpoint: Endpoint): Property[] {
  const request = requestOf(specification, endpoint);
  const behaviors = new Set([...(request.attachedBehaviors ?? []), 'CommonQueryParameters']);
  const shared = [...behaviors].flatMap((name) => definitionOf(specification, name, 'interface').properties);
  return [...request.query, ...shared.filter(({ name }) => !request.query.some((own) => own.name === name))];
}
