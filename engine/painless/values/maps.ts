// Maps and sets, which go through their entries in the order that Java's do.
import { javaError, unsupportedOperation } from '../errors';
import { reserve, spend } from '../machine';
import {
  type Compare,
  concurrentModification,
  JavaCollection,
  JavaIterator,
  joinTexts,
  naturalOrder,
  noSuchElement,
} from './collections';
import { areEqual, hashOf, JavaObject, keyOf, keyText, textOf, type Value } from './value';

export class Entry extends JavaObject {
  constructor(
    readonly name: Value,
    public value: Value,
    readonly className: string = 'Map.Entry',
  ) {
    super();
  }

  override key(): string {
    return this.keyFrom(`${keyText(this.name)}=${keyText(this.value)}`, 'Entry');
  }

  override hashCode(): number {
    return hashOf(this.name) ^ hashOf(this.value);
  }

  override toString(): string {
    return `${textOf(this.name)}=${textOf(this.value)}`;
  }
}

export abstract class JavaMap extends JavaObject {
  /** Counts the changes of its size, by which an iterator notices them. */
  changes = 0;

  abstract get(name: Value): Value;
  abstract has(name: Value): boolean;
  /** In order, in an array of their own. */
  abstract entries(): Entry[];

  size(): number {
    return this.entries().length;
  }

  put(_name: Value, _value: Value): Value {
    throw unsupportedOperation();
  }

  remove(_name: Value): Value {
    throw unsupportedOperation();
  }

  putAll(other: JavaMap): void {
    for (const { name, value } of other.entries()) this.put(name, value);
  }

  override key(): string {
    return this.keyFrom(this.entries().map(keyText).sort().join(), 'Map');
  }

  override hashCode(): number {
    return this.entries().reduce((hash, entry) => (hash + entry.hashCode()) | 0, 0);
  }

  override toString(): string {
    const show = (value: Value): string => (value === this ? '(this Map)' : textOf(value));
    return `{${joinTexts(this.entries().map(({ name, value }) => `${show(name)}=${show(value)}`))}}`;
  }
}

export class HashMap extends JavaMap {
  private readonly table = new Map<unknown, Entry>();
  /** The number of buckets that Java's table would have, which decides the order. 0 before it is first used. */
  private capacity = 0;

  constructor(readonly className: 'HashMap' | 'LinkedHashMap' = 'HashMap') {
    super();
  }

  override size(): number {
    return this.table.size;
  }

  get(name: Value): Value {
    return this.table.get(keyOf(name))?.value ?? null;
  }

  has(name: Value): boolean {
    return this.table.has(keyOf(name));
  }

  override put(name: Value, value: Value): Value {
    const key = keyOf(name);
    const entry = this.table.get(key);
    if (entry) {
      const old = entry.value;
      entry.value = value;
      return old;
    }
    reserve(this.table.size + 1, 2);
    this.table.set(key, new Entry(name, value));
    if (this.table.size > this.capacity * 0.75) this.capacity = this.capacity * 2 || 16;
    this.changes++;
    return null;
  }

  override remove(name: Value): Value {
    const old = this.get(name);
    if (this.table.delete(keyOf(name))) this.changes++;
    return old;
  }

  override putAll(other: JavaMap): void {
    if (other.size() > 0) this.expect(Math.ceil(other.size() / 0.75));
    super.putAll(other);
  }

  /** Sizes a table that has not been used yet. */
  expect(buckets: number): void {
    this.capacity ||= 2 ** Math.ceil(Math.log2(buckets));
  }

  entries(): Entry[] {
    const entries = [...this.table.values()];
    spend(entries.length * 4);
    if (this.className === 'LinkedHashMap' || entries.length < 2) return entries;
    const bucketOf = (hash: number): number => (hash ^ (hash >>> 16)) & (this.capacity - 1);
    return entries
      .map((entry) => ({ entry, bucket: bucketOf(hashOf(entry.name)) }))
      .sort((left, right) => left.bucket - right.bucket)
      .map(({ entry }) => entry);
  }
}

export class TreeMap extends JavaMap {
  readonly className = 'TreeMap';
  readonly sorted: Entry[] = [];

  constructor(readonly compare: Compare = naturalOrder) {
    super();
  }

  override size(): number {
    return this.sorted.length;
  }

  /** Its place, or the complement of the place where it would go. */
  search(name: Value): number {
    let [low, high] = [0, this.sorted.length - 1];
    while (low <= high) {
      const middle = (low + high) >>> 1;
      const order = this.compare(name, this.sorted[middle].name);
      if (order === 0) return middle;
      if (order > 0) low = middle + 1;
      else high = middle - 1;
    }
    return ~low;
  }

