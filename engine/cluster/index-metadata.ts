import type { Settings } from '../common';
import type { JsonObject } from '../json';

/** All of an index but its documents. It is replaced as a whole, never changed in place. */
export interface IndexMetadata {
  readonly name: string;
  readonly uuid: string;
  /** Flat, each key starting with `index.`. */
  readonly settings: Settings;
  /** From `mergeMappings`. */
  readonly mapping: JsonObject;
  /** Each as `GET _alias` shows it: `filter`, `index_routing`, `search_routing`, `is_write_index`, `is_hidden`. */
  readonly aliases: ReadonlyMap<string, JsonObject>;
  readonly state: 'open' | 'close';
  /** The data stream that it backs. */
  readonly dataStream?: string;
  /** What features remember about it, each under a key of its own: rollover, lifecycle. */
  readonly custom: JsonObject;
}
