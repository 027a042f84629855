import type { Cluster, Index, IndexMetadata } from '../../cluster';
import type { Task } from '../../common';
import { addPlannedIndex } from '../new-index';

/** Adds the planned index and fills it. It stays closed until it is whole, and goes if the task is cancelled. */
export async function copyIndex(cluster: Cluster, source: Index, planned: IndexMetadata, task: Task): Promise<Index> {
  const copy = addPlannedIndex(cluster, { ...planned, state: 'close' });
  try {
    await copyDocuments(cluster, source, copy, task);
    cluster.updateIndex(copy, { mapping: planned.mapping, state: 'open' });
    copy.refresh();
    return copy;
  } finally {
    if (copy.metadata.state === 'close' && cluster.indices.get(copy.name) === copy) cluster.removeIndex(copy);
  }
}

async function copyDocuments(cluster: Cluster, source: Index, copy: Index, task: Task): Promise<void> {
  for (const shard of source.shards) {
    for (const document of shard.documents()) {
      // Elasticsearch copies the files, so a multi-field added after a document was indexed still does not cover it.
      const mapping = document.mapping.definition;
      if (copy.metadata.mapping !== mapping) cluster.updateIndex(copy, { mapping });
      const stored = { ...document, mapping: copy.mapping };
      copy.put(copy.shardFor(stored.id, stored.routing), stored, copy.mapping.parseStored(stored));
      if (task.isDue) await task.pause();
    }
  }
}
