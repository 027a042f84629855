// The tree that a document is parsed against, built from a checked definition.
import { asList, type JsonObject } from '../json';
import type { Field, MappingEnvironment } from './field';
import { fieldTypeNamed, multiFieldsOf } from './field-definition';
import { isObjectDefinition, propertiesOf } from './object-definition';

export type Dynamic = 'true' | 'false' | 'strict' | 'runtime';

export interface ObjectMapper {
  readonly kind: 'object';
  /** Empty for the root. */
  readonly path: string;
  /** The property names that lead here, which may hold dots. */
  readonly names: readonly string[];
  readonly definition: JsonObject;
  readonly isNested: boolean;
  /** Its own path if it is nested, or else that of the nearest nested field around it. */
  readonly nestedPath: string | undefined;
  readonly dynamic: Dynamic;
  readonly children: Map<string, Mapper>;
}

export interface FieldMapper {
  readonly kind: 'field';
  readonly field: Field;
  /** The field itself, its multi-fields and its implied fields: all that are given each value. */
  readonly fields: readonly Field[];
  readonly copyTo: readonly string[];
}

export interface AliasMapper {
  readonly kind: 'alias';
  readonly path: string;
  readonly target: string | undefined;
  readonly nestedPath: string | undefined;
}

export type Mapper = ObjectMapper | FieldMapper | AliasMapper;

export function childPath(parent: ObjectMapper, name: string): string {
  return parent.path === '' ? name : `${parent.path}.${name}`;
}

export function createRootMapper(definition: JsonObject, environment: MappingEnvironment): ObjectMapper {
  return createObjectMapper([], definition, undefined, environment);
}

export function createMapper(
  parent: ObjectMapper,
  name: string,
  definition: JsonObject,
  environment: MappingEnvironment,
): Mapper {
  if (isObjectDefinition(definition))
    return createObjectMapper([...parent.names, name], definition, parent, environment);
  const path = childPath(parent, name);
  const { nestedPath } = parent;
  if (definition.get('type') === 'alias') {
    return { kind: 'alias', path, target: definition.get('path') as string | undefined, nestedPath };
  }
  const createFields = (fieldName: string, fieldDefinition: JsonObject): Field[] => {
    const type = fieldTypeNamed(String(fieldDefinition.get('type')), fieldName);
    const field = type.create({
      name: fieldName,
      definition: fieldDefinition,
      environment,
      nestedPath,
      sourcePath: path,
    });
    const below = [...multiFieldsOf(fieldDefinition)].flatMap(([key, each]) =>
      createFields(`${fieldName}.${key}`, each),
    );
    return [field, ...field.impliedFields(), ...below];
  };
  const fields = createFields(path, definition);
  return { kind: 'field', field: fields[0], fields, copyTo: asList(definition.get('copy_to')).map(String) };
}

export function* allMappers(parent: ObjectMapper): Generator<Mapper> {
  for (const child of parent.children.values()) {
    yield child;
    if (child.kind === 'object') yield* allMappers(child);
  }
}

function createObjectMapper(
  names: readonly string[],
  definition: JsonObject,
  parent: ObjectMapper | undefined,
  environment: MappingEnvironment,
): ObjectMapper {
  const path = names.join('.');
  const isNested = definition.get('type') === 'nested';
  const mapper: ObjectMapper = {
    kind: 'object',
    path,
    names,
    definition,
    isNested,
    nestedPath: isNested ? path : parent?.nestedPath,
    dynamic: (definition.get('dynamic') as Dynamic | undefined) ?? parent?.dynamic ?? 'true',
    children: new Map(),
  };
  for (const [name, child] of propertiesOf(definition)) {
    mapper.children.set(name, createMapper(mapper, name, child, environment));
  }
  return mapper;
}
