// What the nodes say of themselves. They have no process, heap or disk of their own to report on.
import { type Cluster, type ClusterNode, NODE_ADDRESS } from '../cluster';
import { matchesPattern, Settings, unsupported } from '../common';
import { showSettings } from '../indices/settings/endpoints';
import type { Output, OutputObject } from '../json';
import type { RestRequest } from '../rest/request';
import { BUILD, VERSION } from './info';

export const HTTP_PORT = 9200;
export const TRANSPORT_PORT = 9300;

const ANSWERED_METRICS = ['settings', 'transport', 'http', 'plugins'];
const OTHER_METRICS = [
  'os',
  'process',
  'jvm',
  'thread_pool',
  'ingest',
  'aggregations',
  'indices',
  'remote_cluster_server',
];

/** By id, name, address or role (`master:true`); without selectors, all. */
export function selectNodes(cluster: Cluster, selectors: readonly string[] = ['_all']): ClusterNode[] {
  const fits = (node: ClusterNode, selector: string): boolean =>
    selector === '_all' ||
    (['_local', '_master'].includes(selector) && node === cluster.nodes[0]) ||
    [node.id, node.name, NODE_ADDRESS, ...node.roles.map((role) => `${role}:true`)].some((name) =>
      matchesPattern(selector, name),
    );
  return cluster.nodes.filter(
    (node) =>
      selectors.some((selector) => fits(node, selector)) &&
      !node.roles.some((role) => selectors.includes(`${role}:false`)),
  );
}

export function describeNode({ name, roles }: ClusterNode): OutputObject {
  return { name, transport_address: `${NODE_ADDRESS}:${TRANSPORT_PORT}`, attributes: {}, roles };
}

export function nodesInfo({ cluster, parameters }: RestRequest): Output {
  const words = parameters.list('node_id') ?? parameters.list('metric');
  // `_nodes/x` names metrics if every word is one, and nodes otherwise.
  const isOneSegment = !(parameters.has('node_id') && parameters.has('metric'));
  const areMetrics = isOneSegment && words?.every((word) => [...ANSWERED_METRICS, ...OTHER_METRICS].includes(word));
  const metrics = (areMetrics ? words : isOneSegment ? undefined : parameters.list('metric')) ?? ['_all'];
  const refused = metrics.find((metric) => OTHER_METRICS.includes(metric));
  if (refused) throw unsupported(`the [${refused}] information of a node`);
  const nodes = selectNodes(cluster, areMetrics ? undefined : words);
  const describe = (node: ClusterNode): Output => {
    const settings = new Settings(Object.entries({ 'cluster.name': cluster.name, 'node.name': node.name }));
    const parts = {
      settings: showSettings(settings, parameters),
      transport: listener(TRANSPORT_PORT),
      http: listener(HTTP_PORT),
      plugins: [],
    };
    const wanted = Object.entries(parts).filter(([metric]) => metrics.includes(metric) || metrics.includes('_all'));
    return {
      ...describeNode(node),
      host: NODE_ADDRESS,
      ip: NODE_ADDRESS,
      version: VERSION,
      ...BUILD,
      ...Object.fromEntries(wanted),
    };
  };
  return { ...nodesHeader(cluster, nodes), nodes: new Map(nodes.map((node) => [node.id, describe(node)])) };
}

export function nodesHeader(cluster: Cluster, nodes: readonly ClusterNode[]): OutputObject {
  return { _nodes: { total: nodes.length, successful: nodes.length, failed: 0 }, cluster_name: cluster.name };
}

function listener(port: number): Output {
  return { bound_address: [`${NODE_ADDRESS}:${port}`], publish_address: `${NODE_ADDRESS}:${port}` };
}
