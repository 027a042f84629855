import { setTimeout as sleep } from 'node:timers/promises';

const LONGEST_TIMER = 2 ** 31 - 1;

/** Returns when `work` is done, the time is up or the signal fires, whichever comes first. */
export async function waitAtMost(
  milliseconds: number,
  signal: AbortSignal | undefined,
  work?: Promise<unknown>,
): Promise<void> {
  if (milliseconds <= 0) return;
  const timer = new AbortController();
  const stop = signal ? AbortSignal.any([signal, timer.signal]) : timer.signal;
  const timeUp = sleep(Math.min(milliseconds, LONGEST_TIMER), undefined, { signal: stop }).catch(() => undefined);
  await Promise.race([timeUp, work ?? timeUp]);
  timer.abort();
}
