// The tables about the cluster as a whole and its nodes.
import { type Cluster, type ClusterNode, healthOf, NODE_ADDRESS, shardCopies, type ShardCopy } from '../cluster';
import { activePercent, countShards } from '../cluster-api/health';
import { VERSION } from '../cluster-api/info';
import { HTTP_PORT, selectNodes, TRANSPORT_PORT } from '../cluster-api/nodes';
import { storeBytes } from '../indices/sizes';
import type { Shard } from '../store';
import type { CatTable, Column } from './table';

interface HealthRow {
  readonly cluster: Cluster;
  readonly copies: readonly ShardCopy[];
}

interface NodeRow {
  readonly cluster: Cluster;
  /** Undefined in the row for unassigned shards. */
  readonly node: ClusterNode | undefined;
  readonly fullId?: boolean;
}

const ROLE_LETTERS: Readonly<Record<string, string>> = {
  ...{ data: 'd', data_cold: 'c', data_content: 's', data_frozen: 'f', data_hot: 'h', data_warm: 'w' },
  ...{ ingest: 'i', master: 'm', ml: 'l', remote_cluster_client: 'r', transform: 't' },
};

export const TIME_COLUMNS: readonly Column<{ cluster: Cluster }>[] = [
  {
    names: 'epoch t time',
    help: 'seconds since 1970',
    value: ({ cluster }: { cluster: Cluster }) => Math.floor(cluster.now() / 1000),
  },
  {
    names: 'timestamp ts hms hhmmss',
    help: 'time of day in UTC',
    value: ({ cluster }: { cluster: Cluster }) => new Date(cluster.now()).toISOString().slice(11, 19),
  },
].map((column): Column<{ cluster: Cluster }> => ({
  ...column,
  optional: (parameters) => parameters.boolean('ts') === false,
}));

const HOST: Column<NodeRow> = { names: 'host h', help: 'host name', value: ({ node }) => node && NODE_ADDRESS };
const ADDRESS: Column<NodeRow> = { names: 'ip i', help: 'address', value: ({ node }) => node && NODE_ADDRESS };
const NAME: Column<NodeRow> = {
  names: 'node n',
  help: 'name of the node',
  value: ({ node }) => node?.name ?? 'UNASSIGNED',
};
const ROLES: Column<NodeRow> = {
  names: 'node.role r role nodeRole',
  help: 'a letter for each role',
  value: ({ node }) =>
    node?.roles
      .map((role) => ROLE_LETTERS[role])
      .sort()
      .join(''),
};

export const healthTable: CatTable<HealthRow> = {
  name: 'health',
  parameters: ['ts'],
  columns: [
    ...TIME_COLUMNS,
    { names: 'cluster cl', help: 'name of the cluster', value: ({ cluster }) => cluster.name },
    { names: 'status st', help: 'green, yellow or red', value: ({ copies }) => healthOf(copies) },
    { names: 'node.total nt nodeTotal', help: 'nodes', kind: 'number', value: ({ cluster }) => cluster.nodes.length },
    {
      names: 'node.data nd nodeData',
      help: 'nodes that hold data',
      kind: 'number',
      value: ({ cluster }) => cluster.nodes.length,
    },
    shardCount('shards sh shards.total shardsTotal', 'active_shards'),
    shardCount('pri p shards.primary shardsPrimary', 'active_primary_shards'),
    shardCount('relo r shards.relocating shardsRelocating', 'relocating_shards'),
    shardCount('init i shards.initializing shardsInitializing', 'initializing_shards'),
    shardCount('unassign u shards.unassigned shardsUnassigned', 'unassigned_shards'),
    shardCount('unassign.pri up shards.unassigned.primary shardsUnassignedPrimary', 'unassigned_primary_shards'),
    { names: 'pending_tasks pt pendingTasks', help: 'changes that are waiting', kind: 'number', value: () => 0 },
    {
      names: 'max_task_wait_time mtwt maxTaskWaitTime',
      help: 'longest wait of a change',
      kind: 'number',
      value: () => '-',
    },
    {
      names: 'active_shards_percent asp activeShardsPercent',
      help: 'share of active shards',
      kind: 'number',
      value: ({ copies }) => `${activePercent(copies).toFixed(1)}%`,
    },
  ],
  rows: ({ cluster }) => [
    { cluster, copies: [...cluster.indices.values()].flatMap((index) => shardCopies(cluster, index)) },
  ],
};

