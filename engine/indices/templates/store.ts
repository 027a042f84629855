// Where the three kinds of template are kept, and which of them apply to a name.
import type { Cluster } from '../../cluster';
import { compareText, matchesAny } from '../../common';
import { asList, isObject, JsonObject, objectOf } from '../../json';
import { definitionIn, type IndexDefinition, layerSettings } from '../definition';
import { builtInTemplates } from './built-in';

export type TemplateKind = 'index_templates' | 'component_templates' | 'legacy_templates';
export type Templates = ReadonlyMap<string, JsonObject>;

export interface NamedTemplate {
  readonly name: string;
  /** As the API shows it. */
  readonly body: JsonObject;
}

/** In order of name. A built-in one is always there, since Elasticsearch puts a deleted one back at once. */
export function templatesOf(cluster: Cluster, kind: TemplateKind): Map<string, JsonObject> {
  const builtIn = cluster.settings.boolean('stack.templates.enabled') === false ? [] : builtInTemplates(kind);
  const all = new Map([...builtIn, ...cluster.collection(kind).all]);
  return new Map([...all].sort(([left], [right]) => compareText(left, right)));
}

export function stringsIn(body: JsonObject, key: string): string[] {
  return asList(body.get(key)).map(String);
}

export function priorityOf(body: JsonObject): number {
  return Number(body.get('priority') ?? 0);
}

/** The one with the highest priority. One for `*` leaves hidden indices alone, unless it makes data streams. */
export function matchingTemplate(templates: Templates, indexName: string, hidden = false): NamedTemplate | undefined {
  const matching = [...templates].filter(([, body]) => {
    const patterns = stringsIn(body, 'index_patterns');
    return matchesAny(patterns, indexName) && !(hidden && patterns.includes('*') && !body.has('data_stream'));
  });
  const [best] = matching.sort(([, left], [, right]) => priorityOf(right) - priorityOf(left));
  return best && { name: best[0], body: best[1] };
}

export function findIndexTemplate(cluster: Cluster, indexName: string, hidden = false): NamedTemplate | undefined {
  return matchingTemplate(templatesOf(cluster, 'index_templates'), indexName, hidden);
}

/** The `template` of each component in turn, then the index template's own. */
export function sectionsOf(body: JsonObject, components: Templates): JsonObject[] {
  const holders = [...stringsIn(body, 'composed_of').map((name) => components.get(name)), body];
  return holders.map((holder) => holder?.get('template')).filter(isObject);
}

/** What an index template gives an index, lowest precedence first. */
export function layersOf(body: JsonObject, components: Templates): IndexDefinition[] {
  const layers = sectionsOf(body, components).map(definitionIn);
  const stream = body.get('data_stream');
  if (!isObject(stream)) return layers;
  const routing = stream.get('allow_custom_routing') === true ? objectOf({ required: true }) : undefined;
  const timestamp = objectOf({ properties: objectOf({ '@timestamp': objectOf({ type: 'date' }) }), _routing: routing });
  const marker = objectOf({ _data_stream_timestamp: objectOf({ enabled: true }) });
  return [{ mappings: timestamp }, ...layers, { mappings: marker }];
}

/** The data stream lifecycle that an index template gives, with later parts filling in over earlier ones. */
export function lifecycleOf(body: JsonObject, components: Templates): JsonObject | undefined {
  const lifecycles = sectionsOf(body, components)
    .map((section) => section.get('lifecycle'))
    .filter(isObject);
  return lifecycles.length === 0 ? undefined : new JsonObject(lifecycles.flatMap((lifecycle) => [...lifecycle]));
}

/** Lowest order first. */
export function matchingLegacyTemplates(cluster: Cluster, indexName: string, hidden = false): NamedTemplate[] {
  return [...templatesOf(cluster, 'legacy_templates')]
    .map(([name, body]) => ({ name, body, patterns: stringsIn(body, 'index_patterns') }))
    .filter(({ patterns }) => matchesAny(patterns, indexName) && !(hidden && patterns.includes('*')))
    .sort((left, right) => Number(left.body.get('order')) - Number(right.body.get('order')));
}

/** What templates give a new index of this name. Legacy ones count only where no index template matches. */
export function templateLayers(cluster: Cluster, indexName: string, hidden = false): IndexDefinition[] {
  const template = findIndexTemplate(cluster, indexName, hidden);
  if (template) return layersOf(template.body, templatesOf(cluster, 'component_templates'));
  return matchingLegacyTemplates(cluster, indexName, hidden).map(({ body }) => definitionIn(body));
}

/** The settings that templates would give an index that does not exist yet, such as its default pipeline. */
export function templateSettings(cluster: Cluster, indexName: string): ReturnType<typeof layerSettings> {
  return layerSettings(templateLayers(cluster, indexName));
}
