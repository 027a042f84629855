// The requests that were run, newest first. They are kept as written, so a variable's value is never among them.
import { type Format, hasShape, isListOf } from './versioned-file';

export interface HistoryEntry {
  /** Epoch milliseconds. */
  readonly time: number;
  /** The request line. */
  readonly title: string;
  /** The request, under the `@var` lines that it needs. */
  readonly text: string;
  readonly connection: string;
  /** The lab or exam on whose engine it ran. */
  readonly sandbox?: string;
  /** The address of the file that it came from. */
  readonly file?: string;
  readonly status?: number;
  /** Set when `text` is not the whole request, which then cannot be run again as it is. */
  readonly omitted?: 'secret' | 'length';
}

export interface History {
  readonly entries: readonly HistoryEntry[];
}

const ENTRY_SHAPE = {
  time: 'number',
  title: 'string',
  text: 'string',
  connection: 'string',
  sandbox: 'string?',
  file: 'string?',
  status: 'number?',
  omitted: 'string?',
} satisfies Record<keyof HistoryEntry, string>;

export const HISTORY: Format<History> = {
  name: 'history',
  version: 1,
  empty: { entries: [] },
  isValid: ({ entries }) => isListOf(entries, (entry) => hasShape(entry, ENTRY_SHAPE)),
};

export const HISTORY_ENTRIES = 500;
const HISTORY_CHARACTERS = 2_000_000;

/** `added` is in the order of running. A request that was run before moves to the top. */
export function withEntries(history: History, added: readonly HistoryEntry[]): History {
  const kept = new Map<string, HistoryEntry>();
  let characters = 0;
  for (const entry of [...added.toReversed(), ...history.entries]) {
    const key = JSON.stringify([entry.connection, entry.sandbox, entry.text]);
    if (kept.has(key)) continue;
    characters += entry.text.length;
    if (kept.size === HISTORY_ENTRIES || characters > HISTORY_CHARACTERS) break;
    kept.set(key, entry);
  }
  return { ...history, entries: [...kept.values()] };
}
