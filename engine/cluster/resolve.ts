// From the names in a request (indices, aliases, data streams, patterns, date math) to indices.
import { EngineError, illegalArgument, indexNotFound, isPattern, matchesPattern, splitCommas } from '../common';
import type { JsonObject } from '../json';
import { resolveDateMathName } from '../time';
import type { Cluster } from './cluster';
import type { Index } from './search-index';

export interface ResolveOptions {
  readonly ignoreUnavailable: boolean;
  readonly allowNoIndices: boolean;
  /** What a pattern expands to: any of `open`, `closed` and `hidden`. */
  readonly expand: readonly string[];
  /** Whether naming a closed index is an error. */
  readonly forbidClosed: boolean;
  /** For the requests that take only real indices, such as deleting one. */
  readonly ignoreAliases?: boolean;
}

export const SEARCH_DEFAULTS: ResolveOptions = {
  ignoreUnavailable: false,
  allowNoIndices: true,
  expand: ['open'],
  forbidClosed: true,
};

export interface ResolvedIndex {
  readonly index: Index;
  /** The aliases that it was reached through; empty if it was also reached without one. */
  readonly aliases: readonly JsonObject[];
}

/** One way in which a name leads to an index. */
interface Route {
  readonly index: Index;
  readonly alias?: JsonObject;
  readonly hidden: boolean;
}

export function resolveIndices(
  cluster: Cluster,
  expression: string | undefined,
  options: ResolveOptions,
): ResolvedIndex[] {
  const names = namesOf(cluster);
  const written = splitCommas(expression).map((name) => (name === '_all' ? '*' : name));
  const chosen = new Map<string, Route[]>();
  let patternSeen = false;
  for (const part of written.length === 0 ? ['*'] : written) {
    if (patternSeen && part.startsWith('-')) {
      const excluded = resolveDateMathName(part.slice(1), cluster.now());
      for (const name of chosen.keys()) if (matchesPattern(excluded, name)) chosen.delete(name);
      continue;
    }
    const name = resolveDateMathName(part, cluster.now());
    patternSeen ||= isPattern(name);
    const found = isPattern(name) ? expandPattern(names, name, options) : lookUp(names, name, options);
    for (const [key, routes] of found) chosen.set(key, routes);
  }
  if (chosen.size === 0 && !options.allowNoIndices) throw indexNotFound(expression ?? '_all');
  return byIndex([...chosen.values()].flat());
}

/** The one index that a request for a single document reads. */
export function resolveSingleIndex(cluster: Cluster, written: string): { index: Index; alias?: JsonObject } {
  const name = resolveDateMathName(written, cluster.now());
  const routes = routesOf(cluster, name);
  if (routes.length === 0 || routes[0].index.metadata.dataStream === name) throw indexNotFound(name);
  if (routes.length > 1) {
    const listed = routes.map(({ index }) => index.name).join(', ');
    throw illegalArgument(
      `alias [${name}] has more than one index associated with it [${listed}], can't execute a single index op`,
    );
  }
  requireOpen(routes[0].index);
  return routes[0];
}

export interface WriteTarget {
  readonly index: Index;
  readonly alias?: JsonObject;
  /** Set when the name was that of a data stream, which takes only new documents. */
  readonly dataStream?: string;
}

/** Where a write to this name goes; undefined when nothing has the name yet. Date math is already resolved. */
export function resolveWriteTarget(cluster: Cluster, name: string): WriteTarget | undefined {
  const routes = routesOf(cluster, name);
  if (routes.length === 0) return undefined;
  if (routes[0].index.metadata.dataStream === name) return { index: routes[routes.length - 1].index, dataStream: name };
  const chosen = routes.find(({ alias }) => alias?.get('is_write_index') ?? routes.length === 1);
  if (chosen) return chosen;
  throw illegalArgument(
    `no write index is defined for alias [${name}]. The write index may be explicitly disabled using ` +
      'is_write_index=false or the alias points to multiple indices without one being designated as a write index',
  );
}

