// The remote clusters that `cluster.remote.*` settings name. An address `NAME:9300` is the embedded cluster NAME.
import { EngineError, isPattern, matchesPattern, type Settings } from '../common';
import type { Cluster } from './cluster';

export interface Remote {
  readonly alias: string;
  /** Undefined when no address leads to an embedded cluster. */
  readonly cluster: Cluster | undefined;
  readonly skipUnavailable: boolean;
  readonly mode: 'sniff' | 'proxy';
  readonly addresses: readonly string[];
  /** Those under `cluster.remote.<alias>`. */
  readonly settings: Settings;
}

export function allRemotes(cluster: Cluster): Remote[] {
  return [...cluster.settings.groups('cluster.remote')]
    .map(([alias, settings]): Remote => {
      const mode = settings.string('mode')?.toLowerCase() === 'proxy' ? 'proxy' : 'sniff';
      const addresses = settings.list(mode === 'proxy' ? 'proxy_address' : 'seeds') ?? [];
      const reached = addresses.map((address) => clusterAt(cluster, address)).find((found) => found !== undefined);
      const skipUnavailable = settings.boolean('skip_unavailable') ?? true;
      return { alias, cluster: reached, skipUnavailable, mode, addresses, settings };
    })
    .filter(({ addresses }) => addresses.length > 0);
}

/** The remotes that the part before the colon in `alias:index` stands for. It may be a pattern. */
export function resolveRemotes(cluster: Cluster, alias: string): Remote[] {
  const found = allRemotes(cluster).filter((remote) => matchesPattern(alias, remote.alias));
  if (found.length > 0 || isPattern(alias)) return found;
  throw new EngineError(404, 'no_such_remote_cluster_exception', `no such remote cluster: [${alias}]`);
}

/** The failure of a request to a remote whose `cluster` is undefined. */
export function remoteUnreachable({ alias, addresses }: Remote): EngineError {
  const reason =
    `Unable to connect to [${alias}]: no embedded cluster has any of the addresses ` + `[${addresses.join(', ')}]`;
  return new EngineError(500, 'connect_transport_exception', reason);
}

/** As on a real node, the loopback address leads back to the cluster itself. */
function clusterAt(local: Cluster, address: string): Cluster | undefined {
  const host = /^(.*):9300$/.exec(address)?.[1] ?? '';
  return local.host.clusters.get(host) ?? (['localhost', '127.0.0.1'].includes(host) ? local : undefined);
}
