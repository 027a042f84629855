// How a field answers the term-level questions. Each field type knows how its values are kept; queries need not.
import type { JsonScalar } from '../json';
import type { ShardContext } from '../search/shard-context';
import { type Column, type DocIds, NO_DOCS } from '../store';
import type { Zone } from '../time';

export interface Selection {
  /** As Lucene would print the query, for explanations. */
  readonly description: string;
  /** Set when this is one term in the field's postings, which a query scores by BM25 and not as a constant. */
  readonly scoredTerm?: string;
  /** Which of the field's terms it stands for, for highlighting. */
  readonly acceptsTerm?: (term: string) => boolean;
  select(context: ShardContext, within: DocIds): DocIds | Promise<DocIds>;
}

export interface Bound {
  readonly value: JsonScalar;
  readonly inclusive: boolean;
}

export interface RangeRequest {
  readonly lower?: Bound;
  readonly upper?: Bound;
  readonly format?: string;
  readonly zone?: Zone;
  /** Only range fields use it. */
  readonly relation?: 'intersects' | 'contains' | 'within';
}

export const SELECT_NONE: Selection = { description: 'MatchNoDocsQuery("")', select: () => NO_DOCS };
export const SELECT_ALL: Selection = { description: '*:*', select: (_context, within) => within };

/** The documents with at least one value that passes, in a column that may be computed by a slow script. */
export function selectByValue<Values extends Column<unknown>>(
  description: string,
  open: (context: ShardContext) => Values,
  passes: (column: Values, doc: number, index: number) => boolean,
): Selection {
  return {
    description,
    select: (context, within) => {
      const column = open(context);
      return context.task.filter(within, (doc) => {
        for (let index = column.count(doc) - 1; index >= 0; index--) if (passes(column, doc, index)) return true;
        return false;
      });
    },
  };
}

/** A test for the values between two converted bounds. `compare` gives the sign of left minus right. */
export function between<Value>(
  { lower, upper }: RangeRequest,
  convert: (bound: Bound, side: 'lower' | 'upper') => Value,
  compare: (left: Value, right: Value) => number,
): (value: Value) => boolean {
  const low = lower && convert(lower, 'lower');
  const high = upper && convert(upper, 'upper');
  const lowestSign = lower?.inclusive ? 0 : 1;
  const highestSign = upper?.inclusive ? 0 : -1;
  return (value) =>
    (low === undefined || compare(value, low) >= lowestSign) &&
    (high === undefined || compare(value, high) <= highestSign);
}

export function describeRange(field: string, { lower, upper }: RangeRequest): string {
  const open = lower?.inclusive === false ? '{' : '[';
  const close = upper?.inclusive === false ? '}' : ']';
  return `${field}:${open}${lower?.value ?? '*'} TO ${upper?.value ?? '*'}${close}`;
}
