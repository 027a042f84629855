// Every change to what an engine holds. Replaying them in order rebuilds it.
import type { JsonObject } from '../json';
import type { StoredDocument, Tombstone } from '../store';
import type { IndexMetadata } from './index-metadata';

export type Change =
  | { kind: 'clock'; offset: number }
  | { kind: 'cluster'; cluster: string; uuid: string }
  | { kind: 'drop-cluster'; cluster: string }
  | { kind: 'entry'; cluster: string; collection: string; name: string; value: JsonObject | undefined }
  | { kind: 'index'; cluster: string; metadata: IndexMetadata }
  | { kind: 'drop-index'; cluster: string; uuid: string }
  | { kind: 'put'; uuid: string; shard: number; document: Omit<StoredDocument, 'mapping'> }
  | { kind: 'delete'; uuid: string; shard: number; tombstone: Tombstone }
  | { kind: 'compact'; uuid: string; shard: number };

export type ChangeListener = (change: Change) => void;
