// One life of the engine's thread, from its start to its stop or crash.
import { Worker } from 'node:worker_threads';
import type { EngineResponse } from '../../engine';
import type { EngineSetup, FromEngine, Task, ToEngine } from './engine-messages';
import { codeOf, messageOf, TargetError } from './errors';

export interface ThreadOptions {
  readonly workerFile: string;
  readonly setup: EngineSetup;
  /** How long a cancelled request may go on before the thread is ended. Only for an engine whose data is stored. */
  readonly cancelGraceMilliseconds?: number;
  /** Called when the thread ends without `stop`, after it had started. */
  onCrash?(message: string): void;
}

interface Waiter {
  resolve(response?: EngineResponse): void;
  reject(error: TargetError): void;
}

/** The id under which the start is awaited. */
const START = 0;
/** Half of Node's default, which would be a sixth of all that the engine takes for 100,000 documents. */
const YOUNG_GENERATION_MEGABYTES = 24;

export class EngineThread {
  readonly ready: Promise<unknown>;
  private readonly worker: Worker;
  private readonly waiters = new Map<number, Waiter>();
  private lastId = START;
  private ended: TargetError | undefined;

  constructor(private readonly options: ThreadOptions) {
    this.ready = new Promise((resolve, reject) => this.waiters.set(START, { resolve, reject }));
    this.worker = new Worker(options.workerFile, {
      workerData: options.setup,
      resourceLimits: {
        maxYoungGenerationSizeMb: YOUNG_GENERATION_MEGABYTES,
        maxOldGenerationSizeMb: options.setup.memoryLimitMegabytes,
      },
    });
    this.worker.on('message', (message: FromEngine) => this.receive(message));
    this.worker.on('error', (error) =>
      this.crash(codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? 'ran out of memory' : `crashed (${messageOf(error)})`),
    );
    this.worker.on('exit', (code) => this.crash(`stopped with code ${code}`));
  }

  perform(task: Task, signal?: AbortSignal): Promise<EngineResponse | undefined> {
    if (this.ended) return Promise.reject(this.ended);
    if (signal?.aborted) return Promise.reject(new TargetError('cancelled', 'Cancelled.'));
    const id = ++this.lastId;
    const cancel = (): void => this.cancel(id);
    signal?.addEventListener('abort', cancel);
    return new Promise<EngineResponse | undefined>((resolve, reject) => {
      this.waiters.set(id, { resolve, reject });
      this.worker.ref();
      this.worker.postMessage({ ...task, id } satisfies ToEngine);
    }).finally(() => signal?.removeEventListener('abort', cancel));
  }

  /** Safe at any moment: whatever was acknowledged is already on disk. */
  async stop(reason = new TargetError('cancelled', 'The embedded engine was stopped.')): Promise<void> {
    this.ended ??= reason;
    for (const waiter of this.waiters.values()) waiter.reject(this.ended);
    this.waiters.clear();
    await this.worker.terminate();
  }

  private receive(message: FromEngine): void {
    if (this.ended) return;
    if (message.kind === 'refused') return void this.stop(new TargetError('store', message.message));
    const id = message.kind === 'ready' ? START : message.id;
    const waiter = this.waiters.get(id);
    this.waiters.delete(id);
    // An idle engine does not keep the process alive.
    if (this.waiters.size === 0) this.worker.unref();
    if (message.kind === 'failed')
      waiter?.reject(new TargetError('crashed', `The embedded engine failed: ${message.message}`));
    else waiter?.resolve(message.kind === 'done' ? message.response : undefined);
  }

  private cancel(id: number): void {
    const waiter = this.waiters.get(id);
    if (!waiter) return;
    waiter.reject(new TargetError('cancelled', 'Cancelled. What the request had already changed stays changed.'));
    this.worker.postMessage({ kind: 'cancel', id } satisfies ToEngine);
    const grace = this.options.cancelGraceMilliseconds;
    if (grace === undefined) return;
    setTimeout(() => this.waiters.has(id) && this.crash('did not stop a cancelled request'), grace).unref();
  }

  private crash(what: string): void {
    if (this.ended) return;
    const started = !this.waiters.has(START);
    const next = this.options.setup.storeFile
      ? 'It restarts with its stored data.'
      : 'It restarts empty, as it had no data folder.';
    const message = started ? `The embedded engine ${what}. ${next}` : `The embedded engine ${what} while starting.`;
    void this.stop(new TargetError('crashed', message));
    if (started) this.options.onCrash?.(message);
  }
}
