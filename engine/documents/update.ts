import type { Cluster } from '../cluster';
import { EngineError, illegalArgument, ObjectReader, type Task, validationFailed, wrapErrors } from '../common';
import { runPipelines } from '../ingest/before-write';
import { deepEqual, isObject, type JsonObject, stringifyJson } from '../json';
import { compileWriteScript, parseScript, type Script, type ScriptedDocument } from '../scripting';
import { filterSource, readSourceFilter, type SourceFilter } from '../search/source-filter';
import type { StoredDocument } from '../store';
import type { Concurrency, DocumentAddress, IndexRequest, WriteResult } from './requests';
import { routingFor } from './routing';
import { openWriteTarget } from './targets';
import { checkSequenceNumber, type DocumentSlot, PRIMARY_TERM } from './versions';
import { deleteDocument, storeDocument } from './write';
import { parseSource } from './source';

export interface UpdateRequest extends DocumentAddress, Concurrency {
  readonly id: string;
  readonly changes: JsonObject | undefined;
  readonly script: Script | undefined;
  readonly upsert: JsonObject | undefined;
  readonly scriptedUpsert: boolean;
  readonly detectNoop: boolean;
  readonly pipeline?: string;
  /** Set when the response should carry the document. */
  readonly sourceFilter?: SourceFilter;
}

type UpdateAddress = DocumentAddress & Concurrency & Pick<UpdateRequest, 'id' | 'pipeline' | 'sourceFilter'>;

export function readUpdate(address: UpdateAddress, body: JsonObject): UpdateRequest {
  const reader = new ObjectReader('UpdateRequest', body);
  const script = reader.value('script');
  const changes = reader.object('doc');
  const upsert = reader.object('upsert');
  const request: UpdateRequest = {
    ...address,
    changes,
    script: script === undefined ? undefined : reader.within('script', () => parseScript(script)),
    scriptedUpsert: reader.boolean('scripted_upsert') ?? false,
    upsert: reader.boolean('doc_as_upsert') ? changes : upsert,
    detectNoop: reader.boolean('detect_noop') ?? true,
    sourceFilter: readSourceFilter(reader.value('_source')) ?? address.sourceFilter,
    ifSequenceNumber: reader.integer('if_seq_no') ?? address.ifSequenceNumber,
    ifPrimaryTerm: reader.integer('if_primary_term') ?? address.ifPrimaryTerm,
  };
  reader.finish();
  if (!changes && !request.script) throw validationFailed('script or doc is missing');
  if (changes && request.script) throw validationFailed("can't provide both script and doc");
  if (!changes && reader.boolean('doc_as_upsert'))
    throw validationFailed('doc must be specified if doc_as_upsert is enabled');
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
  const result = existing ? change(cluster, slot, existing, request, task) : insert(cluster, slot, request, task);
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
  const given = { op: 'create', index: index.name, id, routing, version: undefined, source: request.upsert } as const;
  const { op, source } = request.scriptedUpsert ? runScript(cluster, request, given) : given;
  const creation: IndexRequest = {
    operation: 'create',
    index: index.name,
    id,
    routing,
    pipeline,
    source: stringifyJson(source),
  };
  const processed = op === 'create' && runPipelines(cluster, creation);
  if (processed) return storeDocument(cluster, index, processed, task);
  return {
    index,
    indexName: index.name,
    id,
    version: op === 'create' ? -3 : -1,
    sequenceNumber: undefined,
    result: 'noop',
  };
}

function change(
  cluster: Cluster,
  slot: DocumentSlot,
  existing: StoredDocument,
  request: UpdateRequest,
  task: Task,
): WriteResult {
  const { index, id } = slot;
  checkSequenceNumber(slot, request);
  if (index.mapping.section('_source').get('enabled') === false)
    throw illegalArgument(`[${id}]: document source missing`);
  const { version, sequenceNumber } = existing;
  const routing = request.routing ?? existing.routing;
  const given = { op: 'index', index: index.name, id, routing, version, source: parseSource(existing.source) } as const;
  const { op, source } = runScript(cluster, request, given);
  if (op === 'delete') return deleteDocument(cluster, { index: index.name, id, routing }, task);
  if (op === 'noop' || (request.changes && !mergeInto(source, request.changes) && request.detectNoop)) {
    return { index, indexName: index.name, id, version, sequenceNumber, result: 'noop' };
  }
  const address = { index: index.name, id, routing };
  return storeDocument(cluster, index, { ...address, operation: 'index', source: stringifyJson(source) }, task);
}

function runScript(cluster: Cluster, { script }: UpdateRequest, document: ScriptedDocument): ScriptedDocument {
  if (!script) return document;
  return wrapErrors(
    () => compileWriteScript(cluster, script, 'update')(document),
    (cause) => illegalArgument('failed to execute script', cause),
  );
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
