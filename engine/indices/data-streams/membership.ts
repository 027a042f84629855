// Making existing indices part of a data stream, and taking them out of it.
import {
  aliasExists,
  type Cluster,
  type DataStream,
  findDataStream,
  type Index,
  routesOf,
  saveDataStream,
  writeRoute,
} from '../../cluster';
import { illegalArgument, ObjectReader, type Task } from '../../common';
import { JsonObject, objectOf } from '../../json';
import { changeSettings } from '../state';
import { planDataStream, saveNewDataStream } from './create';
import { requireTimestampField } from './timestamp';

const ACTIONS = ['add_backing_index', 'remove_backing_index'];

/** Turns an alias with a write index into a data stream of the same name. */
export function migrateAlias(cluster: Cluster, name: string, task: Task): void {
  const routes = routesOf(cluster, name);
  if (!aliasExists(cluster, name) || routes[0].dataStream !== undefined)
    throw illegalArgument(`alias [${name}] does not exist`);
  const writer = writeRoute(routes)?.index;
  if (!writer) throw illegalArgument(`alias [${name}] must specify a write index`);
  if (routes.some(({ alias }) => ['filter', 'index_routing', 'search_routing'].some((key) => alias?.has(key)))) {
    throw illegalArgument(`alias [${name}] may not have custom filtering or routing`);
  }
  const indices = [...routes.map(({ index }) => index).filter((index) => index !== writer), writer];
  const shared = indices.filter(({ metadata }) => metadata.aliases.size > 1).map((index) => index.name);
  if (shared.length > 0) {
    throw illegalArgument(
      `other aliases referencing indices [${shared}] must be removed before migrating to a data stream`,
    );
  }
  for (const index of indices) requireTimestampField(index.metadata.mapping);
  const stream = planDataStream(cluster, name, task);
  for (const index of indices) adopt(cluster, index, name);
  saveNewDataStream(cluster, { ...stream, indices: indices.map((index) => index.name) });
}

/** All of the actions happen, or none. */
export function modifyStreams(cluster: Cluster, body: JsonObject): void {
  const reader = new ObjectReader('data_stream_actions', body);
  const actions = reader.objects('actions');
  reader.finish();
  if (!actions?.length) throw illegalArgument('no data stream actions specified, at least one must be specified');
  const streams = new Map<string, DataStream>();
  const owners = new Map<Index, string | undefined>();
  for (const { adds, streamName, indexName } of reader.within('actions', () => actions.map(readAction))) {
    const stream = streams.get(streamName) ?? findDataStream(cluster, streamName);
    const index = cluster.indices.get(indexName);
    if (!stream) throw illegalArgument(`data stream [${streamName}] not found`);
    if (!index) throw illegalArgument(`index [${indexName}] not found`);
    const owner = owners.has(index) ? owners.get(index) : index.metadata.dataStream;
    streams.set(streamName, adds ? withIndex(stream, index, owner) : withoutIndex(stream, index));
    owners.set(index, adds ? streamName : undefined);
  }
  for (const stream of streams.values()) saveDataStream(cluster, stream);
  for (const [index, owner] of owners) {
    if (owner === undefined) release(cluster, index);
    else adopt(cluster, index, owner);
  }
}

function readAction(written: JsonObject): { adds: boolean; streamName: string; indexName: string } {
  const outer = new ObjectReader('data_stream_action', written);
  const found = ACTIONS.flatMap((type) => (outer.object(type) ? [type] : []));
  outer.finish();
  if (found.length !== 1) throw illegalArgument('an entry takes exactly one data stream operation');
  const reader = new ObjectReader(found[0], written.get(found[0]) as JsonObject);
  const [streamName, indexName] = [reader.string('data_stream'), reader.string('index')];
  reader.finish();
  if (!streamName || !indexName) throw illegalArgument(`[${streamName ? 'index' : 'data_stream'}] is required`);
  return { adds: found[0] === 'add_backing_index', streamName, indexName };
}

function withIndex(stream: DataStream, index: Index, owner: string | undefined): DataStream {
  if (owner === stream.name) return stream;
  const refusal = `cannot add index [${index.name}] to data stream [${stream.name}]`;
  if (owner !== undefined)
    throw illegalArgument(`${refusal} because it is already a backing index on data stream [${owner}]`);
  const aliases = [...index.metadata.aliases.keys()];
  if (aliases.length > 0) {
    throw illegalArgument(
      `${refusal} until its ${aliases.length > 1 ? `aliases [${aliases}] are` : `alias [${aliases}] is`} removed`,
    );
  }
  requireTimestampField(index.metadata.mapping);
  return { ...stream, indices: [index.name, ...stream.indices], generation: stream.generation + 1 };
}

function withoutIndex(stream: DataStream, { name }: Index): DataStream {
  if (!stream.indices.includes(name))
    throw illegalArgument(`index [${name}] is not part of data stream [${stream.name}]`);
  if (stream.indices.at(-1) === name) {
    throw illegalArgument(
      `cannot remove backing index [${name}] of data stream [${stream.name}] because it is the write index`,
    );
  }
  return { ...stream, indices: stream.indices.filter((each) => each !== name), generation: stream.generation + 1 };
}

function adopt(cluster: Cluster, index: Index, dataStream: string): void {
  const marker = objectOf({ _data_stream_timestamp: objectOf({ enabled: true }) });
  const mapping = new JsonObject([...marker, ...index.metadata.mapping]);
  cluster.updateIndex(index, { dataStream, mapping, aliases: new Map() });
  changeSettings(cluster, index, { 'index.hidden': 'true' });
}

function release(cluster: Cluster, index: Index): void {
  cluster.updateIndex(index, { dataStream: undefined });
  changeSettings(cluster, index, { 'index.hidden': 'false' });
}
