import { checkIndex, javaError, unsupportedOperation } from '../errors';
import { reserve, spend } from '../machine';
import { concurrentModification, JavaCollection, JavaIterator, noSuchElement } from './collections';
import { areEqual, hashOf, JavaObject, keyText, type Value } from './value';

export abstract class JavaList extends JavaCollection {
  /** Counts the changes of its size, by which an iterator notices them. */
  changes = 0;

  abstract get(index: number): Value;

  set(_index: number, _item: Value): Value {
    throw unsupportedOperation();
  }

  insert(_index: number, _item: Value): void {
    throw unsupportedOperation();
  }

  removeAt(_index: number): Value {
    throw unsupportedOperation();
  }

  override add(item: Value): boolean {
    this.insert(this.size(), item);
    return true;
  }

  iterator(from = 0): ListIterator {
    return new ListIterator(this, from);
  }

  /** Puts as many items as it has in their places. */
  overwrite(items: readonly Value[]): void {
    items.forEach((item, at) => this.set(at, item));
  }

  override equals(other: Value): boolean {
    if (!(other instanceof JavaList) || other.size() !== this.size()) return false;
    return this.toArray().every((item, at) => areEqual(item, other.get(at)));
  }

  override key(): string {
    return this.keyFrom(this.toArray().map(keyText).join(), 'List');
  }

  override hashCode(): number {
    return this.toArray().reduce<number>((hash, item) => (Math.imul(hash, 31) + hashOf(item)) | 0, 1);
  }
}

/** Also stands for the other lists and queues, which differ in speed alone. */
export class ArrayList extends JavaList {
  constructor(
    protected items: Value[] = [],
    readonly className: string = 'ArrayList',
  ) {
    super();
  }

  size(): number {
    return this.items.length;
  }

  get(index: number): Value {
    return this.items[checkIndex(index, this.items.length)];
  }

  override set(index: number, item: Value): Value {
    const old = this.get(index);
    this.items[index] = item;
    return old;
  }

  override insert(index: number, item: Value): void {
    const { length } = this.items;
    if (index < 0 || index > length) throw javaError('IndexOutOfBoundsException', `Index: ${index}, Size: ${length}`);
    reserve(length + 1, 1 + ((length - index) >> 8));
    if (index === length) this.items.push(item);
    else this.items.splice(index, 0, item);
    this.changes++;
  }

  override removeAt(index: number): Value {
    spend((this.items.length - checkIndex(index, this.items.length)) >> 6);
    this.changes++;
    return this.items.splice(index, 1)[0];
  }

  override removeIf(test: (item: Value) => boolean): boolean {
    const { changes } = this;
    const kept = this.toArray().filter((item) => !test(item));
    if (changes !== this.changes) throw concurrentModification();
    if (kept.length === this.items.length) return false;
    this.items = kept;
    this.changes++;
    return true;
  }

  override forEach(action: (item: Value) => unknown): void {
    const { changes } = this;
    for (let at = 0; at < this.items.length && changes === this.changes; at++) action(this.items[at]);
    if (changes !== this.changes) throw concurrentModification();
  }

  override toArray(): Value[] {
    spend(this.items.length);
    return this.items.slice();
  }
}

/** A list whose size is fixed, and which without `write` is read-only. */
export class ListView extends JavaList {
  readonly className = 'List';

  constructor(
    private readonly source: Pick<JavaList, 'size' | 'get'>,
    private readonly write?: (index: number, item: Value) => Value,
  ) {
    super();
  }

  size(): number {
    return this.source.size();
  }

  get(index: number): Value {
    return this.source.get(index);
  }

  override set(index: number, item: Value): Value {
    return this.write ? this.write(index, item) : super.set(index, item);
  }
}

export class SubList extends JavaList {
  readonly className = 'List';

  constructor(
    private readonly whole: JavaList,
    private readonly from: number,
    private to: number,
  ) {
    super();
    if (from < 0) throw javaError('IndexOutOfBoundsException', `fromIndex = ${from}`);
    if (to > whole.size()) throw javaError('IndexOutOfBoundsException', `toIndex = ${to}`);
    if (from > to) throw javaError('IllegalArgumentException', `fromIndex(${from}) > toIndex(${to})`);
    this.changes = whole.changes;
  }

  size(): number {
    if (this.changes !== this.whole.changes) throw concurrentModification();
    return this.to - this.from;
  }

  get(index: number): Value {
    return this.whole.get(this.from + checkIndex(index, this.size()));
  }

  override set(index: number, item: Value): Value {
    return this.whole.set(this.from + checkIndex(index, this.size()), item);
  }

  override insert(index: number, item: Value): void {
    this.whole.insert(this.from + checkIndex(index, this.size() + 1), item);
    this.resized(1);
  }

  override removeAt(index: number): Value {
    const old = this.whole.removeAt(this.from + checkIndex(index, this.size()));
    this.resized(-1);
    return old;
  }

  private resized(by: number): void {
    this.to += by;
    this.changes = this.whole.changes;
  }
}

export class ListIterator extends JavaIterator {
  override readonly className = 'ListIterator';
  private last = -1;
  private changes: number;

  constructor(
    private readonly list: JavaList,
    public position: number,
  ) {
    super();
    this.changes = list.changes;
  }

  hasNext(): boolean {
    return this.position !== this.list.size();
  }

  next(): Value {
    return this.moveOver(this.position, this.position + 1);
  }

  previous(): Value {
    return this.moveOver(this.position - 1, this.position - 1);
  }

  override remove(): void {
    this.list.removeAt(this.lastIndex());
    this.resume(this.last);
  }

  add(item: Value): void {
    this.list.insert(this.position, item);
    this.resume(this.position + 1);
  }

  set(item: Value): void {
    this.list.set(this.lastIndex(), item);
  }

  private moveOver(index: number, position: number): Value {
    if (this.changes !== this.list.changes) throw concurrentModification();
    if (index < 0 || index >= this.list.size()) throw noSuchElement();
    this.last = index;
    this.position = position;
    return this.list.get(index);
  }

  private lastIndex(): number {
    if (this.last < 0) throw javaError('IllegalStateException');
    if (this.changes !== this.list.changes) throw concurrentModification();
    return this.last;
  }

  private resume(position: number): void {
    [this.position, this.last, this.changes] = [position, -1, this.list.changes];
  }
}

/** Its items are boxed, whatever their type. */
export class JavaArray extends JavaObject {
  readonly className: string;

  constructor(
    elementType: string,
    readonly items: Value[],
  ) {
    super();
    this.className = `${elementType}[]`;
    spend(items.length);
  }

  size(): number {
    return this.items.length;
  }

  get(index: number): Value {
    return this.items[checkIndex(index, this.items.length, 'ArrayIndexOutOfBoundsException')];
  }

  set(index: number, item: Value): Value {
    const old = this.get(index);
    this.items[index] = item;
    return old;
  }
}
