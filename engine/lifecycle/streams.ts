// The simpler lifecycle that a data stream can carry itself: it rolls over, and drops what is past its retention.
import { backingIndices, type Cluster, type DataStream, type Index } from '../cluster';
import { EngineError, formatDuration, type Task } from '../common';
import { MANAGERS, managerOf, retentionOf } from '../indices/data-streams/retention';
import { deleteIndices } from '../indices/delete';
import { ageDeadlines, areMet } from '../indices/rollover/conditions';
import { planRollover, rolloverTime } from '../indices/rollover/roll';
import { creationTime } from '../indices/sizes';
import { objectOf } from '../json';
import { conditionsIn } from './actions/rollover';
import { originationDate } from './progress';

const DAY = 86_400_000;
/** Up to which retention an index rolls over at which age. */
const ROLLOVER_AGES = [
  { retention: DAY, age: DAY / 24 },
  { retention: 14 * DAY, age: DAY },
  { retention: 90 * DAY, age: 7 * DAY },
];

/** Gives the moments at which time alone may give it more to do. */
export function runStreamLifecycle(cluster: Cluster, stream: DataStream, task: Task): number[] {
  const retention = retentionOf(stream.lifecycle) ?? Infinity;
  const age = ROLLOVER_AGES.find((row) => retention <= row.retention)?.age ?? 30 * DAY;
  const conditions = conditionsIn(
    objectOf({ max_age: formatDuration(age), max_primary_shard_size: '50gb', min_docs: 1 }),
  );
  const managed = backingIndices(cluster, stream).filter(
    ({ settings }) => managerOf(stream, settings) === MANAGERS.stream,
  );
  return managed.flatMap((index) => {
    if (index.name === stream.indices.at(-1)) {
      if (areMet(conditions, index, cluster.now()))
        tryNow(() => planRollover(cluster, { target: stream.name }).run(task));
      return ageDeadlines(conditions, index);
    }
    const expiry = generationTime(index) + retention;
    if (expiry <= cluster.now()) tryNow(() => deleteIndices(cluster, [index]));
    return [expiry];
  });
}

/** The moment from which retention counts, for an index that no longer takes writes. */
export function generationTime(index: Index): number {
  return originationDate(index) ?? rolloverTime(index) ?? creationTime(index);
}

/** What a block or a limit prevents now is tried again at the next poll. */
function tryNow(work: () => unknown): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof EngineError)) throw error;
  }
}
