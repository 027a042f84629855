import type { ChangeListener } from './changes';
import { Cluster, type ClusterHost } from './cluster';
import type { IdGenerator } from './ids';

export const MAIN_CLUSTER = 'eslab';
import { Limits } from './limits';

/** Everything that one engine holds: its clusters and its clock. */
export class World implements ClusterHost {
  readonly clusters = new Map<string, Cluster>();
  /** How far the user has advanced the clock, in milliseconds. */
  clockOffset = 0;
  listener: ChangeListener | undefined;
  readonly record: ChangeListener = (change) => this.listener?.(change);

  constructor(
    public ids: IdGenerator,
    private readonly hostClock: () => number,
    readonly limits = new Limits(),
  ) {}

  now(): number {
    return this.hostClock() + this.clockOffset;
  }

  setClockOffset(offset: number): void {
    this.clockOffset = offset;
    this.record({ kind: 'clock', offset });
  }

  addCluster(name: string, uuid = this.ids.uuid()): Cluster {
    const cluster = new Cluster(name, uuid, this);
    this.clusters.set(name, cluster);
    this.record({ kind: 'cluster', cluster: name, uuid });
    return cluster;
  }

  removeCluster(name: string): void {
    if (this.clusters.delete(name)) this.record({ kind: 'drop-cluster', cluster: name });
  }
}
