// `_source` includes and excludes, and reading values out of a source by path.
import { isPattern, matchesAny, ObjectReader, parsingError, parsingErrors, splitCommas } from '../common';
import {
  isObject,
  JsonObject,
  type JsonValue,
  type Output,
  parseJson,
  RawJson,
  stringifyJson,
  tokenName,
} from '../json';
import type { Parameters } from '../rest/request';
import type { StoredDocument } from '../store';

export interface SourceFilter {
  readonly enabled: boolean;
  readonly includes: readonly string[];
  readonly excludes: readonly string[];
}

export const WHOLE_SOURCE: SourceFilter = { enabled: true, includes: [], excludes: [] };
export const SOURCE_PARAMETERS = ['_source', '_source_includes', '_source_excludes', '_source_exclude_vectors'];

const FILTER_ERRORS = parsingErrors(
  ({ source }, key) => `Unknown key for a ${tokenName(source.get(key))} in [${key}].`,
);

export function readSourceFilter(value: JsonValue | undefined): SourceFilter | undefined {
  if (value === undefined) return undefined;
  if (typeof value === 'boolean') return { ...WHOLE_SOURCE, enabled: value };
  if (typeof value === 'string') return { ...WHOLE_SOURCE, includes: [value] };
  if (Array.isArray(value)) return readSourceFilter(new JsonObject([['includes', value]]));
  if (!isObject(value)) {
    throw parsingError(
      `Expected one of [VALUE_BOOLEAN, VALUE_STRING, START_ARRAY, START_OBJECT] but found [${tokenName(value)}]`,
    );
  }
  const reader = new ObjectReader('_source', value, FILTER_ERRORS);
  const includes = reader.strings('includes') ?? reader.strings('include') ?? [];
  const excludes = reader.strings('excludes') ?? reader.strings('exclude') ?? [];
  reader.refuse('exclude_vectors');
  reader.finish();
  return { enabled: true, includes, excludes };
}

export function sourceFilterFromParameters(parameters: Parameters): SourceFilter | undefined {
  if (!['_source', '_source_includes', '_source_excludes'].some((name) => parameters.has(name))) return undefined;
  const plain = parameters.string('_source') || 'true';
  const listed = plain === 'true' || plain === 'false' ? [] : splitCommas(plain);
  return {
    enabled: plain !== 'false',
    includes: parameters.list('_source_includes') ?? listed,
    excludes: parameters.list('_source_excludes') ?? [],
  };
}

/** The source as its mapping lets it be kept: undefined when `_source` is disabled. */
export function visibleSource({ source, mapping }: StoredDocument): string | undefined {
  if (!mapping.definition.has('_source')) return source;
  const options = mapping.section('_source');
  if (options.get('enabled') === false) return undefined;
  return stringifyJson(filterSource(source, readSourceFilter(options) ?? WHOLE_SOURCE));
}

export function filterSource(source: string, filter: SourceFilter): Output {
  if (filter.includes.length === 0 && filter.excludes.length === 0) return new RawJson(source.trim());
  return filterObject(parseJson(source) as JsonObject, filter, '');
}

/** `path` is where the object stands in the document, which is not the root for a nested hit. */
export function filterObject(object: JsonObject, filter: SourceFilter, path: string): JsonObject {
  const included = filter.includes.length === 0 || (path !== '' && covers(filter.includes, path));
  return filterMembers(object, filter, path, included);
}

function filterMembers(object: JsonObject, filter: SourceFilter, path: string, included: boolean): JsonObject {
  const kept = new JsonObject();
  for (const [key, member] of object) {
    const below = path === '' ? key : `${path}.${key}`;
    if (covers(filter.excludes, below)) continue;
    const value = filterValue(member, filter, below, included || covers(filter.includes, below));
    if (value !== undefined) kept.set(key, value);
  }
  return kept;
}

function filterValue(value: JsonValue, filter: SourceFilter, path: string, included: boolean): JsonValue | undefined {
  if (isObject(value)) {
    const kept = filterMembers(value, filter, path, included);
    return included || kept.size > 0 ? kept : undefined;
  }
  if (!Array.isArray(value)) return included ? value : undefined;
  const items = value.map((item) => filterValue(item, filter, path, included)).filter((item) => item !== undefined);
  return included || items.length > 0 ? items : undefined;
}

/** True if a pattern names this path or an object around it, which a dotted key may hide. */
function covers(patterns: readonly string[], path: string): boolean {
  return (
    matchesAny(patterns, path) || patterns.some((pattern) => !isPattern(pattern) && path.startsWith(`${pattern}.`))
  );
}

/** The values at a dotted path, whether the source nests its objects or dots its keys. Arrays at the end stay whole. */
export function valuesAtPath(value: JsonValue, path: string): JsonValue[] {
  if (Array.isArray(value)) return value.flatMap((item) => valuesAtPath(item, path));
  if (!isObject(value)) return [];
  const found: JsonValue[] = [];
  for (let dot = path.indexOf('.'); dot > 0; dot = path.indexOf('.', dot + 1)) {
    const member = value.get(path.slice(0, dot));
    if (member !== undefined) found.push(...valuesAtPath(member, path.slice(dot + 1)));
  }
  const direct = value.get(path);
  return direct === undefined ? found : [...found, direct];
}
