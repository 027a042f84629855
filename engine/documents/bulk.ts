import type { Cluster, Index } from '../cluster';
import { EngineError, illegalArgument, type Task } from '../common';
import type { Output, OutputObject } from '../json';
import { toEngineError } from '../rest/render';
import type { RestRequest } from '../rest/request';
import { type BulkItem, parseBulk } from './bulk-parser';
import { readRefreshPolicy } from './refresh-policy';
import type { WriteResult } from './requests';
import { updateDocument } from './update';
import { deleteDocument, describeWrite, type Destination, indexDocument, statusOf } from './write';

/** Cancelling stops between items: those before it stay written, as on a real cluster. */
export async function bulk(request: RestRequest): Promise<Output> {
  const { cluster, task, parameters } = request;
  const refresh = readRefreshPolicy(parameters);
  const items = parseBulk(request.requiredBody(), parameters, task);
  const outcomes: (WriteResult | EngineError)[] = [];
  const destinations = items.map(({ request: { index, id } }): Destination => ({ index, id }));
  await task.inBatches(items.length, (from, to) => {
    for (let at = from; at < to; at++) outcomes.push(attempt(cluster, items[at], task, destinations[at]));
  });
  const written = new Set<Index | undefined>(
    outcomes.map((outcome) => ('result' in outcome ? outcome.index : undefined)),
  );
  if (refresh.refreshes) for (const index of written) index?.refresh();
  const describe = (outcome: WriteResult | EngineError, { index, id }: Destination): OutputObject =>
    outcome instanceof EngineError
      ? { _index: index, _id: id ?? null, status: outcome.status, error: outcome.describe() }
      : Object.assign(describeWrite(cluster, outcome, refresh.isForced), { status: statusOf(outcome) });
  return {
    errors: outcomes.some((outcome) => outcome instanceof EngineError),
    took: task.elapsed,
    items: outcomes.map((outcome, at) => ({ [items[at].action]: describe(outcome, destinations[at]) })),
  };
}

/** A refusal fails its own item only, with status 501, because the items before it are already written. */
function attempt(cluster: Cluster, item: BulkItem, task: Task, destination: Destination): WriteResult | EngineError {
  try {
    if (item.request.id === '') throw illegalArgument('if _id is specified it must not be empty');
    if (item.action === 'delete') return deleteDocument(cluster, item.request, task);
    if (item.action === 'update') return updateDocument(cluster, item.request, task);
    return indexDocument(cluster, item.request, task, destination);
  } catch (error) {
    return toEngineError(error);
  }
}
