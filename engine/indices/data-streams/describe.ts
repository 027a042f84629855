import {
  backingIndices,
  broadcastCounts,
  type Cluster,
  type DataStream,
  healthOf,
  type Index,
  shardCopies,
} from '../../cluster';
import { formatByteSize, type Settings } from '../../common';
import type { Output } from '../../json';
import { storeBytes, sumOverShards } from '../sizes';
import { findIndexTemplate, templateSettings } from '../templates/store';
import { describeStreamLifecycle, managerOf } from './retention';

export function describeStream(cluster: Cluster, stream: DataStream, verbose: boolean): Output {
  const indices = backingIndices(cluster, stream);
  const next = templateSettings(cluster, stream.name);
  return {
    name: stream.name,
    timestamp_field: { name: '@timestamp' },
    indices: indices.map(({ name, uuid, settings }) => ({
      index_name: name,
      index_uuid: uuid,
      managed_by: managerOf(stream, settings),
      ...describePolicy(settings),
      index_mode: 'standard',
    })),
    generation: stream.generation,
    _meta: stream.meta,
    status: healthOf(indices.flatMap((index) => shardCopies(cluster, index))).toUpperCase(),
    template: findIndexTemplate(cluster, stream.name)?.name,
    lifecycle: describeStreamLifecycle(stream.lifecycle),
    ...describePolicy(next),
    next_generation_managed_by: managerOf(stream, next),
    hidden: stream.hidden,
    system: false,
    allow_custom_routing: stream.allowsRouting,
    replicated: false,
    rollover_on_write: stream.rolloverOnWrite,
    maximum_timestamp: verbose ? latestTimestamp(indices) : undefined,
    index_mode: 'standard',
    failure_store: { enabled: false, rollover_on_write: true, indices: [] },
  };
}

export function describeStreamStats(cluster: Cluster, streams: readonly DataStream[], human: boolean): Output {
  const all = streams.flatMap((stream) => backingIndices(cluster, stream));
  const size = (key: string, indices: readonly Index[]): Record<string, Output> => {
    const bytes = sumOverShards(indices, storeBytes);
    return { [key]: human ? formatByteSize(bytes) : undefined, [`${key}_bytes`]: bytes };
  };
  return {
    _shards: broadcastCounts(cluster, all),
    data_stream_count: streams.length,
    backing_indices: all.length,
    ...size('total_store_size', all),
    data_streams: streams.map((stream) => ({
      data_stream: stream.name,
      backing_indices: stream.indices.length,
      ...size('store_size', backingIndices(cluster, stream)),
      maximum_timestamp: latestTimestamp(backingIndices(cluster, stream)) ?? 0,
    })),
  };
}

function describePolicy(settings: Settings): Record<string, Output> {
  return {
    prefer_ilm: settings.boolean('index.lifecycle.prefer_ilm') ?? true,
    ilm_policy: settings.string('index.lifecycle.name'),
  };
}

function latestTimestamp(indices: readonly Index[]): number | undefined {
  let latest: number | undefined;
  for (const { shards, mapping } of indices) {
    const perMillisecond = mapping.fields.get('@timestamp')?.type === 'date_nanos' ? 1e6 : 1;
    for (const reader of shards.map((shard) => shard.reader())) {
      const column = reader.numbers('@timestamp');
      for (const doc of reader.rootDocs()) {
        if (column.count(doc) > 0)
          latest = Math.max(latest ?? -Infinity, Math.floor(column.at(doc, 0) / perMillisecond));
      }
    }
  }
  return latest;
}
