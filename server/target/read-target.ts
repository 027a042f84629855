// Reads what a cluster has, with GET requests only. What it will not list is left unknown, never taken as empty.
import type { ExactJson } from '../../syntax';
import { fromPlainJson, textIn } from '../common/json';
import type { IndexFacts, Table, TargetFacts, TemplateFacts } from '../context/facts';
import { mergeIndices, readIndex, readTemplate, UNKNOWN_INDEX } from '../context/index-facts';
import type { ReadTargetResult } from '../protocol';

const PATHS = {
  root: '/',
  mappings: '/_mapping',
  settings: '/_settings',
  aliases: '/_alias',
  dataStreams: '/_data_stream',
  indexTemplates: '/_index_template',
  componentTemplates: '/_component_template',
  legacyTemplates: '/_template',
  pipelines: '/_ingest/pipeline',
  lifecyclePolicies: '/_ilm/policy',
  enrichPolicies: '/_enrich/policy',
  scripts: '/_cluster/state/metadata?filter_path=metadata.stored_scripts',
};

/** The body of each answer that was a listing. */
export type Listings = Partial<Record<keyof typeof PATHS, string>>;
type Entries = ReadonlyMap<string, unknown>;

export async function fetchListings(get: (path: string) => Promise<ReadTargetResult>): Promise<Listings> {
  const listings: Listings = {};
  // One at a time, to stay out of the way of the user's own requests.
  for (const [name, path] of Object.entries(PATHS)) {
    const response = await get(path);
    if (!response) return {};
    // With no pipelines, Elasticsearch answers 404 and an empty object.
    const isListing = response.status === 200 || (response.status === 404 && /^\s*\{\s*\}\s*$/.test(response.body));
    if (isListing) listings[name as keyof Listings] = response.body;
  }
  return listings;
}

export function readTargetFacts(listings: Listings): TargetFacts {
  const named = (listing: string | undefined, list: string, ...namePath: string[]): Entries | undefined => {
    const items = at(parse(listing), list);
    return Array.isArray(items) ? new Map(items.map((item) => [String(at(item, ...namePath)), item])) : undefined;
  };
  const templates = (entries: Entries | undefined, ...path: string[]): Table<TemplateFacts> | undefined =>
    lazyTable(entries, (entry) => readTemplate(fromPlainJson(at(entry, ...path))));
  const exists = (entries: Entries | undefined): Table<true> | undefined => lazyTable(entries, () => true);
  const scripts = parse(listings.scripts);
  return {
    version: versionOf(fromPlainJson(parse(listings.root))),
    tables: {
      index: indexTable(listings, named(listings.dataStreams, 'data_streams', 'name')),
      alias: aliasTable(entriesOf(parse(listings.aliases))),
      indexTemplate: templates(named(listings.indexTemplates, 'index_templates', 'name'), 'index_template'),
      componentTemplate: templates(
        named(listings.componentTemplates, 'component_templates', 'name'),
        'component_template',
      ),
      legacyTemplate: templates(entriesOf(parse(listings.legacyTemplates))),
      pipeline: exists(entriesOf(parse(listings.pipelines))),
      lifecyclePolicy: exists(entriesOf(parse(listings.lifecyclePolicies))),
      enrichPolicy: exists(enrichPolicies(at(parse(listings.enrichPolicies), 'policies'))),
      script: lazyTable(entriesOf(at(scripts, 'metadata', 'stored_scripts')), (script) => ({
        language: String(at(script, 'lang')),
        source: String(at(script, 'source')),
      })),
    },
  };
}

/** OpenSearch numbers its versions differently, and a serverless project always has every feature. */
function versionOf(root: ExactJson): string | undefined {
  const isOther = textIn(root, 'version', 'distribution') || textIn(root, 'version', 'build_flavor') === 'serverless';
  return isOther ? undefined : textIn(root, 'version', 'number');
}

function indexTable(listings: Listings, streams: Entries = new Map()): Table<IndexFacts> | undefined {
  const mappings = entriesOf(parse(listings.mappings));
  const settings = entriesOf(parse(listings.settings));
  if (!mappings) return undefined;
  const read = (name: string): IndexFacts => {
    if (!mappings.has(name)) return UNKNOWN_INDEX;
    const parts = { mappings: at(mappings.get(name), 'mappings'), settings: at(settings?.get(name), 'settings') };
    return { ...readIndex(fromPlainJson(parts)), hasUnknownSettings: !settings?.has(name) };
  };
  return lazyTable(new Map([...mappings, ...streams]), (entry, name) => {
    const backing = streams.has(name) && at(entry, 'indices');
    if (!Array.isArray(backing)) return read(name);
    const parts = backing.map((each) => read(String(at(each, 'index_name'))));
    return { ...(parts.length > 0 ? parts.reduce(mergeIndices) : UNKNOWN_INDEX), isDataStream: true };
  });
}

function aliasTable(byIndex: Entries | undefined): Table<string[]> | undefined {
  const aliases = new Map<string, string[]>();
  for (const [index, entry] of byIndex ?? []) {
    for (const alias of entriesOf(at(entry, 'aliases'))?.keys() ?? []) {
      if (!aliases.get(alias)?.push(index)) aliases.set(alias, [index]);
    }
  }
  return byIndex && aliases;
}

/** A policy's name is under its type, such as `match`. */
function enrichPolicies(policies: unknown): Entries | undefined {
  if (!Array.isArray(policies)) return undefined;
  const configurations = policies.flatMap((policy) => [...(entriesOf(at(policy, 'config'))?.values() ?? [])]);
  return new Map(configurations.map((configuration) => [String(at(configuration, 'name')), configuration]));
}

/** A cluster may have thousands of indices, of which a file names a few. */
function lazyTable<T>(entries: Entries | undefined, read: (entry: unknown, name: string) => T): Table<T> | undefined {
  if (!entries) return undefined;
  const done = new Map<string, T>();
  return {
    keys: () => entries.keys(),
    get(name): T | undefined {
      if (!done.has(name) && entries.has(name)) done.set(name, read(entries.get(name), name));
      return done.get(name);
    },
  };
}

function parse(body: string | undefined): unknown {
  try {
    return body === undefined ? undefined : JSON.parse(body);
  } catch {
    // A proxy's sign-in page is no listing.
    return undefined;
  }
}

function entriesOf(value: unknown): Entries | undefined {
  return typeof value === 'object' && value !== null ? new Map(Object.entries(value)) : undefined;
}

function at(value: unknown, ...path: string[]): unknown {
  return path.reduce((parent, key) => (parent as Record<string, unknown> | null | undefined)?.[key], value);
}
