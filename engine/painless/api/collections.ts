// Iterables, lists, queues and sets.
import type { Classes, Members } from '../types';
import * as collections from '../values/collections';
import type { JavaCollection, JavaIterable, JavaIterator } from '../values/collections';
import { ArrayList, JavaArray, type JavaList, type ListIterator, SubList } from '../values/lists';
import { HashMap, JavaSet, TreeMap } from '../values/maps';
import type { JavaFunction } from '../values/objects';
import { streamOf } from '../values/streams';
import { areEqual, textOf, type Value } from '../values/value';
import { getByPathMembers, neighbourMembers } from './maps';
import { numberAs } from './numbers';
import { comparing, fail, inPackage, mapping, testing } from './support';
import { requireNumber } from './utilities';

const define = inPackage('java.util');

export const collectionClasses = (): Classes => ({
  Iterable: inPackage('java.lang')('', iterableMembers),
  Collection: define('Iterable', collectionMembers),
  List: define('Collection', () => ({ ...listMembers(), ...getByPathMembers() })),
  Queue: define('Collection', () => ({
    'boolean offer(def)': (self: JavaList, item: Value) => self.add(item),
    'def peek()': peek(0),
    'def poll()': poll(0),
    'def element()': required(peek(0)),
    'def remove()': required(poll(0)),
  })),
  Deque: define('Queue', dequeMembers),
  ArrayList: define('List', () => listConstructors('ArrayList')),
  Vector: define('List', () => listConstructors('Vector')),
  LinkedList: define('List Deque', () => listConstructors('LinkedList')),
  ArrayDeque: define('Deque', () => listConstructors('ArrayDeque')),
  Stack: define('Vector', () => ({
    'new()': () => new ArrayList([], 'Stack'),
    'def push(def)': (self: JavaList, item: Value) => (self.add(item), item),
    'def pop()': required(poll(-1), 'EmptyStackException'),
    'def peek()': required(peek(-1), 'EmptyStackException'),
    'boolean empty()': (self: JavaList) => self.size() === 0,
  })),
  Set: define('Collection', () => ({ 'boolean remove(def)': (self: JavaSet, item: Value) => self.removeItem(item) })),
  HashSet: define('Set', () => setConstructors('HashSet', 'HashMap')),
  LinkedHashSet: define('HashSet', () => setConstructors('LinkedHashSet', 'LinkedHashMap')),
  SortedSet: define('Set', () => ({
    'def first()': required((self: JavaSet) => (self.map as TreeMap).sorted[0].name),
    'def last()': required((self: JavaSet) => (self.map as TreeMap).sorted[self.size() - 1].name),
  })),
  NavigableSet: define('SortedSet', () =>
    neighbourMembers(
      'def',
      '',
      (self: JavaSet) => self.map as TreeMap,
      (entry) => entry.name,
    ),
  ),
  TreeSet: define('NavigableSet', () => ({
    'new()': () => new JavaSet(new TreeMap(), 'TreeSet'),
    'new(Comparator?)': (order: JavaFunction | null) => new JavaSet(new TreeMap(comparing(order)), 'TreeSet'),
  })),
  Iterator: define('', () => ({
    'boolean hasNext()': (self: JavaIterator) => self.hasNext(),
    'def next()': (self: JavaIterator) => self.next(),
    'void remove()': (self: JavaIterator) => self.remove(),
    'void forEachRemaining(Consumer)': (self: JavaIterator, action: JavaFunction) => {
      while (self.hasNext()) action.call(self.next());
    },
  })),
  ListIterator: define('Iterator', () => ({
    'boolean hasPrevious()': (self: ListIterator) => self.position > 0,
    'int nextIndex()': (self: ListIterator) => self.position,
    'int previousIndex()': (self: ListIterator) => self.position - 1,
    'void add(def)': (self: ListIterator, item: Value) => self.add(item),
    'void set(def)': (self: ListIterator, item: Value) => self.set(item),
  })),
});

