import { type Cluster, dataStreamOf, type Index } from '../../cluster';
import { illegalArgument, ObjectReader } from '../../common';
import { JsonObject } from '../../json';
import { ageDeadlines, areMet, type Condition, isMaximum, readConditions } from '../../indices/rollover/conditions';
import { planRollover, rolloverTime } from '../../indices/rollover/roll';
import { changeSettings } from '../../indices/state';
import type { ActionContext, Done, LifecycleAction, Waiting } from './action';

const ALIAS_SETTING = 'index.lifecycle.rollover_alias';
const COMPLETE_SETTING = 'index.lifecycle.indexing_complete';
const STEP = 'check-rollover-ready';
/** Moving an index to this step rolls it over whatever the conditions say. */
export const FORCED_ROLLOVER_STEP = 'attempt-rollover';
const MOST_DOCUMENTS_IN_A_SHARD = 200_000_000;

export const rollover: LifecycleAction = { step: STEP, read, run };

/** With the two conditions that Elasticsearch adds: never an empty index, and never an overfull shard. */
export function withImplicitConditions(cluster: Cluster, options: JsonObject): JsonObject {
  const conditions = new JsonObject(options);
  const needsDocuments = cluster.settings.boolean('indices.lifecycle.rollover.only_if_has_documents') ?? true;
  if (needsDocuments && !options.has('min_docs') && !options.has('min_primary_shard_docs'))
    conditions.set('min_docs', 1);
  const most = Number(options.get('max_primary_shard_docs') ?? Infinity);
  return conditions.set('max_primary_shard_docs', Math.min(most, MOST_DOCUMENTS_IN_A_SHARD));
}

export function conditionsIn(options: JsonObject): Condition[] {
  return readConditions(new ObjectReader('rollover', options));
}

function read(reader: ObjectReader): JsonObject {
  const conditions = readConditions(reader);
  if (!conditions.some(isMaximum)) throw illegalArgument('At least one max_* rollover condition must be set.');
  return new JsonObject(conditions.map(({ name, written }) => [name, written]));
}

function run({ cluster, index, options, step, isPoll, task }: ActionContext): Waiting | Done {
  const conditions = conditionsIn(withImplicitConditions(cluster, options));
  const waiting = { step: STEP, deadlines: ageDeadlines(conditions, index) };
  const isForced = step === FORCED_ROLLOVER_STEP;
  if (!isPoll && !isForced) return waiting;
  const target = dataStreamOf(cluster, index)?.name ?? rolloverAlias(index);
  if (rolloverTime(index, target) === undefined && isDueToRoll(cluster, index, target)) {
    if (!isForced && !areMet(conditions, index, cluster.now())) return waiting;
    planRollover(cluster, { target }).run(task);
  }
  changeSettings(cluster, index, { [COMPLETE_SETTING]: 'true' });
  return { lifecycleDate: rolloverTime(index, target) ?? cluster.now() };
}

function rolloverAlias({ name, settings }: Index): string {
  const alias = settings.string(ALIAS_SETTING);
  if (!alias) throw illegalArgument(`setting [${ALIAS_SETTING}] for index [${name}] is empty or not defined`);
  return alias;
}

/** False for an index that no longer takes writes and says so. */
function isDueToRoll(cluster: Cluster, index: Index, target: string): boolean {
  const stream = dataStreamOf(cluster, index);
  if (stream) return stream.indices.at(-1) === index.name;
  const alias = index.metadata.aliases.get(target);
  if (index.settings.boolean(COMPLETE_SETTING)) {
    if (alias?.get('is_write_index') !== true) return false;
    throw illegalArgument(
      `index [${index.name}] has [${COMPLETE_SETTING}] set to [true], but is still the write index for ` +
        `alias [${target}]`,
    );
  }
  if (!alias) throw illegalArgument(`${ALIAS_SETTING} [${target}] does not point to index [${index.name}]`);
  if (alias.get('is_write_index') !== false) return true;
  throw illegalArgument(`index [${index.name}] is not the write index for alias [${target}]`);
}
