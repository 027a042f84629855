// What a cluster says of itself: its version, its licence and its remotes.
import { allRemotes, type Cluster, type Remote } from '../cluster';
import type { Output } from '../json';

export const VERSION = '9.3.0';
export const LUCENE_VERSION = '10.3.2';
export const BUILD = { build_flavor: 'default', build_type: 'embedded', build_hash: 'eslab' };
export const COMPATIBILITY = {
  minimum_wire_compatibility_version: '8.19.0',
  minimum_index_compatibility_version: '8.0.0',
};

export function describeCluster(cluster: Cluster): Output {
  return {
    name: cluster.nodes[0].name,
    cluster_name: cluster.name,
    cluster_uuid: cluster.uuid,
    version: {
      number: VERSION,
      ...BUILD,
      build_snapshot: false,
      lucene_version: LUCENE_VERSION,
      ...COMPATIBILITY,
    },
    tagline: 'You Know, for Search',
  };
}

export function describeLicense(cluster: Cluster): Output {
  const holder = { issued_to: cluster.name, issuer: 'eslab', start_date_in_millis: -1 };
  return { license: { status: 'active', uid: cluster.uuid, type: 'basic', max_nodes: 1000, ...holder } };
}

export function describeRemotes(cluster: Cluster): Output {
  return new Map(allRemotes(cluster).map((remote) => [remote.alias, describeRemote(remote)]));
}

function describeRemote({ cluster, mode, addresses, settings, skipUnavailable }: Remote): Output {
  const sockets = settings.integer('proxy_socket_connections') ?? 18;
  const nodes = settings.integer('node_connections') ?? 3;
  const connections =
    mode === 'proxy'
      ? {
          proxy_address: addresses[0],
          server_name: settings.string('server_name') ?? '',
          num_proxy_sockets_connected: cluster ? sockets : 0,
          max_proxy_socket_connections: sockets,
        }
      : {
          seeds: addresses,
          num_nodes_connected: Math.min(nodes, cluster?.nodes.length ?? 0),
          max_connections_per_cluster: nodes,
        };
  const connected = cluster !== undefined;
  return { connected, mode, ...connections, initial_connect_timeout: '30s', skip_unavailable: skipUnavailable };
}
