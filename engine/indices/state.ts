// Closing, opening and blocking indices.
import { type Cluster, dataStreamOf, type Index, replicaCount, requireAccess, requireShardCapacity } from '../cluster';
import { illegalArgument, Settings, type SettingValue, validationFailed } from '../common';
import type { Output } from '../json';
import { ACKNOWLEDGED, type Endpoint } from '../rest/endpoint';
import { RESOLVE_PARAMETERS, type RestRequest } from '../rest/request';
import { illegalState } from './aliases/definition';
import { byIndexName, OPEN_OR_CLOSED, rejectDestructivePatterns, targetIndices } from './targets';

const BLOCKS = ['metadata', 'read', 'read_only', 'write', 'read_only_allow_delete'];
const TARGETS = { ...OPEN_OR_CLOSED, ignoreDataStreams: true };

export const stateEndpoints: readonly Endpoint[] = [
  { name: 'indices.close', parameters: RESOLVE_PARAMETERS, handle: close },
  { name: 'indices.open', parameters: RESOLVE_PARAMETERS, handle: open },
  { name: 'indices.add_block', parameters: RESOLVE_PARAMETERS, handle: addBlock },
  { name: 'indices.remove_block', parameters: RESOLVE_PARAMETERS, handle: removeBlock },
];

/** For the engine's own changes, which need no checking. A null removes its setting. */
export function changeSettings(cluster: Cluster, index: Index, changes: Record<string, SettingValue>): void {
  cluster.updateIndex(index, { settings: index.settings.merge(new Settings(Object.entries(changes))) });
}

function close(request: RestRequest): Output {
  const { cluster } = request;
  rejectDestructivePatterns(request);
  if (cluster.settings.boolean('cluster.indices.close.enable') === false) {
    throw illegalState(
      'closing indices is disabled - set [cluster.indices.close.enable: true] to enable it. NOTE: closed indices ' +
        'still consume a significant amount of diskspace',
    );
  }
  const indices = targetIndices(request, TARGETS).filter(({ metadata }) => metadata.state === 'open');
  for (const index of indices) requireAccess(index, 'metadata_write');
  const writers = indices.filter((index) => dataStreamOf(cluster, index)?.indices.at(-1) === index.name);
  if (writers.length > 0) {
    throw illegalArgument(`cannot close the following data stream write indices [${writers.map(({ name }) => name)}]`);
  }
  for (const index of indices) {
    changeSettings(cluster, index, { 'index.verified_before_close': 'true' });
    cluster.updateIndex(index, { state: 'close' });
  }
  return {
    ...ACKNOWLEDGED,
    shards_acknowledged: indices.length > 0,
    indices: byIndexName(indices, () => ({ closed: true })),
  };
}

function open(request: RestRequest): Output {
  const { cluster } = request;
  rejectDestructivePatterns(request);
  const indices = targetIndices(request, { ...OPEN_OR_CLOSED, expand: ['closed'] });
  for (const index of indices) requireAccess(index, 'metadata_write');
  const closed = indices.filter(({ metadata }) => metadata.state === 'close');
  requireShardCapacity(
    cluster,
    closed.reduce((sum, index) => sum + index.shards.length * (replicaCount(cluster, index) + 1), 0),
  );
  for (const index of closed) {
    changeSettings(cluster, index, { 'index.verified_before_close': null });
    cluster.updateIndex(index, { state: 'open' });
    index.refresh();
  }
  return { ...ACKNOWLEDGED, shards_acknowledged: true };
}

function addBlock(request: RestRequest): Output {
  const setting = blockSetting(request);
  const indices = targetIndices(request, TARGETS).filter(({ settings }) => !settings.boolean(setting));
  const liftable = setting === 'index.blocks.metadata' || setting === 'index.blocks.read_only';
  if (!liftable) for (const index of indices) requireAccess(index, 'metadata_write');
  for (const index of indices) changeSettings(request.cluster, index, { [setting]: 'true' });
  const blocked = indices.map(({ name }) => ({ name, blocked: true }));
  return { ...ACKNOWLEDGED, shards_acknowledged: indices.length > 0, indices: blocked };
}

function removeBlock(request: RestRequest): Output {
  const setting = blockSetting(request);
  const indices = targetIndices(request, TARGETS);
  for (const index of indices) changeSettings(request.cluster, index, { [setting]: null });
  return { ...ACKNOWLEDGED, indices: indices.map(({ name }) => ({ name, unblocked: true })) };
}

function blockSetting(request: RestRequest): string {
  const block = request.parameters.required('block');
  if (!BLOCKS.includes(block)) throw illegalArgument(`No block found with name ${block}`);
  if (block === 'read_only_allow_delete')
    throw validationFailed('read_only_allow_delete block is for internal use only');
  rejectDestructivePatterns(request);
  return `index.blocks.${block}`;
}
