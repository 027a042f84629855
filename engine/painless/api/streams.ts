// Streams of objects and of primitives, and Optional.
import type { ClassDefinition, Classes, Members, Slot } from '../types';
import { type Compare, naturalOrder, sortValues } from '../values/collections';
import { ArrayList, JavaArray } from '../values/lists';
import { addLongs, longToInt } from '../values/longs';
import { hashSetOf } from '../values/maps';
import { boxer, unbox } from '../values/numbers';
import { Constant, JavaException, type JavaFunction } from '../values/objects';
import { drain, filterItems, limitItems, mapItems, Stream, streamOf } from '../values/streams';
import { doubleValue, type Long, textOf, type Value } from '../values/value';
import { comparing, fail, inPackage, mapping, testing } from './support';

export type Primitive = 'int' | 'long' | 'double';
/** Holds what a collector makes of all the items. */
export type Collector = Constant<(items: Value[]) => Value>;
type Optional = Constant<Value>;

export const PREFIXES = { int: 'Int', long: 'Long', double: 'Double' } as const;
export const PRIMITIVES = ['int', 'long', 'double'] as const;
const define = inPackage('java.util.stream');

export const streamClasses = (): Classes => ({
  BaseStream: define('', () => ({ 'Iterator iterator()': (self: Stream) => new ArrayList(drain(self)).iterator() })),
  Stream: define('BaseStream', () => ({ ...sharedMembers(''), ...objectMembers() })),
  Optional: inPackage('java.util')('', () => ({ ...optionalMembers(''), ...objectOptionalMembers() })),
  ...Object.fromEntries(PRIMITIVES.flatMap(primitiveClasses)),
});

function primitiveClasses(kind: Primitive): [string, ClassDefinition][] {
  const prefix = PREFIXES[kind];
  const util = inPackage('java.util');
  return [
    [`${prefix}Stream`, define('BaseStream', () => ({ ...sharedMembers(prefix), ...primitiveMembers(kind) }))],
    [`Optional${prefix}`, util('', () => optionalMembers(prefix, kind))],
    [`${prefix}SummaryStatistics`, util('', () => statisticsMembers(kind))],
  ];
}

function sharedMembers(prefix: string): Members {
  const [stream, optionalName] = [`${prefix}Stream`, `Optional${prefix}`];
  const first = (items: Iterable<Value>): Value[] => drain(limitItems(items, 1));
  const anyMatch = (self: Stream, test: (item: Value) => boolean): boolean => first(filterItems(self, test)).length > 0;
  const amount = (count: Long): number => (count < 0 ? fail(String(count)) : Number(count));
  return {
    [`static ${stream} empty()`]: () => streamOf([], stream),
    [`static ${stream} concat(${stream},${stream})`]: (one: Stream, other: Stream) =>
      one.pipe((items) => [...drain(items), ...drain(other)]),
    [`${stream} filter(${prefix}Predicate)`]: (self: Stream, test: JavaFunction) =>
      self.pipe((items) => filterItems(items, testing(test))),
    [`${stream} map(${prefix ? `${prefix}UnaryOperator` : 'Function'})`]: mappingTo(stream),
    [`${stream} flatMap(${prefix}Function)`]: flatteningTo(stream),
    [`${stream} peek(${prefix}Consumer)`]: (self: Stream, action: JavaFunction) =>
      self.pipe((items) => mapItems(items, (item) => (action.call(item), item))),
    [`${stream} distinct()`]: (self: Stream) =>
      self.pipe((items, seen = hashSetOf()) => filterItems(items, (item) => seen.add(item))),
    [`${stream} sorted()`]: (self: Stream) => self.pipe((items) => sortValues(drain(items))),
    [`${stream} limit(long)`]: (self: Stream, count: Long, most = amount(count)) =>
      self.pipe((items) => limitItems(items, most)),
    [`${stream} skip(long)`]: (self: Stream, count: Long, left = amount(count)) =>
      self.pipe((items) => filterItems(items, () => left-- <= 0)),
    [`${stream} sequential()`]: (self: Stream) => self,
    'long count()': (self: Stream) => drain(self).length,
    [`boolean anyMatch(${prefix}Predicate)`]: (self: Stream, test: JavaFunction) => anyMatch(self, testing(test)),
    [`boolean noneMatch(${prefix}Predicate)`]: (self: Stream, test: JavaFunction) => !anyMatch(self, testing(test)),
    [`boolean allMatch(${prefix}Predicate)`]: (self: Stream, test: JavaFunction) =>
      !anyMatch(self, (item) => !test.call(item)),
    [`${optionalName} findFirst|findAny()`]: (self: Stream) => reduced(first(self), (item) => item, optionalName),
    [`${optionalName} reduce(${prefix}BinaryOperator)`]: (self: Stream, combine: JavaFunction) =>
      reduced(drain(self), combine.call, optionalName),
    [`void forEach|forEachOrdered(${prefix}Consumer)`]: (self: Stream, action: JavaFunction) => {
      for (const item of self) action.call(item);
    },
    [`def collect(Supplier,${prefix ? `Obj${prefix}` : 'Bi'}Consumer,BiConsumer)`]: (
      self: Stream,
      create: JavaFunction,
      add: JavaFunction,
    ) => {
      const result = create.call();
      for (const item of self) add.call(result, item);
      return result;
    },
  };
}

