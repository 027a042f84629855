// Creating, reading and deleting an index.
import { compareText, illegalArgument } from '../common';
import type { Output } from '../json';
import { ACKNOWLEDGED, type Endpoint } from '../rest/endpoint';
import { RESOLVE_PARAMETERS, type RestRequest } from '../rest/request';
import { planFromTemplates } from './create';
import { readDefinition } from './definition';
import { deleteIndices } from './delete';
import { addPlannedIndex } from './new-index';
import { describeSettings } from './settings/endpoints';
import { hasActiveShards, requirePossibleWait } from './shard-waits';
import { byIndexName, OPEN_OR_CLOSED, readableIndices, rejectDestructivePatterns, targetIndices } from './targets';

const READING = [...RESOLVE_PARAMETERS, 'flat_settings', 'include_defaults', 'features'];
const FEATURES = ['aliases', 'mappings', 'settings'];

export const basicEndpoints: readonly Endpoint[] = [
  { name: 'indices.create', handle: create },
  { name: 'indices.delete', parameters: RESOLVE_PARAMETERS, handle: remove },
  { name: 'indices.get', parameters: READING, handle: get },
  { name: 'indices.exists', parameters: READING, handle: get },
];

function create(request: RestRequest): Output {
  const { cluster, parameters, task } = request;
  const planned = planFromTemplates(cluster, parameters.required('index'), readDefinition(request.json()), task);
  requirePossibleWait(request, planned.settings);
  const index = addPlannedIndex(cluster, planned);
  return { ...ACKNOWLEDGED, shards_acknowledged: hasActiveShards(request, index), index: index.name };
}

function remove(request: RestRequest): Output {
  rejectDestructivePatterns(request);
  const options = { ...OPEN_OR_CLOSED, expand: ['open', 'closed'], ignoreAliases: true };
  deleteIndices(request.cluster, targetIndices(request, options));
  return ACKNOWLEDGED;
}

function get(request: RestRequest): Output {
  const { parameters } = request;
  const features = parameters.list('features')?.map((feature) => feature.toLowerCase()) ?? FEATURES;
  const unknown = features.filter((feature) => !FEATURES.includes(feature));
  if (unknown.length > 0) throw illegalArgument(`Invalid features specified [${unknown}]`);
  return byIndexName(readableIndices(request, OPEN_OR_CLOSED), (index) => {
    const { aliases, mapping, dataStream } = index.metadata;
    const sorted = new Map([...aliases].sort(([left], [right]) => compareText(left, right)));
    return {
      aliases: features.includes('aliases') ? sorted : {},
      mappings: features.includes('mappings') ? mapping : {},
      ...(features.includes('settings') ? describeSettings(index, parameters) : { settings: {} }),
      data_stream: dataStream,
    };
  });
}
