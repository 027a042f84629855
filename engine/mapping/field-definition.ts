// One field's definition: checking it, and merging an update into it.
import { knownNames } from '../../schemas';
import { compareText, illegalArgument, unsupported } from '../common';
import { deepEqual, isObject, javaString, JsonObject, type JsonValue } from '../json';
import { FIELD_TYPES } from './field-types';
import { COPY_TO, type FieldType, mapperParsing, META, oneOf, type Parameter, text } from './parameters';

const COMMON_PARAMETERS = { meta: META, copy_to: COPY_TO, synthetic_source_keep: oneOf(['none', 'arrays', 'all']) };

export function fieldTypeNamed(type: string, field: string): FieldType {
  const fieldType = FIELD_TYPES.get(type);
  if (fieldType) return fieldType;
  if (knownNames('fieldType').has(type)) throw unsupported(`the [${type}] field type`);
  throw mapperParsing(
    `The mapper type [${type}] declared on field [${field}] does not exist. It might have been created within a ` +
      'future version or requires a plugin to be installed. Check the documentation.',
  );
}

/** The definition as `GET _mapping` shows it: checked, in Elasticsearch's order, and without defaults. */
export function normalizeField(name: string, type: string, written: JsonObject): JsonObject {
  const parameters = parametersOf(type, name);
  const unknown = [...written.keys()].find((key) => key !== 'type' && key !== 'fields' && !parameters.has(key));
  if (unknown !== undefined)
    throw mapperParsing(`unknown parameter [${unknown}] on mapper [${name}] of type [${type}]`);
  const definition = new JsonObject([['type', type]]);
  for (const [key, parameter] of parameters) {
    const value = written.has(key) ? written.get(key) : parameter.shownWhenAbsent;
    if (value === null && !parameter.takesNull) {
      throw mapperParsing(`[${key}] on mapper [${name}] of type [${type}] must not have a [null] value`);
    }
    if (value === undefined || value === null) continue;
    const parsed = parameter.parse(value, { field: name, parameter: key });
    if (!deepEqual(parsed, parameter.default)) definition.set(key, parsed);
  }
  FIELD_TYPES.get(type)?.complete?.(definition);
  if (definition.get('search_analyzer') === definition.get('analyzer')) definition.delete('search_analyzer');
  else if (!definition.has('analyzer') && parameters.has('analyzer')) definition.set('analyzer', 'default');
  return withMultiFields(definition, normalizeMultiFields(name, written.get('fields')));
}

/** As in Elasticsearch, a parameter that the update leaves out goes back to its default; multi-fields stay. */
export function mergeFields(path: string, existing: JsonObject, update: JsonObject): JsonObject {
  const type = String(existing.get('type'));
  if (type !== update.get('type')) {
    throw illegalArgument(`mapper [${path}] cannot be changed from type [${type}] to [${update.get('type')}]`);
  }
  const conflicts = [...parametersOf(type, path)]
    .filter(([key, parameter]) => !mayChange(parameter, existing.get(key), update.get(key)))
    .map(([key, parameter]) => {
      const [from, to] = [existing, update].map((side) => side.get(key) ?? parameter.default ?? parameter.implied);
      return `\n\tCannot update parameter [${key}] from [${javaString(from)}] to [${javaString(to)}]`;
    });
  if (conflicts.length > 0)
    throw illegalArgument(`Mapper for [${path}] conflicts with existing mapper:${conflicts.join('')}`);
  const multiFields = new Map(multiFieldsOf(existing));
  for (const [name, definition] of multiFieldsOf(update)) {
    const before = multiFields.get(name);
    multiFields.set(name, before ? mergeFields(`${path}.${name}`, before, definition) : definition);
  }
  return withMultiFields(new JsonObject(update), multiFields);
}

export function multiFieldsOf(definition: JsonObject): ReadonlyMap<string, JsonObject> {
  return (definition.get('fields') as Map<string, JsonObject> | undefined) ?? new Map<string, JsonObject>();
}

export function sortedByName(members: Iterable<readonly [string, JsonValue]>): JsonObject {
  return new JsonObject([...members].sort(([left], [right]) => compareText(left, right)));
}

function parametersOf(type: string, field: string): Map<string, Parameter> {
  if (type === 'alias') return new Map([['path', text({ updatable: true })]]);
  return new Map(Object.entries({ ...fieldTypeNamed(type, field).parameters, ...COMMON_PARAMETERS }));
}

function mayChange({ updatable, implied }: Parameter, from: JsonValue | undefined, to: JsonValue | undefined): boolean {
  if (deepEqual(from ?? implied, to ?? implied)) return true;
  return typeof updatable === 'function' ? updatable(from, to) : updatable === true;
}

function withMultiFields(definition: JsonObject, multiFields: ReadonlyMap<string, JsonObject>): JsonObject {
  if (multiFields.size > 0) definition.set('fields', sortedByName(multiFields));
  return definition;
}

function normalizeMultiFields(parent: string, written: JsonValue | undefined): Map<string, JsonObject> {
  if (written === undefined || (Array.isArray(written) && written.length === 0)) return new Map();
  if (!isObject(written)) {
    throw mapperParsing(`expected map for property [fields] on field [${javaString(written)}] or [${parent}]`);
  }
  return new Map([...written].map(([name, definition]) => [name, normalizeMultiField(name, definition)]));
}

function normalizeMultiField(name: string, written: JsonValue): JsonObject {
  if (name.includes('.')) throw mapperParsing(`Field name [${name}] which is a multi field cannot contain '.'`);
  if (!isObject(written)) throw mapperParsing(`illegal field [${name}], only fields can be specified inside fields`);
  const type = written.get('type');
  if (typeof type !== 'string') throw mapperParsing(`no type specified for property [${name}]`);
  if (['object', 'nested', 'alias'].includes(type)) throw mapperParsing(`Type [${type}] cannot be used in multi field`);
  if (written.has('copy_to')) {
    throw mapperParsing(`[copy_to] may not be used to copy from a multi-field: [${name}]`);
  }
  return normalizeField(name, type, written);
}
