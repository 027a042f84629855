// What a host gives the engine and gets back. The engine itself touches no clock, file or socket.

export interface EngineRequest {
  readonly method: string;
  /** Percent-encoded, with the query string. */
  readonly path: string;
  readonly body?: string;
  /** The `Accept` header, which selects the format of the `_cat` APIs. */
  readonly accept?: string;
}

export interface EngineResponse {
  readonly status: number;
  readonly contentType: string;
  readonly body: string;
  readonly warnings: readonly string[];
}

/** An ordered log of one-line records, from which the engine rebuilds itself. */
export interface Storage {
  /** Every record, oldest first. */
  read(): Iterable<string>;
  /** Returns once the records are durable. When it throws, none of them was stored. */
  append(records: readonly string[]): void;
  /** Swaps the whole log for a shorter one, atomically. */
  replace(records: Iterable<string>): void;
  close(): void;
}

/** How much memory the engine has, as only its host can tell. */
export interface MemoryGauge {
  readonly limitBytes: number;
  /** May count garbage. */
  usedBytes(): number;
  collectGarbage(): void;
}

export interface EngineOptions {
  /** Epoch milliseconds. The default is the system clock. */
  readonly now?: () => number;
  /** Makes generated ids repeatable. Without it they are random. */
  readonly seed?: number;
  /** Without it, data lasts as long as the engine. */
  readonly storage?: Storage;
  /** Without it, no document is refused for want of memory. */
  readonly memory?: MemoryGauge;
  /** How long one search may run. The default is 30 seconds. */
  readonly searchMilliseconds?: number;
}
