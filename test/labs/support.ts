import { Engine } from '../../engine';
import type { GradeOptions } from '../../labs';
import type { Target } from '../../syntax';

/** An engine in this thread, which starts far sooner than one in a worker. */
export function createEngine(): Target {
  const engine = new Engine({ seed: 1 });
  return { send: (request, signal) => engine.handle(request, signal), close: async () => engine.close() };
}

export const SCRATCH: GradeOptions = { createScratch: createEngine };
