import { dataStreamOf } from '../../cluster';
import { illegalState } from '../../indices/aliases/definition';
import { deleteDataStreams, deleteIndices } from '../../indices/delete';
import { objectOf } from '../../json';
import { type ActionContext, DONE, type Done, type LifecycleAction, type Waiting } from './action';

export const deleteIndex: LifecycleAction = {
  step: 'delete',
  read: (reader) => objectOf({ delete_searchable_snapshot: reader.boolean('delete_searchable_snapshot') ?? true }),
  run,
};

function run({ cluster, index, policy, isPoll }: ActionContext): Waiting | Done {
  if (!isPoll) return { step: 'wait-for-shard-history-leases' };
  const stream = dataStreamOf(cluster, index);
  if (stream?.indices.length === 1) {
    deleteDataStreams(cluster, [stream]);
    return DONE;
  }
  if (stream?.indices.at(-1) === index.name) {
    throw illegalState(
      `index [${index.name}] is the write index for data stream [${stream.name}]. stopping execution of lifecycle ` +
        `[${policy}] as a data stream's write index cannot be deleted. manually rolling over the index will resume ` +
        "the execution of the policy as the index will not be the data stream's write index anymore",
    );
  }
  deleteIndices(cluster, [index]);
  return DONE;
}
