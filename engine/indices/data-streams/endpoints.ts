import { saveDataStream } from '../../cluster';
import type { JsonObject, Output } from '../../json';
import { ACKNOWLEDGED, type Endpoint } from '../../rest/endpoint';
import type { RestRequest } from '../../rest/request';
import { deleteDataStreams } from '../delete';
import { createDataStream } from './create';
import { describeStream, describeStreamStats } from './describe';
import { migrateAlias, modifyStreams } from './membership';
import { describeStreamLifecycle, readStreamLifecycle } from './retention';
import { targetStreams } from './targets';

const EXPANDING = ['expand_wildcards'];

export const dataStreamEndpoints: readonly Endpoint[] = [
  {
    name: 'indices.create_data_stream',
    handle: acknowledging(({ cluster, parameters, task }) =>
      createDataStream(cluster, parameters.required('name'), task),
    ),
  },
  {
    name: 'indices.delete_data_stream',
    parameters: EXPANDING,
    handle: acknowledging((request) => deleteDataStreams(request.cluster, targetStreams(request))),
  },
  { name: 'indices.get_data_stream', parameters: [...EXPANDING, 'verbose'], handle: get },
  {
    name: 'indices.data_streams_stats',
    parameters: EXPANDING,
    handle: (request) =>
      describeStreamStats(request.cluster, targetStreams(request), request.parameters.boolean('human') ?? false),
  },
  {
    name: 'indices.migrate_to_data_stream',
    handle: acknowledging(({ cluster, parameters, task }) => migrateAlias(cluster, parameters.required('name'), task)),
  },
  {
    name: 'indices.modify_data_stream',
    handle: acknowledging((request) => modifyStreams(request.cluster, request.requiredJson())),
  },
  { name: 'indices.get_data_lifecycle', parameters: EXPANDING, handle: getLifecycles },
  {
    name: 'indices.put_data_lifecycle',
    parameters: EXPANDING,
    handle: acknowledging((request) => setLifecycle(request, readStreamLifecycle(request.requiredJson()))),
  },
  {
    name: 'indices.delete_data_lifecycle',
    parameters: EXPANDING,
    handle: acknowledging((request) => setLifecycle(request, undefined)),
  },
];

function acknowledging(work: (request: RestRequest) => void): Endpoint['handle'] {
  return (request) => {
    work(request);
    return ACKNOWLEDGED;
  };
}

function get(request: RestRequest): Output {
  const verbose = request.parameters.boolean('verbose') ?? false;
  return { data_streams: targetStreams(request).map((stream) => describeStream(request.cluster, stream, verbose)) };
}

function getLifecycles(request: RestRequest): Output {
  const streams = targetStreams(request).map(({ name, lifecycle }) => ({
    name,
    lifecycle: describeStreamLifecycle(lifecycle),
  }));
  return { global_retention: {}, data_streams: streams };
}

function setLifecycle(request: RestRequest, lifecycle: JsonObject | undefined): void {
  for (const stream of targetStreams(request)) saveDataStream(request.cluster, { ...stream, lifecycle });
}
