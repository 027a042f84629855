// Readers for the options that many aggregations share.
import { illegalArgument, ObjectReader, toInteger } from '../common';
import { type JsonScalar, tokenName } from '../json';
import type { Definition } from './aggregation';

export function readerOf({ type, body }: Definition): ObjectReader {
  return new ObjectReader(type, body);
}

/** Elasticsearch names some options in these errors as its Java code does, which is `label`. */
export function readPositive(reader: ObjectReader, key: string, label: string, name: string): number | undefined {
  return reader.converted(key, (value) => {
    const count = toInteger(value);
    if (count > 0) return count;
    throw illegalArgument(`[${label}] must be greater than 0. Found [${count}] in [${name}]`);
  });
}

export function readCount(reader: ObjectReader, key: string, label: string, name: string): number | undefined {
  return reader.converted(key, (value) => {
    const count = toLong(value);
    if (count >= 0) return count;
    throw illegalArgument(`[${label}] must be greater than or equal to 0. Found [${count}] in [${name}]`);
  });
}

/** A list of numbers, or one number. */
export function readNumbers(
  reader: ObjectReader,
  key: string,
  convert: (value: JsonScalar) => number,
): number[] | undefined {
  const texts = reader.strings(key);
  return texts && reader.within(key, () => texts.map(convert));
}

function toLong(value: JsonScalar): number {
  if (typeof value === 'boolean') throw illegalArgument(`Expected a number but found ${tokenName(value)}`);
  return typeof value === 'number' || typeof value === 'bigint' ? Number(value) : toInteger(value);
}

/** How many buckets a shard reports when the request does not say. */
export function defaultShardSize(size: number): number {
  return Math.floor(size * 1.5 + 10);
}
