import type { Endpoint } from '../rest/endpoint';
import { RESOLVE_PARAMETERS } from '../rest/request';
import { EXPLAIN_PARAMETERS, explainAllocation } from './allocation';
import { clusterHealth, HEALTH_PARAMETERS } from './health';
import { describeCluster, describeLicense, describeRemotes } from './info';
import { nodesInfo } from './nodes';
import { resolveCluster, resolveIndex } from './resolve';
import { searchShards } from './search-shards';
import { getClusterSettings, putClusterSettings } from './settings';
import { clusterState } from './state';
import { clusterStats } from './stats';

export const clusterEndpoints: readonly Endpoint[] = [
  { name: 'info', handle: ({ cluster }) => describeCluster(cluster) },
  { name: 'ping', handle: ({ cluster }) => describeCluster(cluster) },
  { name: 'license.get', parameters: ['accept_enterprise'], handle: ({ cluster }) => describeLicense(cluster) },
  { name: 'cluster.health', parameters: HEALTH_PARAMETERS, handle: clusterHealth },
  { name: 'cluster.get_settings', parameters: ['flat_settings', 'include_defaults'], handle: getClusterSettings },
  { name: 'cluster.put_settings', parameters: ['flat_settings'], handle: putClusterSettings },
  { name: 'cluster.remote_info', handle: ({ cluster }) => describeRemotes(cluster) },
  { name: 'cluster.pending_tasks', handle: () => ({ tasks: [] }) },
  { name: 'cluster.state', parameters: [...RESOLVE_PARAMETERS, 'flat_settings'], handle: clusterState },
  { name: 'cluster.stats', handle: clusterStats },
  { name: 'cluster.allocation_explain', parameters: EXPLAIN_PARAMETERS, handle: explainAllocation },
  { name: 'search_shards', parameters: [...RESOLVE_PARAMETERS, 'routing', 'preference'], handle: searchShards },
  { name: 'nodes.info', parameters: ['flat_settings'], handle: nodesInfo },
  { name: 'indices.resolve_index', parameters: RESOLVE_PARAMETERS, handle: resolveIndex },
  { name: 'indices.resolve_cluster', parameters: RESOLVE_PARAMETERS, handle: resolveCluster },
];
