import type { Endpoint } from '../rest/endpoint';
import { clusterHealth, HEALTH_PARAMETERS } from './health';
import { describeCluster, describeLicense, describeRemotes } from './info';
import { getClusterSettings, putClusterSettings } from './settings';

export const clusterEndpoints: readonly Endpoint[] = [
  { name: 'info', handle: ({ cluster }) => describeCluster(cluster) },
  { name: 'ping', handle: ({ cluster }) => describeCluster(cluster) },
  { name: 'license.get', parameters: ['accept_enterprise'], handle: ({ cluster }) => describeLicense(cluster) },
  { name: 'cluster.health', parameters: HEALTH_PARAMETERS, handle: clusterHealth },
  { name: 'cluster.get_settings', parameters: ['flat_settings', 'include_defaults'], handle: getClusterSettings },
  { name: 'cluster.put_settings', parameters: ['flat_settings'], handle: putClusterSettings },
  { name: 'cluster.remote_info', handle: ({ cluster }) => describeRemotes(cluster) },
  { name: 'cluster.pending_tasks', handle: () => ({ tasks: [] }) },
];
