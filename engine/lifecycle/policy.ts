// A lifecycle policy as a request writes it and as it is stored and shown.
import { badRequest, illegalArgument, ObjectReader, parseDuration, positionPrefix, validationFailed } from '../common';
import { isObject, JsonObject, objectOf, positionOf } from '../json';
import { actionNamed, isKnownAction, PHASES } from './actions/table';

const NEED_ROLLOVER_WHILE_HOT = ['readonly', 'shrink', 'forcemerge', 'downsample'];

export function parsePolicy(body: JsonObject): JsonObject {
  const policy = readMember(new ObjectReader('put_lifecycle_request', body), 'policy', readPolicy);
  const problem = findProblem(phasesOf(policy));
  if (problem) throw validationFailed(problem);
  return policy;
}

export function phasesOf(policy: JsonObject): ReadonlyMap<string, JsonObject> {
  return policy.get('phases') as Map<string, JsonObject>;
}

export function actionsOf(phase: JsonObject): ReadonlyMap<string, JsonObject> {
  return phase.get('actions') as Map<string, JsonObject>;
}

/** In milliseconds. */
export function minimumAge(phase: JsonObject): number {
  return parseDuration(String(phase.get('min_age')), 'min_age');
}

/** Reads the one required object of a reader that has given up its other members. */
function readMember(reader: ObjectReader, key: string, read: (member: JsonObject) => JsonObject): JsonObject {
  const member = reader.object(key);
  const result = member && reader.within(key, () => read(member));
  reader.finish();
  if (!result) throw illegalArgument(`Required [${key}]`);
  return result;
}

function readPolicy(written: JsonObject): JsonObject {
  const reader = new ObjectReader('lifecycle_policy', written);
  const extras = { _meta: reader.object('_meta'), deprecated: reader.boolean('deprecated') };
  return objectOf({
    phases: readMember(reader, 'phases', (phases) => readEach('phases', phases, readPhase)),
    ...extras,
  });
}

function readEach(
  name: string,
  members: JsonObject,
  read: (key: string, member: JsonObject) => JsonObject,
): JsonObject {
  const reader = new ObjectReader(name, members);
  return new JsonObject(
    [...members.keys()].map((key) => {
      const member = reader.object(key) ?? new JsonObject();
      return [key, reader.within(key, () => read(key, member))];
    }),
  );
}

function readPhase(_name: string, written: JsonObject): JsonObject {
  const reader = new ObjectReader('phase', written);
  const age = reader.string('min_age') ?? '0ms';
  reader.within('min_age', () => parseDuration(age, 'min_age'));
  const actions = readMember(reader, 'actions', (all) =>
    readEach('actions', all, (name, options) => readAction(all, name, options)),
  );
  return objectOf({ min_age: /^0+$/.test(age) ? '0ms' : age, actions });
}

function readAction(all: JsonObject, name: string, written: JsonObject): JsonObject {
  if (!isKnownAction(name)) {
    throw badRequest(
      'named_object_not_found_exception',
      `${positionPrefix(positionOf(all, name))}unknown field [${name}]`,
    );
  }
  const reader = new ObjectReader(name, written);
  const options = actionNamed(name).read(reader);
  reader.finish();
  return options;
}

function findProblem(phases: ReadonlyMap<string, JsonObject>): string | undefined {
  for (const [name, phase] of phases) {
    const allowed = PHASES.get(name);
    if (!allowed) return `Timeseries lifecycle does not support phase [${name}]`;
    const misplaced = [...actionsOf(phase).keys()].find((action) => !allowed.includes(action));
    if (misplaced) return `invalid action [${misplaced}] defined in phase [${name}]`;
  }
  if (phases.has('frozen')) {
    return (
      'policy specifies the [frozen] phase without a corresponding [searchable_snapshot] action, but a searchable ' +
      'snapshot action is required in the frozen phase'
    );
  }
  return hotPhaseProblem(phases.get('hot')) ?? timingProblem(phases);
}

function hotPhaseProblem(hot: JsonObject | undefined): string | undefined {
  const actions = isObject(hot) ? [...actionsOf(hot).keys()] : [];
  const dependent = actions.filter((action) => NEED_ROLLOVER_WHILE_HOT.includes(action));
  if (dependent.length === 0 || actions.includes('rollover')) return undefined;
  return (
    `the [${dependent.join(', ')}] action(s) may not be used in the [hot] phase without an accompanying ` +
    '[rollover] action'
  );
}

/** A phase without an age follows the one before it at once, so only ages that were given can be out of order. */
function timingProblem(phases: ReadonlyMap<string, JsonObject>): string | undefined {
  const timed = [...PHASES.keys()].flatMap((name) => {
    const phase = phases.get(name);
    const age = phase ? minimumAge(phase) : 0;
    return age > 0 ? [{ age, label: `the ${name} phase (min_age: ${phase?.get('min_age')})` }] : [];
  });
  for (const [at, { age, label }] of timed.entries()) {
    const early = timed.slice(at + 1).filter((later) => later.age < age);
    if (early.length === 0) continue;
    return (
      `Your policy is configured to run ${early.map((each) => each.label).join(' and ')} before ${label}. You should ` +
      'change the phase timing so that the phases will execute in the order of hot, warm, then cold.'
    );
  }
  return undefined;
}
