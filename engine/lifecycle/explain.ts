import { type Cluster, dataStreamOf, type Index } from '../cluster';
import { describeStreamLifecycle, MANAGERS, managerOf } from '../indices/data-streams/retention';
import { rolloverTime } from '../indices/rollover/roll';
import { creationTime } from '../indices/sizes';
import { byIndexName, OPEN_OR_CLOSED, targetIndices } from '../indices/targets';
import { JsonObject, type Output, type OutputObject } from '../json';
import type { RestRequest } from '../rest/request';
import { withImplicitConditions } from './actions/rollover';
import { actionsOf } from './policy';
import { lifecycleDate, policyNameOf, type Progress, progressOf } from './progress';
import { policyOf } from './runner';
import { generationTime } from './streams';

const UNITS = Object.entries({ d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1 });

/** A moment in a response: always as milliseconds, and with `?human` as a date too. */
type Moment = (key: string, time: number | undefined) => OutputObject;

export function explainPolicies(request: RestRequest): Output {
  const { cluster, parameters } = request;
  const hasFailed = (index: Index): boolean => !policyOf(cluster, index) || progressOf(index)?.error !== undefined;
  const onlyErrors = parameters.boolean('only_errors');
  const shown = targetIndices(request, OPEN_OR_CLOSED).filter((index) =>
    isManaged(cluster, index) ? !onlyErrors || hasFailed(index) : !onlyErrors && !parameters.boolean('only_managed'),
  );
  return { indices: byIndexName(shown, (index) => explainPolicy(cluster, index, momentsFor(request))) };
}

export function explainStreamLifecycles(request: RestRequest): Output {
  const { cluster } = request;
  const moment = momentsFor(request);
  const explain = (index: Index): Output => {
    const stream = dataStreamOf(cluster, index);
    if (managerOf(stream, index.settings) !== MANAGERS.stream)
      return { index: index.name, managed_by_lifecycle: false };
    const rolled = rolloverTime(index);
    return {
      index: index.name,
      managed_by_lifecycle: true,
      ...describeCreation(cluster, index, moment),
      ...moment('rollover_date', rolled),
      time_since_rollover: rolled === undefined ? undefined : since(cluster, rolled),
      generation_time: stream?.indices.at(-1) === index.name ? undefined : since(cluster, generationTime(index)),
      lifecycle: describeStreamLifecycle(stream?.lifecycle),
    };
  };
  return { indices: byIndexName(targetIndices(request, OPEN_OR_CLOSED), explain) };
}

function isManaged(cluster: Cluster, index: Index): boolean {
  return managerOf(dataStreamOf(cluster, index), index.settings) === MANAGERS.policy;
}

function explainPolicy(cluster: Cluster, index: Index, moment: Moment): Output {
  if (!isManaged(cluster, index)) return { index: index.name, managed: false };
  const [policy, progress] = [policyNameOf(index), progressOf(index)];
  const missing = { type: 'illegal_argument_exception', reason: `policy [${policy}] does not exist` };
  return {
    index: index.name,
    managed: true,
    policy,
    ...describeCreation(cluster, index, moment),
    ...(progress && describeProgress(cluster, index, progress, moment)),
    ...(!policyOf(cluster, index) && { step_info: missing }),
    skip: index.settings.boolean('index.lifecycle.skip') ?? false,
  };
}

function describeCreation(cluster: Cluster, index: Index, moment: Moment): OutputObject {
  const created = creationTime(index);
  return { ...moment('index_creation_date', created), time_since_index_creation: since(cluster, created) };
}

function describeProgress(cluster: Cluster, index: Index, progress: Progress, moment: Moment): OutputObject {
  const { phase, action, step, error, message, definition, retries } = progress;
  const date = lifecycleDate(index, progress);
  return {
    ...moment('lifecycle_date', date),
    age: since(cluster, date),
    phase,
    ...moment('phase_time', progress.phaseTime),
    action,
    ...moment('action_time', progress.actionTime),
    step: error ? 'ERROR' : step,
    ...moment('step_time', progress.stepTime),
    ...(error && { failed_step: step, is_auto_retryable_error: true, failed_step_retry_count: retries || undefined }),
    step_info: error ?? (message === undefined ? undefined : { message }),
    phase_execution: {
      policy: progress.policy,
      phase_definition: definition && describeDefinition(cluster, definition),
      version: progress.version,
      modified_date: moment('modified_date', progress.modified).modified_date,
      modified_date_in_millis: progress.modified,
    },
  };
}

function describeDefinition(cluster: Cluster, definition: JsonObject): JsonObject {
  const rollover = actionsOf(definition).get('rollover');
  if (!rollover) return definition;
  const actions = new JsonObject(actionsOf(definition)).set('rollover', withImplicitConditions(cluster, rollover));
  return new JsonObject(definition).set('actions', actions);
}

function momentsFor({ parameters }: RestRequest): Moment {
  const human = parameters.boolean('human');
  return (key, time) => ({
    [`${key}_millis`]: time,
    [key]: human && time !== undefined ? new Date(time).toISOString() : undefined,
  });
}

/** With up to two decimals: `1.25d`. */
function since(cluster: Cluster, time: number): string {
  const elapsed = Math.max(0, cluster.now() - time);
  const [unit, size] = UNITS.find(([, candidate]) => elapsed >= candidate) ?? ['s', 1000];
  return `${Math.floor((elapsed * 100) / size) / 100}${unit}`;
}
