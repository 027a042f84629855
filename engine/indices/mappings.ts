import { compileMapping, type Index, requireAccess, resolveWriteTarget, routesOf } from '../cluster';
import { compareText, illegalArgument, isPattern, unsupported } from '../common';
import { isObject, JsonObject, type Output } from '../json';
import { mergeMappings, normalizeMapping, parsingMapping, validateDynamicTemplates, validateMapping } from '../mapping';
import { ACKNOWLEDGED, type Endpoint } from '../rest/endpoint';
import { RESOLVE_PARAMETERS, type RestRequest } from '../rest/request';
import { requireTimestampField } from './data-streams/timestamp';
import { byIndexName, OPEN_OR_CLOSED, readableIndices, targetIndices } from './targets';

export const mappingEndpoints: readonly Endpoint[] = [
  {
    name: 'indices.get_mapping',
    parameters: RESOLVE_PARAMETERS,
    handle: (request) =>
      byIndexName(readableIndices(request, OPEN_OR_CLOSED), ({ metadata }) => ({ mappings: metadata.mapping })),
  },
  { name: 'indices.put_mapping', parameters: [...RESOLVE_PARAMETERS, 'write_index_only'], handle: putMapping },
  {
    name: 'indices.get_field_mapping',
    parameters: [...RESOLVE_PARAMETERS, 'include_defaults'],
    handle: getFieldMappings,
  },
];

function putMapping(request: RestRequest): Output {
  const body = request.requiredJson();
  if (body.size === 1 && body.has('_doc')) throw illegalArgument('Types cannot be provided in put mapping requests');
  const indices = indicesToMap(request);
  for (const index of indices) requireAccess(index, 'metadata_write');
  const update = parsingMapping(() => normalizeMapping(body));
  for (const index of indices) rejectReturnToDefaults(index, body, update);
  const planned = indices.map((index) => ({ index, mapping: updatedMapping(index, update) }));
  for (const { index, mapping } of planned) request.cluster.updateIndex(index, { mapping });
  return ACKNOWLEDGED;
}

function indicesToMap(request: RestRequest): Index[] {
  const { cluster, parameters } = request;
  const indices = targetIndices(request, { ...OPEN_OR_CLOSED, allowNoIndices: false, expand: ['open', 'closed'] });
  const names = parameters.list('index') ?? [];
  if (!parameters.boolean('write_index_only')) return indices;
  const writers = names.flatMap((name) => resolveWriteTarget(cluster, name)?.index ?? []);
  const isCurrent = (index: Index): boolean =>
    routesOf(cluster, index.metadata.dataStream ?? index.name).at(-1)?.index === index;
  return names.some(isPattern) ? indices.filter(isCurrent) : writers;
}

/** A checked mapping drops what is at its default, so only the body shows an attempt to go back to it. */
function rejectReturnToDefaults({ mapping }: Index, body: JsonObject, update: JsonObject): void {
  for (const key of ['_source', '_routing'].filter((each) => body.has(each) && !update.has(each))) {
    const written = body.get(key) as JsonObject;
    const changed = [...mapping.section(key)].find(([parameter]) => written.has(parameter));
    if (!changed) continue;
    const [parameter, from] = changed;
    const change = `Cannot update parameter [${parameter}] from [${from}] to [${written.get(parameter)}]`;
    throw illegalArgument(`Mapper for [${key}] conflicts with existing mapper:\n\t${change}`);
  }
}

function updatedMapping(index: Index, update: JsonObject): JsonObject {
  const mapping = mergeMappings(index.metadata.mapping, update, 'update');
  const compiled = parsingMapping(() => {
    const result = compileMapping({ settings: index.settings, mapping }, index.mapping);
    validateDynamicTemplates(result);
    return result;
  });
  validateMapping(compiled);
  if (mapping.has('_data_stream_timestamp')) requireTimestampField(mapping);
  return mapping;
}

function getFieldMappings(request: RestRequest): Output {
  const { parameters } = request;
  if (parameters.boolean('include_defaults')) throw unsupported('[include_defaults] for the mappings of fields');
  const patterns = parameters.list('fields') ?? [];
  return byIndexName(readableIndices(request, OPEN_OR_CLOSED), ({ mapping }) => {
    const definitions = new Map(fieldDefinitions(mapping.definition, ''));
    const names = patterns.flatMap((pattern) => mapping.fields.matching(pattern)).sort(compareText);
    const shown = names.filter((name) => definitions.has(name) || /^_[^.]*$/.test(name));
    return {
      mappings: new Map(shown.map((name) => [name, { full_name: name, mapping: definitions.get(name) ?? {} }])),
    };
  });
}

/** Each field by its full name, with its definition under its own last name. */
function* fieldDefinitions(parent: JsonObject, prefix: string): Generator<[string, JsonObject]> {
  const members = parent.get('properties') ?? parent.get('fields');
  for (const [name, definition] of isObject(members) ? members : []) {
    if (!isObject(definition)) continue;
    const isField = !['object', 'nested'].includes(String(definition.get('type') ?? 'object'));
    if (isField) yield [prefix + name, new JsonObject([[name, definition]])];
    yield* fieldDefinitions(definition, `${prefix}${name}.`);
  }
}
