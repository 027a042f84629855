import { type Cluster, dataStreamOf, type Index, requireAccess, saveDataStream } from '../cluster';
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

export function requireDeletable(cluster: Cluster, index: Index): void {
  requireAccess(index, 'metadata_write');
  const stream = dataStreamOf(cluster, index);
  if (stream?.indices.at(-1) !== index.name) return;
  throw illegalArgument(
    `index [${index.name}] is the write index for data stream [${stream.name}] and cannot be deleted`,
  );
}
