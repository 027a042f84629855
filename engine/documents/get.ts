import { type Cluster, requireAccess, resolveSingleIndex } from '../cluster';
import type { Output, OutputObject } from '../json';
import type { Parameters } from '../rest/request';
import { ignoredFields, storedFieldValues } from '../search/fetch/stored-fields';
import {
  filterSource,
  type SourceFilter,
  sourceFilterFromParameters,
  visibleSource,
  WHOLE_SOURCE,
} from '../search/source-filter';
import type { ExactNumber } from '../store';
import type { DocumentAddress } from './requests';
import { routingFor } from './routing';
import { PRIMARY_TERM, readConcurrency, versionConflict } from './versions';

export interface GetRequest extends DocumentAddress {
  readonly id: string;
  readonly realtime?: boolean;
  readonly refresh?: boolean;
  readonly version?: ExactNumber;
  readonly sourceFilter?: SourceFilter;
  readonly storedFields?: readonly string[];
}

export interface GetResult extends OutputObject {
  readonly found: boolean;
  readonly _source?: Output;
}

export function readGetOptions(parameters: Parameters): Omit<GetRequest, 'index' | 'id'> {
  return {
    routing: parameters.string('routing'),
    realtime: parameters.boolean('realtime'),
    refresh: parameters.boolean('refresh'),
    version: readConcurrency((name) => parameters.string(name)).version,
    sourceFilter: sourceFilterFromParameters(parameters),
    storedFields: parameters.list('stored_fields'),
  };
}

export function getDocument(cluster: Cluster, request: GetRequest): GetResult {
  const target = resolveSingleIndex(cluster, request.index);
  const { index } = target;
  const { id, storedFields } = request;
  requireAccess(index, 'read');
  const shard = index.shardFor(id, routingFor(target, request));
  if (request.refresh) shard.refresh();
  const reader = request.realtime === false ? shard.reader() : shard.realtimeReader();
  const doc = reader.findById(id);
  shard.activity[doc === undefined ? 'missed' : 'found']++;
  if (doc === undefined) return { _index: index.name, _id: id, found: false };
  const stored = reader.stored(doc);
  if (request.version !== undefined && request.version !== stored.version) {
    const explanation = `current version [${stored.version}] is different than the one provided [${request.version}]`;
    throw versionConflict({ index, shard, id }, explanation);
  }
  const filter = request.sourceFilter ?? (!storedFields || storedFields.includes('_source') ? WHOLE_SOURCE : undefined);
  const source = visibleSource(stored);
  const fields = storedFieldValues(stored, storedFields ?? []);
  return {
    _index: index.name,
    _id: id,
    _version: stored.version,
    _seq_no: stored.sequenceNumber,
    _primary_term: PRIMARY_TERM,
    _routing: stored.routing,
    _ignored: ignoredFields(reader, doc),
    found: true,
    _source: source !== undefined && filter?.enabled ? filterSource(source, filter) : undefined,
    fields: fields.size > 0 ? fields : undefined,
  };
}
