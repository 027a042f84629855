import { requireAccess } from '../../cluster';
import { indexNotFound, ObjectReader, parseByteSize, Settings, validationFailed } from '../../common';
import { JsonObject, type Output } from '../../json';
import { ACKNOWLEDGED, type Endpoint } from '../../rest/endpoint';
import type { RestRequest } from '../../rest/request';
import { resolveDateMathName } from '../../time';
import { hasActiveShards } from '../shard-waits';
import { copyIndex } from './copy';
import { planResize, type ResizeKind, type ResizeRequest } from './plan';

export const resizeEndpoints: readonly Endpoint[] = (['clone', 'shrink', 'split'] as const).map((kind) => ({
  name: `indices.${kind}`,
  handle: (request) => resize(kind, request),
}));

async function resize(kind: ResizeKind, request: RestRequest): Promise<Output> {
  const { cluster, parameters, task } = request;
  const wanted = readRequest(kind, parameters.required('target'), request.json());
  const name = resolveDateMathName(parameters.required('index'), cluster.now());
  const source = cluster.indices.get(name);
  if (!source) throw indexNotFound(name);

  requireAccess(source, 'metadata_read');
  const copy = await copyIndex(cluster, source, planResize(cluster, source, wanted, task), task);
  return { ...ACKNOWLEDGED, shards_acknowledged: hasActiveShards(request, copy), index: copy.name };
}

function readRequest(kind: ResizeKind, target: string, body: JsonObject): ResizeRequest {
  const reader = new ObjectReader('resize_request', body);
  const [settings, aliases] = [reader.object('settings'), reader.object('aliases')];
  const maxShardSize = reader.converted('max_primary_shard_size', (size) =>
    parseByteSize(String(size), 'max_primary_shard_size'),
  );
  reader.finish();
  // Here alone Elasticsearch looks for the setting before it has added a missing `index.`.
  if (kind === 'split' && !Settings.fromJson(settings ?? new JsonObject()).has('index.number_of_shards')) {
    throw validationFailed('index.number_of_shards is required for split operations');
  }
  if (maxShardSize !== undefined && maxShardSize <= 0)
    throw validationFailed('max_primary_shard_size must be greater than 0');
  return { kind, target, settings, aliases, maxShardSize };
}
