import { createIndexAnalysis } from '../analysis';
import type { OutputObject } from '../json';
import type { Settings } from '../common';
import { Mapping } from '../mapping';
import { type IndexableDocument, Shard, type StoredDocument, type Tombstone } from '../store';
import type { ChangeListener } from './changes';
import type { IndexMetadata } from './index-metadata';
import { documentOrder } from './index-sort';
import { shardNumberFor } from './routing';

/** Below this many deleted documents, compacting a shard costs more than it frees. */
const COMPACT_FROM = 1000;

export class Index {
  readonly shards: readonly Shard[];
  private currentMapping: Mapping;

  constructor(
    private current: IndexMetadata,
    private readonly record: ChangeListener,
  ) {
    this.currentMapping = compileMapping(current);
    const count = current.settings.integer('index.number_of_shards') ?? 1;
    const order = documentOrder(current.settings, this.currentMapping);
    this.shards = Array.from({ length: count }, (_, number) => new Shard(number, order));
    this.applyRefreshInterval();
  }

  get metadata(): IndexMetadata {
    return this.current;
  }

  get name(): string {
    return this.current.name;
  }

  get uuid(): string {
    return this.current.uuid;
  }

  get settings(): Settings {
    return this.current.settings;
  }

  get mapping(): Mapping {
    return this.currentMapping;
  }

  get documentCount(): number {
    return this.shards.reduce((count, shard) => count + shard.documentCount, 0);
  }

  /** The members that Elasticsearch adds to an error about an index or one of its shards. */
  errorDetails(shard?: Shard): OutputObject {
    return { index_uuid: this.uuid, shard: shard && String(shard.number), index: this.name };
  }

  shardFor(id: string, routing: string | undefined): Shard {
    return this.shards[this.shards.length === 1 ? 0 : shardNumberFor(this.settings, id, routing)];
  }

  /** For `Cluster.updateIndex`, which also records the change. If the new mapping does not compile, nothing changes. */
  replaceMetadata(metadata: IndexMetadata): void {
    const { settings, mapping } = this.current;
    if (metadata.mapping !== mapping || metadata.settings !== settings) {
      this.currentMapping = compileMapping(metadata, metadata.settings === settings ? this.currentMapping : undefined);
    }
    this.current = metadata;
    this.applyRefreshInterval();
  }

  put(shard: Shard, document: StoredDocument, content: IndexableDocument): void {
    shard.put(document, content);
    this.record({ kind: 'put', uuid: this.uuid, shard: shard.number, document });
  }

  delete(shard: Shard, tombstone: Tombstone): void {
    shard.delete(tombstone);
    this.record({ kind: 'delete', uuid: this.uuid, shard: shard.number, tombstone });
  }

  refresh(): void {
    for (const shard of this.shards) shard.refresh();
  }

  /** Drops deleted documents, which changes scores as a merge does. Unless forced, only where they are the majority. */
  compact(force: boolean): void {
    for (const shard of this.shards) {
      if (shard.deletedCount <= (force ? 0 : Math.max(COMPACT_FROM, shard.liveCount))) continue;
      shard.compact();
      this.record({ kind: 'compact', uuid: this.uuid, shard: shard.number });
    }
  }

  private applyRefreshInterval(): void {
    const automatic = !this.settings.string('index.refresh_interval')?.startsWith('-1');
    for (const shard of this.shards) shard.setAutomaticRefresh(automatic);
  }
}

/** `sameSettings` is an earlier mapping whose analyzers can be used again. */
export function compileMapping(
  { settings, mapping }: Pick<IndexMetadata, 'settings' | 'mapping'>,
  sameSettings?: Mapping,
): Mapping {
  return new Mapping(mapping, sameSettings?.environment ?? { settings, analysis: createIndexAnalysis(settings) });
}
