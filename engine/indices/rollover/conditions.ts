// When an index is old or large enough to roll over.
import type { Index } from '../../cluster';
import {
  formatByteSize,
  formatDuration,
  type ObjectReader,
  parseByteSize,
  parseDuration,
  toDouble,
} from '../../common';
import type { JsonValue } from '../../json';
import { creationTime, segmentBytes, sumOverShards, visibleCount } from '../sizes';

export interface Condition {
  /** Such as `max_age`. */
  readonly name: string;
  readonly limit: number;
  /** The limit as a stored policy shows it. */
  readonly written: JsonValue;
  readonly measure: Measure;
}

interface Measure {
  parse(text: string, name: string): number;
  format(limit: number): string;
  of(index: Index, now: number): number;
}

const COUNT = { parse: (text: string): number => Math.trunc(toDouble(text)), format: String };
const SIZE = { parse: parseByteSize, format: formatByteSize };

const MEASURES: Readonly<Record<string, Measure>> = {
  age: { parse: parseDuration, format: formatDuration, of: (index, now) => now - creationTime(index) },
  docs: { ...COUNT, of: (index) => sumOverShards([index], visibleCount) },
  size: { ...SIZE, of: (index) => sumOverShards([index], segmentBytes) },
  primary_shard_size: { ...SIZE, of: ({ shards }) => Math.max(...shards.map(segmentBytes)) },
  primary_shard_docs: { ...COUNT, of: ({ shards }) => Math.max(...shards.map(visibleCount)) },
};

export function readConditions(reader: ObjectReader): Condition[] {
  const conditions = ['max', 'min'].flatMap((bound) =>
    Object.entries(MEASURES).flatMap(([quantity, measure]) => {
      const name = `${bound}_${quantity}`;
      const limit = reader.converted(name, (value) => measure.parse(String(value), name));
      if (limit === undefined) return [];
      return [{ name, limit, measure, written: quantity.endsWith('docs') ? limit : String(reader.value(name)) }];
    }),
  );
  reader.finish();
  return conditions;
}

export function isMaximum({ name }: Condition): boolean {
  return name.startsWith('max_');
}

export function isMet({ measure, limit }: Condition, index: Index, now: number): boolean {
  return measure.of(index, now) >= limit;
}

/** One of the maximums must be reached, and all of the minimums. */
export function areMet(conditions: readonly Condition[], index: Index, now: number): boolean {
  const met = (condition: Condition): boolean => isMet(condition, index, now);
  const minimums = conditions.filter((condition) => !isMaximum(condition));
  return conditions.length === 0 || (conditions.filter(isMaximum).some(met) && minimums.every(met));
}

/** The moments at which time alone may change the verdict. */
export function ageDeadlines(conditions: readonly Condition[], index: Index): number[] {
  return conditions.filter(({ name }) => name.endsWith('_age')).map(({ limit }) => creationTime(index) + limit);
}

export function labelOf({ name, limit, measure }: Condition): string {
  return `[${name}: ${measure.format(limit)}]`;
}
