// Which shard a document belongs to. It must agree with Elasticsearch, because scores use statistics per shard.
import type { Settings } from '../common';

export function shardNumberFor(settings: Settings, id: string, routing: string | undefined): number {
  const partitions = settings.integer('index.routing_partition_size') ?? 1;
  const offset = routing === undefined || partitions === 1 ? 0 : floorMod(murmur3(id), partitions);
  return shardNumberOfHash(settings, murmur3(routing ?? id) + offset);
}

/** The shards that can hold documents with this routing value. */
export function shardNumbersFor(settings: Settings, routing: string): number[] {
  const partitions = settings.integer('index.routing_partition_size') ?? 1;
  return Array.from({ length: partitions }, (_, offset) => shardNumberOfHash(settings, murmur3(routing) + offset));
}

/** By default, the most that the shards can be doubled to without passing 1024, so that an index can be split later. */
export function routingShardCount(settings: Settings): number {
  const shards = settings.integer('index.number_of_shards') ?? 1;
  return (
    settings.integer('index.number_of_routing_shards') ?? shards * 2 ** Math.max(1, 10 - Math.ceil(Math.log2(shards)))
  );
}

function shardNumberOfHash(settings: Settings, hash: number): number {
  const slots = routingShardCount(settings);
  return Math.floor(floorMod(hash | 0, slots) / (slots / (settings.integer('index.number_of_shards') ?? 1)));
}

export function floorMod(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

/** Elasticsearch hashes the UTF-16 code units of a routing value. */
function murmur3(text: string): number {
  return murmur3OfBytes(Buffer.from(text, 'utf16le'), 0);
}

/** MurmurHash3, the 32-bit x86 variant. */
export function murmur3OfBytes(bytes: Buffer, seed: number): number {
  const rotate = (value: number, bits: number): number => (value << bits) | (value >>> (32 - bits));
  const scramble = (block: number): number => Math.imul(rotate(Math.imul(block, 0xcc9e2d51), 15), 0x1b873593);
  const tail = bytes.length & ~3;
  let hash = seed;
  for (let at = 0; at < tail; at += 4) {
    hash = (Math.imul(rotate(hash ^ scramble(bytes.readInt32LE(at)), 13), 5) + 0xe6546b64) | 0;
  }
  if (tail < bytes.length) hash ^= scramble(bytes.readUIntLE(tail, bytes.length - tail));
  hash ^= bytes.length;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}
