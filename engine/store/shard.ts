import { Bitset } from './bitset';
import type { ExactNumber } from './columns';
import type { IndexableDocument } from './indexable-document';
import { Segment, type StoredDocument } from './segment';
import { ShardReader } from './shard-reader';

/** What is remembered of a deleted document, so that its version goes on rising if it comes back soon. */
export interface Tombstone {
  readonly id: string;
  readonly version: ExactNumber;
  readonly sequenceNumber: number;
  readonly deletedAt: number;
}

/** Compares the root documents of a reader, for an index with a sort. */
export type DocumentOrder = (reader: ShardReader) => (left: number, right: number) => number;

/** The writable side of one shard. */
export class Shard {
  nextSequenceNumber = 0;
  /** Live documents as users count them, without nested ones. */
  documentCount = 0;
  /** Live and deleted documents as Lucene counts them, with nested ones. */
  liveCount = 0;
  deletedCount = 0;
  sourceLength = 0;
  /** Counts for `_stats`. As on a real node, they start again at each start. */
  readonly activity = { indexed: 0, deleted: 0, found: 0, missed: 0, queries: 0 };
  readonly tombstones = new Map<string, Tombstone>();
  private segment = new Segment();
  private live = new Bitset();
  private liveIsShared = false;
  private latestReader: ShardReader | undefined;
  private frozenReader: ShardReader | undefined;

  private mayBeOutOfOrder = false;

  constructor(
    readonly number: number,
    private readonly order?: DocumentOrder,
  ) {}

  /** Sees every write, refreshed or not. */
  get(id: string): StoredDocument | undefined {
    const doc = this.findLive(id);
    return doc === undefined ? undefined : (this.segment.documents[doc] as StoredDocument);
  }

  put(stored: StoredDocument, content: IndexableDocument): void {
    this.remove(stored.id);
    const first = this.segment.documents.length;
    const root = this.segment.add(stored, content);
    // Bits past a reader's last document mean nothing to it, so adding needs no copy.
    for (let doc = first; doc <= root; doc++) this.live.add(doc);
    this.liveCount += root - first + 1;
    this.documentCount++;
    this.sourceLength += stored.source.length;
    this.mayBeOutOfOrder = true;
    this.tombstones.delete(stored.id);
    this.recordWrite(stored.sequenceNumber);
  }

  delete(tombstone: Tombstone): void {
    this.remove(tombstone.id);
    this.tombstones.set(tombstone.id, tombstone);
    this.recordWrite(tombstone.sequenceNumber);
  }

  /** What a search sees. */
  reader(): ShardReader {
    return this.frozenReader ?? this.orderedReader();
  }

  realtimeReader(): ShardReader {
    this.liveIsShared = true;
    return (this.latestReader ??= new ShardReader(this.segment, this.live, this.documentCount));
  }

  /** While this is off, searches see only what was there at the last `refresh`. */
  setAutomaticRefresh(automatic: boolean): void {
    this.frozenReader = automatic ? undefined : this.reader();
  }

  refresh(): void {
    this.frozenReader &&= this.orderedReader();
  }

  /** The live documents, oldest first. */
  *documents(): Generator<StoredDocument> {
    const reader = this.realtimeReader();
    for (const doc of reader.rootDocs()) yield reader.stored(doc);
  }

  /** Drops the deleted documents for good, by indexing the live ones again. Open readers keep the old data. */
  compact(): void {
    if (this.deletedCount > 0) this.rebuild(this.documents());
  }

  /** Sorting waits for a search, so that a bulk load is put in order once. */
  private orderedReader(): ShardReader {
    const reader = this.realtimeReader();
    if (!this.order || !this.mayBeOutOfOrder) return reader;
    this.mayBeOutOfOrder = false;
    const docs = reader.rootDocs();
    const sorted = [...docs].sort(this.order(reader));
    if (sorted.some((doc, at) => doc !== docs[at])) this.rebuild(sorted.map((doc) => reader.stored(doc)));
    return this.realtimeReader();
  }

  private rebuild(documents: Iterable<StoredDocument>): void {
    const fresh = new Shard(this.number);
    for (const stored of documents) fresh.put(stored, stored.mapping.parseStored(stored));
    this.segment = fresh.segment;
    this.live = fresh.live;
    this.deletedCount = 0;
    this.latestReader = undefined;
  }

  private findLive(id: string): number | undefined {
    const doc = this.segment.latest(id, Infinity);
    return doc !== undefined && this.live.has(doc) ? doc : undefined;
  }

  private remove(id: string): void {
    const root = this.findLive(id);
    if (root === undefined) return;
    if (this.liveIsShared) this.live = this.live.copy();
    this.liveIsShared = false;
    const first = this.segment.blockStart(root);
    for (let doc = first; doc <= root; doc++) this.live.delete(doc);
    this.liveCount -= root - first + 1;
    this.deletedCount += root - first + 1;
    this.documentCount--;
    this.sourceLength -= (this.segment.documents[root] as StoredDocument).source.length;
  }

  private recordWrite(sequenceNumber: number): void {
    this.nextSequenceNumber = Math.max(this.nextSequenceNumber, sequenceNumber + 1);
    this.latestReader = undefined;
  }
}
