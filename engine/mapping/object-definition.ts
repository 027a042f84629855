// The definitions of objects and nested fields, and the tree of properties below them.
import { illegalArgument, toBoolean, unsupported } from '../common';
import { isObject, javaString, JsonObject, type JsonValue, objectOf } from '../json';
import { mergeFields, normalizeField, sortedByName } from './field-definition';
import { mapperParsing, scalarOf } from './parameters';

/** In an `update`, a conflict is an error. Between `templates`, the later definition of a field wins. */
export type MergeMode = 'update' | 'templates';

const OBJECT_KEYS = ['type', 'properties', 'dynamic', 'enabled', 'subobjects', 'synthetic_source_keep'];
const NESTED_KEYS = ['include_in_parent', 'include_in_root'];
const FIXED_FLAGS = { enabled: true, subobjects: true, include_in_parent: false, include_in_root: false };

/** The bound on `index.mapping.depth.limit`, which keeps every walk over a mapping quick and within the stack. */
const DEEPEST_MAPPING = 200;

export function checkAbsoluteDepth(depth: number): void {
  if (depth <= DEEPEST_MAPPING) return;
  throw illegalArgument(`Limit of mapping depth has been exceeded: objects go more than [${DEEPEST_MAPPING}] deep`);
}

export function isObjectDefinition(definition: JsonObject): boolean {
  return ['object', 'nested'].includes(String(definition.get('type') ?? 'object'));
}

export function propertiesOf(definition: JsonObject): ReadonlyMap<string, JsonObject> {
  return (definition.get('properties') as Map<string, JsonObject> | undefined) ?? new Map<string, JsonObject>();
}

/** Checks the definition of a field or an object, and gives it as `GET _mapping` shows it. */
export function normalizeProperty(name: string, written: JsonValue, depth = 0): JsonObject {
  if (!isObject(written)) {
    throw mapperParsing(`Expected map for property [fields] on field [${name}] but got a ${javaClassOf(written)}`);
  }
  const type = written.get('type');
  if (type === undefined && written.size > 0 && !written.has('properties') && !written.has('enabled')) {
    throw mapperParsing(`No type specified for field [${name}]`);
  }
  if (!isObjectDefinition(written)) return normalizeField(name, javaString(type), written);
  const allowed = type === 'nested' ? [...OBJECT_KEYS, ...NESTED_KEYS] : OBJECT_KEYS;
  rejectOtherKeys(written, allowed, `Mapping definition for [${name}]`);
  return withProperties(normalizeObjectOptions(written), normalizeProperties(written, depth));
}

export function normalizeObjectOptions(written: JsonObject): JsonObject {
  const options = objectOf({ type: written.get('type') === 'nested' ? 'nested' : undefined });
  if (written.get('subobjects') === 'auto') throw unsupported('[subobjects: auto]');
  const dynamic = written.get('dynamic');
  if (dynamic !== undefined) options.set('dynamic', normalizeDynamic(dynamic));
  for (const key of Object.keys(FIXED_FLAGS)) {
    const value = written.get(key);
    if (value !== undefined) options.set(key, toBoolean(scalarOf(value)));
  }
  return options;
}

/** Expands dotted names into objects, unless the parent has `subobjects: false`. */
export function normalizeProperties(parent: JsonObject, depth = 0): Map<string, JsonObject> {
  const written = parent.get('properties') ?? [];
  const properties = new Map<string, JsonObject>();
  if (Array.isArray(written) && written.length === 0) return properties;
  if (!isObject(written)) throw mapperParsing('properties must be a map type');
  for (const [name, value] of written) {
    const [head, ...rest] = String(parent.get('subobjects')) === 'false' ? [name] : splitFieldName(name);
    checkAbsoluteDepth(depth + rest.length);
    const definition = rest.reduceRight(
      (inner, part) => objectOf({ properties: new JsonObject([[part, inner]]) }),
      normalizeProperty(rest.at(-1) ?? head, value, depth + rest.length + 1),
    );
    const before = properties.get(head);
    properties.set(head, before ? mergeProperty(head, before, definition, 'update') : definition);
  }
  return String(parent.get('subobjects')) === 'false' ? new Map(flattened(properties, '')) : properties;
}

