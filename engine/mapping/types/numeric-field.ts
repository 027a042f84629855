import type { ShardContext } from '../../search/shard-context';
import type { DocIds, ExactNumber, NumberColumn } from '../../store';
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
