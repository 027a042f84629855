// The stored record of each data stream.
import { compareText } from '../common';
import { JsonObject, objectOf } from '../json';
import type { Cluster } from './cluster';
import type { Index } from './search-index';

export interface DataStream {
  readonly name: string;
  /** Oldest first; the last takes the writes. */
  readonly indices: readonly string[];
  readonly generation: number;
  readonly hidden: boolean;
  readonly allowsRouting: boolean;
  /** Set by a lazy rollover. */
  readonly rolloverOnWrite: boolean;
  /** In the form of an index's aliases. */
  readonly aliases: ReadonlyMap<string, JsonObject>;
  readonly meta?: JsonObject;
  readonly lifecycle?: JsonObject;
}

const COLLECTION = 'data_streams';

export function findDataStream(cluster: Cluster, name: string): DataStream | undefined {
  const stored = cluster.collection(COLLECTION).get(name);
  return stored && ({ ...Object.fromEntries(stored), name } as unknown as DataStream);
}

/** In order of name. */
export function allDataStreams(cluster: Cluster): DataStream[] {
  const names = [...cluster.collection(COLLECTION).all.keys()].sort(compareText);
  return names.flatMap((name) => findDataStream(cluster, name) ?? []);
}

export function saveDataStream(cluster: Cluster, { name, indices, aliases, ...rest }: DataStream): void {
  const stored = objectOf({ ...rest, indices: [...indices], aliases: new JsonObject(aliases) });
  cluster.collection(COLLECTION).set(name, stored);
}

export function forgetDataStream(cluster: Cluster, name: string): void {
  cluster.collection(COLLECTION).delete(name);
}

export function backingIndices(cluster: Cluster, stream: DataStream): Index[] {
  return stream.indices.flatMap((name) => cluster.indices.get(name) ?? []);
}

/** The data stream that an index backs. */
export function dataStreamOf(cluster: Cluster, { metadata }: Index): DataStream | undefined {
  return metadata.dataStream === undefined ? undefined : findDataStream(cluster, metadata.dataStream);
}