function objectMembers(): Members {
  const toPrimitives = Object.values(PREFIXES).flatMap((prefix) => [
    [`${prefix}Stream mapTo${prefix}(To${prefix}Function)`, mappingTo(`${prefix}Stream`)],
    [`${prefix}Stream flatMapTo${prefix}(Function)`, flatteningTo(`${prefix}Stream`)],
  ]);
  const fold = (self: Stream, start: Value, combine: JavaFunction): Value =>
    drain(self).reduce((result, item) => combine.call(result, item), start);
  return {
    ...Object.fromEntries(toPrimitives),
    'static Stream of(def[])': (array: JavaArray) => streamOf([...array.items]),
    'Stream sorted(Comparator)': (self: Stream, order: JavaFunction) =>
      self.pipe((items) => sortValues(drain(items), comparing(order))),
    'Optional max(Comparator)': (self: Stream, order: JavaFunction) => extreme(drain(self), 1, comparing(order)),
    'Optional min(Comparator)': (self: Stream, order: JavaFunction) => extreme(drain(self), -1, comparing(order)),
    'def reduce(def,BinaryOperator)': fold,
    'def reduce(def,BiFunction,BinaryOperator)': fold,
    'def collect(Collector)': (self: Stream, collector: Collector) => collector.content(drain(self)),
    'def[] toArray()': (self: Stream) => new JavaArray('def', drain(self)),
  };
}

function primitiveMembers(kind: Primitive): Members {
  const [prefix, box] = [PREFIXES[kind], boxer(kind)];
  const stream = `${prefix}Stream`;
  const others = PRIMITIVES.filter((other) => other !== kind).map((other) => PREFIXES[other]);
  const conversions = others.map((to) => [
    `${to}Stream mapTo${to}(${prefix}To${to}Function)`,
    mappingTo(`${to}Stream`),
  ]);
  const widenings = PRIMITIVES.slice(PRIMITIVES.indexOf(kind) + 1).map((to) => [
    `${PREFIXES[to]}Stream as${PREFIXES[to]}Stream()`,
    (self: Stream) =>
      self.pipe((items) => mapItems(items, (item) => boxer(to)(Number(unbox(item)))), `${PREFIXES[to]}Stream`),
  ]);
  const range = (from: Long, to: Long): Stream => streamOf(countUp(from, to, box), stream);
  const ranges = {
    [`static ${stream} range(${kind},${kind})`]: range,
    [`static ${stream} rangeClosed(${kind},${kind})`]: (from: Long, to: Long) => range(from, addLongs(to, 1)),
  };
  return {
    ...Object.fromEntries([...conversions, ...widenings]),
    ...(kind !== 'double' && ranges),
    [`static ${stream} of(${kind}[])`]: (array: JavaArray) => streamOf([...array.items], stream),
    [`Stream mapToObj(${prefix}Function)`]: mappingTo('Stream'),
    'Stream boxed()': (self: Stream) => self.pipe((items) => items, 'Stream'),
    [`${kind} sum()`]: (self: Stream) => sumOf(drain(self), kind),
    'OptionalDouble average()': (self: Stream, items = drain(self)) =>
      optional(items.length === 0 ? null : doubleValue(averageOf(items, kind)), 'OptionalDouble'),
    [`Optional${prefix} max()`]: (self: Stream) => extreme(drain(self), 1, naturalOrder, `Optional${prefix}`),
    [`Optional${prefix} min()`]: (self: Stream) => extreme(drain(self), -1, naturalOrder, `Optional${prefix}`),
    [`${kind} reduce(${kind},${prefix}BinaryOperator)`]: (self: Stream, start: Long, combine: JavaFunction) =>
      unbox(drain(self).reduce((result, item) => combine.call(result, item), box(start))),
    [`${prefix}SummaryStatistics summaryStatistics()`]: (self: Stream) => statisticsOf(drain(self), kind),
    [`${kind}[] toArray()`]: (self: Stream) => new JavaArray(kind, drain(self)),
  };
}

