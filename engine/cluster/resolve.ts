// From the names in a request (indices, aliases, data streams, patterns, date math) to indices.
import { EngineError, illegalArgument, indexNotFound, isPattern, matchesPattern, splitCommas } from '../common';
import type { JsonObject } from '../json';
import { resolveDateMathName } from '../time';
import type { Cluster } from './cluster';
import { allDataStreams, backingIndices, findDataStream } from './data-streams';
import type { Index } from './search-index';

export interface ResolveOptions {
  readonly ignoreUnavailable: boolean;
  readonly allowNoIndices: boolean;
  /** What a pattern expands to: any of `open`, `closed` and `hidden`. */
  readonly expand: readonly string[];
  /** Whether naming a closed index is an error. */
  readonly forbidClosed: boolean;
  /** For the requests that pass over data streams, such as closing an index. */
  readonly ignoreDataStreams?: boolean;
  /** For the requests that take only real indices, such as deleting one. Data streams are left out too. */
  readonly ignoreAliases?: boolean;
}

export const SEARCH_DEFAULTS: ResolveOptions = {
  ignoreUnavailable: false,
  allowNoIndices: true,
  expand: ['open'],
  forbidClosed: true,
};

const EXCLUSION_ADVICE =
  'if you intended to exclude this index, ensure that you use wildcards that include it before explicitly excluding it';

export interface ResolvedIndex {
  readonly index: Index;
  /** The aliases that it was reached through; empty if it was also reached without one. */
  readonly aliases: readonly JsonObject[];
}

export interface WriteTarget {
  readonly index: Index;
  readonly alias?: JsonObject;
  /** Set when the name led through a data stream, which takes only new documents. */
  readonly dataStream?: string;
}

/** One way in which a name leads to an index. */
export interface Route extends WriteTarget {
  readonly hidden: boolean;
}

export function resolveIndices(
  cluster: Cluster,
  expression: string | undefined,
  options: ResolveOptions,
): ResolvedIndex[] {
  const routes = [...resolveNames(cluster, expression, options).values()].flat();
  const usable = routes.filter(({ index }) => {
    if (options.forbidClosed && !options.ignoreUnavailable) requireOpen(index);
    return !options.forbidClosed || index.metadata.state === 'open';
  });
  if (usable.length === 0 && !options.allowNoIndices) throw indexNotFound(expression ?? '_all');
  return byIndex(usable);
}

/** The names of indices, aliases and data streams that an expression stands for, each with where it leads. */
export function resolveNames(
  cluster: Cluster,
  expression: string | undefined,
  options: ResolveOptions,
): Map<string, Route[]> {
  const written = expression === '_all' ? [] : splitCommas(expression);
  const chosen = new Map<string, Route[]>();
  const named = new Set<string>();
  let patternSeen = false;
  for (const part of written.length === 0 ? ['*'] : written) {
    if (patternSeen && part.startsWith('-')) {
      exclude(chosen, resolveDateMathName(part.slice(1), cluster.now()), named);
      continue;
    }
    const name = resolveDateMathName(part, cluster.now());
    if (isPattern(name)) patternSeen = true;
    else named.add(name);
    const found = isPattern(name) ? expandPattern(cluster, name, options) : lookUp(cluster, name, options);
    for (const [key, routes] of found) chosen.set(key, routes);
  }
  return chosen;
}

/** The one index that a request for a single document reads. */
export function resolveSingleIndex(cluster: Cluster, written: string): { index: Index; alias?: JsonObject } {
  const name = resolveDateMathName(written, cluster.now());
  const routes = routesOf(cluster, name);
  if (routes.length === 0 || routes[0].dataStream !== undefined) throw indexNotFound(name);
  if (routes.length > 1) {
    const listed = routes.map(({ index }) => index.name).join(', ');
    throw illegalArgument(
      `alias [${name}] has more than one index associated with it [${listed}], can't execute a single index op`,
    );
  }
  requireOpen(routes[0].index);
  return routes[0];
}

/** Where a write to this name goes; undefined when nothing has the name yet. Date math is already resolved. */
export function resolveWriteTarget(cluster: Cluster, name: string): WriteTarget | undefined {
  const routes = routesOf(cluster, name);
  if (routes.length === 0) return undefined;
  const chosen = writeRoute(routes);
  if (chosen) return chosen;
  throw illegalArgument(
    `no write index is defined for alias [${name}]. The write index may be explicitly disabled using ` +
      'is_write_index=false or the alias points to multiple indices without one being designated as a write index',
  );
}

