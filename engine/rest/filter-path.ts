// The `filter_path` parameter.
import { matchesPattern } from '../common';
import { isObject, JsonObject, type JsonValue } from '../json';

type Path = readonly string[];

export function applyFilterPath(value: JsonValue, filters: readonly string[]): JsonValue {
  const split = (filter: string): Path =>
    filter
      .split(/(?<!\\)\./)
      .map((part) => part.replaceAll('\\.', '.'))
      .filter((part, at, all) => part !== '**' || all[at + 1] !== '**');
  const excludes = filters.filter((filter) => filter.startsWith('-')).map((filter) => split(filter.slice(1)));
  const includes = filters.filter((filter) => !filter.startsWith('-')).map(split);
  const kept = includes.length > 0 ? filterValue(value, includes, true) : value;
  const result = kept !== undefined && excludes.length > 0 ? filterValue(kept, excludes, false) : kept;
  return result ?? (Array.isArray(value) ? [] : new JsonObject());
}

function filterValue(value: JsonValue, paths: readonly Path[], include: boolean): JsonValue | undefined {
  if (paths.some((path) => path.length === 0)) return include ? value : undefined;
  if (paths.length === 0 || !(isObject(value) || Array.isArray(value))) return include ? undefined : value;
  if (Array.isArray(value)) {
    const items = value.map((item) => filterValue(item, paths, include)).filter((item) => item !== undefined);
    return items.length > 0 || (!include && value.length === 0) ? items : undefined;
  }
  const object = new JsonObject();
  for (const [key, member] of value) {
    const kept = filterValue(member, distinct(paths.flatMap((path) => pathsAfter(path, key))), include);
    if (kept !== undefined) object.set(key, kept);
  }
  return object.size > 0 || (!include && value.size === 0) ? object : undefined;
}

/** Each `**` forks a path at every level, and without this the copies would multiply. */
function distinct(paths: Path[]): Path[] {
  return paths.length < 2 ? paths : [...new Map(paths.map((path) => [JSON.stringify(path), path])).values()];
}

/** What is left of a path once it has passed a key, which may itself hold dots. */
function pathsAfter(path: Path, key: string): Path[] {
  if (path.length === 0) return [];
  const [head, ...rest] = path;
  if (head === '**') return rest.length === 0 ? [rest] : [path, ...pathsAfter(rest, key)];
  if (matchesPattern(head, key)) return [rest];
  const dot = key.indexOf('.');
  if (dot < 0 || !matchesPattern(head, key.slice(0, dot))) return [];
  return rest.length === 0 ? [rest] : pathsAfter(rest, key.slice(dot + 1));
}
