// Takes one index as far through its policy as it can go at this moment.
import type { Cluster, Index } from '../cluster';
import type { Task } from '../common';
import { creationTime } from '../indices/sizes';
import { JsonObject, objectOf } from '../json';
import { toEngineError } from '../rest/render';
import type { Done, Waiting } from './actions/action';
import { actionNamed, PHASES } from './actions/table';
import { actionsOf, minimumAge, phasesOf } from './policy';
import { COMPLETE, lifecycleDate, policyNameOf, type Progress, progressOf, saveProgress } from './progress';
import { findPolicy, type StoredPolicy } from './store';

export interface Round {
  readonly cluster: Cluster;
  readonly isPoll: boolean;
  readonly task: Task;
}

export interface NamedPolicy extends StoredPolicy {
  readonly name: string;
}

export function policyOf(cluster: Cluster, index: Index): NamedPolicy | undefined {
  const name = policyNameOf(index);
  const stored = name === undefined ? undefined : findPolicy(cluster, name);
  return name === undefined || !stored ? undefined : { ...stored, name };
}

/** Gives the moments at which time alone may move the index on. */
export async function runPolicy(round: Round, first: Index): Promise<readonly number[]> {
  const { cluster } = round;
  const policy = policyOf(cluster, first);
  if (!policy || first.settings.boolean('index.lifecycle.skip')) return [];
  let index = first;
  let progress = withLatestDefinition(progressOf(index) ?? begin(cluster, index, policy), policy);
  while (cluster.indices.get(index.name) === index) {
    saveProgress(cluster, index, progress);
    if (progress.action === COMPLETE) {
      const next = nextPhase(policy, progress.phase);
      const due = next ? lifecycleDate(index, progress) + minimumAge(next.definition) : Infinity;
      if (!next || due > cluster.now()) return [due];
      progress = enterPhase(cluster, progress, policy, next.name);
      continue;
    }
    const outcome = await attempt(round, index, progress);
    if (!outcome) return [];
    if ('step' in outcome) return wait(cluster, index, progress, outcome);
    index = outcome.successor ?? index;
    progress = { ...afterAction(cluster, progress), lifecycleDate: outcome.lifecycleDate ?? progress.lifecycleDate };
  }
  return [];
}

export function enterPhase(cluster: Cluster, progress: Progress, policy: NamedPolicy, phase: string): Progress {
  const definition = phasesOf(policy.policy).get(phase);
  const entered = { ...progress, ...sourceOf(policy), phase, definition, phaseTime: cluster.now() };
  return enterAction(cluster, entered, actionOrder(entered)[0] ?? COMPLETE);
}

export function enterAction(cluster: Cluster, progress: Progress, action: string): Progress {
  const { message, error, retries, ...kept } = progress;
  const now = cluster.now();
  return { ...kept, action, step: action === COMPLETE ? COMPLETE : '', actionTime: now, stepTime: now };
}

export function afterAction(cluster: Cluster, progress: Progress): Progress {
  const order = actionOrder(progress);
  return enterAction(cluster, progress, order[order.indexOf(progress.action) + 1] ?? COMPLETE);
}

/** The warm and cold phases move an index to their tier without being asked. */
export function actionOrder({ phase, definition }: Pick<Progress, 'phase' | 'definition'>): string[] {
  if (!definition) return [];
  return PHASES.get(phase)?.filter((action) => action === 'migrate' || actionsOf(definition).has(action)) ?? [];
}

function begin(cluster: Cluster, index: Index, policy: NamedPolicy): Progress {
  const now = cluster.now();
  const times = { phaseTime: now, actionTime: now, stepTime: now, lifecycleDate: creationTime(index) };
  return { phase: 'new', action: COMPLETE, step: COMPLETE, ...times, ...sourceOf(policy) };
}

function sourceOf({ name, version, modified }: NamedPolicy): Pick<Progress, 'policy' | 'version' | 'modified'> {
  return { policy: name, version, modified };
}

/** A changed policy reaches the current phase only if that still has the same actions. */
function withLatestDefinition(progress: Progress, policy: NamedPolicy): Progress {
  const definition = phasesOf(policy.policy).get(progress.phase);
  if (!definition || actionOrder({ ...progress, definition }).join() !== actionOrder(progress).join()) return progress;
  return { ...progress, ...sourceOf(policy), definition };
}

function nextPhase({ policy }: NamedPolicy, current: string): { name: string; definition: JsonObject } | undefined {
  const names = [...PHASES.keys()];
  for (const name of names.slice(names.indexOf(current) + 1)) {
    const definition = phasesOf(policy).get(name);
    if (definition) return { name, definition };
  }
  return undefined;
}

/** Undefined when the action failed, now or before. A failed one is tried again at each poll. */
async function attempt(round: Round, index: Index, progress: Progress): Promise<Waiting | Done | undefined> {
  const { phase, step, policy, definition, error, retries = -1 } = progress;
  if (error && !round.isPoll) return undefined;
  const action = actionNamed(progress.action);
  const options = (definition && actionsOf(definition).get(progress.action)) ?? new JsonObject();
  try {
    return await action.run({ ...round, index, policy, phase, step, options });
  } catch (failure) {
    // Even a fault of ours stays with this index: thrown on, it would fail every request that follows.
    const { type, reason } = toEngineError(failure);
    const failed = {
      step: action.step,
      stepTime: round.cluster.now(),
      error: objectOf({ type, reason }),
      retries: retries + 1,
    };
    saveProgress(round.cluster, index, { ...progress, ...failed, message: undefined });
    return undefined;
  }
}

function wait(
  cluster: Cluster,
  index: Index,
  progress: Progress,
  { step, message, deadlines = [] }: Waiting,
): readonly number[] {
  const stepTime = step === progress.step && !progress.error ? progress.stepTime : cluster.now();
  saveProgress(cluster, index, { ...progress, step, stepTime, message, error: undefined, retries: undefined });
  return deadlines;
}
