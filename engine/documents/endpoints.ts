import { illegalArgument, resourceNotFound, validationFailed } from '../common';
import { type Endpoint, Reply } from '../rest/endpoint';
import type { RestRequest } from '../rest/request';
import { SOURCE_PARAMETERS, sourceFilterFromParameters } from '../search/source-filter';
import { bulk } from './bulk';
import { getDocument, type GetResult, readGetOptions } from './get';
import { multiGet } from './multi-get';
import { readRefreshPolicy } from './refresh-policy';
import type { Concurrency, DocumentAddress, WriteResult } from './requests';
import { readUpdate, updateDocument } from './update';
import { readConcurrency, validateWrite } from './versions';
import { deleteDocument, describeWrite, indexDocument, statusOf } from './write';

const VERSIONING = ['version', 'version_type', 'if_seq_no', 'if_primary_term'];
const WRITING = ['routing', 'refresh', 'require_alias', 'require_data_stream', 'include_source_on_error'];
const READING = [
  'routing',
  'refresh',
  'realtime',
  'preference',
  'stored_fields',
  'version',
  'version_type',
  ...SOURCE_PARAMETERS,
];
const INDEXING = [...WRITING, ...VERSIONING, 'op_type', 'pipeline'];

export const documentEndpoints: readonly Endpoint[] = [
  { name: 'index', parameters: INDEXING, handle: (request) => index(request, request.parameters.string('op_type')) },
  { name: 'create', parameters: INDEXING, handle: (request) => index(request, 'create') },
  { name: 'delete', parameters: [...WRITING, ...VERSIONING], handle: remove },
  {
    name: 'update',
    parameters: [...WRITING, ...VERSIONING, ...SOURCE_PARAMETERS, 'retry_on_conflict', 'lang'],
    handle: update,
  },
  { name: 'bulk', parameters: [...WRITING, ...SOURCE_PARAMETERS, 'pipeline'], handle: bulk },
  { name: 'get', parameters: READING, handle: get },
  { name: 'exists', parameters: READING, handle: get },
  { name: 'get_source', parameters: READING, handle: getSource },
  { name: 'exists_source', parameters: READING, handle: getSource },
  { name: 'mget', parameters: READING, handle: multiGet },
];

function index(request: RestRequest, operationType: string | undefined): Reply {
  const address = readAddress(request);
  const operation = operationType?.toLowerCase() ?? (address.id === undefined ? 'create' : 'index');
  if (operation !== 'index' && operation !== 'create') {
    throw illegalArgument(`opType must be 'create' or 'index', found: [${operationType}]`);
  }
  const pipeline = request.parameters.string('pipeline');
  const write = { ...address, operation, pipeline, source: request.requiredBody() } as const;
  validateWrite(write);
  return answerWrite(request, () => indexDocument(request.cluster, write, request.task));
}

function remove(request: RestRequest): Reply {
  const write = { ...readAddress(request), id: request.parameters.required('id') };
  validateWrite(write);
  return answerWrite(request, () => deleteDocument(request.cluster, write, request.task));
}

function update(request: RestRequest): Reply {
  const { parameters } = request;
  const address = {
    ...readAddress(request),
    id: parameters.required('id'),
    sourceFilter: sourceFilterFromParameters(parameters),
  };
  const write = readUpdate(address, request.json());
  validateWrite(write);
  return answerWrite(request, () => updateDocument(request.cluster, write, request.task));
}

function readAddress({ parameters }: RestRequest): DocumentAddress & Concurrency {
  return {
    index: parameters.required('index'),
    id: parameters.string('id'),
    routing: parameters.string('routing'),
    requireAlias: parameters.boolean('require_alias'),
    requireDataStream: parameters.boolean('require_data_stream'),
    ...readConcurrency((name) => parameters.string(name)),
  };
}

function answerWrite({ cluster, parameters }: RestRequest, write: () => WriteResult): Reply {
  const refresh = readRefreshPolicy(parameters);
  const result = write();
  if (refresh.refreshes) result.index?.refresh();
  return new Reply(statusOf(result), describeWrite(cluster, result, refresh.isForced));
}

function find({ cluster, parameters }: RestRequest): GetResult {
  return getDocument(cluster, {
    ...readGetOptions(parameters),
    index: parameters.required('index'),
    id: parameters.required('id'),
  });
}

function get(request: RestRequest): Reply {
  const result = find(request);
  return new Reply(result.found ? 200 : 404, result);
}

function getSource(request: RestRequest): Reply {
  if (request.parameters.string('_source') === 'false') throw validationFailed('fetching source can not be disabled');
  const { found, _source, _index, _id } = find(request);
  if (_source === undefined) throw resourceNotFound(`${found ? 'Source' : 'Document'} not found [${_index}]/[${_id}]`);
  return new Reply(200, _source);
}
