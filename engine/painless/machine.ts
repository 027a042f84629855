// What the running script keeps outside its frames. Scripts run to their end without yielding, so one copy serves.
import { unsupported } from '../common';

/** Elasticsearch bounds only the loops of one function. Recursion and streams must not hang the editor either. */
export const MOST_STEPS = 50_000_000;
const OUTSIDE_SCRIPTS = 2 ** 30 - 1;
const MOST_ITEMS = 5_000_000;
const LONGEST_TEXT = 50_000_000;

export const machine = {
  /** Where in the source the operation under way stands, for its error. */
  offset: 0,
  /** Between scripts there is no limit: values are then only being converted. */
  stepsLeft: OUTSIDE_SCRIPTS,
  /** The cluster's, in epoch milliseconds. */
  clock: { now: (): number => 0 },
};

export function spend(steps: number): void {
  if (machine.stepsLeft === OUTSIDE_SCRIPTS || (machine.stepsLeft -= steps) >= 0) return;
  throw unsupported(`a script that takes more than ${MOST_STEPS} steps at a time`);
}

/** Call before a collection grows to `size` by `added` items. */
export function reserve(size: number, added = size): void {
  if (size > MOST_ITEMS) throw unsupported(`a collection of more than ${MOST_ITEMS} items in a script`);
  // Memory runs out long before time does, so an item costs several steps.
  spend(added * 4);
}

export function checkedText(text: string): string {
  if (text.length > LONGEST_TEXT) throw unsupported(`a string of more than ${LONGEST_TEXT} characters in a script`);
  return text;
}
