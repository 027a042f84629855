// What a script gave, as the text or the numbers that its caller needs.
import { illegalArgument } from '../common';
import { numberAs } from '../painless/api/numbers';
import { Temporal } from '../painless/time/temporal';
import { BigNumber } from '../painless/values/big-numbers';
import { JavaCollection } from '../painless/values/collections';
import { JavaArray } from '../painless/values/lists';
import { Boxed, isJavaNumber, type Long, textOf, type Value } from '../painless/values/value';

/** A script gives a document no value, one, or a collection of them. */
export function itemsOf(result: Value): readonly Value[] {
  if (result instanceof JavaCollection) return result.toArray();
  return result instanceof JavaArray ? result.items : result === null ? [] : [result];
}

export function doubleOfResult(item: Value): number {
  return item instanceof Boxed && item.className === 'Double'
    ? (item.value as number)
    : Number(numberOfResult(item, 'double'));
}

export function longOfResult(item: Value): Long {
  return numberOfResult(item, 'long');
}

export function textOfResult(item: Value): string {
  try {
    return textOf(item);
  } catch (error) {
    throw error instanceof RangeError ? illegalArgument('Iterable object is self-referencing itself') : error;
  }
}

function numberOfResult(item: Value, kind: 'long' | 'double'): Long {
  if (isJavaNumber(item) || item instanceof BigNumber) return numberAs(item, kind);
  if (typeof item === 'boolean') return Number(item);
  if (item instanceof Temporal && item.className === 'ZonedDateTime') return item.millis;
  const reason = `Unsupported script value [${textOfResult(item)}], expected a number, date, or boolean`;
  throw illegalArgument(reason);
}
