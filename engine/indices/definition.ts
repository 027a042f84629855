// The settings, mappings and aliases that an index is made from, and how several such layers add up.
import { compileMapping } from '../cluster';
import { badRequest, illegalArgument, Settings } from '../common';
import { createIndexAnalysis } from '../analysis';
import { isObject, JsonObject } from '../json';
import { mergeMappings, normalizeMapping, parsingMapping, validateDynamicTemplates, validateMapping } from '../mapping';
import { readAliases } from './aliases/definition';
import { readIndexSettings } from './settings/validation';

/** As a request or a template writes them. */
export interface IndexDefinition {
  readonly settings?: JsonObject;
  readonly mappings?: JsonObject;
  readonly aliases?: JsonObject;
}

const PARTS = ['settings', 'mappings', 'aliases'] as const;

export function definitionIn(body: JsonObject): IndexDefinition {
  return Object.fromEntries(PARTS.map((part) => [part, body.get(part)]).filter(([, value]) => isObject(value)));
}

/** The body of a request that creates an index. */
export function readDefinition(body: JsonObject): IndexDefinition {
  for (const [key, value] of body) {
    if (!PARTS.some((part) => part === key))
      throw badRequest('parse_exception', `unknown key [${key}] for create index`);
    if (!isObject(value)) throw badRequest('parse_exception', `key [${key}] must be an object`);
  }
  const definition = definitionIn(body);
  rejectMappingType(definition.mappings);
  return definition;
}

export function rejectMappingType(mappings: JsonObject | undefined): void {
  if (mappings?.size === 1 && mappings.has('_doc')) {
    throw illegalArgument('The mapping definition cannot be nested under a type');
  }
}

/** A later layer wins. A null stays, so that it can take a default away. */
export function layerSettings(layers: readonly IndexDefinition[]): Settings {
  return new Settings(layers.flatMap(({ settings }) => [...readIndexSettings(settings).values]));
}

export function layerAliases(layers: readonly IndexDefinition[]): Map<string, JsonObject> {
  return new Map(layers.flatMap(({ aliases }) => [...readAliases(aliases)]));
}

/** The mapping to store, checked against the settings that it will live with. */
export function layerMappings(layers: readonly IndexDefinition[], settings: Settings): JsonObject {
  createIndexAnalysis(settings);
  const { merged, compiled } = parsingMapping(() => {
    const written = layers.flatMap(({ mappings }) => (mappings ? [normalizeMapping(mappings)] : []));
    const mapping = written.reduce((sum, layer) => mergeMappings(sum, layer, 'templates'), new JsonObject());
    const result = compileMapping({ settings, mapping });
    validateDynamicTemplates(result);
    return { merged: mapping, compiled: result };
  });
  validateMapping(compiled);
  return merged;
}
