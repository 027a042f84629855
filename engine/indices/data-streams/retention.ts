// The `lifecycle` of a data stream: how long it keeps its data.
import type { DataStream } from '../../cluster';
import { ObjectReader, parseDuration, type Settings } from '../../common';
import { type JsonObject, objectOf } from '../../json';

export function readStreamLifecycle(written: JsonObject): JsonObject {
  const reader = new ObjectReader('lifecycle', written);
  reader.refuse('downsampling', 'downsampling_method');
  const retention =
    reader.value('data_retention') === null
      ? undefined
      : reader.converted('data_retention', (value) => {
          parseDuration(String(value), 'data_retention');
          return String(value);
        });
  const lifecycle = objectOf({ enabled: reader.boolean('enabled') ?? true, data_retention: retention });
  reader.finish();
  return lifecycle;
}

/** In milliseconds; undefined when data is kept for ever. */
export function retentionOf(lifecycle: JsonObject | undefined): number | undefined {
  const written = lifecycle?.get('data_retention');
  return written === undefined ? undefined : parseDuration(String(written), 'data_retention');
}

export function describeStreamLifecycle(lifecycle: JsonObject | undefined): JsonObject | undefined {
  if (!lifecycle?.has('data_retention') || lifecycle.get('enabled') === false) return lifecycle;
  return objectOf({
    ...Object.fromEntries(lifecycle),
    effective_retention: lifecycle.get('data_retention'),
    retention_determined_by: 'data_stream_configuration',
  });
}

export const MANAGERS = { policy: 'Index Lifecycle Management', stream: 'Data stream lifecycle', none: 'Unmanaged' };

/** Which of the two kinds of lifecycle looks after an index with these settings. */
export function managerOf(stream: DataStream | undefined, settings: Settings): string {
  const hasPolicy = Boolean(settings.string('index.lifecycle.name'));
  const hasLifecycle = stream?.lifecycle?.get('enabled') === true;
  if (hasPolicy && (!hasLifecycle || settings.boolean('index.lifecycle.prefer_ilm') !== false)) return MANAGERS.policy;
  return hasLifecycle ? MANAGERS.stream : MANAGERS.none;
}
