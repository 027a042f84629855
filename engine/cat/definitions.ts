// The tables of aliases and templates.
import { matchesAny, Settings } from '../common';
import { findAliases } from '../indices/aliases/endpoints';
import { EVERY_STATE } from '../indices/targets';
import { type NamedTemplate, stringsIn, type TemplateKind, templatesOf } from '../indices/templates/store';
import { isObject, JsonObject, type JsonValue } from '../json';
import type { RestRequest } from '../rest/request';
import type { CatTable } from './table';

interface AliasRow {
  readonly name: string;
  readonly holder: string;
  readonly alias: JsonObject;
}

interface ComponentRow extends NamedTemplate {
  readonly users: readonly string[];
}

const option =
  (key: string) =>
  (row: AliasRow): string =>
    String(row.alias.get(key) ?? '-');
const numberAt = (body: JsonObject, key: string): number | undefined => body.get(key) as number | undefined;
const listed = (items: readonly string[]): string => `[${items.join(', ')}]`;

export const aliasesTable: CatTable<AliasRow> = {
  name: 'aliases',
  parameters: ['expand_wildcards'],
  columns: [
    { names: 'alias a', help: 'name of the alias', value: ({ name }) => name },
    { names: 'index i idx', help: 'index that it points to', value: ({ holder }) => holder },
    {
      names: 'filter f fi',
      help: 'a star if it has a filter',
      value: ({ alias }) => (alias.has('filter') ? '*' : '-'),
    },
    { names: 'routing.index ri routingIndex', help: 'routing of writes', value: option('index_routing') },
    { names: 'routing.search rs routingSearch', help: 'routing of searches', value: option('search_routing') },
    {
      names: 'is_write_index w isWriteIndex',
      help: 'whether the index takes its writes',
      value: option('is_write_index'),
    },
  ],
  rows: ({ cluster, parameters }) =>
    [...findAliases(cluster, undefined, parameters.list('name') ?? [], parameters.resolveOptions(EVERY_STATE))].flatMap(
      ([holder, aliases]) => [...aliases].map(([name, alias]) => ({ name, holder, alias })),
    ),
};

export const templatesTable: CatTable<NamedTemplate> = {
  name: 'templates',
  columns: [
    { names: 'name n', help: 'name of the template', value: ({ name }) => name },
    {
      names: 'index_patterns t',
      help: 'names that it applies to',
      value: ({ body }) => listed(stringsIn(body, 'index_patterns')),
    },
    {
      names: 'order o p',
      help: 'order or priority',
      value: ({ body }) => numberAt(body, 'order') ?? numberAt(body, 'priority') ?? 0,
    },
    { names: 'version v', help: 'version', value: ({ body }) => numberAt(body, 'version') },
    {
      names: 'composed_of c',
      help: 'its component templates',
      value: ({ body }) => (body.has('composed_of') ? listed(stringsIn(body, 'composed_of')) : ''),
    },
  ],
  rows: (request) => [...namedTemplates(request, 'legacy_templates'), ...namedTemplates(request, 'index_templates')],
};

export const componentTemplatesTable: CatTable<ComponentRow> = {
  name: 'component_templates',
  columns: [
    { names: 'name n', help: 'name of the template', value: ({ name }) => name },
    { names: 'version v', help: 'version', value: ({ body }) => numberAt(body, 'version') },
    { names: 'alias_count a', help: 'aliases', value: ({ body }) => objectAt(body, 'template', 'aliases').size },
    {
      names: 'mapping_count m',
      help: 'mapped fields',
      value: ({ body }) => countFields(objectAt(body, 'template', 'mappings')),
    },
    {
      names: 'settings_count s',
      help: 'settings',
      value: ({ body }) => Settings.fromJson(objectAt(body, 'template', 'settings')).values.size,
    },
    { names: 'metadata_count me', help: 'members of _meta', value: ({ body }) => objectAt(body, '_meta').size },
    { names: 'included_in i', help: 'index templates that use it', value: ({ users }) => listed(users) },
  ],
  rows: (request) => {
    const templates = [...templatesOf(request.cluster, 'index_templates')];
    return namedTemplates(request, 'component_templates').map((component) => ({
      ...component,
      users: templates
        .filter(([, body]) => stringsIn(body, 'composed_of').includes(component.name))
        .map(([name]) => name),
    }));
  },
};

function namedTemplates({ cluster, parameters }: RestRequest, kind: TemplateKind): NamedTemplate[] {
  const patterns = parameters.list('name') ?? ['*'];
  return [...templatesOf(cluster, kind)]
    .filter(([name]) => matchesAny(patterns, name))
    .map(([name, body]) => ({ name, body }));
}

function objectAt(root: JsonValue | undefined, ...path: string[]): JsonObject {
  if (!isObject(root)) return new JsonObject();
  return path.length === 0 ? root : objectAt(root.get(path[0]), ...path.slice(1));
}

function countFields(definition: JsonObject): number {
  const members = [...definition.values()].filter(isObject);
  return members.reduce(
    (count, member) => count + countFields(member),
    typeof definition.get('type') === 'string' ? 1 : 0,
  );
}
