import { type Cluster, dataStreamOf, type Index, saveDataStream } from '../../cluster';
import { illegalArgument, type ObjectReader, parseByteSize } from '../../common';
import { copyIndex } from '../../indices/resize/copy';
import { planResize, shardCountForSize } from '../../indices/resize/plan';
import { changeSettings } from '../../indices/state';
import { JsonObject, objectOf } from '../../json';
import { type ActionContext, DONE, type Done, type LifecycleAction, type Waiting } from './action';
import { blockWrites, waitWhileWritten } from './upkeep';

const SIZE = 'max_primary_shard_size';

export const shrink: LifecycleAction = { step: 'shrink', read, run };

function read(reader: ObjectReader): JsonObject {
  const [shards, size] = [reader.integer('number_of_shards'), reader.string(SIZE)];
  const allowsWrites = reader.boolean('allow_write_after_shrink') ?? false;
  reader.finish();
  if (shards !== undefined && size !== undefined)
    throw illegalArgument(`Cannot set both [number_of_shards] and [${SIZE}]`);
  if (shards === undefined && size === undefined)
    throw illegalArgument(`Either [number_of_shards] or [${SIZE}] must be set`);
  if (Number(shards) <= 0) throw illegalArgument('[number_of_shards] must be greater than 0');
  if (size !== undefined && parseByteSize(size, SIZE) <= 0) throw illegalArgument(`[${SIZE}] must be greater than 0`);
  return objectOf({ number_of_shards: shards, [SIZE]: size, allow_write_after_shrink: allowsWrites });
}

async function run(context: ActionContext): Promise<Waiting | Done> {
  const { cluster, index, options, task } = context;
  const shards = Number(
    options.get('number_of_shards') ?? shardCountForSize(index, parseByteSize(String(options.get(SIZE)), SIZE)),
  );
  if (shards === index.shards.length) return DONE;
  const waiting = waitWhileWritten(context);
  if (waiting) return waiting;
  if (index.shards.length % shards !== 0) {
    const message =
      `lifecycle action of policy [${context.policy}] for index [${index.name}] cannot make progress because the ` +
      `target shards count [${shards}] must be a factor of the source index's shards count [${index.shards.length}]`;
    return { step: 'check-target-shards-count', message };
  }
  blockWrites(context);
  const mark = cluster.host.ids.uuid().toLowerCase().slice(0, 4);
  const settings = objectOf({
    number_of_shards: shards,
    number_of_replicas: index.settings.string('index.number_of_replicas'),
  });
  const planned = planResize(
    cluster,
    index,
    { kind: 'shrink', target: `shrink-${mark}-${index.name}`, settings },
    task,
  );
  const successor = await copyIndex(cluster, index, planned, task);
  if (options.get('allow_write_after_shrink')) changeSettings(cluster, successor, { 'index.blocks.write': null });
  replaceIndex(cluster, index, successor);
  return { successor };
}

/** The new index takes the old one's place in its data stream, or else its aliases and its name as a further one. */
function replaceIndex(cluster: Cluster, old: Index, successor: Index): void {
  const stream = dataStreamOf(cluster, old);
  const { aliases, dataStream, custom } = old.metadata;
  cluster.removeIndex(old);
  if (stream) {
    saveDataStream(cluster, {
      ...stream,
      indices: stream.indices.map((name) => (name === old.name ? successor.name : name)),
    });
  }
  cluster.updateIndex(successor, {
    dataStream,
    custom,
    aliases: stream ? aliases : new Map(aliases).set(old.name, new JsonObject()),
  });
}
