// `slice`: one of several disjoint parts of a scroll or a point in time, split as Elasticsearch splits them.
import { floorMod, murmur3OfBytes } from '../cluster';
import { illegalArgument, ObjectReader } from '../common';
import type { JsonObject } from '../json';
import { type DocIds, filterDocs, NO_DOCS } from '../store';
import type { ShardContext } from './shard-context';

export interface Slice {
  readonly id: number;
  readonly max: number;
  readonly field: string | undefined;
}

const ID_HASH_SEED = 7919;

export function parseSlice(body: JsonObject): Slice {
  const reader = new ObjectReader('slice', body);
  const slice = { id: reader.integer('id') ?? -1, max: reader.integer('max') ?? -1, field: reader.string('field') };
  reader.finish();
  reader.within('id', () => {
    if (slice.id < 0) throw illegalArgument('id must be greater than or equal to 0');
  });
  reader.within('max', () => {
    if (slice.max <= 1) throw illegalArgument('max must be greater than 1');
    if (slice.id >= slice.max) throw illegalArgument('max must be greater than id');
  });
  return slice;
}

/** Slices are dealt out to the shards first, and only a shard with several is split. */
export function sliceDocs(slice: Slice, docs: DocIds, context: ShardContext, isScroll: boolean): DocIds {
  const { id, max } = slice;
  const shardCount = context.index.shards.length;
  const limit = context.index.settings.integer('index.max_slices_per_scroll') ?? 1024;
  if (isScroll && max > limit) {
    throw illegalArgument(
      `The number of slices [${max}] is too large. It must be less than [${limit}]. ` +
        'This limit can be set by changing the [index.max_slices_per_scroll] index level setting.',
    );
  }
  const { number } = context.shard;
  if (max < shardCount) return number % max === id ? docs : NO_DOCS;
  if (id % shardCount !== number) return NO_DOCS;
  const parts = Math.floor(max / shardCount) + Number(max % shardCount > number);
  if (parts === 1) return docs;
  const part = Math.floor(id / shardCount);
  const partsOf = partFinder(slice.field ?? (isScroll ? '_id' : undefined), parts, context);
  return filterDocs(docs, (doc) => partsOf(doc).includes(part));
}

function partFinder(name: string | undefined, parts: number, context: ShardContext): (doc: number) => number[] {
  const { reader, fields } = context;
  if (name === undefined) return (doc) => [Math.floor((doc * parts) / reader.maxDoc)];
  if (name === '_id') return (doc) => [floorMod(murmur3OfBytes(encodeId(reader.stored(doc).id), ID_HASH_SEED), parts)];
  const field = fields.get(name);
  if (!field) throw illegalArgument(`field ${name} not found`);
  if (!field.hasDocValues || !['long', 'double', 'date', 'boolean'].includes(field.valueKind)) {
    throw illegalArgument(`cannot load numeric doc values on ${name}`);
  }
  const column = field.numbers(context);
  return (doc) =>
    Array.from({ length: column.count(doc) }, (_, at) =>
      floorMod(mixBits(BigInt(Math.trunc(column.at(doc, at)))), parts),
    );
}

/** The bytes that an id is indexed as: digits are packed in pairs, and Base64 is decoded. */
function encodeId(id: string): Buffer {
  if (/^\d+$/.test(id)) return Buffer.from(`fe${id}${id.length % 2 ? 'f' : ''}`, 'hex');
  const decoded = Buffer.from(id, 'base64url');
  if (decoded.toString('base64url') !== id) return Buffer.concat([Buffer.of(0xff), Buffer.from(id)]);
  return decoded[0] >= 0xfd ? Buffer.concat([Buffer.of(0xfd), decoded]) : decoded;
}

/** Stafford's ninth variant of the 64-bit MurmurHash3 finalizer. */
function mixBits(value: bigint): number {
  let bits = BigInt.asUintN(64, value);
  bits = BigInt.asUintN(64, (bits ^ (bits >> 32n)) * 0x4cd6944c5cc20b6dn);
  bits = BigInt.asUintN(64, (bits ^ (bits >> 29n)) * 0xfc12c5b19d3259e9n);
  return Number(BigInt.asIntN(32, bits ^ (bits >> 32n)));
}