export function requireOpen(index: Index): void {
  if (index.metadata.state === 'open') return;
  throw new EngineError(400, 'index_closed_exception', 'closed', { details: index.errorDetails() });
}

function routesOf(cluster: Cluster, name: string): Route[] {
  const index = cluster.indices.get(name);
  return index ? [{ index, hidden: false }] : (namesOf(cluster).get(name) ?? []);
}

/** Every name in the cluster. The indices of a data stream come oldest first. */
function namesOf(cluster: Cluster): Map<string, Route[]> {
  const names = new Map<string, Route[]>();
  const add = (name: string, route: Route): unknown => names.get(name)?.push(route) ?? names.set(name, [route]);
  for (const index of cluster.indices.values()) {
    const { aliases, dataStream } = index.metadata;
    add(index.name, { index, hidden: index.settings.boolean('index.hidden') ?? false });
    for (const [name, alias] of aliases) add(name, { index, alias, hidden: alias.get('is_hidden') === true });
    if (dataStream !== undefined) add(dataStream, { index, hidden: false });
  }
  return names;
}

function expandPattern(names: Map<string, Route[]>, pattern: string, options: ResolveOptions): [string, Route[]][] {
  const { expand, ignoreAliases } = options;
  const fits = (name: string, { index, alias, hidden }: Route): boolean =>
    !(alias && ignoreAliases) &&
    expand.includes(index.metadata.state === 'open' ? 'open' : 'closed') &&
    (!hidden || expand.includes('hidden') || (pattern.startsWith('.') && name.startsWith('.')));
  const found = [...names]
    .filter(([name]) => matchesPattern(pattern, name))
    .flatMap(([name, routes]) => routes.filter((route) => fits(name, route)).map((route) => ({ name, route })));
  if (found.length === 0 && !options.allowNoIndices) throw indexNotFound(pattern === '*' ? '_all' : pattern);
  // Kept under the index's name, so that a later `-name` removes the index however the pattern reached it.
  const byName = new Map<string, Route[]>();
  for (const { name, route } of found) {
    const key = route.index.metadata.dataStream === name ? name : route.index.name;
    byName.set(key, [...(byName.get(key) ?? []), route]);
  }
  return usable(byName, options);
}

function lookUp(names: Map<string, Route[]>, name: string, options: ResolveOptions): [string, Route[]][] {
  if (name.startsWith('_')) {
    const details = { index_uuid: '_na_', index: name };
    throw new EngineError(
      400,
      'invalid_index_name_exception',
      `Invalid index name [${name}], must not start with '_'.`,
      { details },
    );
  }
  const routes = names.get(name);
  const refusedAlias = options.ignoreAliases && routes?.[0].alias;
  if (routes && !refusedAlias) return usable(new Map([[name, routes]]), options);
  if (options.ignoreUnavailable) return [];
  if (!refusedAlias) throw indexNotFound(name);
  throw illegalArgument(
    `The provided expression [${name}] matches an alias, specify the corresponding concrete indices instead.`,
  );
}

function usable(
  byName: Map<string, Route[]>,
  { forbidClosed, ignoreUnavailable }: ResolveOptions,
): [string, Route[]][] {
  const keep = ({ index }: Route): boolean => {
    if (forbidClosed && !ignoreUnavailable) requireOpen(index);
    return !forbidClosed || index.metadata.state === 'open';
  };
  return [...byName].map(([name, routes]) => [name, routes.filter(keep)]);
}

function byIndex(routes: readonly Route[]): ResolvedIndex[] {
  return [...new Set(routes.map(({ index }) => index))].map((index) => {
    const aliases = routes.filter((route) => route.index === index).map(({ alias }) => alias);
    return { index, aliases: aliases.every((alias) => alias !== undefined) ? aliases : [] };
  });
}
