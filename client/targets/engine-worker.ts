// The engine's thread. A long search never blocks the editor, and running out of memory ends only this thread.
import { parentPort, workerData } from 'node:worker_threads';
import { Engine, type EngineResponse } from '../../engine';
import type { EngineSetup, FromEngine, Task, ToEngine } from './engine-messages';
import { messageOf } from './errors';
import type { FileStorage } from './file-storage';
import { memoryGauge } from './memory-gauge';

type Perform = (task: Task, signal: AbortSignal) => Promise<EngineResponse | undefined>;

function post(message: FromEngine): void {
  parentPort?.postMessage(message);
}

async function open(setup: EngineSetup): Promise<Perform> {
  const { storeFile, requireWholeFile, seed, fixedTime, memoryLimitMegabytes } = setup;
  let storage: FileStorage | undefined;
  if (storeFile) storage = new (await import('./file-storage')).FileStorage(storeFile);
  if (requireWholeFile && storage?.isTorn()) throw new Error(`${storeFile} is incomplete: its end is missing.`);
  const now = fixedTime === undefined ? undefined : () => fixedTime;
  const engine = new Engine({ storage, seed, now, memory: memoryGauge(memoryLimitMegabytes) });
  return async (task, signal) => {
    if (task.kind === 'request') return engine.handle(task.request, signal);
    storage?.exportTo(task.file);
    return undefined;
  };
}

function listen(perform: Perform): void {
  const running = new Map<number, AbortController>();
  parentPort?.on('message', (message: ToEngine) => {
    const { id } = message;
    if (message.kind === 'cancel') return running.get(id)?.abort();
    const controller = new AbortController();
    running.set(id, controller);
    perform(message, controller.signal)
      .then((response) => post({ kind: 'done', id, response }))
      .catch((error: unknown) => post({ kind: 'failed', id, message: messageOf(error) }))
      .finally(() => running.delete(id));
  });
  post({ kind: 'ready' });
}

open(workerData as EngineSetup).then(listen, (error: unknown) => post({ kind: 'refused', message: messageOf(error) }));
