import type { Storage } from '../api';
import type { World } from '../cluster';
import { checkFormat, decodeChange, encodeChange, FORMAT_RECORD } from './records';
import { Replay, snapshotOf } from './replay';

/** A log is rewritten once it is this many records, and this many times, longer than it needs to be. */
const SLACK_RECORDS = 2000;
const SLACK_FACTOR = 2;

/** Keeps a world in a storage: rebuilds it from the records there, then appends each change to them. */
export class Journal {
  recordCount = 0;
  private pending: string[] = [];
  private nextReview = SLACK_RECORDS;

  constructor(
    private readonly storage: Storage,
    private readonly world: World,
  ) {
    this.load();
    if (this.recordCount === 0) this.pending.push(FORMAT_RECORD);
    world.listener = (change) => {
      this.pending.push(encodeChange(change));
      // Otherwise its documents would be indexed again at every start, and take memory that may not be there.
      if (change.kind === 'drop-index' || change.kind === 'drop-cluster') this.nextReview = 0;
    };
  }

  /** Makes the changes so far durable. After a failure the world is ahead of the storage and must be loaded again. */
  commit(): void {
    if (this.pending.length === 0) return;
    const records = this.pending;
    this.pending = [];
    this.storage.append(records);
    this.recordCount += records.length;
    if (this.recordCount >= this.nextReview) this.shortenIfWorthwhile();
  }

  private load(): void {
    const replay = new Replay(this.world);
    for (const record of this.storage.read()) {
      try {
        if (this.recordCount++ === 0) checkFormat(record);
        else replay.apply(decodeChange(record));
      } catch (error) {
        const cause = error instanceof Error ? error.message : String(error);
        const message = `The stored data cannot be opened at record ${this.recordCount}: ${cause}. It was left untouched.`;
        throw new Error(message, { cause: error });
      }
    }
    for (const cluster of this.world.clusters.values()) for (const index of cluster.indices.values()) index.refresh();
  }

  private shortenIfWorthwhile(): void {
    this.nextReview = this.recordCount + SLACK_RECORDS;
    const needed = this.neededRecords();
    if (this.recordCount < needed * SLACK_FACTOR + SLACK_RECORDS) return;
    try {
      this.storage.replace(this.shortLog());
    } catch {
      // The long log is still whole and the write is in it, so a full disk here only puts the tidying off.
      return;
    }
    this.recordCount = needed;
    this.nextReview = needed + SLACK_RECORDS;
  }

  private neededRecords(): number {
    const shards = [...this.world.clusters.values()].flatMap(({ indices }) =>
      [...indices.values()].flatMap((index) => index.shards),
    );
    return shards.reduce((count, shard) => count + 1 + shard.documentCount + shard.tombstones.size, 0);
  }

  private *shortLog(): Generator<string> {
    yield FORMAT_RECORD;
    for (const change of snapshotOf(this.world)) yield encodeChange(change);
  }
}
