// The checked metadata of the copy that a clone, a shrink or a split makes.
import { type Cluster, dataStreamOf, type Index, type IndexMetadata, routingShardCount } from '../../cluster';
import { illegalArgument, type Settings, type Task } from '../../common';
import { type JsonObject, objectOf } from '../../json';
import { illegalState } from '../aliases/definition';
import { planIndex } from '../new-index';
import { indexSettingRegistry } from '../settings/rules';
import { readIndexSettings } from '../settings/validation';
import { storeBytes, sumOverShards } from '../sizes';

export type ResizeKind = 'clone' | 'shrink' | 'split';

export interface ResizeRequest {
  readonly kind: ResizeKind;
  readonly target: string;
  readonly settings?: JsonObject;
  readonly aliases?: JsonObject;
  /** In bytes; a shrink then chooses the number of shards itself. */
  readonly maxShardSize?: number;
}

const SHARDS = 'index.number_of_shards';
const ROUTING_SHARDS = 'index.number_of_routing_shards';
const NOT_COPIED = [SHARDS, ROUTING_SHARDS, 'index.number_of_replicas', 'index.auto_expand_replicas'];

/** No template applies: the copy has the source's mapping and most of its settings, under those of the request. */
export function planResize(cluster: Cluster, source: Index, request: ResizeRequest, task: Task): IndexMetadata {
  const written = readIndexSettings(request.settings);
  const shards = targetShardCount(source, request, written);
  const routingShards = targetRoutingShards(source, request.kind, written);
  if (dataStreamOf(cluster, source)?.indices.at(-1) === source.name) {
    throw illegalArgument(
      `cannot resize the write index [${source.name}] for data stream [${source.metadata.dataStream}]`,
    );
  }
  if (
    !['write', 'read_only', 'read_only_allow_delete'].some((block) => source.settings.boolean(`index.blocks.${block}`))
  ) {
    throw illegalState(`index ${source.name} must be read-only to resize index. use "index.blocks.write=true"`);
  }
  if (request.kind === 'split' && routingShards !== undefined && routingShards % shards !== 0) {
    throw illegalState(
      `the number of routing shards [${routingShards}] must be a multiple of the target shards [${shards}]`,
    );
  }
  const copied = source.settings.filter(
    (key) => !NOT_COPIED.includes(key) && indexSettingRegistry().find(key)?.mode !== 'private',
  );
  const layout = objectOf({
    [SHARDS]: shards,
    [ROUTING_SHARDS]: routingShards,
    'index.routing_partition_size': source.settings.integer('index.routing_partition_size') ?? 1,
  });
  const layers = [{ settings: copied.toFlatJson(), mappings: source.metadata.mapping }, request, { settings: layout }];
  return planIndex(cluster, { providedName: request.target, layers }, task);
}

/** The fewest shards, among the counts that the source can shrink to, that keep each below the size. */
export function shardCountForSize(source: Index, maxShardSize: number): number {
  const count = source.shards.length;
  let shards = Math.max(1, Math.ceil(sumOverShards([source], storeBytes) / maxShardSize));
  while (shards < count && count % shards !== 0) shards++;
  return Math.min(shards, count);
}

function targetShardCount(source: Index, { kind, maxShardSize }: ResizeRequest, written: Settings): number {
  const count = source.shards.length;
  indexSettingRegistry().validate(written);
  const wanted = written.integer(SHARDS);
  if (wanted !== undefined && maxShardSize !== undefined) {
    throw illegalArgument(`Cannot set both ${SHARDS} and max_primary_shard_size for the target index`);
  }
  const byDefault = kind === 'shrink' ? shardCountForSize(source, maxShardSize ?? Infinity) : count;
  const problem = shardCountProblem(kind, count, wanted ?? byDefault);
  if (problem) throw illegalArgument(problem);
  return wanted ?? byDefault;
}

function shardCountProblem(kind: ResizeKind, from: number, to: number): string | undefined {
  const source = `the number of source shards [${from}]`;
  if (kind === 'clone') {
    return from === to
      ? undefined
      : `the number of target shards (${to}) must be the same as the number of  source shards ( ${from})`;
  }
  if (kind === 'split') {
    if (from > to) return `${source} must be less that the number of target shards [${to}]`;
    return to % from === 0 ? undefined : `${source} must be a factor of [${to}]`;
  }
  if (to > from) return `the number of target shards [${to}] must be less that ${source}`;
  if (from === 1) return "can't shrink an index with only one shard";
  return from % to === 0 ? undefined : `${source} must be a multiple of [${to}]`;
}

/** The copy keeps the source's hash space, so that a document's shard follows from its old one. One shard has none. */
function targetRoutingShards(source: Index, kind: ResizeKind, written: Settings): number | undefined {
  if (written.has('index.routing_partition_size')) {
    throw illegalArgument('cannot provide a routing partition size value when resizing an index');
  }
  const isFree = kind === 'split' && source.shards.length === 1;
  if (written.has(ROUTING_SHARDS) && !isFree) throw illegalArgument(`cannot provide ${ROUTING_SHARDS} on resize`);
  return source.shards.length === 1 ? written.integer(ROUTING_SHARDS) : routingShardCount(source.settings);
}
