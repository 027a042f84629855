import { type Cluster, findDataStream, requireAccess, resolveNames, type ResolveOptions } from '../../cluster';
import { compareText, illegalArgument, isPattern, matchesPattern, ObjectReader } from '../../common';
import type { JsonObject, Output } from '../../json';
import { type Endpoint, Reply } from '../../rest/endpoint';
import { RESOLVE_PARAMETERS, type RestRequest } from '../../rest/request';
import { EVERY_STATE } from '../targets';
import { readAliasActions } from './actions';
import { changeAliases } from './change';
import { type Aliases, readAliasOptions } from './definition';

export const aliasEndpoints: readonly Endpoint[] = [
  {
    name: 'indices.update_aliases',
    handle: (request) => changeAliases(request.cluster, readAliasActions(request.requiredJson()), request.task),
  },
  { name: 'indices.put_alias', handle: putAlias },
  { name: 'indices.delete_alias', handle: deleteAlias },
  { name: 'indices.get_alias', parameters: RESOLVE_PARAMETERS, handle: getAliases },
  { name: 'indices.exists_alias', parameters: RESOLVE_PARAMETERS, handle: getAliases },
];

/** The indices and data streams that an expression names, in order, each with those of its aliases that fit. */
export function findAliases(
  cluster: Cluster,
  expression: string | undefined,
  names: readonly string[],
  options: ResolveOptions,
): Map<string, Aliases> {
  const holders = new Map<string, Aliases>();
  for (const { index, dataStream } of [...resolveNames(cluster, expression, options).values()].flat()) {
    requireAccess(index, 'metadata_read');
    const stream = dataStream === undefined ? undefined : findDataStream(cluster, dataStream);
    const { name, aliases } = stream ?? index.metadata;
    if (!stream && index.metadata.dataStream !== undefined) continue;
    holders.set(name, sorted([...aliases].filter(([alias]) => isSelected(names, alias))));
  }
  return sorted([...holders]);
}

function sorted<Value>(entries: [string, Value][]): Map<string, Value> {
  return new Map(entries.sort(([left], [right]) => compareText(left, right)));
}

/** The last pattern that fits decides, and one that starts with `-` excludes. */
function isSelected(patterns: readonly string[], alias: string): boolean {
  const last = patterns.findLast((pattern) => pattern === '_all' || matchesPattern(pattern.replace(/^-/, ''), alias));
  return patterns.length === 0 || (last !== undefined && !last.startsWith('-'));
}

function getAliases({ cluster, parameters }: RestRequest): Reply {
  const names = parameters.list('name') ?? [];
  const holders = findAliases(cluster, parameters.string('index'), names, parameters.resolveOptions(EVERY_STATE));
  const shown = [...holders].filter(([, aliases]) => names.length === 0 || aliases.size > 0);
  const body = shown.map(([holder, aliases]): [string, Output] => [holder, { aliases }]);
  const missing = names
    .filter((name) => !isPattern(name) && name !== '_all' && !name.startsWith('-') && isSelected(names, name))
    .filter((name) => !shown.some(([, aliases]) => aliases.has(name)))
    .sort(compareText);
  if (missing.length === 0) return new Reply(200, new Map(body));
  const error = `${missing.length === 1 ? 'alias' : 'aliases'} [${missing}] missing`;
  return new Reply(404, new Map<string, Output>([['error', error], ['status', 404], ...body]));
}

/** The body may name the index and the alias, and then wins over the path. */
function putAlias(request: RestRequest): Output {
  const { cluster, parameters, task } = request;
  const reader = new ObjectReader('alias', request.json(), {
    unknownKey: (_reader, key) => illegalArgument(`Unknown token [${key}]`),
    wrongType: (_reader, key) => illegalArgument(`Unknown token [${key}]`),
    badValue: (_reader, _key, cause) => cause,
  });
  const indices = (reader.string('index') ?? parameters.string('index'))?.split(',');
  const alias = reader.string('alias') ?? parameters.string('name');
  const options: JsonObject = readAliasOptions(reader);
  if (!indices) throw illegalArgument("[indices] can't be empty");
  if (!alias) throw illegalArgument("[alias] can't be empty string");
  return changeAliases(cluster, [{ type: 'add', indices, aliases: [alias], options }], task);
}

function deleteAlias({ cluster, parameters, task }: RestRequest): Output {
  const [indices, aliases] = [parameters.list('index') ?? [], parameters.list('name') ?? []];
  return changeAliases(cluster, [{ type: 'remove', indices, aliases }], task);
}
