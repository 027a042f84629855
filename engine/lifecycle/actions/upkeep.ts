// The actions that change an index in place.
import { dataStreamOf } from '../../cluster';
import { illegalArgument, type ObjectReader, parseDuration } from '../../common';
import { changeSettings } from '../../indices/state';
import { JsonObject, objectOf } from '../../json';
import { type ActionContext, DONE, type Done, type LifecycleAction, type Waiting } from './action';

export const setPriority: LifecycleAction = {
  step: 'set_priority',
  read: (reader) => {
    if (!reader.source.has('priority')) reader.finish();
    const priority = reader.value('priority') === null ? null : reader.integer('priority');
    if (priority === undefined) throw illegalArgument('Required [priority]');
    if (Number(priority) < 0) throw illegalArgument('[priority] must be 0 or greater');
    return objectOf({ priority });
  },
  run: ({ cluster, index, options }) => {
    changeSettings(cluster, index, { 'index.priority': options.get('priority')?.toString() ?? null });
    return DONE;
  },
};

export const readOnly: LifecycleAction = {
  step: 'readonly',
  read: () => new JsonObject(),
  run: (context) => waitWhileWritten(context) ?? blockWrites(context),
};

export const forceMerge: LifecycleAction = {
  step: 'forcemerge',
  read: readMergeOptions,
  run: (context) => waitWhileWritten(context) ?? merge(context),
};

/** For `unfollow`, as no index here follows another, and `freeze`, which does nothing in Elasticsearch either. */
export const doNothing: LifecycleAction = { step: 'complete', read: () => new JsonObject(), run: () => DONE };

/** Elasticsearch passes over any index that is not a time series, and the embedded engine has none. */
export const downsample: LifecycleAction = {
  ...doNothing,
  read: (reader) => {
    const interval = reader.string('fixed_interval');
    if (interval === undefined) throw illegalArgument('Required [fixed_interval]');
    parseDuration(interval, 'fixed_interval');
    return objectOf({
      fixed_interval: interval,
      wait_timeout: reader.string('wait_timeout') ?? '1d',
      sampling_method: reader.string('sampling_method'),
      force_merge_index: reader.boolean('force_merge_index'),
    });
  },
};

export function waitWhileWritten({ cluster, index, policy }: ActionContext): Waiting | undefined {
  const stream = dataStreamOf(cluster, index);
  if (stream?.indices.at(-1) !== index.name) return undefined;
  const message =
    `index [${index.name}] is the write index for data stream [${stream.name}], pausing ILM execution of lifecycle ` +
    `[${policy}] until this index is no longer the write index for the data stream via manual or automated rollover`;
  return { step: 'check-not-write-index', message };
}

export function blockWrites({ cluster, index }: ActionContext): Done {
  changeSettings(cluster, index, { 'index.blocks.write': 'true' });
  return DONE;
}

function readMergeOptions(reader: ObjectReader): JsonObject {
  const [segments, codec] = [reader.integer('max_num_segments'), reader.string('index_codec')];
  reader.finish();
  if (segments === undefined) throw illegalArgument('Required [max_num_segments]');
  if (segments <= 0) throw illegalArgument('[max_num_segments] must be a positive integer');
  if (codec !== undefined && codec !== 'best_compression') throw illegalArgument(`unknown index codec: [${codec}]`);
  return objectOf({ max_num_segments: segments, index_codec: codec });
}

function merge({ cluster, index, options }: ActionContext): Done {
  if (options.has('index_codec')) changeSettings(cluster, index, { 'index.codec': 'best_compression' });
  index.compact(true);
  return DONE;
}
