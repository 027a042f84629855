// The tables of indices, shards and segments.
import {
  type Cluster,
  healthOf,
  type Index,
  NODE_ADDRESS,
  replicaCount,
  type ResolveOptions,
  SEARCH_DEFAULTS,
  shardCopies,
  type ShardCopy,
  unassignedReason,
} from '../cluster';
import { readHealth } from '../cluster-api/health';
import { SEGMENT_NAME } from '../indices/layout';
import { creationTime, segmentBytes, segmentCount, storeBytes, sumOverShards, visibleCount } from '../indices/sizes';
import { EVERY_STATE, OPEN_OR_CLOSED, targetIndices } from '../indices/targets';
import { RESOLVE_PARAMETERS, type RestRequest } from '../rest/request';
import type { Shard } from '../store';
import type { CatTable, Column } from './table';

interface IndexRow {
  readonly cluster: Cluster;
  readonly index: Index;
}

interface ShardRow extends ShardCopy {
  readonly index: Index;
}

/** What both tables can count, each under the same names. */
const ACTIVITY: readonly (Pick<Column<never>, 'names' | 'help'> & { measure: (shard: Shard) => number })[] = [
  {
    names: 'indexing.index_total iito indexingIndexTotal',
    help: 'documents indexed',
    measure: ({ activity }) => activity.indexed,
  },
  {
    names: 'indexing.delete_total idto indexingDeleteTotal',
    help: 'documents deleted',
    measure: ({ activity }) => activity.deleted,
  },
  {
    names: 'get.total gto getTotal',
    help: 'documents asked for by id',
    measure: ({ activity }) => activity.found + activity.missed,
  },
  {
    names: 'search.query_total sqto searchQueryTotal',
    help: 'searches of a shard',
    measure: ({ activity }) => activity.queries,
  },
  { names: 'segments.count sc segmentsCount', help: 'segments', measure: segmentCount },
];

export const indicesTable: CatTable<IndexRow> = {
  name: 'indices',
  parameters: ['expand_wildcards', 'health', 'pri', 'include_unloaded_segments'],
  columns: [
    { names: 'health h', help: 'green, yellow or red', value: healthOfRow },
    { names: 'status s', help: 'open or close', value: ({ index }) => index.metadata.state },
    { names: 'index i idx', help: 'name of the index', value: ({ index }) => index.name },
    { names: 'uuid id', help: 'unique id of the index', value: ({ index }) => index.uuid },
    {
      names: 'pri p shards.primary shardsPrimary',
      help: 'primary shards',
      kind: 'number',
      value: ({ index }) => index.shards.length,
    },
    {
      names: 'rep r shards.replica shardsReplica',
      help: 'replicas of each',
      kind: 'number',
      value: ({ cluster, index }) => replicaCount(cluster, index),
    },
    {
      names: 'docs.count dc docsCount',
      help: 'documents, nested ones included',
      kind: 'number',
      value: total(visibleCount),
    },
    {
      names: 'docs.deleted dd docsDeleted',
      help: 'deleted documents not merged away',
      kind: 'number',
      value: total((shard) => shard.deletedCount),
    },
    {
      names: 'creation.date cd',
      help: 'when it was made, in milliseconds',
      optional: true,
      value: ({ index }) => creationTime(index),
    },
    {
      names: 'creation.date.string cds',
      help: 'when it was made',
      optional: true,
      value: ({ index }) => new Date(creationTime(index)).toISOString(),
    },
    { names: 'store.size ss storeSize', help: 'estimated size of all copies', kind: 'bytes', value: total(storeBytes) },
    { names: 'pri.store.size', help: 'estimated size of the primaries', kind: 'bytes', value: total(storeBytes) },
    { names: 'dataset.size', help: 'estimated size of the data', kind: 'bytes', value: total(storeBytes) },
    ...ACTIVITY.map(({ measure, ...column }): Column<IndexRow> => ({
      ...column,
      kind: 'number',
      optional: true,
      value: total(measure),
    })),
  ],
  rows: (request) => {
    const wanted = request.parameters.string('health');
    const health = wanted === undefined ? undefined : readHealth(wanted);
    return targetIndices(request, { ...OPEN_OR_CLOSED, expand: ['open', 'closed'] })
      .map((index) => ({ cluster: request.cluster, index }))
      .filter((row) => health === undefined || healthOfRow(row) === health);
  },
};

