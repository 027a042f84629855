import { unsupportedOperation } from '../errors';
import type { Classes, Members } from '../types';
import { concurrentModification, noSuchElement } from '../values/collections';
import { ArrayList, JavaList } from '../values/lists';
import { Entry, EntrySet, HashMap, JavaMap, JavaSet, MapView, TreeMap } from '../values/maps';
import type { JavaFunction } from '../values/objects';
import { areEqual, classNameOf, type Value } from '../values/value';
import { comparing, fail, inPackage } from './support';
import { comparatorBy } from './functions';

const define = inPackage('java.util');
const IMMUTABLE_ENTRY = 'AbstractMap.SimpleImmutableEntry';

export const mapClasses = (): Classes => ({
  Map: define('', () => ({ ...mapMembers(), ...computingMembers(), ...searchingMembers(), ...getByPathMembers() })),
  HashMap: define('Map', () => hashMapConstructors('HashMap')),
  LinkedHashMap: define('HashMap', () => hashMapConstructors('LinkedHashMap')),
  SortedMap: define('Map', () => ({
    'def firstKey()': (self: TreeMap) => keyAt(self, 0),
    'def lastKey()': (self: TreeMap) => keyAt(self, -1),
  })),
  NavigableMap: define('SortedMap', () => ({
    ...neighbourMembers(
      'def',
      'Key',
      (self: TreeMap) => self,
      (entry) => entry.name,
    ),
    ...neighbourMembers('Map.Entry', 'Entry', (self: TreeMap) => self, snapshot),
    'Map.Entry firstEntry()': (self: TreeMap) => (self.size() === 0 ? null : snapshot(self.sorted[0])),
    'Map.Entry lastEntry()': (self: TreeMap) => (self.size() === 0 ? null : snapshot(self.sorted[self.size() - 1])),
  })),
  TreeMap: define('NavigableMap', () => ({
    'new()': () => new TreeMap(),
    'new(Comparator?)': (order: JavaFunction | null) => new TreeMap(comparing(order)),
  })),
  'Map.Entry': define('', entryMembers),
  'AbstractMap.SimpleEntry': define('Map.Entry', () => ({
    'new(def,def)': (name: Value, value: Value) => new Entry(name, value, 'AbstractMap.SimpleEntry'),
  })),
  [IMMUTABLE_ENTRY]: define('Map.Entry', () => ({
    'new(def,def)': (name: Value, value: Value) => new Entry(name, value, IMMUTABLE_ENTRY),
  })),
});

function mapMembers(): Members {
  const holds = (self: JavaMap, name: Value, value: Value): boolean =>
    self.has(name) && areEqual(self.get(name), value);
  return {
    'int size()': (self: JavaMap) => self.size(),
    'boolean isEmpty()': (self: JavaMap) => self.size() === 0,
    'def get(def)': (self: JavaMap, name: Value) => self.get(name),
    'def getOrDefault(def,def)': (self: JavaMap, name: Value, otherwise: Value) =>
      self.get(name) ?? (self.has(name) ? null : otherwise),
    'boolean containsKey(def)': (self: JavaMap, name: Value) => self.has(name),
    'boolean containsValue(def)': (self: JavaMap, value: Value) => new MapView(self).contains(value),
    'def put(def,def)': (self: JavaMap, name: Value, value: Value) => self.put(name, value),
    'def putIfAbsent(def,def)': (self: JavaMap, name: Value, value: Value) => self.get(name) ?? self.put(name, value),
    'void putAll(Map)': (self: JavaMap, other: JavaMap) => self.putAll(other),
    'def remove(def)': (self: JavaMap, name: Value) => self.remove(name),
    'boolean remove(def,def)': (self: JavaMap, name: Value, value: Value) =>
      holds(self, name, value) && (self.remove(name), true),
    'def replace(def,def)': (self: JavaMap, name: Value, value: Value) =>
      self.has(name) ? self.put(name, value) : null,
    'boolean replace(def,def,def)': (self: JavaMap, name: Value, old: Value, value: Value) =>
      holds(self, name, old) && (self.put(name, value), true),
    'void clear()': (self: JavaMap) => self.entries().forEach(({ name }) => self.remove(name)),
    'Set keySet()': (self: JavaMap) => new JavaSet(self),
    'Set entrySet()': (self: JavaMap) => new EntrySet(self),
    'Collection values()': (self: JavaMap) => new MapView(self),
  };
}

function computingMembers(): Members {
  const settle = (self: JavaMap, name: Value, value: Value): Value => {
    if (value === null) self.remove(name);
    else self.put(name, value);
    return value;
  };
  const each = (self: JavaMap, action: JavaFunction): JavaMap => {
    const { changes } = self;
    for (const { name, value } of self.entries()) action.call(name, value);
    if (changes !== self.changes) throw concurrentModification();
    return self;
  };
  return {
    'def compute(def,BiFunction)': (self: JavaMap, name: Value, change: JavaFunction) =>
      settle(self, name, change.call(name, self.get(name))),
    'def computeIfAbsent(def,Function)': (self: JavaMap, name: Value, create: JavaFunction) =>
      self.get(name) ?? settle(self, name, create.call(name)),
    'def computeIfPresent(def,BiFunction)': (self: JavaMap, name: Value, change: JavaFunction) =>
      self.get(name) === null ? null : settle(self, name, change.call(name, self.get(name))),
    'def merge(def,def,BiFunction)': (self: JavaMap, name: Value, value: Value, combine: JavaFunction) => {
      if (value === null) fail(null, 'NullPointerException');
      return settle(self, name, self.get(name) === null ? value : combine.call(self.get(name), value));
    },
    'void replaceAll(BiFunction)': (self: JavaMap, change: JavaFunction) =>
      self.entries().forEach(({ name, value }) => self.put(name, change.call(name, value))),
    'void forEach(BiConsumer)': each,
    'def each(BiConsumer)': each,
  };
}

