import type { Change, Cluster, Index, World } from '../cluster';

/** Applies recorded changes to a world. They were checked when they were made, and are not checked again. */
export class Replay {
  private readonly indices = new Map<string, Index>();

  constructor(private readonly world: World) {}

  apply(change: Change): void {
    switch (change.kind) {
      case 'clock':
        return this.world.setClockOffset(change.offset);
      case 'cluster':
        return void this.world.addCluster(change.cluster, change.uuid);
      case 'drop-cluster':
        return this.world.removeCluster(change.cluster);
      case 'put':
      case 'delete':
      case 'compact':
        return this.applyToShard(change);
      default:
        return this.applyToCluster(this.world.clusters.get(change.cluster), change);
    }
  }

  /** A background task may still have written to a cluster or an index that had just been deleted. */
  private applyToCluster(
    cluster: Cluster | undefined,
    change: Change & { kind: 'entry' | 'index' | 'drop-index' },
  ): void {
    if (!cluster) return;
    if (change.kind === 'entry') {
      const collection = cluster.collection(change.collection);
      if (change.value) collection.set(change.name, change.value);
      else collection.delete(change.name);
    } else if (change.kind === 'index') {
      const { metadata } = change;
      const known = this.indices.get(metadata.uuid);
      if (known) known.replaceMetadata(metadata);
      else this.indices.set(metadata.uuid, cluster.addIndex(metadata));
    } else {
      const index = this.indices.get(change.uuid);
      if (index) cluster.removeIndex(index);
    }
  }

  private applyToShard(change: Change & { kind: 'put' | 'delete' | 'compact' }): void {
    const index = this.indices.get(change.uuid);
    if (!index) return;
    const shard = index.shards[change.shard];
    if (change.kind === 'compact') return shard.compact();
    if (change.kind === 'delete') return shard.delete(change.tombstone);
    const { id, routing, version, sequenceNumber, source } = change.document;
    const stored = { id, routing, version, sequenceNumber, source, mapping: index.mapping };
    shard.put(stored, index.mapping.parseStored(stored));
  }
}

/** The shortest series of changes that rebuilds a world. */
export function* snapshotOf(world: World): Generator<Change> {
  yield { kind: 'clock', offset: world.clockOffset };
  for (const [cluster, { uuid, collections, indices }] of world.clusters) {
    yield { kind: 'cluster', cluster, uuid };
    for (const [collection, { all }] of collections) {
      for (const [name, value] of all) yield { kind: 'entry', cluster, collection, name, value };
    }
    for (const index of indices.values()) yield* snapshotOfIndex(cluster, index);
  }
}

function* snapshotOfIndex(cluster: string, index: Index): Generator<Change> {
  const { uuid, metadata } = index;
  let { mapping } = index;
  yield { kind: 'index', cluster, metadata };
  for (const shard of index.shards) {
    for (const document of shard.documents()) {
      if (document.mapping !== mapping) {
        mapping = document.mapping;
        const settings = mapping.environment.settings;
        yield { kind: 'index', cluster, metadata: { ...metadata, mapping: mapping.definition, settings } };
      }
      yield { kind: 'put', uuid, shard: shard.number, document };
    }
    for (const tombstone of shard.tombstones.values()) yield { kind: 'delete', uuid, shard: shard.number, tombstone };
  }
  if (mapping !== index.mapping) yield { kind: 'index', cluster, metadata };
}