const COPY_COLUMNS: readonly Column<ShardRow>[] = [
  { names: 'index i idx', help: 'name of the index', value: ({ index }) => index.name },
  { names: 'shard s sh', help: 'number of the shard', value: ({ shard }) => shard },
  { names: 'prirep p pr primaryOrReplica', help: 'primary or replica', value: ({ primary }) => (primary ? 'p' : 'r') },
];

export const shardsTable: CatTable<ShardRow> = {
  name: 'shards',
  columns: [
    ...COPY_COLUMNS,
    { names: 'state st', help: 'STARTED or UNASSIGNED', value: ({ node }) => (node ? 'STARTED' : 'UNASSIGNED') },
    { names: 'docs d dc', help: 'documents, nested ones included', kind: 'number', value: ofShard(visibleCount) },
    { names: 'store sto', help: 'estimated size', kind: 'bytes', value: ofShard(storeBytes) },
    { names: 'dataset', help: 'estimated size of the data', kind: 'bytes', value: ofShard(storeBytes) },
    { names: 'ip', help: 'address of its node', value: ({ node }) => node && NODE_ADDRESS },
    { names: 'id', help: 'id of its node', optional: true, value: ({ node }) => node?.id },
    { names: 'node n', help: 'name of its node', value: ({ node }) => node?.name },
    {
      names: 'unassigned.reason ur',
      help: 'what left it without a node',
      optional: true,
      value: (row) => (row.node ? undefined : unassignedReason(row.index)),
    },
    {
      names: 'seq_no.max sqm maxSeqNo',
      help: 'highest sequence number',
      kind: 'number',
      optional: true,
      value: ofShard((shard) => shard.nextSequenceNumber - 1),
    },
    ...ACTIVITY.map(({ measure, ...column }): Column<ShardRow> => ({
      ...column,
      kind: 'number',
      optional: true,
      value: ofShard(measure),
    })),
  ],
  rows: (request) => copiesOf(request, EVERY_STATE),
};

export const segmentsTable: CatTable<ShardRow> = {
  name: 'segments',
  parameters: RESOLVE_PARAMETERS,
  columns: [
    ...COPY_COLUMNS,
    { names: 'ip', help: 'address of its node', value: () => NODE_ADDRESS },
    { names: 'segment seg', help: 'name of the segment', value: () => SEGMENT_NAME },
    { names: 'docs.count dc docsCount', help: 'documents', kind: 'number', value: ofShard(visibleCount) },
    {
      names: 'docs.deleted dd docsDeleted',
      help: 'deleted documents',
      kind: 'number',
      value: ofShard((shard) => shard.deletedCount),
    },
    { names: 'size si', help: 'estimated size', kind: 'bytes', value: ofShard(segmentBytes) },
  ],
  rows: (request) => copiesOf(request, SEARCH_DEFAULTS).filter((row) => ofShard(segmentCount)(row)),
};

function copiesOf(request: RestRequest, defaults: ResolveOptions): ShardRow[] {
  return targetIndices(request, defaults).flatMap((index) =>
    shardCopies(request.cluster, index).map((copy) => ({ ...copy, index })),
  );
}

function healthOfRow({ cluster, index }: IndexRow): string {
  return healthOf(shardCopies(cluster, index));
}

function total(measure: (shard: Shard) => number): (row: IndexRow) => number | undefined {
  return ({ index }) => (index.metadata.state === 'open' ? sumOverShards([index], measure) : undefined);
}

function ofShard(measure: (shard: Shard) => number): (row: ShardRow) => number | undefined {
  return ({ index, shard, node }) => node && measure(index.shards[shard]);
}
