// One alias as a request writes it and as an index keeps it.
import { type Cluster, findDataStream, routesOf } from '../../cluster';
import { EngineError, illegalArgument, ObjectReader, type Task, wrapErrors } from '../../common';
import { isObject, type JsonObject, objectOf } from '../../json';
import { createParseContext } from '../../queries';
import { invalidAliasName, validateAliasName } from '../names';

export type Aliases = ReadonlyMap<string, JsonObject>;

/** Reads the options of an alias, and leaves any other members to the caller. */
export function readAliasOptions(reader: ObjectReader): JsonObject {
  const optional = <Value>(key: string, read: (key: string) => Value): Value | undefined =>
    reader.value(key) === null ? undefined : read(key);
  const text = (key: string): string | undefined => optional(key, () => reader.string(key));
  const flag = (key: string): boolean | undefined => optional(key, () => reader.boolean(key));
  const filter = optional('filter', () => reader.object('filter'));
  const routing = text('routing');
  return objectOf({
    filter: filter?.size === 0 ? undefined : filter,
    index_routing: text('index_routing') ?? text('indexRouting') ?? text('index-routing') ?? routing,
    search_routing: text('search_routing') ?? text('searchRouting') ?? text('search-routing') ?? routing,
    is_write_index: flag('is_write_index'),
    is_hidden: flag('is_hidden'),
  });
}

/** The `aliases` of a new index or a template. Elasticsearch passes over options that it does not know here. */
export function readAliases(written: JsonObject | undefined): Map<string, JsonObject> {
  return new Map(
    [...(written ?? [])].map(([name, options]) => {
      if (!isObject(options)) throw illegalArgument('No alias is specified');
      return [name, readAliasOptions(new ObjectReader('alias', options))];
    }),
  );
}

/** What can be checked without knowing the cluster's other names. */
export function validateAlias(cluster: Cluster, name: string, alias: JsonObject, task: Task): void {
  if (name.trim() === '') throw illegalArgument('alias name is required');
  validateAliasName(name);
  if (String(alias.get('index_routing')).includes(',')) {
    throw illegalArgument(`alias [${name}] has several index routing values associated with it`);
  }
  const filter = alias.get('filter');
  if (filter === undefined) return;
  wrapErrors(
    () => createParseContext(cluster, task).parseQuery(filter),
    (cause) => illegalArgument(`failed to parse filter for alias [${name}]`, cause),
  );
}

export function rejectTakenAliasName(cluster: Cluster, name: string): void {
  if (!cluster.indices.has(name) && !findDataStream(cluster, name)) return;
  throw invalidAliasName(name, 'an index or data stream exists with the same name as the alias');
}

/** The indices or data streams that have an alias now, each with its options. */
export function membersOfAlias(cluster: Cluster, name: string): Map<string, JsonObject> {
  return new Map(
    routesOf(cluster, name).flatMap(({ index, alias, dataStream }) =>
      alias ? [[dataStream ?? index.name, alias] as const] : [],
    ),
  );
}

/** The rules that span all the indices of an alias. */
export function validateAliasMembers(name: string, members: Aliases): void {
  const having = (key: string, wanted: boolean): string[] =>
    [...members].filter(([, alias]) => (alias.get(key) === true) === wanted).map(([index]) => index);
  const writers = having('is_write_index', true);
  if (writers.length > 1) throw illegalState(`alias [${name}] has more than one write index [${writers}]`);
  const [hidden, visible] = [having('is_hidden', true), having('is_hidden', false)];
  if (hidden.length === 0 || visible.length === 0) return;
  throw illegalState(
    `alias [${name}] has is_hidden set to true on indices [${hidden}] but does not have is_hidden set to true on ` +
      `indices [${visible}]; alias must have the same is_hidden setting on all indices`,
  );
}

export function illegalState(reason: string): EngineError {
  return new EngineError(500, 'illegal_state_exception', reason);
}
