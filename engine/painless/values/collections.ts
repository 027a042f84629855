// What lists, sets and the views of maps share.
import { javaError, nullPointer, classCast, unsupportedOperation } from '../errors';
import { checkedText, spend } from '../machine';
import { areEqual, classNameOf, compareStrings, JavaObject, textOf, type Value } from './value';

export type Compare = (left: Value, right: Value) => number;

export abstract class JavaIterator extends JavaObject {
  readonly className: string = 'Iterator';
  abstract hasNext(): boolean;
  abstract next(): Value;

  remove(): void {
    throw unsupportedOperation('remove');
  }
}

/** Anything that a `for` loop can go over. */
export abstract class JavaIterable extends JavaObject {
  abstract iterator(): JavaIterator;

  /** A copy. */
  toArray(): Value[] {
    const items: Value[] = [];
    for (const iterator = this.iterator(); iterator.hasNext();) items.push(iterator.next());
    spend(items.length);
    return items;
  }

  forEach(action: (item: Value) => unknown): void {
    for (const iterator = this.iterator(); iterator.hasNext();) action(iterator.next());
  }
}

export abstract class JavaCollection extends JavaIterable {
  abstract size(): number;

  add(_item: Value): boolean {
    throw unsupportedOperation();
  }

  contains(wanted: Value): boolean {
    return this.toArray().some((item) => areEqual(wanted, item));
  }

  removeIf(test: (item: Value) => boolean): boolean {
    const before = this.size();
    for (const iterator = this.iterator(); iterator.hasNext();) if (test(iterator.next())) iterator.remove();
    return this.size() !== before;
  }

  /** Removes the first that equals it. */
  removeItem(wanted: Value): boolean {
    let isFound = false;
    return this.removeIf((item) => !isFound && (isFound = areEqual(wanted, item)));
  }

  override toString(): string {
    return `[${joinTexts(this.toArray().map((item) => (item === this ? '(this Collection)' : textOf(item))))}]`;
  }
}

export function joinTexts(texts: readonly string[], separator = ', '): string {
  spend(texts.reduce((length, text) => length + text.length + separator.length, 0));
  return checkedText(texts.join(separator));
}

/** The order of `Comparable`. */
export function naturalOrder(left: Value, right: Value): number {
  if (left === null || right === null) throw nullPointer();
  if (typeof left === 'string' && typeof right === 'string') return compareStrings(left, right);
  if (typeof left !== 'object' && typeof left === typeof right) return Math.sign(Number(left) - Number(right));
  const order = typeof left === 'object' ? left.compareTo(right) : undefined;
  if (order !== undefined) return order;
  const wanted = typeof left === 'object' && left.compareTo(left) === undefined ? 'Comparable' : classNameOf(left);
  throw classCast(`class ${classNameOf(right)} cannot be cast to class ${wanted}`);
}

export function sortValues(items: Value[], compare: Compare = naturalOrder): Value[] {
  spend(items.length * 8);
  return items.sort(compare);
}

export function concurrentModification(): Error {
  return javaError('ConcurrentModificationException');
}

export function noSuchElement(message: string | null = null): Error {
  return javaError('NoSuchElementException', message);
}
