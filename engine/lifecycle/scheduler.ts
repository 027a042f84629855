// Decides when lifecycles run. The engine has no timer: before each request it makes up for the time that has passed,
// stopping at each moment when something fell due, so that ninety days in one leap end as ninety days lived through.
import { allDataStreams, type Cluster, dataStreamOf, type World } from '../cluster';
import { parseDuration, Task } from '../common';
import { MANAGERS, managerOf } from '../indices/data-streams/retention';
import { policyNameOf } from './progress';
import { runPolicy } from './runner';
import { runStreamLifecycle } from './streams';

/** After this many stops in one leap, the rest of it is covered in as many again, however often a policy falls due. */
const EXACT_STOPS = 500;

export async function runLifecycles(world: World): Promise<void> {
  for (const cluster of world.clusters.values()) {
    const running = cluster.service(Scheduler).catchUp();
    if (running) await running;
  }
}

export function isStopped(cluster: Cluster): boolean {
  return cluster.collection('lifecycle').get('status')?.get('stopped') === true;
}

class Scheduler {
  private seenRevision = -1;
  private seenOffset: number;
  /** The time of the latest request: nothing may be dated before it. */
  private seenTime: number;
  private polledAt: number;
  private interval = Infinity;
  private deadlines: number[] = [];
  private running: Promise<void> | undefined;

  constructor(private readonly cluster: Cluster) {
    this.seenOffset = cluster.host.clockOffset;
    this.seenTime = this.polledAt = cluster.now();
  }

  /** Undefined when there is nothing to wait for, as for nearly every request. */
  catchUp(): Promise<void> | undefined {
    if (this.running) return this.running;
    const { cluster } = this;
    const now = cluster.now();
    if (cluster.revision !== this.seenRevision) this.interval = pollInterval(cluster);
    const isPollDue = cluster.host.clockOffset !== this.seenOffset || now >= this.nextPoll();
    if (isPollDue || cluster.revision !== this.seenRevision) {
      return (this.running = this.advanceTo(now, isPollDue).finally(() => (this.running = undefined)));
    }
    this.seenTime = now;
    return undefined;
  }

  private nextPoll(): number {
    return this.polledAt + this.interval;
  }

  private async advanceTo(now: number, isPollDue: boolean): Promise<void> {
    const task = new Task();
    this.seenOffset = this.cluster.host.clockOffset;
    await this.settle(this.seenTime, false, task);
    if (isPollDue) await this.pollUntil(now, task);
    this.seenTime = now;
  }

  private async pollUntil(now: number, task: Task): Promise<void> {
    const stride = Math.ceil((now - this.seenTime) / EXACT_STOPS);
    let time = Math.max(this.seenTime, Math.min(now, this.nextPoll(), this.deadlineAfter(this.seenTime)));
    for (let stops = 0; time < now; stops++) {
      await this.settle(time, true, task);
      time = Math.max(this.deadlineAfter(time), stops < EXACT_STOPS ? time : time + stride);
    }
    await this.settle(now, true, task);
    this.polledAt = now;
  }

  private deadlineAfter(time: number): number {
    return this.deadlines.reduce(
      (first, deadline) => (deadline > time && deadline < first ? deadline : first),
      Infinity,
    );
  }

  /** A new index must start on its policy at once, so a round in which indices come or go is run twice. */
  private settle(time: number, isPoll: boolean, task: Task): Promise<void> {
    const { cluster } = this;
    return cluster.at(time, async () => {
      const before = [...cluster.indices.keys()].join();
      await this.runRound(isPoll, task);
      if ([...cluster.indices.keys()].join() !== before) await this.runRound(isPoll, task);
      this.seenRevision = cluster.revision;
    });
  }

  private async runRound(isPoll: boolean, task: Task): Promise<void> {
    const { cluster } = this;
    this.deadlines = [];
    for (const index of isStopped(cluster) ? [] : [...cluster.indices.values()].filter(policyNameOf)) {
      if (managerOf(dataStreamOf(cluster, index), index.settings) !== MANAGERS.policy) continue;
      this.deadlines.push(...(await runPolicy({ cluster, isPoll, task }, index)));
    }
    for (const stream of isPoll ? allDataStreams(cluster) : []) {
      if (stream.lifecycle) this.deadlines.push(...runStreamLifecycle(cluster, stream, task));
    }
    await task.pause();
  }
}

function pollInterval(cluster: Cluster): number {
  const read = (key: string, byDefault: string): number =>
    parseDuration(cluster.settings.string(key) ?? byDefault, key);
  const hasStreamLifecycle = allDataStreams(cluster).some(({ lifecycle }) => lifecycle);
  const ofStreams = hasStreamLifecycle ? read('data_streams.lifecycle.poll_interval', '5m') : Infinity;
  return Math.min(read('indices.lifecycle.poll_interval', '10m'), ofStreams);
}
