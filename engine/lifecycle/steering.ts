// The requests that interfere with an index's way through its policy.
import type { Cluster, Index } from '../cluster';
import { illegalArgument, ObjectReader, unsupported, validationFailed } from '../common';
import { changeSettings } from '../indices/state';
import { OPEN_OR_CLOSED, targetIndices } from '../indices/targets';
import type { JsonObject, Output } from '../json';
import { ACKNOWLEDGED } from '../rest/endpoint';
import type { RestRequest } from '../rest/request';
import { FORCED_ROLLOVER_STEP } from './actions/rollover';
import { actionNamed } from './actions/table';
import { phasesOf } from './policy';
import { COMPLETE, type Progress, progressOf, saveProgress } from './progress';
import { actionOrder, enterAction, enterPhase, type NamedPolicy, policyOf } from './runner';

interface StepKey {
  readonly phase: string;
  readonly action?: string;
  readonly name?: string;
}

export function removePolicy(request: RestRequest): Output {
  const settings = ['name', 'rollover_alias', 'indexing_complete', 'skip'].map((key) => [
    `index.lifecycle.${key}`,
    null,
  ]);
  for (const index of targetIndices(request, OPEN_OR_CLOSED)) {
    changeSettings(request.cluster, index, Object.fromEntries(settings));
    saveProgress(request.cluster, index, undefined);
  }
  return { has_failures: false, failed_indexes: [] };
}

export function retry(request: RestRequest): Output {
  const failed = targetIndices(request, OPEN_OR_CLOSED).map((index) => {
    const progress = progressOf(index);
    if (progress?.error) return { index, progress };
    throw illegalArgument(
      `cannot retry an action for an index [${index.name}] that has not encountered an error when running ` +
        'a Lifecycle Policy',
    );
  });
  for (const { index, progress } of failed) saveProgress(request.cluster, index, { ...progress, error: undefined });
  return ACKNOWLEDGED;
}

export function moveToStep(request: RestRequest): Output {
  const { cluster, parameters } = request;
  const reader = new ObjectReader('move_to_step_request', request.requiredJson());
  const [current, next] = ['current_step', 'next_step'].map((key) => readStepKey(key, reader.object(key)));
  reader.finish();
  const name = parameters.required('index');
  const index = cluster.indices.get(name);
  if (!index) throw illegalArgument(`index [${name}] does not exist`);
  const [policy, progress] = [policyOf(cluster, index), progressOf(index)];
  if (!policy || !progress) throw illegalArgument(`index [${name}] is not managed by ILM`);
  const actual = { phase: progress.phase, action: progress.action, name: progress.error ? 'ERROR' : progress.step };
  if (JSON.stringify(actual) !== JSON.stringify(current)) {
    throw illegalArgument(
      `index [${name}] is not on current step [${JSON.stringify(current)}], currently: [${JSON.stringify(actual)}]`,
    );
  }
  saveProgress(cluster, index, progressAt({ cluster, index, policy }, progress, next));
  return ACKNOWLEDGED;
}

function readStepKey(key: string, written: JsonObject | undefined): StepKey {
  if (!written) throw illegalArgument(`Required [${key}]`);
  const reader = new ObjectReader('stepkey', written);
  const [phase, action, name] = ['phase', 'action', 'name'].map((part) => reader.string(part));
  reader.finish();
  if (phase === undefined) throw illegalArgument('Required [phase]');
  if (name !== undefined && action === undefined) {
    throw validationFailed(
      'phase; phase and action; or phase, action, and step must be provided, but a step name was specified ' +
        'without a corresponding action',
    );
  }
  return { phase, action, name };
}

function progressAt(
  subject: { cluster: Cluster; index: Index; policy: NamedPolicy },
  progress: Progress,
  key: StepKey,
): Progress {
  const { cluster, index, policy } = subject;
  const entered = enterPhase(cluster, progress, policy, key.phase);
  const { action = entered.action, name } = key;
  if (!phasesOf(policy.policy).has(key.phase) || ![...actionOrder(entered), COMPLETE].includes(action)) {
    throw illegalArgument(
      `cannot move index [${index.name}] with policy [${policy.name}]: unable to determine concrete step key from ` +
        `target next step key: ${JSON.stringify(key)}`,
    );
  }
  const moved = enterAction(cluster, entered, action);
  if (action === 'rollover' && name === FORCED_ROLLOVER_STEP) return { ...moved, step: name };
  if (name === undefined || name === (action === COMPLETE ? COMPLETE : actionNamed(action).step)) return moved;
  throw unsupported(
    `moving to the step [${name}] inside the [${action}] action (leave out [name] to move to its start)`,
  );
}
