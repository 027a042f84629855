// The writes that the document APIs, `_bulk`, reindex and the by-query APIs all come down to.
import type { Index } from '../cluster';
import type { Output } from '../json';
import type { ExactNumber } from '../store';

export type VersionType = 'internal' | 'external' | 'external_gte';

export interface Concurrency {
  readonly version?: ExactNumber;
  readonly versionType?: VersionType;
  readonly ifSequenceNumber?: number;
  readonly ifPrimaryTerm?: number;
}

export interface DocumentAddress {
  /** An index, alias or data stream, possibly with date math. */
  readonly index: string;
  readonly id?: string;
  readonly routing?: string;
  readonly requireAlias?: boolean;
  readonly requireDataStream?: boolean;
}

export interface IndexRequest extends DocumentAddress, Concurrency {
  /** With `create`, an existing document is a conflict. */
  readonly operation: 'index' | 'create';
  /** JSON text, stored exactly as given. */
  readonly source: string;
  readonly pipeline?: string;
  readonly dynamicTemplates?: ReadonlyMap<string, string>;
}

export interface DeleteRequest extends DocumentAddress, Concurrency {
  readonly id: string;
}

export interface WriteResult {
  /** Undefined when a pipeline dropped the document. */
  readonly index: Index | undefined;
  readonly indexName: string;
  readonly id: string;
  readonly version: ExactNumber;
  readonly sequenceNumber: number | undefined;
  readonly result: 'created' | 'updated' | 'deleted' | 'not_found' | 'noop';
  /** The `get` of an update that asked for the source. */
  readonly get?: Output;
}
