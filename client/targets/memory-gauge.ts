// The memory of the engine's own thread: its heap, and the typed arrays that lie outside the heap.
import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { MemoryGauge } from '../../engine';

let collect: (() => void) | undefined;

export function memoryGauge(limitMegabytes: number): MemoryGauge {
  return { limitBytes: limitMegabytes * 2 ** 20, usedBytes, collectGarbage };
}

function usedBytes(): number {
  const { used_heap_size: heap, external_memory: external } = getHeapStatistics();
  return heap + external;
}

function collectGarbage(): void {
  if (!collect) {
    setFlagsFromString('--expose-gc');
    collect = runInNewContext('gc') as () => void;
  }
  // Typed arrays are freed in the background, and only the next collection waits for that.
  collect();
  collect();
}
