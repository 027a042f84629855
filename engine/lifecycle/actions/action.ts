import type { Cluster, Index } from '../../cluster';
import type { ObjectReader, Task } from '../../common';
import type { JsonObject } from '../../json';

export interface ActionContext {
  readonly cluster: Cluster;
  readonly index: Index;
  readonly policy: string;
  readonly phase: string;
  /** From `read`. */
  readonly options: JsonObject;
  /** The step that the index was at, which is empty on entering the action. */
  readonly step: string;
  /** Whether this is one of the periodic checks, rather than the answer to a change in the cluster. */
  readonly isPoll: boolean;
  readonly task: Task;
}

/** The action is not finished. */
export interface Waiting {
  readonly step: string;
  readonly message?: string;
  /** The moments at which it may get on without any request. */
  readonly deadlines?: readonly number[];
}

/** The action is finished. */
export interface Done {
  /** The index that goes on with the policy in place of this one. */
  readonly successor?: Index;
  /** The moment from which later phases count their `min_age`. */
  readonly lifecycleDate?: number;
}

export interface LifecycleAction {
  /** The step that `_ilm/explain` names when `run` throws. */
  readonly step: string;
  /** Gives the options as a stored policy shows them. */
  read(reader: ObjectReader): JsonObject;
  run(context: ActionContext): Waiting | Done | Promise<Waiting | Done>;
}

export const DONE: Done = {};
