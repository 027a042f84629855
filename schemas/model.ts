// Looks things up in the API model, which is parsed on first use.
import modelText from './generated/model.json';
import type { Definition, Endpoint, Member, ObjectDefinition, Shape, StoredModel, Type } from './model-types';

/** One form that a value of some type may take. */
export interface Alternative {
  readonly shape: Shape;
  /** The named types that lead to the shape, outermost first, such as `Fields`, `Field`. */
  readonly names: readonly string[];
}

interface Model {
  readonly definitions: Map<string, Definition>;
  readonly endpoints: Map<string, Endpoint>;
  readonly alternatives: Map<Type, readonly Alternative[]>;
  readonly members: Map<ObjectDefinition, Map<string, Member>>;
}

let loaded: Model | undefined;

function model(): Model {
  if (loaded) return loaded;
  const { definitions, endpoints, parameters } = JSON.parse(modelText) as StoredModel;
  const withParameters = endpoints.map((endpoint) => ({
    ...endpoint,
    queryParameters: endpoint.queryParameters.map((position) => parameters[position]),
  }));
  return (loaded = {
    definitions: new Map(definitions.map((definition) => [definition.id, definition])),
    endpoints: new Map(withParameters.map((endpoint) => [endpoint.name, endpoint])),
    alternatives: new Map(),
    members: new Map(),
  });
}

export function endpointOf(name: string): Endpoint {
  const endpoint = model().endpoints.get(name);
  if (!endpoint) throw new Error(`The API model has no endpoint named ${name}.`);
  return endpoint;
}

/** A definition by id, such as `query_dsl.TermQuery`, with all that it inherits. */
export function definitionOf(id: string): Definition {
  const { definitions } = model();
  const definition = definitions.get(id);
  if (!definition) throw new Error(`The API model has no type named ${id}.`);
  if (definition.kind !== 'object' || !definition.base) return definition;
  const complete = inherit(definition, definitionOf(definition.base) as ObjectDefinition);
  definitions.set(id, complete);
  return complete;
}

function inherit(own: ObjectDefinition, base: ObjectDefinition): ObjectDefinition {
  const inherited = base.members.filter(({ name }) => !own.members.some((member) => member.name === name));
  return {
    ...own,
    base: undefined,
    members: [...own.members, ...inherited],
    otherKeys: own.otherKeys ?? base.otherKeys,
  };
}

/** The member that a key or one of its aliases names. */
export function memberOf(definition: ObjectDefinition, key: string): Member | undefined {
  const { members } = model();
  let byKey = members.get(definition);
  if (!byKey) {
    byKey = new Map(definition.members.flatMap((member) => spellingsOf(member).map((name) => [name, member])));
    members.set(definition, byKey);
  }
  return byKey.get(key);
}

export function spellingsOf({ name, aliases = [] }: { name: string; aliases?: readonly string[] }): string[] {
  return [name, ...aliases];
}

export function alternativesOf(type: Type): readonly Alternative[] {
  // A union is cheap to expand, and may have been made up by the caller, so it is not kept.
  if (typeof type === 'object' && type.kind === 'union') return expand(type);
  const { alternatives } = model();
  const known = alternatives.get(type) ?? expand(type);
  alternatives.set(type, known);
  return known;
}

function expand(type: Type): readonly Alternative[] {
  if (typeof type !== 'string') {
    return type.kind === 'union' ? type.options.flatMap(alternativesOf) : [{ shape: type, names: [] }];
  }
  if (type === 'any' || type === 'string' || type === 'number' || type === 'boolean' || type === 'null') {
    return [{ shape: { kind: type }, names: [] }];
  }
  const definition = definitionOf(type);
  if (definition.kind !== 'alias') return [{ shape: definition, names: [type] }];
  return alternativesOf(definition.type).map(({ shape, names }) => ({ shape, names: [type, ...names] }));
}
