import type { ShardContext } from '../../search/shard-context';
import { type DocIds, type ExactNumber, type NumberColumn, StoredNumbers } from '../../store';
import { Field } from '../field';
import { selectByValue, type Selection } from '../selection';

export interface NumericBounds {
  readonly low: ExactNumber;
  readonly lowInclusive: boolean;
  readonly high: ExactNumber;
  readonly highInclusive: boolean;
}

/** A field whose values are in a column of numbers, which queries scan. */
export abstract class NumericField extends Field {
  protected selectBetween(bounds: NumericBounds, description: string): Selection {
    this.requireSearchable();
    return {
      description,
      select: async (context, within) => {
        const column = this.numberColumn(context);
        const values = column instanceof StoredNumbers && column.singleValuesOf(within);
        if (values) return keepInClosedRange(values, within, ...closedRange(bounds));
        const kept = new Int32Array(within.length);
        let count = 0;
        await context.task.inBatches(within.length, (from, to) => {
          count = keepBetween(column, within.subarray(from, to), bounds, kept, count);
        });
        return kept.subarray(0, count);
      },
    };
  }

  protected selectAmong(values: readonly ExactNumber[], description: string): Selection {
    this.requireSearchable();
    const wanted = new Set(values);
    return selectByValue(
      description,
      (context: ShardContext) => this.numberColumn(context),
      (column, doc, index) => wanted.has(column.exactAt(doc, index)),
    );
  }
}

/** The least and the greatest double inside the bounds. */
function closedRange(bounds: NumericBounds): [number, number] {
  const [low, high] = [Number(bounds.low), Number(bounds.high)];
  return [isBetween(low, bounds) ? low : nextDouble(low), isBetween(high, bounds) ? high : -nextDouble(-high)];
}

function nextDouble(value: number): number {
  if (value === 0) return Number.MIN_VALUE;
  const double = Float64Array.of(value);
  new BigInt64Array(double.buffer)[0] += value > 0 ? 1n : -1n;
  return double[0];
}

function keepInClosedRange(values: Float64Array, docs: DocIds, low: number, high: number): DocIds {
  const kept = new Int32Array(docs.length);
  let count = 0;
  for (let at = 0; at < docs.length; at++) {
    const doc = docs[at];
    const value = values[doc];
    kept[count] = doc;
    count += +(value >= low) & +(value <= high);
  }
  return kept.subarray(0, count);
}

/** Compares doubles, and looks at the exact value only where a double lands on a bound. */
function keepBetween(column: NumberColumn, docs: DocIds, bounds: NumericBounds, kept: DocIds, start: number): number {
  const low = Number(bounds.low);
  const high = Number(bounds.high);
  let count = start;
  for (let at = 0; at < docs.length; at++) {
    const doc = docs[at];
    for (let index = column.count(doc) - 1; index >= 0; index--) {
      const value = column.at(doc, index);
      if (value < low || value > high) continue;
      if ((value === low || value === high) && !isBetween(column.exactAt(doc, index), bounds)) continue;
      kept[count++] = doc;
      break;
    }
  }
  return count;
}

function isBetween(value: ExactNumber, { low, lowInclusive, high, highInclusive }: NumericBounds): boolean {
  return (lowInclusive ? value >= low : value > low) && (highInclusive ? value <= high : value < high);
}
