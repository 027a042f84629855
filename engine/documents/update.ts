import type { Cluster } from '../cluster';
import { EngineError, illegalArgument, ObjectReader, type Task, validationFailed } from '../common';
import { runPipelines } from '../ingest/before-write';
import { deepEqual, isObject, type JsonObject, stringifyJson } from '../json';
import { filterSource, readSourceFilter, type SourceFilter } from '../search/source-filter';
import type { StoredDocument } from '../store';
import type { Concurrency, DocumentAddress, IndexRequest, WriteResult } from './requests';
import { openWriteTarget, routingFor } from './targets';
import { checkSequenceNumber, type DocumentSlot, PRIMARY_TERM } from './versions';
import { parseSource, storeDocument } from './write';

export interface UpdateRequest extends DocumentAddress, Concurrency {
  readonly id: string;
  readonly changes: JsonObject | undefined;
  readonly upsert: JsonObject | undefined;
  readonly detectNoop: boolean;
  readonly pipeline?: string;
  /** Set when the response should carry the document. */
  readonly sourceFilter?: SourceFilter;
}

type UpdateAddress = DocumentAddress & Concurrency & Pick<UpdateRequest, 'id' | 'pipeline' | 'sourceFilter'>;

export function readUpdate(address: UpdateAddress, body: JsonObject): UpdateRequest {
  const reader = new ObjectReader('UpdateRequest', body);
  reader.refuse('script', 'scripted_upsert');
  const changes = reader.object('doc');
  const upsert = reader.object('upsert');
  const request: UpdateRequest = {
    ...address,
    changes,
    upsert: reader.boolean('doc_as_upsert') ? changes : upsert,
    detectNoop: reader.boolean('detect_noop') ?? true,
    sourceFilter: readSourceFilter(reader.value('_source')) ?? address.sourceFilter,
    ifSequenceNumber: reader.integer('if_seq_no') ?? address.ifSequenceNumber,
    ifPrimaryTerm: reader.integer('if_primary_term') ?? address.ifPrimaryTerm,
  };
  reader.finish();
  if (!changes) throw validationFailed('script or doc is missing');
  if (request.version !== undefined || (request.versionType ?? 'internal') !== 'internal') {
    throw validationFailed(
      'internal versioning can not be used for optimistic concurrency control. Please use `if_seq_no` and `if_primary_term` instead',
    );
  }
  if (request.upsert && request.ifSequenceNumber !== undefined) {
    throw validationFailed("upsert requests don't support `if_seq_no` and `if_primary_term`");
  }
  return request;
}

export function updateDocument(cluster: Cluster, written: UpdateRequest, task: Task): WriteResult {
  const target = openWriteTarget(cluster, written, { createsIndex: true, isCreate: false }, task);
  const request = { ...written, routing: routingFor(target, written) };
  const { index } = target;
  const slot: DocumentSlot = { index, shard: index.shardFor(request.id, request.routing), id: request.id };
  const existing = slot.shard.get(request.id);
  const result = existing ? change(cluster, slot, existing, request) : insert(cluster, slot, request, task);
  const stored = slot.shard.get(request.id);
  if (!stored || !request.sourceFilter?.enabled) return result;
  const _source = filterSource(stored.source, request.sourceFilter);
  return { ...result, get: { _seq_no: stored.sequenceNumber, _primary_term: PRIMARY_TERM, found: true, _source } };
}

function insert(cluster: Cluster, { index, shard, id }: DocumentSlot, request: UpdateRequest, task: Task): WriteResult {
  if (!request.upsert) {
    throw new EngineError(404, 'document_missing_exception', `[${id}]: document missing`, {
      details: index.errorDetails(shard),
    });
  }
  const { routing, pipeline } = request;
  const creation: IndexRequest = {
    operation: 'create',
    index: index.name,
    id,
    routing,
    pipeline,
    source: stringifyJson(request.upsert),
  };
  const processed = runPipelines(cluster, creation, task);
  if (processed) return storeDocument(cluster, index, processed);
  return { index, indexName: index.name, id, version: -3, sequenceNumber: undefined, result: 'noop' };
}

function change(cluster: Cluster, slot: DocumentSlot, existing: StoredDocument, request: UpdateRequest): WriteResult {
  const { index, id } = slot;
  checkSequenceNumber(slot, request);
  if (index.mapping.section('_source').get('enabled') === false)
    throw illegalArgument(`[${id}]: document source missing`);
  const source = parseSource(existing.source);
  if (request.changes && !mergeInto(source, request.changes) && request.detectNoop) {
    const { version, sequenceNumber } = existing;
    return { index, indexName: index.name, id, version, sequenceNumber, result: 'noop' };
  }
  const routing = request.routing ?? existing.routing;
  return storeDocument(cluster, index, {
    operation: 'index',
    index: index.name,
    id,
    routing,
    source: stringifyJson(source),
  });
}

/** Objects merge and everything else is replaced. True if that changed anything. */
function mergeInto(source: JsonObject, changes: JsonObject): boolean {
  let changed = false;
  for (const [key, value] of changes) {
    const before = source.get(key);
    if (isObject(before) && isObject(value)) {
      changed = mergeInto(before, value) || changed;
    } else {
      changed ||= !deepEqual(before, value);
      source.set(key, value);
    }
  }
  return changed;
}