/** The only index of an alias takes its writes unless told not to, but a data stream in an alias must be told to. */
export function writeRoute(routes: readonly Route[]): Route | undefined {
  return routes.findLast(
    ({ alias, dataStream }) => !alias || (alias.get('is_write_index') ?? (routes.length === 1 && !dataStream)),
  );
}

export function aliasExists(cluster: Cluster, name: string): boolean {
  return routesOf(cluster, name)[0]?.alias !== undefined;
}

export function requireOpen(index: Index): void {
  if (index.metadata.state === 'open') return;
  throw new EngineError(400, 'index_closed_exception', 'closed', { details: index.errorDetails() });
}

/** Empty when nothing has the name. */
export function routesOf(cluster: Cluster, name: string): Route[] {
  const index = cluster.indices.get(name);
  if (index) return [{ index, hidden: false }];
  const stream = findDataStream(cluster, name);
  if (!stream) return namesOf(cluster).get(name) ?? [];
  return backingIndices(cluster, stream).map((each) => ({ index: each, dataStream: name, hidden: stream.hidden }));
}

/** Every name in the cluster. The indices of a data stream come oldest first. */
function namesOf(cluster: Cluster): Map<string, Route[]> {
  const names = new Map<string, Route[]>();
  const add = (name: string, route: Route): unknown => names.get(name)?.push(route) ?? names.set(name, [route]);
  for (const index of cluster.indices.values()) {
    add(index.name, { index, hidden: index.settings.boolean('index.hidden') ?? false });
    for (const [name, alias] of index.metadata.aliases) {
      add(name, { index, alias, hidden: alias.get('is_hidden') === true });
    }
  }
  for (const stream of allDataStreams(cluster)) {
    const dataStream = stream.name;
    for (const index of backingIndices(cluster, stream)) {
      add(dataStream, { index, dataStream, hidden: stream.hidden });
      for (const [name, alias] of stream.aliases) add(name, { index, alias, dataStream, hidden: false });
    }
  }
  return names;
}

/** What a pattern reached is excluded by its own name or by its index's; what was named, only by its own. */
function exclude(chosen: Map<string, Route[]>, pattern: string, named: ReadonlySet<string>): void {
  for (const [name, routes] of chosen) {
    const kept = named.has(name) ? routes : routes.filter(({ index }) => !matchesPattern(pattern, index.name));
    if (kept.length === 0 || matchesPattern(pattern, name)) chosen.delete(name);
    else chosen.set(name, kept);
  }
}

function expandPattern(cluster: Cluster, pattern: string, options: ResolveOptions): [string, Route[]][] {
  const { expand } = options;
  const fits = (name: string, route: Route): boolean =>
    !isIgnored(route, options) &&
    expand.includes(route.index.metadata.state === 'open' ? 'open' : 'closed') &&
    (!route.hidden || expand.includes('hidden') || (pattern.startsWith('.') && name.startsWith('.')));
  const found = [...namesOf(cluster)]
    .filter(([name]) => matchesPattern(pattern, name))
    .map(([name, routes]): [string, Route[]] => [name, routes.filter((route) => fits(name, route))])
    .filter(([, routes]) => routes.length > 0);
  if (found.length === 0 && !options.allowNoIndices) throw indexNotFound(pattern);
  return found;
}

function lookUp(cluster: Cluster, name: string, options: ResolveOptions): [string, Route[]][] {
  if (name.startsWith('_')) {
    const reason = `Invalid index name [${name}], must not start with '_'.`;
    throw new EngineError(400, 'invalid_index_name_exception', reason, {
      details: { index_uuid: '_na_', index: name },
    });
  }
  const routes = routesOf(cluster, name);
  if (routes.length > 0 && !isIgnored(routes[0], options)) return [[name, routes]];
  if (options.ignoreUnavailable) return [];
  if (!routes[0]?.alias || !options.ignoreAliases)
    throw indexNotFound(name, name.startsWith('-') ? EXCLUSION_ADVICE : undefined);
  throw illegalArgument(
    `The provided expression [${name}] matches an alias, specify the corresponding concrete indices instead.`,
  );
}

function isIgnored({ alias, dataStream }: Route, { ignoreAliases, ignoreDataStreams }: ResolveOptions): boolean {
  return Boolean(dataStream ? ignoreAliases || ignoreDataStreams : alias && ignoreAliases);
}

function byIndex(routes: readonly Route[]): ResolvedIndex[] {
  const found = new Map<Index, (JsonObject | undefined)[]>();
  for (const { index, alias } of routes) found.set(index, [...(found.get(index) ?? []), alias]);
  return [...found].map(([index, aliases]) => ({
    index,
    aliases: aliases.every((alias) => alias !== undefined) ? aliases : [],
  }));
}
