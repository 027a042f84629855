import { type Cluster, saveDataStream } from '../../cluster';
import { illegalArgument, ObjectReader, validationFailed } from '../../common';
import { JsonObject, type Output } from '../../json';
import type { Endpoint } from '../../rest/endpoint';
import type { RestRequest } from '../../rest/request';
import { resolveDateMathName } from '../../time';
import { type IndexDefinition, rejectMappingType } from '../definition';
import { hasActiveShards } from '../shard-waits';
import { areMet, type Condition, isMaximum, isMet, labelOf, readConditions } from './conditions';
import { planRollover, type Rollover } from './roll';

export const rolloverEndpoint: Endpoint = {
  name: 'indices.rollover',
  parameters: ['dry_run', 'lazy'],
  handle: rollOver,
};

function rollOver(request: RestRequest): Output {
  const { cluster, parameters, task } = request;
  const { conditions, definition } = readBody(request.json());
  const target = resolveDateMathName(parameters.required('alias'), cluster.now());
  const rollover = planRollover(cluster, { target, newName: parameters.string('new_index'), definition });
  const [dryRun, lazy] = [parameters.boolean('dry_run') ?? false, parameters.boolean('lazy') ?? false];
  const { oldIndex, newName } = rollover;
  const now = cluster.now();
  const verdicts = new Map(conditions.map((condition) => [labelOf(condition), isMet(condition, oldIndex, now)]));
  if (lazy) requireLazyRollover(rollover, conditions);
  if (lazy && !dryRun) rollOverOnNextWrite(cluster, rollover);
  const created = !dryRun && !lazy && areMet(conditions, oldIndex, now) ? rollover.run(task) : undefined;
  return {
    acknowledged: created !== undefined || (lazy && !dryRun),
    shards_acknowledged: created !== undefined && hasActiveShards(request, created),
    old_index: oldIndex.name,
    new_index: newName,
    rolled_over: created !== undefined,
    dry_run: dryRun,
    lazy,
    conditions: verdicts,
  };
}

function readBody(body: JsonObject): { conditions: Condition[]; definition: IndexDefinition } {
  const reader = new ObjectReader('rollover', body);
  const written = reader.object('conditions') ?? new JsonObject();
  const conditions = reader.within('conditions', () =>
    readConditions(new ObjectReader('rollover_conditions', written)),
  );
  const [settings, mappings, aliases] = ['settings', 'mappings', 'aliases'].map(
    (part) => reader.object(part) ?? new JsonObject(),
  );
  reader.within('mappings', () => rejectMappingType(mappings));
  reader.finish();
  if (conditions.length > 0 && !conditions.some(isMaximum)) {
    throw validationFailed('at least one max_* rollover condition must be set when using min_* conditions');
  }
  return { conditions, definition: { settings, mappings, aliases } };
}

function requireLazyRollover({ stream }: Rollover, conditions: readonly Condition[]): void {
  if (!stream) {
    throw illegalArgument(
      "Lazy rollover can be applied only on a data stream. Please remove the query parameter 'lazy'.",
    );
  }
  if (conditions.length === 0) return;
  throw illegalArgument(
    'Lazy rollover can be used only without any conditions. Please remove the conditions from the ' +
      "request body or the query parameter 'lazy'.",
  );
}

function rollOverOnNextWrite(cluster: Cluster, { stream }: Rollover): void {
  if (stream) saveDataStream(cluster, { ...stream, rolloverOnWrite: true });
}
