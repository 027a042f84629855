import {
  backingIndices,
  type Cluster,
  type DataStream,
  dataStreamOf,
  forgetDataStream,
  type Index,
  requireAccess,
  saveDataStream,
} from '../cluster';
import { illegalArgument } from '../common';

/** Deletes all of the indices or, if one of them may not go, none. */
export function deleteIndices(cluster: Cluster, indices: readonly Index[]): void {
  for (const index of indices) requireDeletable(cluster, index);
  for (const index of indices) {
    const stream = dataStreamOf(cluster, index);
    if (stream) saveDataStream(cluster, { ...stream, indices: stream.indices.filter((name) => name !== index.name) });
    cluster.removeIndex(index);
  }
}

function requireDeletable(cluster: Cluster, index: Index): void {
  requireAccess(index, 'metadata_write');
  const stream = dataStreamOf(cluster, index);
  if (stream?.indices.at(-1) !== index.name) return;
  throw illegalArgument(
    `index [${index.name}] is the write index for data stream [${stream.name}] and cannot be deleted`,
  );
}

export function deleteDataStreams(cluster: Cluster, streams: readonly DataStream[]): void {
  for (const stream of streams) {
    for (const index of backingIndices(cluster, stream)) cluster.removeIndex(index);
    forgetDataStream(cluster, stream.name);
  }
}
