import { setImmediate as nextTurn } from 'node:timers/promises';
import { cancelled, unsupported } from './errors';

/** How long one request may hold the thread before others get a turn. */
const SLICE_MILLISECONDS = 15;
const LARGEST_BATCH = 16_384;

/** One piece of running work: it collects warnings, gives way to other requests, and can be cancelled. */
export class Task {
  readonly warnings = new Set<string>();
  private readonly startedAt = performance.now();
  private sliceEnd = this.startedAt + SLICE_MILLISECONDS;

  /** What is left of the time that `limited` gave. Time in which other requests run is not taken from it. */
  private allowance: { milliseconds: number; readonly feature: string } | undefined;

  constructor(readonly signal?: AbortSignal) {}

  /** Whole milliseconds since it began, for `took`. */
  get elapsed(): number {
    return Math.round(performance.now() - this.startedAt);
  }

  /** Becomes a `Warning` header. */
  warn(message: string): void {
    this.warnings.add(message);
  }

  /** For loops too hot to await each time round: `if (task.isDue) await task.pause()`. */
  get isDue(): boolean {
    return performance.now() >= this.sliceEnd;
  }

  /** Lets other requests run if this one has had its share, and throws if it was cancelled. */
  async pause(): Promise<void> {
    if (this.isDue) {
      this.chargeSlice();
      await nextTurn();
      this.sliceEnd = performance.now() + SLICE_MILLISECONDS;
    }
    if (this.signal?.aborted) throw cancelled();
  }

  /** Runs `work`, and refuses it at its first pause after that many milliseconds. `name` reads like "a search". */
  async limited<Result>(name: string, milliseconds: number, work: () => Promise<Result>): Promise<Result> {
    const outer = this.allowance;
    this.allowance ??= { milliseconds, feature: `${name} that runs for more than ${milliseconds / 1000} seconds` };
    try {
      return await work();
    } finally {
      this.allowance = outer;
    }
  }

  /** Covers 0 to `count` in ranges that grow while the work is cheap and stay short while it is slow, as scripts are. */
  async inBatches(count: number, work: (from: number, to: number) => void): Promise<void> {
    for (let from = 0, size = 4; from < count;) {
      const to = Math.min(count, from + size);
      const started = performance.now();
      work(from, to);
      from = to;
      size = performance.now() - started < 2 ? Math.min(LARGEST_BATCH, size * 4) : Math.ceil(size / 2);
      if (this.isDue) await this.pause();
    }
  }

  /** Keeps the documents that pass a test which may be slow. */
  async filter(docs: Int32Array, keep: (doc: number) => boolean): Promise<Int32Array> {
    const kept = new Int32Array(docs.length);
    let count = 0;
    await this.inBatches(docs.length, (from, to) => {
      for (let at = from; at < to; at++) if (keep(docs[at])) kept[count++] = docs[at];
    });
    return kept.subarray(0, count);
  }

  private chargeSlice(): void {
    const { allowance } = this;
    if (!allowance) return;
    allowance.milliseconds -= performance.now() - this.sliceEnd + SLICE_MILLISECONDS;
    if (allowance.milliseconds < 0) throw unsupported(allowance.feature);
  }
}