function searchingMembers(): Members {
  const on = (action: JavaFunction) => (entry: Entry) => action.call(entry.name, entry.value);
  const results = (self: JavaMap, change: JavaFunction): Value[] => self.entries().map(on(change));
  return {
    'List collect(BiFunction)': (self: JavaMap, change: JavaFunction) => new ArrayList(results(self, change)),
    'List findResults(BiFunction)': (self: JavaMap, change: JavaFunction) =>
      new ArrayList(results(self, change).filter((result) => result !== null)),
    'int count(BiPredicate)': (self: JavaMap, test: JavaFunction) => self.entries().filter(on(test)).length,
    'boolean every(BiPredicate)': (self: JavaMap, test: JavaFunction) => self.entries().every(on(test)),
    'Map.Entry find(BiPredicate)': (self: JavaMap, test: JavaFunction) => self.entries().find(on(test)) ?? null,
    'Map findAll(BiPredicate)': (self: JavaMap, test: JavaFunction) => {
      const found = self instanceof TreeMap ? new TreeMap() : new HashMap('LinkedHashMap');
      for (const { name, value } of self.entries().filter(on(test))) found.put(name, value);
      return found;
    },
  };
}

function entryMembers(): Members {
  const byKey = (order: JavaFunction | null = null): JavaFunction =>
    comparatorBy((entry) => asEntry(entry).name, order);
  const byValue = (order: JavaFunction | null = null): JavaFunction =>
    comparatorBy((entry) => asEntry(entry).value, order);
  return {
    'def getKey()': (self: Entry) => self.name,
    'def getValue()': (self: Entry) => self.value,
    'def setValue(def)': (self: Entry, value: Value) => {
      if (self.className === IMMUTABLE_ENTRY) throw unsupportedOperation();
      const old = self.value;
      self.value = value;
      return old;
    },
    'static Comparator comparingByKey()': byKey,
    'static Comparator comparingByKey(Comparator)': byKey,
    'static Comparator comparingByValue()': byValue,
    'static Comparator comparingByValue(Comparator)': byValue,
  };
}

/** `floor`, `ceiling`, `lower` and `higher` of a sorted map or set. */
export function neighbourMembers<Self>(
  returns: string,
  suffix: string,
  mapOf: (self: Self) => TreeMap,
  show: (entry: Entry) => Value,
): Members {
  // How far from the key's own place, and from the place where a missing key would go.
  const steps = { floor: [0, -1], lower: [-1, -1], ceiling: [0, 0], higher: [1, 0] };
  const members = Object.entries(steps).map(([name, [ifFound, ifMissing]]) => [
    `${returns} ${name}${suffix}(def)`,
    (self: Self, key: Value) => {
      const at = mapOf(self).search(key);
      const entry = mapOf(self).sorted[at >= 0 ? at + ifFound : ~at + ifMissing];
      return entry ? show(entry) : null;
    },
  ]);
  return Object.fromEntries(members);
}

export function getByPathMembers(): Members {
  return { 'Object getByPath(String)': getByPath, 'Object getByPath(String,Object)': getByPath };
}

function getByPath(self: Value, path: string, otherwise?: Value): Value {
  if (path === '' || path.split('.').includes('')) fail(path === '' ? 'Missing path' : `Extra '.' in path [${path}]`);
  let found: Value | undefined = self;
  for (const key of path.split('.')) {
    if (found instanceof JavaMap) found = found.has(key) ? found.get(key) : undefined;
    else if (found instanceof JavaList) {
      if (!/^\d+$/.test(key)) fail(`Could not parse [${key}] as a int index into list at path [${path}]`);
      found = Number(key) < found.size() ? found.get(Number(key)) : undefined;
    } else if (found !== undefined) fail(`Non-container at [${key}] in path [${path}]`);
  }
  if (found !== undefined) return found;
  return otherwise === undefined ? fail(`Could not find value at path [${path}]`) : otherwise;
}

function hashMapConstructors(name: HashMap['className']): Members {
  const copy = (other?: JavaMap): HashMap => {
    const map = new HashMap(name);
    if (other) map.putAll(other);
    return map;
  };
  return { 'new()': copy, 'new(Map)': copy, 'def clone()': copy };
}

function keyAt(map: TreeMap, end: 0 | -1): Value {
  const entry = map.sorted.at(end);
  if (!entry) throw noSuchElement();
  return entry.name;
}

function snapshot({ name, value }: Entry): Entry {
  return new Entry(name, value, IMMUTABLE_ENTRY);
}

function asEntry(value: Value): Entry {
  if (value instanceof Entry) return value;
  return fail(
    `${value === null ? 'null' : classNameOf(value)} cannot be cast to java.util.Map.Entry`,
    'ClassCastException',
  );
}
