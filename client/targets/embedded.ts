// The embedded engine as a Target: started on first use, in a thread of its own, and again after a crash.
import fs from 'node:fs';
import { totalmem } from 'node:os';
import { join, resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { EngineRequest } from '../../engine';
import type { Target, WireResponse } from '../../syntax';
import type { EngineSetup } from './engine-messages';
import { EngineThread } from './engine-thread';
import { messageOf, TargetError } from './errors';
import { lockStore } from './store-lock';

export const STORE_FILE = 'engine.eslab';

export interface EmbeddedOptions extends Pick<EngineSetup, 'seed' | 'fixedTime'> {
  /** Without it the engine starts empty and keeps nothing, which is what grading needs. */
  readonly dataFolder?: string;
  /** How a second user of the folder is told who has it, such as `a VS Code window`. */
  readonly holder?: string;
  /** The default is engine-worker.js beside the running bundle. */
  readonly workerFile?: string;
  /** The default is half of the machine's memory, up to 4 GB. */
  readonly memoryLimitMegabytes?: number;
  readonly cancelGraceMilliseconds?: number;
  /** Told when the engine crashed; the next request starts it again. */
  onCrash?(message: string): void;
}

export class EmbeddedTarget implements Target {
  private thread: EngineThread | undefined;
  private unlock: (() => void) | undefined;
  /** Starts, resets and imports take turns, so that two threads never have the file open. */
  private turns: Promise<unknown> = Promise.resolve();

  constructor(private readonly options: EmbeddedOptions = {}) {}

  async send(request: EngineRequest, signal?: AbortSignal): Promise<WireResponse> {
    const thread = await this.running();
    return (await thread.perform({ kind: 'request', request }, signal)) as WireResponse;
  }

  /** Opens the data now, so that a locked or damaged store is reported before the first request. */
  async start(): Promise<void> {
    await this.running();
  }

  /** Empties the engine. The data it had stays in the folder as `engine.eslab.previous`. */
  reset(): Promise<void> {
    return this.inTurn(async () => {
      await this.lock();
      await this.stopThread();
      this.setAside();
    });
  }

  async exportData(file: string): Promise<void> {
    this.requireStoreFile();
    await (await this.running()).perform({ kind: 'export', file: resolve(file) });
  }

  /** Replaces all data with an export, but only after an engine has opened that export whole. */
  importData(file: string): Promise<void> {
    return this.inTurn(async () => {
      const storeFile = this.requireStoreFile();
      const staged = `${storeFile}.import`;
      await this.lock();
      try {
        await this.stage(file, staged);
        await this.stopThread();
        this.setAside();
        fs.renameSync(staged, storeFile);
      } catch (error) {
        fs.rmSync(staged, { force: true });
        throw new TargetError('store', `Nothing was imported. ${messageOf(error).replaceAll(staged, file)}`);
      }
    });
  }

  /** Frees the thread and the data folder. A later request opens them again. */
  close(): Promise<void> {
    return this.inTurn(async () => {
      await this.stopThread();
      this.unlock?.();
      this.unlock = undefined;
    });
  }

  private get storeFile(): string | undefined {
    return this.options.dataFolder === undefined ? undefined : resolve(this.options.dataFolder, STORE_FILE);
  }

  private requireStoreFile(): string {
    if (this.storeFile) return this.storeFile;
    throw new TargetError('store', 'This engine has no data folder, so there is nothing to export or import.');
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.turns.then(work);
    this.turns = result.catch(() => undefined);
    return result;
  }

  private running(): Promise<EngineThread> {
    return this.inTurn(async () => {
      if (this.thread) return this.thread;
      await this.lock();
      const { seed, fixedTime } = this.options;
      return (this.thread = await this.startThread({ storeFile: this.storeFile, seed, fixedTime }));
    });
  }

  private async startThread(setup: Omit<EngineSetup, 'memoryLimitMegabytes'>): Promise<EngineThread> {
    const { workerFile = join(__dirname, 'engine-worker.js'), cancelGraceMilliseconds = 10_000 } = this.options;
    const thread: EngineThread = new EngineThread({
      workerFile,
      setup: { ...setup, memoryLimitMegabytes: this.options.memoryLimitMegabytes ?? defaultMemoryLimit() },
      cancelGraceMilliseconds: setup.storeFile ? cancelGraceMilliseconds : undefined,
      onCrash: (message) => {
        if (this.thread !== thread) return;
        this.thread = undefined;
        void this.inTurn(() => thread.stop());
        this.options.onCrash?.(message);
      },
    });
    try {
      await thread.ready;
      return thread;
    } catch (error) {
      await thread.stop();
      throw error;
    }
  }

  private async stopThread(): Promise<void> {
    await this.thread?.stop();
    this.thread = undefined;
  }

  private async lock(): Promise<void> {
    const { dataFolder, holder = 'another ES Lab' } = this.options;
    if (dataFolder === undefined || this.unlock) return;
    try {
      fs.mkdirSync(dataFolder, { recursive: true });
      this.unlock = await lockStore(dataFolder, holder);
    } catch (error) {
      if (error instanceof TargetError) throw error;
      throw new TargetError('store', `Cannot use ${dataFolder} as a data folder: ${messageOf(error)}`);
    }
  }

  private async stage(file: string, staged: string): Promise<void> {
    await pipeline(fs.createReadStream(file), fs.createWriteStream(staged, { flush: true }));
    await (await this.startThread({ storeFile: staged, requireWholeFile: true })).stop();
  }

  private setAside(): void {
    const { storeFile } = this;
    if (storeFile && fs.existsSync(storeFile)) fs.renameSync(storeFile, `${storeFile}.previous`);
  }
}

function defaultMemoryLimit(): number {
  const available = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.min(4096, Math.floor(available / 2 / 2 ** 20));
}
