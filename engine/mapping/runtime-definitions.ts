// Checks the definition of a runtime field, and gives it as `GET _mapping` shows it.
import { illegalArgument } from '../common';
import { asList, isObject, javaString, JsonObject, type JsonValue, objectOf } from '../json';
import { isEmittedType } from '../scripting/emitters';
import { mapperParsing, META, oneOf, type Parameter, SCRIPT, text } from './parameters';

const SCRIPTED = { meta: META, script: SCRIPT, on_script_error: oneOf(['fail', 'continue'], 'fail') };
const LOOKUP = {
  meta: META,
  target_index: text(),
  input_field: text(),
  target_field: text(),
  fetch_fields: {
    parse: (value: JsonValue) => asList(value).map((item) => (isObject(item) ? item : objectOf({ field: item }))),
  },
};
const SUBFIELDS: Parameter = {
  parse: (value, { field }) => {
    if (!isObject(value))
      throw mapperParsing(`[fields] must be an object, got [${javaString(value)}] for field [${field}]`);
    return new JsonObject([...value].map(([name, definition]) => [name, normalizeSubfield(name, definition)]));
  },
};

export function normalizeRuntimeField(name: string, written: JsonValue): JsonObject {
  if (!isObject(written)) {
    const kind = typeof written === 'string' ? 'java.lang.String' : javaString(written);
    throw mapperParsing(`Expected map for runtime field [${name}] definition but got a ${kind}`);
  }
  if (!written.has('type')) throw mapperParsing(`No type specified for runtime field [${name}]`);
  const type = javaString(written.get('type'));
  const parameters = new Map(Object.entries(parametersOf(name, type)));
  const unknown = [...written.keys()].find((key) => key !== 'type' && !parameters.has(key));
  if (unknown !== undefined)
    throw mapperParsing(`unknown parameter [${unknown}] on runtime field [${name}] of type [${type}]`);
  const definition = objectOf({ type });
  for (const [key, parameter] of parameters) {
    const value = written.get(key);
    if (value === null)
      throw mapperParsing(`[${key}] on runtime field [${name}] of type [${type}] must not have a [null] value`);
    const parsed = value === undefined ? undefined : parameter.parse(value, { field: name, parameter: key });
    if (parsed !== undefined && parsed !== parameter.default) definition.set(key, parsed);
  }
  checkRequired(name, definition);
  return definition;
}

function parametersOf(name: string, type: string): Record<string, Parameter> {
  if (type === 'lookup') return LOOKUP;
  if (type === 'composite') return { ...SCRIPTED, fields: SUBFIELDS };
  if (type === 'date') return { ...SCRIPTED, format: text(), locale: text() };
  if (isEmittedType(type)) return SCRIPTED;
  throw mapperParsing(
    `The mapper type [${type}] declared on runtime field [${name}] does not exist. It might have been created within ` +
      'a future version or requires a plugin to be installed. Check the documentation.',
  );
}

function normalizeSubfield(name: string, written: JsonValue): JsonObject {
  const definition = normalizeRuntimeField(name, written);
  const type = definition.get('type');
  if (type === 'composite' || type === 'lookup')
    throw illegalArgument(`Composite field cannot hold the ${type} field [${name}]`);
  if (definition.has('script'))
    throw illegalArgument(`Cannot use [script] parameter on sub-field [${name}] of composite field`);
  return definition;
}

function checkRequired(name: string, definition: JsonObject): void {
  const type = definition.get('type');
  if (definition.has('on_script_error') && !definition.has('script')) {
    throw illegalArgument('Field [on_script_error] requires field [script] to be configured');
  }
  if (type === 'composite') {
    if (!definition.has('script')) throw illegalArgument(`composite runtime field [${name}] must declare a [script]`);
    const fields = definition.get('fields');
    if (!isObject(fields) || fields.size === 0)
      throw illegalArgument(`composite runtime field [${name}] must declare its [fields]`);
  }
  const lacking = ['target_index', 'input_field', 'target_field', 'fetch_fields'].find((key) => !definition.has(key));
  if (type === 'lookup' && lacking) throw illegalArgument(`[${lacking}] parameter must be specified`);
}
