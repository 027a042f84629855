// A whole mapping as JSON. The checked form is also the stored form, and what `GET _mapping` shows.
import { type EngineError, illegalArgument, toBoolean, unsupported, wrapErrors } from '../common';
import { asList, deepEqual, isObject, javaString, JsonObject, type JsonValue, objectOf } from '../json';
import { normalizeDynamicTemplates } from './dynamic-templates';
import { sortedByName } from './field-definition';
import {
  type MergeMode,
  mergeObjects,
  normalizeObjectOptions,
  normalizeProperties,
  rejectOtherKeys,
  withProperties,
} from './object-definition';
import { mapperParsing, scalarOf } from './parameters';
import { normalizeRuntimeSection } from './runtime';

const readFlag = (value: JsonValue): boolean => toBoolean(scalarOf(value));

/** The keys that only the root has, in the order they are shown. */
const ROOT_OPTIONS: Readonly<Record<string, (value: JsonValue, key: string) => JsonValue | undefined>> = {
  _meta: requireObject,
  _data_stream_timestamp: (value, key) => metadataField(value, key, { enabled: false }),
  _field_names: (value, key) => metadataField(value, key, { enabled: true }),
  _routing: (value, key) => metadataField(value, key, { required: false }),
  _source: normalizeSourceOptions,
  dynamic_date_formats: (value) => asList(value).map(javaString),
  dynamic_templates: normalizeDynamicTemplates,
  date_detection: readFlag,
  numeric_detection: readFlag,
  runtime: (value, key) => normalizeRuntimeSection(requireObject(value, key)),
};

/** Checks all that can be checked without the index's settings. Wrap it in `parsingMapping` for the usual error. */
export function normalizeMapping(written: JsonObject): JsonObject {
  const typed = written.size === 1 ? written.get('_doc') : undefined;
  if (isObject(typed)) return normalizeMapping(typed);
  const rootKeys = ['properties', 'dynamic', 'enabled', 'subobjects', ...Object.keys(ROOT_OPTIONS)];
  rejectOtherKeys(written, rootKeys, 'Root mapping definition');
  const options = normalizeObjectOptions(written);
  for (const [key, normalize] of Object.entries(ROOT_OPTIONS)) {
    const value = written.get(key);
    const normalized = value === undefined ? undefined : normalize(value, key);
    if (normalized !== undefined) options.set(key, normalized);
  }
  return asRoot(withProperties(options, normalizeProperties(written)));
}

/** Both sides come from `normalizeMapping`. Merging into an empty mapping gives the form to store. */
export function mergeMappings(existing: JsonObject, update: JsonObject, mode: MergeMode): JsonObject {
  if (mode === 'update') rejectFixedChanges(existing, update);
  const merged = asRoot(mergeObjects('', existing, update, mode));
  const runtime = [...new Map([...membersOf(existing, 'runtime'), ...membersOf(update, 'runtime')])];
  merged.set('runtime', sortedByName(runtime.filter(([, definition]) => definition !== null)));
  if (membersOf(merged, 'runtime').size === 0) merged.delete('runtime');
  if (mode === 'templates') mergeTemplateParts(merged, existing, update);
  if (asList(merged.get('dynamic_templates')).length === 0) merged.delete('dynamic_templates');
  return merged;
}

export function parsingMapping<Result>(work: () => Result): Result {
  return wrapErrors(work, failedToParseMapping);
}

function failedToParseMapping(cause: EngineError): EngineError {
  return mapperParsing(`Failed to parse mapping: ${cause.reason}`, cause);
}

/** Between templates, `_meta` and the dynamic templates add up, where an update would replace them. */
function mergeTemplateParts(merged: JsonObject, existing: JsonObject, update: JsonObject): void {
  if (merged.has('_meta')) {
    merged.set('_meta', new JsonObject([...membersOf(existing, '_meta'), ...membersOf(update, '_meta')]));
  }
  const templates = [existing, update].flatMap((side) => asList(side.get('dynamic_templates')) as JsonObject[]);
  merged.set('dynamic_templates', [...new Map(templates.map((each) => [[...each.keys()][0], each])).values()]);
}

function rejectFixedChanges(existing: JsonObject, update: JsonObject): void {
  for (const key of ['_routing', '_source']) {
    if (!update.has(key) || deepEqual(existing.get(key), update.get(key))) continue;
    if (key === '_source' && !existing.has(key) && deepEqual(update.get(key), objectOf({ enabled: false }))) {
      throw unsupported('switching [_source] off in an existing index');
    }
    const [parameter, value] = [...membersOf(update, key)][0];
    const change = `Cannot update parameter [${parameter}] to [${javaString(value)}]`;
    throw illegalArgument(`Mapper for [${key}] conflicts with existing mapper:\n\t${change}`);
  }
}

function membersOf(definition: JsonObject, key: string): JsonObject {
  const members = definition.get(key);
  return isObject(members) ? members : new JsonObject();
}

function asRoot(definition: JsonObject): JsonObject {
  definition.delete('type');
  return definition;
}

function requireObject(value: JsonValue, key: string): JsonObject {
  if (!isObject(value)) throw mapperParsing(`[${key}] config must be an object`);
  return value;
}

/** Undefined when every flag is at its default. */
function metadataField(value: JsonValue, key: string, defaults: Record<string, boolean>): JsonObject | undefined {
  const changed = new JsonObject();
  for (const [parameter, written] of requireObject(value, key)) {
    if (!Object.hasOwn(defaults, parameter)) {
      throw mapperParsing(`unknown parameter [${parameter}] on metadata field [${key}]`);
    }
    if (readFlag(written) !== defaults[parameter]) changed.set(parameter, readFlag(written));
  }
  return changed.size > 0 ? changed : undefined;
}

function normalizeSourceOptions(value: JsonValue, key: string): JsonObject | undefined {
  const written = new JsonObject(requireObject(value, key));
  if (written.has('mode')) throw unsupported('[_source.mode]');
  const [includes, excludes] = ['includes', 'excludes'].map((list) => {
    const patterns = asList(written.get(list)).map(javaString);
    written.delete(list);
    return patterns.length > 0 ? patterns : undefined;
  });
  const options = objectOf({
    enabled: metadataField(written, key, { enabled: true })?.get('enabled'),
    includes,
    excludes,
  });
  return options.size > 0 ? options : undefined;
}