function optionalMembers(prefix: string, kind?: Primitive): Members {
  const [name, type] = [`Optional${prefix}`, kind ?? 'def'];
  const open = (value: Value): Slot => (kind ? unbox(value) : value);
  const box = (value: Slot): Value => (kind ? boxer(kind)(value as Long) : (value as Value));
  const raise = (exception: Value): never => {
    throw exception instanceof JavaException ? exception.error : fail('not an exception', 'ClassCastException');
  };
  return {
    [`static ${name} empty()`]: () => optional(null, name),
    [`static ${name} of(${type})`]: (value: Slot) => optional(box(value) ?? fail(null, 'NullPointerException'), name),
    'boolean isPresent()': (self: Optional) => self.content !== null,
    [`${type} ${kind ? `getAs${prefix}` : 'get'}()`]: (self: Optional) =>
      open(self.content ?? fail('No value present', 'NoSuchElementException')),
    [`${type} orElse(${type})`]: (self: Optional, otherwise: Slot) => open(self.content ?? box(otherwise)),
    [`${type} orElseGet(${prefix}Supplier)`]: (self: Optional, create: JavaFunction) =>
      open(self.content ?? create.call()),
    [`${type} orElseThrow(Supplier)`]: (self: Optional, create: JavaFunction) =>
      open(self.content ?? raise(create.call())),
    [`void ifPresent(${prefix}Consumer)`]: (self: Optional, action: JavaFunction) =>
      self.content !== null && action.call(self.content),
  };
}

function objectOptionalMembers(): Members {
  return {
    'static Optional ofNullable(def)': optional,
    'Optional map(Function)': (self: Optional, change: JavaFunction) =>
      self.content === null ? self : optional(change.call(self.content)),
    'Optional filter(Predicate)': (self: Optional, test: JavaFunction) =>
      self.content === null || test.call(self.content) ? self : optional(null),
    'Optional flatMap(Function)': (self: Optional, change: JavaFunction) => {
      const result = self.content === null ? self : change.call(self.content);
      return result instanceof Constant && result.className === 'Optional'
        ? result
        : fail('not an Optional', 'ClassCastException');
    },
  };
}

function statisticsMembers(kind: Primitive): Members {
  type Statistics = Constant<Value[]>;
  const largest = { int: 2n ** 31n - 1n, long: 2n ** 63n - 1n };
  const bound = (sign: 1 | -1): Long => {
    if (kind === 'double') return sign * Infinity;
    const exact = sign > 0 ? largest[kind] : -largest[kind] - 1n;
    return kind === 'int' ? Number(exact) : exact;
  };
  const end = (sign: 1 | -1) => (self: Statistics) =>
    self.content.length === 0 ? bound(sign > 0 ? -1 : 1) : unbox(extreme(self.content, sign).content);
  const total = kind === 'double' ? kind : 'long';
  return {
    'long getCount()': (self: Statistics) => self.content.length,
    [`${total} getSum()`]: (self: Statistics) => sumOf(self.content, total),
    [`${kind} getMax()`]: end(1),
    [`${kind} getMin()`]: end(-1),
    'double getAverage()': (self: Statistics) => averageOf(self.content, kind),
  };
}

export function statisticsOf(items: Value[], kind: Primitive): Value {
  return new Constant(`${PREFIXES[kind]}SummaryStatistics`, items);
}

/** Java's streams add doubles with Kahan's compensation. */
export function sumOf(items: readonly Value[], kind: Primitive): Long {
  if (kind !== 'double') {
    const total = items.reduce<Long>((sum, item) => addLongs(sum, unbox(item)), 0);
    return kind === 'int' ? longToInt(total) : total;
  }
  let [sum, excess, plain] = [0, 0, 0];
  for (const item of items) {
    const corrected = Number(unbox(item)) - excess;
    [sum, excess, plain] = [sum + corrected, sum + corrected - sum - corrected, plain + Number(unbox(item))];
  }
  return Number.isFinite(plain) ? sum - excess : plain;
}

export function averageOf(items: readonly Value[], kind: Primitive): number {
  return items.length === 0 ? 0 : Number(sumOf(items, kind === 'int' ? 'long' : kind)) / items.length;
}

/** The first of the largest items, or with a `sign` of -1 of the smallest. */
export function extreme(items: Value[], sign: 1 | -1, compare: Compare = naturalOrder, className?: string): Optional {
  return reduced(items, (best, item) => (compare(best, item) * sign >= 0 ? best : item), className);
}

export function reduced(items: Value[], combine: (left: Value, right: Value) => Value, className?: string): Optional {
  if (items.length === 0) return optional(null, className);
  return optional(items.reduce((left, right) => combine(left, right)) ?? fail(null, 'NullPointerException'), className);
}

function optional(value: Value, className = 'Optional'): Optional {
  return new Constant(className, value, () =>
    value === null ? `${className}.empty` : `${className}[${textOf(value)}]`,
  );
}

function mappingTo(className: string): (self: Stream, change: JavaFunction) => Stream {
  return (self, change) => self.pipe((items) => mapItems(items, mapping(change)), className);
}

function flatteningTo(className: string): (self: Stream, change: JavaFunction) => Stream {
  return (self, change) =>
    self.pipe(function* (items) {
      for (const inner of mapItems(items, mapping(change))) {
        if (inner instanceof Stream && inner.className === className) yield* inner;
        else if (inner !== null) fail(`flatMap needs a function that gives a ${className}`, 'ClassCastException');
      }
    }, className);
}

function* countUp(from: Long, to: Long, box: (value: Long) => Value): Generator<Value> {
  for (let value = from; value < to; value = addLongs(value, 1)) yield box(value);
}