function iterableMembers(): Members {
  const sum = (items: Value[]): number =>
    items.reduce<number>((total, item) => total + Number(numberAs(requireNumber(item), 'double')), 0);
  return {
    'Iterator iterator()': (self: JavaIterable) => self.iterator(),
    'void forEach(Consumer)': (self: JavaIterable, action: JavaFunction) => self.forEach(mapping(action)),
    'def each(Consumer)': (self: JavaIterable, action: JavaFunction) => (self.forEach(mapping(action)), self),
    'def eachWithIndex(ObjIntConsumer)': (self: JavaIterable, action: JavaFunction) => {
      self.toArray().forEach((item, at) => action.call(item, at));
      return self;
    },
    'boolean any(Predicate)': (self: JavaIterable, test: JavaFunction) => self.toArray().some(testing(test)),
    'boolean every(Predicate)': (self: JavaIterable, test: JavaFunction) => self.toArray().every(testing(test)),
    'List asList()': (self: JavaIterable) => (self instanceof ArrayList ? self : new ArrayList(self.toArray())),
    'Collection asCollection()': (self: JavaIterable) =>
      self instanceof collections.JavaCollection ? self : new ArrayList(self.toArray()),
    'List findResults(Function)': (self: JavaIterable, change: JavaFunction) =>
      new ArrayList(
        self
          .toArray()
          .map(mapping(change))
          .filter((item) => item !== null),
      ),
    'Map groupBy(Function)': (self: JavaIterable, keyFor: JavaFunction) => {
      const groups = new HashMap('LinkedHashMap');
      self.forEach((item) => {
        const key = keyFor.call(item);
        if (!groups.has(key)) groups.put(key, new ArrayList());
        (groups.get(key) as JavaList).add(item);
      });
      return groups;
    },
    'String join(String)': (self: JavaIterable, separator: string) =>
      collections.joinTexts(self.toArray().map(textOf), separator),
    'double sum()': (self: JavaIterable) => sum(self.toArray()),
    'double sum(ToDoubleFunction)': (self: JavaIterable, worth: JavaFunction) =>
      sum(self.toArray().map(mapping(worth))),
  };
}

function collectionMembers(): Members {
  const findResult = (self: JavaCollection, otherwise: Value, change: JavaFunction): Value => {
    let result: Value = null;
    self.toArray().some((item) => (result = change.call(item)) !== null);
    return result ?? otherwise;
  };
  return {
    'int size()': (self: JavaCollection) => self.size(),
    'boolean isEmpty()': (self: JavaCollection) => self.size() === 0,
    'boolean add(def)': (self: JavaCollection, item: Value) => self.add(item),
    'boolean addAll(Collection)': (self: JavaCollection, other: JavaCollection) => addAll(self, other.toArray()),
    'void clear()': (self: JavaCollection) => self.removeIf(() => true),
    'boolean contains(def)': (self: JavaCollection, item: Value) => self.contains(item),
    'boolean containsAll(Collection)': (self: JavaCollection, other: JavaCollection) =>
      other.toArray().every((item) => self.contains(item)),
    'boolean removeAll(Collection)': (self: JavaCollection, other: JavaCollection) =>
      self.removeIf((item) => other.contains(item)),
    'boolean retainAll(Collection)': (self: JavaCollection, other: JavaCollection) =>
      self.removeIf((item) => !other.contains(item)),
    'boolean removeIf(Predicate)': (self: JavaCollection, test: JavaFunction) => self.removeIf(testing(test)),
    'Stream stream()': (self: JavaCollection) => streamOf(self.toArray()),
    'def[] toArray()': (self: JavaCollection) => new JavaArray('def', self.toArray()),
    'List collect(Function)': (self: JavaCollection, change: JavaFunction) =>
      new ArrayList(self.toArray().map(mapping(change))),
    'def collect(Collection,Function)': (self: JavaCollection, into: JavaCollection, change: JavaFunction) => {
      addAll(into, self.toArray().map(mapping(change)));
      return into;
    },
    'def find(Predicate)': (self: JavaCollection, test: JavaFunction) => self.toArray().find(testing(test)) ?? null,
    'List findAll(Predicate)': (self: JavaCollection, test: JavaFunction) =>
      new ArrayList(self.toArray().filter(testing(test))),
    'def findResult(Function)': (self: JavaCollection, change: JavaFunction) => findResult(self, null, change),
    'def findResult(def,Function)': findResult,
    'List split(Predicate)': (self: JavaCollection, test: JavaFunction) => {
      const parts = [new ArrayList(), new ArrayList()];
      self.forEach((item) => parts[test.call(item) ? 0 : 1].add(item));
      return new ArrayList(parts);
    },
  };
}

