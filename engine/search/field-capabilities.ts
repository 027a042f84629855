// `_field_caps`: the type of each field in several indices, and what can be done with it.
import { compareText, illegalArgument, matchesAny, ObjectReader, validationFailed } from '../common';
import { isObject, type Output } from '../json';
import { type Field, normalizeRuntimeSection } from '../mapping';
import { createParseContext } from '../queries';
import type { RestRequest } from '../rest/request';
import { ContextFactory, matchShard } from './matching';
import type { ShardContext } from './shard-context';
import { findTargets } from './targets';

interface Capability {
  readonly index: string;
  readonly type: string;
  readonly field?: Field;
}

const FAMILIES = new Map([
  ['constant_keyword', 'keyword'],
  ['wildcard', 'keyword'],
  ['_tier', 'keyword'],
  ['match_only_text', 'text'],
  ['token_count', 'integer'],
]);

const FILTERS: ReadonlyMap<string, (field: Field | undefined, name: string) => boolean> = new Map([
  ['+metadata', (field: Field | undefined, _name: string) => field?.isMetadata === true],
  ['-metadata', (field) => !field?.isMetadata],
  ['-parent', (field) => field !== undefined],
  ['-nested', (field) => field?.nestedPath === undefined],
  ['-multifield', (field, name) => !field || field.name !== name || field.sourcePath === name],
]);

export async function fieldCapabilities(request: RestRequest): Promise<Output> {
  const { parameters } = request;
  const reader = new ObjectReader('field_caps_request', request.json());
  const patterns = reader.strings('fields') ?? parameters.list('fields') ?? [];
  const contexts = await contextsOf(request, reader);
  if (patterns.length === 0) throw validationFailed('no fields specified');
  const byName = new Map<string, Capability[]>();
  for (const context of contexts) {
    for (const [name, capability] of capabilitiesIn(context, patterns, request)) {
      byName.set(name, [...(byName.get(name) ?? []), capability]);
    }
  }
  const indices = [...new Set(contexts.map(({ indexName }) => indexName))].sort(compareText);
  const unmapped = (found: readonly Capability[]): Capability[] =>
    indices
      .filter((index) => found.every((each) => each.index !== index))
      .map((index) => ({ index, type: 'unmapped' }));
  const fields = [...byName].map(([name, found]) => {
    return [
      name,
      describeField(parameters.boolean('include_unmapped') ? [...found, ...unmapped(found)] : found),
    ] as const;
  });
  return { indices, fields: new Map(fields) };
}

/** One for each shard; with an `index_filter`, only of the indices where it matches something. */
async function contextsOf({ cluster, task, parameters }: RestRequest, reader: ObjectReader): Promise<ShardContext[]> {
  const runtime = reader.object('runtime_mappings');
  const filter = reader.object('index_filter');
  reader.finish();
  const query = filter && createParseContext(cluster, task).parseQuery(filter);
  const factory = new ContextFactory(cluster, task, runtime && normalizeRuntimeSection(runtime));
  const contexts: ShardContext[] = [];
  for (const target of findTargets(cluster, parameters).shards) {
    const context = factory.create(target);
    if (!query || (await matchShard(target, context, query)).matches.docs.length > 0) contexts.push(context);
  }
  return contexts;
}

function capabilitiesIn(
  context: ShardContext,
  patterns: readonly string[],
  { parameters }: RestRequest,
): Map<string, Capability> {
  const { fields, indexName: index, reader } = context;
  const tests = (parameters.list('filters') ?? []).map((name) => {
    const test = FILTERS.get(name);
    if (!test) throw illegalArgument(`Unknown field caps filter [${name}]`);
    return test;
  });
  const types = parameters.list('types');
  const found = new Map<string, Capability>();
  for (const name of patterns.flatMap((pattern) => fields.matching(pattern))) {
    const field = fields.get(name);
    if (!field || (field.name !== name && field.name.endsWith('._keyed'))) continue;
    const type = FAMILIES.get(field.type) ?? field.type;
    const isEmpty = !field.isMetadata && !field.isRuntime && reader.docsWithField(field.name).length === 0;
    if (isEmpty && parameters.boolean('include_empty_fields') === false) continue;
    if (tests.every((test) => test(field, name)) && (types?.includes(type) ?? true))
      found.set(name, { index, type, field });
  }
  for (const path of tests.every((test) => test(undefined, '')) ? fields.objectPaths() : []) {
    const isAround = [...found.keys()].some((name) => name.startsWith(`${path}.`));
    if (isAround || (!types && matchesAny(patterns, path) && fields.object(path)?.children.size === 0)) {
      found.set(path, { index, type: fields.object(path)?.isNested ? 'nested' : 'object' });
    }
  }
  return found;
}

function describeField(found: readonly Capability[]): Output {
  const types = [...new Set(found.map(({ type }) => type))];
  return new Map(
    types.map((type) => [
      type,
      describeType(
        found.filter((each) => each.type === type),
        types.length > 1,
      ),
    ]),
  );
}

function describeType(found: readonly Capability[], namesIndices: boolean): Output {
  const indicesOf = (some: readonly Capability[]): string[] =>
    [...new Set(some.map(({ index }) => index))].sort(compareText);
  const unsearchable = found.filter(({ field }) => !field?.isSearchable && !field?.isRuntime);
  const unaggregatable = found.filter(({ field }) => !field?.isAggregatable);
  const ifMixed = (some: readonly Capability[]): Output =>
    some.length % found.length === 0 ? undefined : indicesOf(some);
  return {
    type: found[0].type,
    metadata_field: found.some(({ field }) => field?.isMetadata),
    searchable: unsearchable.length === 0,
    aggregatable: unaggregatable.length === 0,
    indices: namesIndices ? indicesOf(found) : undefined,
    non_searchable_indices: ifMixed(unsearchable),
    non_aggregatable_indices: ifMixed(unaggregatable),
    meta: mergedMeta(found),
  };
}

function mergedMeta(found: readonly Capability[]): Output {
  const merged = new Map<string, string[]>();
  for (const { field } of found) {
    const meta = field?.definition.get('meta');
    for (const [key, value] of isObject(meta) ? meta : []) {
      merged.set(key, [...new Set([...(merged.get(key) ?? []), String(value)])].sort(compareText));
    }
  }
  return merged.size > 0 ? merged : undefined;
}
