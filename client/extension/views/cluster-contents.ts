// What the Cluster view lists, read through public APIs, each item with the request that goes with it.
import { type ExactJson, exactJsonAt, type ExactObject, type Target, tryParseExactJson } from '../../../syntax';
import { readCauses } from '../../webview/models/error';
import { listAt, objectAt, textAt } from '../../webview/models/json';
import { plural } from '../../webview/wording';

export interface ClusterItem {
  readonly label: string;
  readonly icon?: string;
  readonly description?: string;
  /** A request that only reads, and shows the item. */
  readonly definition?: string;
  /** What is put into the file: a request, or a field's name. */
  readonly insertion?: { readonly kind: 'request' | 'name'; readonly text: string };
  children?(target: Target): Promise<ClusterItem[]> | ClusterItem[];
}

export const CLUSTER_SECTIONS: readonly ClusterItem[] = [
  { label: 'Indices', children: indices },
  { label: 'Aliases', children: aliases },
  { label: 'Data streams', children: dataStreams },
  { label: 'Index templates', children: templates('index') },
  { label: 'Component templates', children: templates('component') },
  { label: 'Pipelines', children: pipelines },
];

async function indices(target: Target): Promise<ClusterItem[]> {
  const rows = listAt(await read(target, '/_cat/indices?format=json&h=index,health,status,docs.count')) ?? [];
  return sorted(
    rows.map((row) => {
      const count = textAt(row, 'docs.count');
      const state = textAt(row, 'status') === 'close' ? 'closed' : textAt(row, 'health');
      const facts = [count !== undefined && plural(Number(count), 'doc'), state].filter(Boolean).join(' · ');
      return searchable(textAt(row, 'index') ?? '', 'database', facts, '');
    }),
  );
}

async function aliases(target: Target): Promise<ClusterItem[]> {
  const indicesOf = new Map<string, string[]>();
  for (const [index, entry] of objectAt(await read(target, '/_alias')) ?? []) {
    for (const alias of objectAt(entry, 'aliases')?.keys() ?? []) {
      indicesOf.set(alias, [...(indicesOf.get(alias) ?? []), index]);
    }
  }
  return sorted([...indicesOf].map(([alias, names]) => searchable(alias, 'link', names.join(', '), '_alias/')));
}

async function dataStreams(target: Target): Promise<ClusterItem[]> {
  const streams = listAt(await read(target, '/_data_stream'), 'data_streams') ?? [];
  return sorted(
    streams.map((stream) => {
      const backing = plural(listAt(stream, 'indices')?.length ?? 0, 'backing index', 'backing indices');
      return searchable(textAt(stream, 'name') ?? '', 'pulse', backing, '_data_stream/');
    }),
  );
}

function templates(kind: 'index' | 'component'): (target: Target) => Promise<ClusterItem[]> {
  return async (target) => {
    const found = listAt(await read(target, `/_${kind}_template`), `${kind}_templates`) ?? [];
    return sorted(
      found.map((template) => {
        const patterns = listAt(template, 'index_template', 'index_patterns')?.join(', ');
        return definition(textAt(template, 'name') ?? '', 'symbol-structure', patterns, `_${kind}_template/`);
      }),
    );
  };
}

async function pipelines(target: Target): Promise<ClusterItem[]> {
  const found = [...(objectAt(await read(target, '/_ingest/pipeline')) ?? [])];
  return sorted(found.map(([id, body]) => definition(id, 'filter', textAt(body, 'description'), '_ingest/pipeline/')));
}

function definition(name: string, icon: string, description: string | undefined, prefix: string): ClusterItem {
  const text = `GET ${prefix}${encodeURIComponent(name)}`;
  return { label: name, icon, description, definition: text, insertion: { kind: 'request', text } };
}

function searchable(name: string, icon: string, description: string, prefix: string): ClusterItem {
  const segment = encodeURIComponent(name);
  return {
    ...definition(name, icon, description, prefix),
    insertion: { kind: 'request', text: `GET ${segment}/_search\n{\n  "query": {\n    "match_all": {}\n  }\n}` },
    children: async (target) => {
      const perIndex = [...(objectAt(await read(target, `/${segment}/_mapping`))?.values() ?? [])];
      return fieldsOf(
        perIndex.flatMap((entry) => objectAt(entry, 'mappings') ?? []),
        '',
      );
    },
  };
}

/** Takes the same object or field from several indices, whose types may disagree. */
function fieldsOf(parents: readonly ExactObject[], prefix: string): ClusterItem[] {
  const fields = new Map<string, { types: Set<string>; mappings: ExactObject[] }>();
  for (const parent of parents) {
    for (const section of ['properties', 'fields', 'runtime']) {
      for (const [name, mapping] of objectAt(parent, section) ?? []) {
        const field = fields.get(name) ?? { types: new Set(), mappings: [] };
        field.types.add(`${textAt(mapping, 'type') ?? 'object'}${section === 'runtime' ? ' (runtime)' : ''}`);
        if (mapping instanceof Map) field.mappings.push(mapping);
        fields.set(name, field);
      }
    }
  }
  return sorted(
    [...fields].map(([name, { types, mappings }]): ClusterItem => {
      const inner = fieldsOf(mappings, `${prefix}${name}.`);
      return {
        label: name,
        icon: 'symbol-field',
        description: [...types].join(' | '),
        insertion: { kind: 'name', text: prefix + name },
        children: inner.length > 0 ? () => inner : undefined,
      };
    }),
  );
}

/** Names that start with a dot are the cluster's own, and come last. */
function sorted(items: ClusterItem[]): ClusterItem[] {
  const rank = ({ label }: ClusterItem): number => Number(label.startsWith('.'));
  return items.sort((first, second) => rank(first) - rank(second) || first.label.localeCompare(second.label));
}

async function read(target: Target, path: string): Promise<ExactJson | undefined> {
  const { status, body } = await target.send({ method: 'GET', path });
  const json = tryParseExactJson(body);
  // A cluster without pipelines or templates answers 404, with no error in it.
  const isEmptyList = status === 404 && json !== undefined && exactJsonAt(json, 'error') === undefined;
  if (status < 300 || isEmptyList) return json;
  throw new Error(readCauses(json)[0]?.reason ?? `The cluster answered with status ${status}.`);
}
