import { Settings } from '../common';
import { JsonObject } from '../json';
import type { Change, ChangeListener } from './changes';
import { Collection } from './collection';
import type { IdGenerator } from './ids';
import type { IndexMetadata } from './index-metadata';
import type { Limits } from './limits';
import { Index } from './search-index';

export interface ClusterNode {
  readonly id: string;
  readonly name: string;
  readonly roles: readonly string[];
}

/** What a cluster knows of the engine around it. */
export interface ClusterHost {
  readonly ids: IdGenerator;
  readonly limits: Limits;
  readonly clusters: ReadonlyMap<string, Cluster>;
  readonly record: ChangeListener;
  /** How far the user has advanced the clock, in milliseconds. */
  readonly clockOffset: number;
  now(): number;
}

const ALL_ROLES = [
  ...['data', 'data_cold', 'data_content', 'data_frozen', 'data_hot', 'data_warm'],
  ...['ingest', 'master', 'ml', 'remote_cluster_client', 'transform'],
];

export class Cluster {
  readonly nodes: readonly ClusterNode[];
  /** Rises with every change to an index's metadata or to a collection. */
  revision = 0;
  private readonly indicesByName = new Map<string, Index>();
  private readonly collectionsByName = new Map<string, Collection>();
  private readonly services = new Map<unknown, unknown>();
  private mergedSettings: Settings | undefined;
  private pinnedTime: number | undefined;

  constructor(
    readonly name: string,
    readonly uuid: string,
    readonly host: ClusterHost,
  ) {
    this.nodes = [{ id: [...uuid].reverse().join(''), name: 'node-1', roles: ALL_ROLES }];
  }

  get indices(): ReadonlyMap<string, Index> {
    return this.indicesByName;
  }

  get collections(): ReadonlyMap<string, Collection> {
    return this.collectionsByName;
  }

  /** The flat objects `persistent` and `transient` of the collection `settings`, the second over the first. */
  get settings(): Settings {
    const scope = (name: string): Settings =>
      Settings.fromJson(this.collection('settings').get(name) ?? new JsonObject());
    return (this.mergedSettings ??= scope('persistent').merge(scope('transient')));
  }

  /** Epoch milliseconds, with whatever the user has advanced the clock by. */
  now(): number {
    return this.pinnedTime ?? this.host.now();
  }

  /** Does work as of a moment that the clock has already passed. */
  async at(time: number, work: () => Promise<void>): Promise<void> {
    this.pinnedTime = time;
    try {
      await work();
    } finally {
      this.pinnedTime = undefined;
    }
  }

  collection(collection: string): Collection {
    let found = this.collectionsByName.get(collection);
    if (!found) {
      found = new Collection((name, value) => {
        if (collection === 'settings') this.mergedSettings = undefined;
        this.record({ kind: 'entry', cluster: this.name, collection, name, value });
      });
      this.collectionsByName.set(collection, found);
    }
    return found;
  }

  /** This cluster's one instance of a class that holds passing state, such as open scrolls or running tasks. */
  service<Service>(Create: new (cluster: Cluster) => Service): Service {
    if (!this.services.has(Create)) this.services.set(Create, new Create(this));
    return this.services.get(Create) as Service;
  }

  /** Takes the metadata as it is: checking it is the caller's job. */
  addIndex(metadata: IndexMetadata): Index {
    const index = new Index(metadata, this.host.record);
    this.indicesByName.set(metadata.name, index);
    this.record({ kind: 'index', cluster: this.name, metadata });
    return index;
  }

  updateIndex(index: Index, changes: Partial<Omit<IndexMetadata, 'name' | 'uuid'>>): void {
    index.replaceMetadata({ ...index.metadata, ...changes });
    this.record({ kind: 'index', cluster: this.name, metadata: index.metadata });
  }

  removeIndex(index: Index): void {
    this.indicesByName.delete(index.name);
    this.record({ kind: 'drop-index', cluster: this.name, uuid: index.uuid });
  }

  private record(change: Change): void {
    this.revision++;
    this.host.record(change);
  }
}