export function mergeObjects(path: string, existing: JsonObject, update: JsonObject, mode: MergeMode): JsonObject {
  const merged = new JsonObject([...existing, ...update]);
  if (existing.get('type') === 'nested') merged.set('type', 'nested');
  for (const [key, byDefault] of Object.entries(FIXED_FLAGS)) {
    if (mode === 'update' && update.has(key) && update.get(key) !== (existing.get(key) ?? byDefault)) {
      throw illegalArgument(`the [${key}] parameter can't be updated for the object mapping [${path || '_doc'}]`);
    }
  }
  const properties = new Map(propertiesOf(existing));
  const added = existing.get('subobjects') === false ? flattened(propertiesOf(update), '') : propertiesOf(update);
  for (const [name, definition] of added) {
    const before = properties.get(name);
    properties.set(
      name,
      before ? mergeProperty(path ? `${path}.${name}` : name, before, definition, mode) : definition,
    );
  }
  return withProperties(merged, properties);
}

/** An object shows its type only when it has no properties to show. */
export function withProperties(options: JsonObject, properties: ReadonlyMap<string, JsonObject>): JsonObject {
  const plainType = properties.size === 0 ? 'object' : undefined;
  const definition = objectOf({ type: options.get('type') === 'nested' ? 'nested' : plainType });
  for (const [key, value] of options) if (key !== 'type' && key !== 'properties') definition.set(key, value);
  if (properties.size > 0) definition.set('properties', sortedByName(properties));
  return definition;
}

export function rejectOtherKeys(written: JsonObject, allowed: readonly string[], subject: string): void {
  const others = [...written].filter(([key]) => !allowed.includes(key));
  if (others.length === 0) return;
  const listed = others.map(([key, value]) => ` [${key} : ${javaString(value)}]`).join('');
  throw mapperParsing(`${subject} has unsupported parameters: ${listed}`);
}

export function splitFieldName(name: string): string[] {
  if (name === '') throw illegalArgument('field name cannot be an empty string');
  if (/^\.+$/.test(name)) throw illegalArgument('field name cannot contain only dots');
  const parts = name.replace(/\.+$/, '').split('.');
  if (parts.every((part) => part.trim() !== '')) return parts;
  throw illegalArgument(`field name cannot contain only whitespace: ['${name}']`);
}

function mergeProperty(path: string, existing: JsonObject, update: JsonObject, mode: MergeMode): JsonObject {
  const bothObjects = isObjectDefinition(existing) && isObjectDefinition(update);
  if (mode === 'templates') return bothObjects ? mergeObjects(path, existing, update, mode) : update;
  if (isObjectDefinition(existing) !== isObjectDefinition(update)) {
    throw illegalArgument(`can't merge a non object mapping [${path}] with an object mapping`);
  }
  if (!bothObjects) return mergeFields(path, existing, update);
  if ((existing.get('type') === 'nested') !== (update.get('type') === 'nested')) {
    throw illegalArgument(`can't merge a non-nested mapping [${path}] with a nested mapping`);
  }
  return mergeObjects(path, existing, update, mode);
}

function* flattened(properties: ReadonlyMap<string, JsonObject>, prefix: string): Generator<[string, JsonObject]> {
  for (const [name, definition] of properties) {
    if (definition.get('type') === 'nested') {
      throw mapperParsing(`Tried to add nested object [${name}] to an object which does not support subobjects`);
    }
    if (isObjectDefinition(definition)) yield* flattened(propertiesOf(definition), `${prefix}${name}.`);
    else yield [prefix + name, definition];
  }
}

function normalizeDynamic(value: JsonValue): string {
  const text = javaString(value).toLowerCase();
  if (['true', 'false', 'strict', 'runtime'].includes(text)) return text;
  throw illegalArgument(`Could not convert [dynamic] to boolean`, illegalArgument(`Failed to parse value [${text}]`));
}

function javaClassOf(value: JsonValue): string {
  if (Array.isArray(value)) return 'class java.util.ArrayList';
  return `class java.lang.${{ string: 'String', boolean: 'Boolean' }[String(typeof value)] ?? 'Integer'}`;
}
