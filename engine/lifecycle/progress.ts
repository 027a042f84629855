// How far an index has got through its policy. It is stored with the index.
import type { Cluster, Index } from '../cluster';
import { creationTime } from '../indices/sizes';
import { deepEqual, isObject, JsonObject, objectOf } from '../json';

export const COMPLETE = 'complete';
const KEY = 'lifecycle';

export interface Progress {
  readonly phase: string;
  readonly action: string;
  /** Empty until the action has first run. */
  readonly step: string;
  readonly phaseTime: number;
  readonly actionTime: number;
  readonly stepTime: number;
  readonly lifecycleDate: number;
  /** The phase as it was on entering it, so that a change to the policy cannot pull it from under the index. */
  readonly definition?: JsonObject;
  readonly policy: string;
  readonly version: number;
  readonly modified: number;
  readonly message?: string;
  /** The `type` and `reason` of the failure of `step`. */
  readonly error?: JsonObject;
  readonly retries?: number;
}

export function policyNameOf({ settings }: Index): string | undefined {
  return settings.string('index.lifecycle.name') || undefined;
}

export function progressOf({ metadata }: Index): Progress | undefined {
  const stored = metadata.custom.get(KEY);
  return isObject(stored) ? (Object.fromEntries(stored) as unknown as Progress) : undefined;
}

export function saveProgress(cluster: Cluster, index: Index, progress: Progress | undefined): void {
  const custom = new JsonObject(index.metadata.custom);
  if (progress) custom.set(KEY, objectOf({ ...progress }));
  else custom.delete(KEY);
  if (!deepEqual(custom, index.metadata.custom)) cluster.updateIndex(index, { custom });
}

/** The moment that an index's age counts from. */
export function lifecycleDate(index: Index, progress: Progress | undefined): number {
  return originationDate(index) ?? progress?.lifecycleDate ?? creationTime(index);
}

export function originationDate({ name, settings }: Index): number | undefined {
  const given = settings.integer('index.lifecycle.origination_date') ?? -1;
  if (given >= 0) return given;
  const day = /-(\d{4})\.(\d\d)\.(\d\d)(-\d+)?$/.exec(name);
  if (!day || !settings.boolean('index.lifecycle.parse_origination_date')) return undefined;
  return Date.UTC(Number(day[1]), Number(day[2]) - 1, Number(day[3]));
}
