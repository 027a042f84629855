// Long work that a request may leave running with `wait_for_completion=false`, to be followed through `_tasks`.
import type { Cluster } from '../cluster';
import { type EngineError, Task } from '../common';
import type { Output, OutputObject } from '../json';
import { Reply } from '../rest/endpoint';
import { toEngineError } from '../rest/render';
import type { RestRequest } from '../rest/request';

/** The results of older tasks are forgotten. */
const MOST_KEPT = 1000;

export interface Job {
  readonly action: string;
  readonly description: string;
  status(): Output;
  work(task: Task): Promise<Output | Reply>;
}

export class RunningTask {
  outcome: { response?: Output; error?: EngineError; nanoseconds: number } | undefined;
  readonly finished: Promise<unknown>;
  private readonly cancellation = new AbortController();
  private readonly task = new Task(this.cancellation.signal);
  private readonly startedAt: number;

  constructor(
    private readonly cluster: Cluster,
    readonly number: number,
    readonly job: Job,
  ) {
    this.startedAt = cluster.now();
    this.finished = job.work(this.task).then(
      (result) =>
        (this.outcome = { response: result instanceof Reply ? result.body : result, nanoseconds: this.nanoseconds }),
      (error: unknown) => (this.outcome = { error: toEngineError(error), nanoseconds: this.nanoseconds }),
    );
  }

  get id(): string {
    return `${this.cluster.nodes[0].id}:${this.number}`;
  }

  private get nanoseconds(): number {
    return this.outcome?.nanoseconds ?? this.task.elapsed * 1e6;
  }

  cancel(): void {
    this.cancellation.abort();
  }

  describe(detailed: boolean): OutputObject {
    return {
      node: this.cluster.nodes[0].id,
      id: this.number,
      type: 'transport',
      action: this.job.action,
      status: detailed ? this.job.status() : undefined,
      description: detailed ? this.job.description : undefined,
      start_time_in_millis: this.startedAt,
      running_time_in_nanos: this.nanoseconds,
      cancellable: true,
      cancelled: this.cancellation.signal.aborted,
      headers: {},
    };
  }
}

export class Tasks {
  readonly all = new Map<string, RunningTask>();
  private count = 0;

  constructor(private readonly cluster: Cluster) {}

  /** Gives the job's answer, or the id of its task if the request does not wait. */
  async run({ parameters, task }: RestRequest, job: Job): Promise<Output | Reply> {
    if (parameters.boolean('wait_for_completion') ?? true) return job.work(task);
    const running = new RunningTask(this.cluster, ++this.count, job);
    this.all.set(running.id, running);
    const oldest = [...this.all.values()].find(({ outcome }) => outcome);
    if (oldest && this.all.size > MOST_KEPT) this.all.delete(oldest.id);
    return { task: running.id };
  }
}
