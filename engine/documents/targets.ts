// From the name in a write to its index.
import {
  type Cluster,
  findDataStream,
  type Index,
  requireAccess,
  requireOpen,
  resolveWriteTarget,
  type WriteTarget,
} from '../cluster';
import { illegalArgument, indexNotFound, type Task } from '../common';
import { autoCreate } from '../indices/create';
import { planRollover } from '../indices/rollover/roll';
import { resolveDateMathName } from '../time';
import type { DocumentAddress } from './requests';

export interface WriteOptions {
  readonly createsIndex: boolean;
  /** Only these may go to a data stream. */
  readonly isCreate: boolean;
}

export function openWriteTarget(
  cluster: Cluster,
  address: DocumentAddress,
  options: WriteOptions,
  task: Task,
): WriteTarget {
  const name = resolveDateMathName(address.index, cluster.now());
  let target = resolveWriteTarget(cluster, name);
  if (address.requireAlias && !target?.alias) {
    throw indexNotFound(name, `[require_alias] request flag is [true] and [${name}] is not an alias`);
  }
  if (!target && options.createsIndex) {
    autoCreate(cluster, address.index, task);
    target = resolveWriteTarget(cluster, name);
  }
  if (!target) throw indexNotFound(name);
  if (address.requireDataStream && !target.dataStream) {
    throw indexNotFound(name, `[require_data_stream] request flag is [true] and [${name}] is not a data stream`);
  }
  if (target.dataStream && !options.isCreate) {
    throw illegalArgument('only write ops with an op_type of create are allowed in data streams');
  }
  if (target.dataStream)
    target = { ...target, index: streamWriteIndex(cluster, target.dataStream, address, task) ?? target.index };
  requireOpen(target.index);
  requireAccess(target.index, 'write');
  return target;
}

/** Gives the new write index, if a lazy rollover was waiting for this write. */
function streamWriteIndex(cluster: Cluster, name: string, { routing }: DocumentAddress, task: Task): Index | undefined {
  const stream = findDataStream(cluster, name);
  if (routing && !stream?.allowsRouting) {
    throw illegalArgument(
      `index request targeting data stream [${name}] specifies a custom routing but the [allow_custom_routing] ` +
        "setting was not enabled in the data stream's template.",
    );
  }
  return stream?.rolloverOnWrite ? planRollover(cluster, { target: name }).run(task) : undefined;
}
