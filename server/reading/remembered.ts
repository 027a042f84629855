import type { Reading } from './reading';

let slots = 0;

/** Works something out once for each reading, since a request is checked again whenever the facts above it change. */
export function remembered<T extends object>(work: (reading: Reading) => T): (reading: Reading) => T {
  // Weak maps would do, but with thousands of keys they slow every garbage collection.
  const slot = slots++;
  return (reading) => (reading.memory[slot] ??= work(reading)) as T;
}
