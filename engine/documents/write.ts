import { type Cluster, compileMapping, copyCounts, type Index } from '../cluster';
import { badRequest, illegalArgument, type Task, wrapErrors } from '../common';
import { runPipelines } from '../ingest/before-write';
import type { OutputObject } from '../json';
import { type DocumentInput, validateMapping } from '../mapping';
import type { IndexableDocument } from '../store';
import type { DeleteRequest, IndexRequest, WriteResult } from './requests';
import { parseSource } from './source';
import { routingFor } from './routing';
import { openWriteTarget } from './targets';
import { checkStoredQueries } from './stored-queries';
import { type DocumentSlot, nextVersion, PRIMARY_TERM, pruneTombstones, versionConflict } from './versions';

/** Elasticsearch's version for a document that a pipeline dropped. */
const NO_VERSION = -3;

/** Where a write was going. It is filled in once that is settled, so that a failure can name the index and the new id. */
export interface Destination {
  index: string;
  id: string | undefined;
}

/** Runs the pipelines, makes the index if need be, and writes. It either does all of the write or none of it. */
export function indexDocument(
  cluster: Cluster,
  written: IndexRequest,
  task: Task,
  destination?: Destination,
): WriteResult {
  const request = runPipelines(cluster, written);
  if (!request) {
    const id = written.id ?? 'auto-generated';
    return {
      index: undefined,
      indexName: written.index,
      id,
      version: NO_VERSION,
      sequenceNumber: undefined,
      result: 'noop',
    };
  }
  const target = openWriteTarget(
    cluster,
    request,
    { createsIndex: true, isCreate: request.operation === 'create' },
    task,
  );
  rejectAppendToBackingIndex(target.index, request);
  const routing = routingFor(target, request);
  const id = request.id ?? cluster.host.ids.documentId();
  if (destination) [destination.index, destination.id] = [target.index.name, id];
  return storeDocument(cluster, target.index, { ...request, id, routing }, task);
}

/** The write itself, once its index and routing are settled. */
export function storeDocument(cluster: Cluster, index: Index, request: IndexRequest, task: Task): WriteResult {
  const { routing, source, dynamicTemplates, id = cluster.host.ids.documentId() } = request;
  cluster.host.limits.requireRoomFor(source);
  const slot: DocumentSlot = { index, shard: index.shardFor(id, routing), id };
  const content = parseAndMap(cluster, index, { id, routing, source: parseSource(source), dynamicTemplates });
  if (content.objects.size > 0) checkStoredQueries(cluster, index, content, task);
  const existing = slot.shard.get(id);
  if (existing && request.operation === 'create') {
    throw versionConflict(slot, `document already exists (current version [${existing.version}])`);
  }
  const version = nextVersion(slot, request, cluster.now());
  const sequenceNumber = slot.shard.nextSequenceNumber;
  index.put(slot.shard, { id, routing, version, sequenceNumber, source, mapping: index.mapping }, content);
  slot.shard.activity.indexed++;
  if (existing) index.compact(false);
  return { index, indexName: index.name, id, version, sequenceNumber, result: existing ? 'updated' : 'created' };
}

export function deleteDocument(cluster: Cluster, request: DeleteRequest, task: Task): WriteResult {
  const createsIndex = (request.versionType ?? 'internal') !== 'internal';
  const target = openWriteTarget(cluster, request, { createsIndex, isCreate: false }, task);
  const { index } = target;
  const { id } = request;
  const slot: DocumentSlot = { index, shard: index.shardFor(id, routingFor(target, request)), id };
  const existed = slot.shard.get(id) !== undefined;
  const deletedAt = cluster.now();
  const version = nextVersion(slot, request, deletedAt);
  const sequenceNumber = slot.shard.nextSequenceNumber;
  index.delete(slot.shard, { id, version, sequenceNumber, deletedAt });
  slot.shard.activity.deleted++;
  pruneTombstones(slot, deletedAt);
  index.compact(false);
  return { index, indexName: index.name, id, version, sequenceNumber, result: existed ? 'deleted' : 'not_found' };
}

export function statusOf({ result }: WriteResult): number {
  return result === 'created' ? 201 : result === 'not_found' ? 404 : 200;
}

export function describeWrite(cluster: Cluster, write: WriteResult, forcedRefresh: boolean): OutputObject {
  const changed = write.result === 'noop' ? undefined : write.index;
  return {
    _index: write.indexName,
    _id: write.id,
    _version: write.version,
    result: write.result,
    forced_refresh: changed && forcedRefresh ? true : undefined,
    _shards: changed ? copyCounts(cluster, changed) : { total: 0, successful: 0, failed: 0 },
    _seq_no: write.sequenceNumber,
    _primary_term: write.sequenceNumber === undefined ? undefined : PRIMARY_TERM,
    get: write.get,
  };
}

function parseAndMap(cluster: Cluster, index: Index, input: DocumentInput): IndexableDocument {
  const { content, updatedDefinition: mapping } = index.mapping.parse(input);
  if (!mapping) return content;
  wrapErrors(
    () => validateMapping(compileMapping({ settings: index.settings, mapping }, index.mapping)),
    (cause) => badRequest('document_parsing_exception', `failed to parse: ${cause.reason}`, cause),
  );
  cluster.updateIndex(index, { mapping });
  // Parsed again, so that what is indexed now is exactly what a restart will index from the stored mapping.
  return index.mapping.parse(input).content;
}

function rejectAppendToBackingIndex(index: Index, request: IndexRequest): void {
  const { dataStream } = index.metadata;
  if (dataStream === undefined || request.index !== index.name || request.ifSequenceNumber !== undefined) return;
  const kind =
    request.operation === 'create' ? 'op_type=create' : 'op_type=index and no if_primary_term and if_seq_no set';
  throw illegalArgument(
    `index request with ${kind} targeting backing indices is disallowed, target corresponding data stream [${dataStream}] instead`,
  );
}
