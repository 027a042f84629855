// `_update_by_query` and `_delete_by_query`. A document that changed since the search found it is a conflict.
import { ObjectReader, validationFailed } from '../common';
import type { DeleteRequest } from '../documents/requests';
import { PRIMARY_TERM } from '../documents/versions';
import { deleteDocument, indexDocument } from '../documents/write';
import { JsonObject, type Output, stringifyJson } from '../json';
import type { Reply } from '../rest/endpoint';
import type { RestRequest } from '../rest/request';
import { compileWriteScript, parseScript } from '../scripting';
import { type FoundDocument, prepareFindAll } from '../search/find-all';
import { Tasks } from '../tasks/tasks';
import { scriptInput, sourceOf } from './documents';
import { type PlannedWrite, type Planner, readSweepOptions, Sweep } from './sweep';

const OWN_KEYS = ['script', 'conflicts', 'max_docs'];

export function updateByQuery(request: RestRequest): Promise<Output | Reply> {
  const { cluster, task, parameters } = request;
  const body = request.json();
  const written = body.get('script');
  const script = written ? compileWriteScript(cluster, parseScript(written, task), 'update_by_query') : undefined;
  return sweep(request, body, 'update', (found) => {
    const address = addressOf(found);
    const result = script?.(scriptInput(found, address.index, sourceOf(found)));
    if (result?.op === 'noop') return undefined;
    if (result?.op === 'delete') return deletion(request, found);
    const source = result ? stringifyJson(result.source) : sourceOf(found);
    const pipeline = parameters.string('pipeline');
    return {
      ...address,
      perform: () => indexDocument(cluster, { ...address, operation: 'index', source, pipeline }, task),
    };
  });
}

export function deleteByQuery(request: RestRequest): Promise<Output | Reply> {
  const body = request.json();
  if (!body.has('query') && !request.parameters.has('q')) throw validationFailed('query is missing');
  return sweep(request, body, 'delete', (found) => deletion(request, found));
}

function addressOf({ index, stored }: FoundDocument): DeleteRequest {
  return {
    index: index.name,
    id: stored.id,
    routing: stored.routing,
    ifSequenceNumber: stored.sequenceNumber,
    ifPrimaryTerm: PRIMARY_TERM,
  };
}

function deletion({ cluster, task }: RestRequest, found: FoundDocument): PlannedWrite {
  return { ...addressOf(found), perform: () => deleteDocument(cluster, addressOf(found), task) };
}

function sweep(
  request: RestRequest,
  body: JsonObject,
  kind: 'update' | 'delete',
  plan: Planner,
): Promise<Output | Reply> {
  const { cluster, parameters } = request;
  const batchSize = parameters.integer('scroll_size') ?? new ObjectReader('search', body).integer('size') ?? 1000;
  if (batchSize < 1) throw validationFailed('[size] cannot be [0] in a scroll context');
  const options = readSweepOptions(new ObjectReader(`${kind}_by_query`, body), parameters);
  const progress = new Sweep({
    ...options,
    batchSize,
    omitted: kind === 'update' ? ['created'] : ['created', 'updated'],
  });
  const ownKeys = kind === 'update' ? OWN_KEYS : OWN_KEYS.slice(1);
  const find = prepareFindAll(
    cluster,
    request.task,
    parameters,
    new JsonObject([...body].filter(([key]) => !ownKeys.includes(key))),
  );
  return cluster.service(Tasks).run(request, {
    action: `indices:data/write/${kind}/byquery`,
    description: `${kind}-by-query [${parameters.string('index')}]`,
    status: () => progress.status(),
    work: (task) => progress.run(find(task), plan, task),
  });
}
