// A sort key in two stages, like a query: parsed, then bound to a shard.
import { compareText, illegalArgument } from '../../common';
import type { JsonObject, JsonScalar, JsonValue, Output } from '../../json';
import type { ParseContext } from '../../queries';
import type { DocIds, ExactNumber } from '../../store';
import type { ShardContext } from '../shard-context';

/** Only text can be null. A missing number becomes the largest or smallest of its type, as in Lucene. */
export type SortValue = ExactNumber | string | null;

export interface Sort {
  /** The field, or a name such as `_score`. */
  readonly name: string;
  readonly descending: boolean;
  readonly needsScores?: boolean;
  /** `shardOrder` is the shard's place among those searched. */
  bind(context: ShardContext, shardOrder: number): BoundSort | Promise<BoundSort>;
}

export interface BoundSort {
  /** Values of different types cannot be merged across indices. */
  readonly type: 'INT' | 'LONG' | 'FLOAT' | 'DOUBLE' | 'STRING';
  readonly missingFirst?: boolean;
  valueOf(doc: number, score: number): SortValue;
  /** What `valueOf` gives for these documents, by document number, where that is at hand as an array. */
  numbersOf?(docs: DocIds): Float64Array | undefined;
  /** As a hit's `sort` shows it. */
  show(value: SortValue): Output;
  /** From `search_after`. */
  read(value: JsonScalar): SortValue;
}

export type SortParser = (options: JsonObject, context: ParseContext) => Sort;
export type SortComparison = (left: SortValue, right: SortValue) => number;

export function comparisonOf({ descending }: Sort, { type, missingFirst }: BoundSort): SortComparison {
  const sign = descending ? -1 : 1;
  if (type !== 'STRING') {
    return (left, right) =>
      (left as number) < (right as number) ? -sign : (left as number) > (right as number) ? sign : 0;
  }
  const missing = missingFirst ? -1 : 1;
  return (left, right) => {
    if (left === right) return 0;
    if (left === null || right === null) return left === null ? missing : -missing;
    return sign * compareText(left as string, right as string);
  };
}

/** True for `desc`. */
export function isDescending(order: JsonValue): boolean {
  const name = String(order).toUpperCase();
  if (name === 'ASC' || name === 'DESC') return name === 'DESC';
  throw illegalArgument(`No enum constant org.elasticsearch.search.sort.SortOrder.${name}`);
}
