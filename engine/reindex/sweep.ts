// What reindex, update by query and delete by query share: one write for each match, in batches, with a tally.
import type { Index } from '../cluster';
import {
  asUserError,
  type EngineError,
  illegalArgument,
  type ObjectReader,
  type Task,
  toDouble,
  validationFailed,
  waitAtMost,
} from '../common';
import type { WriteResult } from '../documents/requests';
import { float, type OutputObject } from '../json';
import { Reply } from '../rest/endpoint';
import type { Parameters } from '../rest/request';
import type { FoundDocument } from '../search/find-all';

export const SWEEP_PARAMETERS = [
  'refresh',
  'requests_per_second',
  'scroll',
  'slices',
  'max_docs',
  'wait_for_completion',
];

export interface SweepOptions {
  readonly batchSize: number;
  readonly mostDocuments: number;
  readonly proceedsOnConflict: boolean;
  readonly perSecond: number;
  readonly refreshes: boolean;
  /** The counts that this kind of sweep does not report. */
  readonly omitted: readonly ('created' | 'updated')[];
}

export interface PlannedWrite {
  readonly index: string;
  readonly id: string | undefined;
  perform(): WriteResult;
}

/** Gives undefined for a document that a script chose to leave. What it throws fails the whole request. */
export type Planner = (found: FoundDocument) => PlannedWrite | undefined;

export function readSweepOptions(
  body: ObjectReader,
  parameters: Parameters,
): Omit<SweepOptions, 'batchSize' | 'omitted'> {
  const conflicts = body.string('conflicts') ?? parameters.string('conflicts') ?? 'abort';
  if (conflicts !== 'abort' && conflicts !== 'proceed') {
    throw illegalArgument(`conflicts may only be "proceed" or "abort" but was [${conflicts}]`);
  }
  const mostDocuments = body.integer('max_docs') ?? parameters.integer('max_docs') ?? Infinity;
  if (mostDocuments < 0) throw illegalArgument(`[max_docs] parameter cannot be negative, found [${mostDocuments}]`);
  if (mostDocuments === 0)
    throw validationFailed('maxDocs should be greater than 0 if the request is limited to some number of documents');
  const perSecond = toDouble(parameters.string('requests_per_second') ?? -1);
  if (perSecond <= 0 && perSecond !== -1) {
    throw illegalArgument('[requests_per_second] must be a float greater than 0. Use -1 to disable throttling.');
  }
  const slices = parameters.string('slices') ?? 'auto';
  if (!/^(auto|[1-9]\d*)$/.test(slices))
    throw illegalArgument(`[slices] must be a positive integer or the string "auto", but was [${slices}]`);
  return {
    mostDocuments,
    perSecond,
    proceedsOnConflict: conflicts === 'proceed',
    refreshes: parameters.boolean('refresh') ?? false,
  };
}

export class Sweep {
  private readonly counts = {
    total: 0,
    updated: 0,
    created: 0,
    deleted: 0,
    batches: 0,
    version_conflicts: 0,
    noops: 0,
  };
  private readonly failures: { write: PlannedWrite; error: EngineError }[] = [];
  private readonly written = new Set<Index | undefined>();
  private throttled = 0;

  constructor(private readonly options: SweepOptions) {}

  status(): OutputObject {
    return {
      ...this.counts,
      ...Object.fromEntries(this.options.omitted.map((key) => [key, undefined])),
      retries: { bulk: 0, search: 0 },
      throttled_millis: Math.round(this.throttled),
      requests_per_second: float(this.options.perSecond),
      throttled_until_millis: 0,
    };
  }

  /** A failure ends it after the batch that it is in; what was written stays written. */
  async run(search: Promise<readonly FoundDocument[]>, plan: Planner, task: Task): Promise<Reply> {
    const found = await search.catch((error: unknown) => {
      if (task.signal?.aborted) return [];
      throw error;
    });
    const { batchSize, mostDocuments, perSecond } = this.options;
    this.counts.total = Math.min(found.length, mostDocuments);
    for (let at = 0; at < found.length && this.failures.length === 0 && this.remaining > 0 && !task.signal?.aborted;) {
      const batch = found.slice(at, at + Math.min(batchSize, this.remaining));
      await this.runBatch(batch, plan, task).catch((error: unknown) => {
        if (!task.signal?.aborted) throw error;
      });
      at += batch.length;
      if (perSecond > 0) await this.throttle((1000 * batch.length) / perSecond, task);
    }
    if (this.options.refreshes) for (const index of this.written) index?.refresh();
    return this.reply(task);
  }

  /** Conflicts that are passed over do not count towards `max_docs`. */
  private get remaining(): number {
    const { updated, created, deleted, noops } = this.counts;
    return this.options.mostDocuments - updated - created - deleted - noops;
  }

  /** All scripts of a batch run before its first write, so a script that fails leaves the batch unwritten. */
  private async runBatch(batch: readonly FoundDocument[], plan: Planner, task: Task): Promise<void> {
    const writes: (PlannedWrite | undefined)[] = [];
    await task.inBatches(batch.length, (from, to) => writes.push(...batch.slice(from, to).map(plan)));
    this.counts.batches++;
    await task.inBatches(writes.length, (from, to) => writes.slice(from, to).forEach((write) => this.attempt(write)));
  }

  private attempt(write: PlannedWrite | undefined): void {
    if (!write) return void this.counts.noops++;
    try {
      const { result, index } = write.perform();
      // A document that a pipeline drops counts as updated.
      this.counts[result === 'noop' ? 'updated' : result === 'not_found' ? 'deleted' : result]++;
      this.written.add(index);
    } catch (thrown) {
      const error = asUserError(thrown);
      if (error.status === 409) this.counts.version_conflicts++;
      if (error.status !== 409 || !this.options.proceedsOnConflict) this.failures.push({ write, error });
    }
  }

  private async throttle(milliseconds: number, task: Task): Promise<void> {
    await waitAtMost(milliseconds, task.signal);
    this.throttled += milliseconds;
  }

  private reply(task: Task): Reply {
    const failures = this.failures.map(({ write: { index, id }, error }) => ({
      index,
      id,
      cause: error.describe(),
      status: error.status,
    }));
    const canceled = task.signal?.aborted ? 'by user request' : undefined;
    const body = { took: task.elapsed, timed_out: false, ...this.status(), canceled, failures };
    return new Reply(
      failures.reduce((highest, { status }) => Math.max(highest, status), 200),
      body,
    );
  }
}