function listMembers(): Members {
  const iterator = (self: JavaList, from = 0): ListIterator =>
    from < 0 || from > self.size() ? fail(`Index: ${from}`, 'IndexOutOfBoundsException') : self.iterator(from);
  return {
    'def get(int)': (self: JavaList, index: number) => self.get(index),
    'def set(int,def)': (self: JavaList, index: number, item: Value) => self.set(index, item),
    'void add(int,def)': (self: JavaList, index: number, item: Value) => self.insert(index, item),
    'def remove(int)': (self: JavaList, index: number) => self.removeAt(index),
    'int getLength()': (self: JavaList) => self.size(),
    'boolean addAll(int,Collection)': (self: JavaList, index: number, other: JavaCollection) =>
      other.toArray().map((item, at) => self.insert(index + at, item)).length > 0,
    'int indexOf(def)': (self: JavaList, wanted: Value) => self.toArray().findIndex((item) => areEqual(wanted, item)),
    'int lastIndexOf(def)': (self: JavaList, wanted: Value) =>
      self.toArray().findLastIndex((item) => areEqual(wanted, item)),
    'ListIterator listIterator()': iterator,
    'ListIterator listIterator(int)': iterator,
    'void replaceAll(UnaryOperator)': (self: JavaList, change: JavaFunction) =>
      self.overwrite(self.toArray().map(mapping(change))),
    'void sort(Comparator?)': (self: JavaList, order: JavaFunction | null) =>
      self.overwrite(collections.sortValues(self.toArray(), comparing(order))),
    'List subList(int,int)': (self: JavaList, from: number, to: number) => new SubList(self, from, to),
  };
}

function dequeMembers(): Members {
  const addFirst = (self: JavaList, item: Value): boolean => (self.insert(0, item), true);
  return {
    'void addFirst|push(def)': addFirst,
    'boolean offerFirst(def)': addFirst,
    'void addLast(def)': (self: JavaList, item: Value) => self.add(item),
    'boolean offerLast(def)': (self: JavaList, item: Value) => self.add(item),
    'def peekFirst()': peek(0),
    'def peekLast()': peek(-1),
    'def pollFirst()': poll(0),
    'def pollLast()': poll(-1),
    'def getFirst()': required(peek(0)),
    'def getLast()': required(peek(-1)),
    'def removeFirst|pop()': required(poll(0)),
    'def removeLast()': required(poll(-1)),
    'boolean remove|removeFirstOccurrence(def)': (self: JavaList, item: Value) => self.removeItem(item),
  };
}

function listConstructors(name: string): Members {
  const copy = (items: JavaCollection): ArrayList => new ArrayList(items.toArray(), name);
  return { 'new()': () => new ArrayList([], name), 'new(Collection)': copy, 'def clone()': copy };
}

function setConstructors(name: string, table: HashMap['className']): Members {
  const copy = (items?: JavaCollection): JavaSet => {
    const map = new HashMap(table);
    map.expect(Math.max(16, Math.floor((items?.size() ?? 0) / 0.75) + 1));
    items?.forEach((item) => map.put(item, true));
    return new JavaSet(map, name);
  };
  return { 'new()': copy, 'new(Collection)': copy, 'def clone()': copy };
}

function addAll(collection: JavaCollection, items: readonly Value[]): boolean {
  return items.filter((item) => collection.add(item)).length > 0;
}

function peek(end: 0 | -1): (self: JavaList) => Value {
  return (self) => (self.size() === 0 ? null : self.get(end && self.size() - 1));
}

function poll(end: 0 | -1): (self: JavaList) => Value {
  return (self) => (self.size() === 0 ? null : self.removeAt(end && self.size() - 1));
}

function required<Self extends JavaCollection>(
  take: (self: Self) => Value,
  exception = 'NoSuchElementException',
): (self: Self) => Value {
  return (self) => (self.size() === 0 ? fail(null, exception) : take(self));
}
