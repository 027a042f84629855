// Which shards a search goes to, in this cluster and in remote ones.
import {
  type Cluster,
  type Index,
  type Remote,
  remoteUnreachable,
  requireAccess,
  type ResolvedIndex,
  resolveIndices,
  resolveRemotes,
  SEARCH_DEFAULTS,
  shardNumbersFor,
} from '../cluster';
import { asUserError, compareText, type EngineError, illegalArgument, splitCommas } from '../common';
import type { JsonValue } from '../json';
import type { Parameters } from '../rest/request';
import type { Shard, ShardReader } from '../store';

export interface ShardTarget {
  readonly cluster: Cluster;
  /** The alias of its cluster; undefined in the local one. */
  readonly remote: string | undefined;
  readonly index: Index;
  readonly shard: Shard;
  readonly reader: ShardReader;
  /** Those of the aliases that led here; a document must pass one. Empty when nothing is filtered. */
  readonly filters: readonly JsonValue[];
}

/** One cluster's part in a search that names a remote one. */
export interface ClusterPart {
  readonly remote: string | undefined;
  readonly expression: string;
  /** Why it was skipped. */
  readonly failure?: EngineError;
}

export interface SearchTargets {
  readonly shards: readonly ShardTarget[];
  /** Undefined for a purely local search. */
  readonly clusters?: readonly ClusterPart[];
}

const PREFERENCES = ['_local', '_only_local', '_only_nodes', '_prefer_nodes', '_shards'];

export function findTargets(cluster: Cluster, parameters: Parameters): SearchTargets {
  const expression = parameters.string('index');
  const names = splitCommas(expression);
  if (!names.some(isRemoteName)) return { shards: inOrder(shardsOf(cluster, undefined, expression, parameters)) };
  const local = names.filter((name) => !isRemoteName(name)).join(',');
  const shards = local === '' ? [] : shardsOf(cluster, undefined, local, parameters);
  const clusters: ClusterPart[] = local === '' ? [] : [{ remote: undefined, expression: local }];
  for (const [remote, remoteExpression] of groupByRemote(cluster, names.filter(isRemoteName))) {
    const part = { remote: remote.alias, expression: remoteExpression };
    try {
      if (!remote.cluster) throw remoteUnreachable(remote);
      shards.push(...shardsOf(remote.cluster, remote.alias, remoteExpression, parameters));
      clusters.push(part);
    } catch (error) {
      if (!remote.skipUnavailable) throw error;
      clusters.push({ ...part, failure: asUserError(error) });
    }
  }
  return { shards: inOrder(shards), clusters };
}

/** A colon inside date math, as in a time zone, is not the one after a cluster's alias. */
function isRemoteName(name: string): boolean {
  return /^[^<]*:(?!:)/.test(name) && !name.includes('::');
}

function groupByRemote(cluster: Cluster, names: readonly string[]): [Remote, string][] {
  const groups = new Map<string, [Remote, string]>();
  for (const name of names) {
    const [, minus, alias, index] = /^(-?)([^:]*):(.*)$/s.exec(name) ?? [];
    if (minus && index !== '*') {
      throw illegalArgument(
        `To exclude a cluster you must specify the '*' wildcard for the index expression, but found: [${index}]`,
      );
    }
    for (const remote of resolveRemotes(cluster, alias)) {
      const earlier = groups.get(remote.alias)?.[1];
      if (minus) groups.delete(remote.alias);
      else groups.set(remote.alias, [remote, earlier === undefined ? index : `${earlier},${index}`]);
    }
  }
  return [...groups.values()];
}

function shardsOf(
  cluster: Cluster,
  remote: string | undefined,
  expression: string | undefined,
  parameters: Parameters,
): ShardTarget[] {
  const preferred = preferredShards(parameters.string('preference'));
  return resolveIndices(cluster, expression, parameters.resolveOptions(SEARCH_DEFAULTS)).flatMap((resolved) => {
    const { index, aliases } = resolved;
    requireAccess(index, 'read');
    const routed = routingValues(resolved, parameters.list('routing'))?.flatMap((value) =>
      shardNumbersFor(index.settings, value),
    );
    const filters = aliases.every((alias) => alias.has('filter'))
      ? aliases.flatMap((alias) => alias.get('filter') ?? [])
      : [];
    return index.shards
      .filter(({ number }) => (routed?.includes(number) ?? true) && (preferred?.includes(number) ?? true))
      .map((shard) => ({ cluster, remote, index, shard, reader: shard.reader(), filters }));
  });
}

/** An alias's routing narrows the request's. Undefined stands for every shard. */
function routingValues({ aliases }: ResolvedIndex, requested: string[] | undefined): string[] | undefined {
  const asked = requested?.length ? requested : undefined;
  if (aliases.length === 0 || !aliases.every((alias) => alias.has('search_routing'))) return asked;
  const values = aliases.flatMap((alias) => splitCommas(String(alias.get('search_routing'))));
  const shared = values.filter((value) => asked?.includes(value) ?? true);
  return shared.length > 0 ? shared : undefined;
}

function preferredShards(preference: string | undefined): number[] | undefined {
  if (!preference?.startsWith('_')) return undefined;
  const [kind, list = ''] = preference.split('|')[0].split(':');
  if (!PREFERENCES.includes(kind)) throw illegalArgument(`no Preference for [${kind}]`);
  return kind === '_shards' ? splitCommas(list).map(Number) : undefined;
}

/** Hits that tie come in this order. */
function inOrder(shards: ShardTarget[]): ShardTarget[] {
  return shards.sort(
    (left, right) =>
      left.shard.number - right.shard.number ||
      compareText(left.index.name, right.index.name) ||
      compareText(left.remote ?? '', right.remote ?? ''),
  );
}

export function nameOf({ remote, index }: ShardTarget): string {
  return remote === undefined ? index.name : `${remote}:${index.name}`;
}