export const nodesTable: CatTable<NodeRow> = {
  name: 'nodes',
  parameters: ['full_id', 'include_unloaded_segments'],
  columns: [
    {
      names: 'id nodeId',
      help: 'id of the node',
      optional: true,
      value: ({ node, fullId }) => node?.id.slice(0, fullId ? undefined : 4),
    },
    ADDRESS,
    { names: 'port po', help: 'transport port', optional: true, value: () => TRANSPORT_PORT },
    { names: 'http_address http', help: 'HTTP address', optional: true, value: () => `${NODE_ADDRESS}:${HTTP_PORT}` },
    { names: 'version v', help: 'version of Elasticsearch', optional: true, value: () => VERSION },
    ...unmeasured(
      true,
      'disk.total dt diskTotal',
      'disk.used du diskUsed',
      'disk.avail d da disk diskAvail',
      'disk.used_percent dup diskUsedPercent',
    ),
    ...unmeasured(
      true,
      'heap.current hc heapCurrent',
      'heap.max hm heapMax',
      'ram.current rc ramCurrent',
      'ram.max rm ramMax',
      'uptime u',
    ),
    ...unmeasured(
      false,
      'heap.percent hp heapPercent',
      'ram.percent rp ramPercent',
      'cpu',
      'load_1m l',
      'load_5m',
      'load_15m',
    ),
    ROLES,
    {
      names: 'master m',
      help: 'a star for the master',
      value: ({ cluster, node }) => (node === cluster.nodes[0] ? '*' : '-'),
    },
    { ...NAME, names: 'name n' },
    {
      names: 'search.query_total sqto searchQueryTotal',
      help: 'searches of a shard',
      kind: 'number',
      optional: true,
      value: (row) => sumOnNode(row, ({ activity }) => activity.queries),
    },
  ],
  rows: ({ cluster, parameters }) =>
    cluster.nodes.map((node) => ({ cluster, node, fullId: parameters.boolean('full_id') })),
};

export const masterTable: CatTable<NodeRow> = {
  name: 'master',
  columns: [{ names: 'id', help: 'id of the node', value: ({ node }) => node?.id }, HOST, ADDRESS, NAME],
  rows: ({ cluster }) => [{ cluster, node: cluster.nodes[0] }],
};

export const allocationTable: CatTable<NodeRow> = {
  name: 'allocation',
  columns: [
    { names: 'shards s', help: 'shards on the node', kind: 'number', value: (row) => sumOnNode(row, () => 1) },
    {
      names: 'disk.indices di diskIndices',
      help: 'estimated size of its shards',
      kind: 'bytes',
      value: (row) => row.node && sumOnNode(row, storeBytes),
    },
    ...unmeasured(
      false,
      'disk.used du diskUsed',
      'disk.avail da diskAvail',
      'disk.total dt diskTotal',
      'disk.percent dp diskPercent',
    ),
    HOST,
    ADDRESS,
    NAME,
    ROLES,
  ],
  rows: ({ cluster, parameters }) =>
    [...selectNodes(cluster, parameters.list('node_id')), undefined]
      .map((node) => ({ cluster, node }))
      .filter((row) => row.node ?? sumOnNode(row, () => 1) > 0),
};

/** The engine has no node attributes, no plugins, and never a change waiting, so these have headings and no rows. */
export const emptyTables: readonly CatTable<never>[] = Object.entries({
  nodeattrs: ['node name', 'host h', 'ip i', 'attr attr.name', 'value attr.value'],
  plugins: ['name n', 'component c', 'version v'],
  pending_tasks: ['insertOrder o', 'timeInQueue t', 'priority p', 'source s'],
}).map(([name, headings]) => ({
  name,
  columns: headings.map((names) => ({ names, help: 'always empty on the embedded engine', value: () => undefined })),
  rows: () => [],
}));

function shardCount(names: string, key: string): Column<HealthRow> {
  return { names, help: key.replaceAll('_', ' '), kind: 'number', value: ({ copies }) => countShards(copies)[key] };
}

/** The engine knows nothing of the machine, and leaves such cells blank as Elasticsearch does for a silent node. */
function unmeasured(optional: boolean, ...all: string[]): Column<NodeRow>[] {
  return all.map((names) => ({
    names,
    help: 'blank on the embedded engine',
    kind: 'number',
    optional,
    value: () => undefined,
  }));
}

function sumOnNode({ cluster, node }: NodeRow, measure: (shard: Shard) => number): number {
  const shards = [...cluster.indices.values()].flatMap((index) =>
    shardCopies(cluster, index).flatMap((copy) => (copy.node === node ? [index.shards[copy.shard]] : [])),
  );
  return shards.reduce((sum, shard) => sum + measure(shard), 0);
}
