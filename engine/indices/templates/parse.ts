// From the body of a request to the stored form of a template, which is also the form that the API shows.
import { illegalArgument, badRequest, ObjectReader, unsupported, validationFailed } from '../../common';
import { asList, isObject, isScalar, JsonObject, objectOf } from '../../json';
import type { Parameters } from '../../rest/request';
import { readAliases } from '../aliases/definition';
import { readStreamLifecycle } from '../data-streams/retention';
import { rejectMappingType } from '../definition';
import { readIndexSettings } from '../settings/validation';

const LEGACY_KEYS = ['index_patterns', 'order', 'version', 'settings', 'mappings', 'aliases'];

export function parseIndexTemplate(body: JsonObject): JsonObject {
  const reader = new ObjectReader('index_template', body);
  const template = objectOf({
    index_patterns: reader.strings('index_patterns'),
    template: readNested(reader, 'template', readSection),
    composed_of: reader.strings('composed_of') ?? [],
    priority: reader.integer('priority'),
    version: reader.integer('version'),
    _meta: reader.object('_meta'),
    data_stream: readNested(reader, 'data_stream', readStreamOptions),
    allow_auto_create: reader.boolean('allow_auto_create'),
    ignore_missing_component_templates: reader.strings('ignore_missing_component_templates'),
    deprecated: reader.boolean('deprecated'),
  });
  reader.finish();
  if (!template.has('index_patterns')) throw illegalArgument('Required [index_patterns]');
  if (Number(template.get('priority')) < 0) throw validationFailed('index template priority must be >= 0');
  return template;
}

export function parseComponentTemplate(body: JsonObject): JsonObject {
  const reader = new ObjectReader('component_template', body);
  const template = objectOf({
    template: readNested(reader, 'template', readSection),
    version: reader.integer('version'),
    _meta: reader.object('_meta'),
    deprecated: reader.boolean('deprecated'),
  });
  reader.finish();
  if (!template.has('template')) throw illegalArgument('Required [template]');
  return template;
}

export function parseLegacyTemplate(body: JsonObject, parameters: Parameters): JsonObject {
  const unknown = [...body.keys()].find((key) => !LEGACY_KEYS.includes(key));
  if (unknown !== undefined) throw badRequest('parse_exception', `unknown key [${unknown}] in the template `);
  const reader = new ObjectReader('template', body);
  const patterns = body.get('index_patterns') ?? parameters.list('index_patterns');
  if (asList(patterns).length === 0) throw validationFailed('index patterns are missing');
  if (!asList(patterns).every(isScalar))
    throw illegalArgument('Malformed [index_patterns] value, should be a string or a list of strings');
  const version = body.get('version') ?? undefined;
  if (version !== undefined && typeof version !== 'number') {
    throw illegalArgument('Malformed [version] value, should be an integer');
  }
  rejectMappingType(reader.object('mappings'));
  return objectOf({
    order: reader.integer('order') ?? parameters.integer('order') ?? 0,
    version,
    index_patterns: asList(patterns).map(String),
    settings: readIndexSettings(reader.object('settings')).toNestedJson(),
    mappings: reader.object('mappings') ?? new JsonObject(),
    aliases: new JsonObject(readAliases(reader.object('aliases'))),
  });
}

function readNested(
  parent: ObjectReader,
  key: string,
  read: (object: JsonObject) => JsonObject,
): JsonObject | undefined {
  const object = parent.object(key);
  return object && parent.within(key, () => read(object));
}

function readSection(object: JsonObject): JsonObject {
  const reader = new ObjectReader('template', object);
  reader.refuse('data_stream_options');
  const section = objectOf({
    settings: readNested(reader, 'settings', (settings) => readIndexSettings(settings).toNestedJson()),
    mappings: readNested(reader, 'mappings', withoutType),
    aliases: readNested(reader, 'aliases', (aliases) => new JsonObject(readAliases(aliases))),
    lifecycle: readNested(reader, 'lifecycle', readStreamLifecycle),
  });
  reader.finish();
  return section;
}

function withoutType(mappings: JsonObject): JsonObject {
  const typed = mappings.size === 1 ? mappings.get('_doc') : undefined;
  return isObject(typed) ? typed : mappings;
}

function readStreamOptions(object: JsonObject): JsonObject {
  const reader = new ObjectReader('data_stream_template', object);
  if (reader.boolean('failure_store')) throw unsupported('the failure store of a data stream');
  const options = objectOf({
    hidden: reader.boolean('hidden') ?? false,
    allow_custom_routing: reader.boolean('allow_custom_routing') ?? false,
  });
  reader.finish();
  return options;
}