  get(name: Value): Value {
    const at = this.search(name);
    return at < 0 ? null : this.sorted[at].value;
  }

  has(name: Value): boolean {
    return this.search(name) >= 0;
  }

  override put(name: Value, value: Value): Value {
    if (this.sorted.length === 0) this.compare(name, name);
    const at = this.search(name);
    if (at >= 0) {
      const old = this.sorted[at].value;
      this.sorted[at].value = value;
      return old;
    }
    reserve(this.sorted.length + 1, 2 + ((this.sorted.length - ~at) >> 8));
    this.sorted.splice(~at, 0, new Entry(name, value));
    this.changes++;
    return null;
  }

  override remove(name: Value): Value {
    const at = this.search(name);
    if (at < 0) return null;
    this.changes++;
    spend((this.sorted.length - at) >> 6);
    return this.sorted.splice(at, 1)[0].value;
  }

  entries(): Entry[] {
    spend(this.sorted.length);
    return this.sorted.slice();
  }
}

export class ReadOnlyMap extends JavaMap {
  readonly className = 'Map';

  constructor(private readonly map: JavaMap) {
    super();
  }

  get(name: Value): Value {
    return this.map.get(name);
  }

  has(name: Value): boolean {
    return this.map.has(name);
  }

  entries(): Entry[] {
    return this.map.entries().map(({ name, value }) => new Entry(name, value, 'AbstractMap.SimpleImmutableEntry'));
  }
}

class MapIterator extends JavaIterator {
  private readonly entries: Entry[];
  private changes: number;
  private position = 0;
  private last: Entry | undefined;

  constructor(private readonly view: MapView) {
    super();
    this.entries = view.map.entries();
    this.changes = view.map.changes;
  }

  hasNext(): boolean {
    return this.position < this.entries.length;
  }

  next(): Value {
    if (this.changes !== this.view.map.changes) throw concurrentModification();
    if (!this.hasNext()) throw noSuchElement();
    this.last = this.entries[this.position++];
    return this.view.itemOf(this.last);
  }

  override remove(): void {
    if (!this.last) throw javaError('IllegalStateException');
    this.view.map.remove(this.last.name);
    [this.last, this.changes] = [undefined, this.view.map.changes];
  }
}

/** The values of a map; its subclasses are the keys and the entries. */
export class MapView extends JavaCollection {
  constructor(
    readonly map: JavaMap,
    readonly className: string = 'Collection',
  ) {
    super();
  }

  itemOf(entry: Entry): Value {
    return entry.value;
  }

  size(): number {
    return this.map.size();
  }

  iterator(): JavaIterator {
    return new MapIterator(this);
  }
}

/** A `Set` is the keys of a map, as in Java. Only a set in its own right can be added to. */
export class JavaSet extends MapView {
  constructor(map: JavaMap, className = 'Set') {
    super(map, className);
  }

  override itemOf(entry: Entry): Value {
    return entry.name;
  }

  override add(item: Value): boolean {
    if (this.className === 'Set') throw unsupportedOperation();
    return this.map.put(item, true) === null;
  }

  override contains(item: Value): boolean {
    return this.map.has(item);
  }

  override removeItem(item: Value): boolean {
    const isPresent = this.contains(item);
    this.map.remove(item);
    return isPresent;
  }

  override key(): string {
    return this.keyFrom(this.toArray().map(keyText).sort().join(), 'Set');
  }

  override hashCode(): number {
    return this.toArray().reduce<number>((hash, item) => (hash + hashOf(item)) | 0, 0);
  }
}

export class EntrySet extends JavaSet {
  override itemOf(entry: Entry): Value {
    return entry;
  }

  override contains(item: Value): boolean {
    return item instanceof Entry && this.map.has(item.name) && areEqual(this.map.get(item.name), item.value);
  }

  override removeItem(item: Value): boolean {
    return this.contains(item) && super.removeIf((entry) => areEqual(entry, item));
  }
}

export function hashSetOf(items: readonly Value[] = []): JavaSet {
  const set = new JavaSet(new HashMap(), 'HashSet');
  for (const item of items) set.add(item);
  return set;
}

export function hashMapOf(entries: Iterable<readonly [Value, Value]>): HashMap {
  const map = new HashMap();
  for (const [name, value] of entries) map.put(name, value);
  return map;
}
