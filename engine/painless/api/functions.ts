// The interfaces that a lambda can stand for.
import type { ClassDefinition, Classes, Members, Slot } from '../types';
import { type Compare, naturalOrder } from '../values/collections';
import { BOX_NAMES, boxer, type NumberKind, unbox } from '../values/numbers';
import { type Call, JavaFunction } from '../values/objects';
import { areEqual, type Value } from '../values/value';
import { comparing } from './support';

const PRIMITIVES = { Int: 'int', Long: 'long', Double: 'double' };

export function functionClasses(): Classes {
  const classes: Record<string, ClassDefinition> = {
    Comparator: { ...functional('int compare(def,def)', comparatorMembers), package: 'java.util' },
    Function: functional('def apply(def)', () => ({
      'static Function identity()': () => new JavaFunction('Function', (value) => value),
      'Function andThen(Function)': (self: JavaFunction, next: JavaFunction) =>
        new JavaFunction('Function', (value) => next.call(self.call(value))),
      'Function compose(Function)': (self: JavaFunction, first: JavaFunction) =>
        new JavaFunction('Function', (value) => self.call(first.call(value))),
    })),
    Predicate: functional('boolean test(def)', () => ({
      'static Predicate isEqual(def)': (wanted: Value) => predicate((value) => areEqual(wanted, value)),
      'Predicate negate()': (self: JavaFunction) => predicate((value) => !self.call(value)),
      'Predicate and(Predicate)': (self: JavaFunction, other: JavaFunction) =>
        predicate((value) => self.call(value) && other.call(value)),
      'Predicate or(Predicate)': (self: JavaFunction, other: JavaFunction) =>
        predicate((value) => self.call(value) || other.call(value)),
    })),
    UnaryOperator: { ...functional('def apply(def)'), parents: ['Function'] },
    BiFunction: functional('def apply(def,def)'),
    BinaryOperator: { ...functional('def apply(def,def)'), parents: ['BiFunction'] },
    BiPredicate: functional('boolean test(def,def)'),
    Consumer: functional('void accept(def)'),
    BiConsumer: functional('void accept(def,def)'),
    Supplier: functional('def get()'),
    BooleanSupplier: functional('boolean getAsBoolean()'),
  };
  for (const [name, type] of Object.entries(PRIMITIVES)) {
    classes[`${name}Function`] = functional(`def apply(${type})`);
    classes[`${name}Predicate`] = functional(`boolean test(${type})`);
    classes[`${name}Consumer`] = functional(`void accept(${type})`);
    classes[`Obj${name}Consumer`] = functional(`void accept(def,${type})`);
    classes[`${name}Supplier`] = functional(`${type} getAs${name}()`);
    classes[`To${name}Function`] = functional(`${type} applyAs${name}(def)`);
    classes[`To${name}BiFunction`] = functional(`${type} applyAs${name}(def,def)`);
    classes[`${name}BinaryOperator`] = functional(`${type} applyAs${name}(${type},${type})`);
    for (const [other, result] of Object.entries(PRIMITIVES)) {
      const converter = other === name ? `${name}UnaryOperator` : `${name}To${other}Function`;
      classes[converter] = functional(`${result} applyAs${other}(${type})`);
    }
  }
  return classes;
}

export function comparatorBy(keyFor: (item: Value) => Value, order: JavaFunction | null = null): JavaFunction {
  const compare = comparing(order) ?? naturalOrder;
  return comparator((left, right) => compare(keyFor(left), keyFor(right)));
}

export function reversed(order: JavaFunction | null = null): JavaFunction {
  const compare = comparing(order) ?? naturalOrder;
  return comparator((left, right) => compare(right, left));
}

function comparatorMembers(): Members {
  const by = (key: JavaFunction, order?: JavaFunction): JavaFunction => comparatorBy((item) => key.call(item), order);
  const then = (self: JavaFunction, next: JavaFunction): JavaFunction =>
    comparator((left, right) => (self.call(left, right) || next.call(left, right)) as number);
  const thenBy = (self: JavaFunction, key: JavaFunction, order?: JavaFunction): JavaFunction =>
    then(self, by(key, order));
  const withNulls = (place: number) => (order: JavaFunction | null) =>
    comparator((left, right) => {
      if (left === null || right === null) return left === right ? 0 : left === null ? place : -place;
      return comparing(order)?.(left, right) ?? 0;
    });
  const byPrimitives = Object.keys(PRIMITIVES).flatMap((name) => [
    [`static Comparator comparing${name}(To${name}Function)`, by],
    [`Comparator thenComparing${name}(To${name}Function)`, thenBy],
  ]);
  return {
    ...Object.fromEntries(byPrimitives),
    'static Comparator comparing(Function)': by,
    'static Comparator comparing(Function,Comparator)': by,
    'static Comparator naturalOrder()': () => comparator(naturalOrder),
    'static Comparator reverseOrder()': reversed,
    'static Comparator nullsFirst(Comparator?)': withNulls(-1),
    'static Comparator nullsLast(Comparator?)': withNulls(1),
    'Comparator reversed()': reversed,
    'Comparator thenComparing(Comparator)': then,
    'Comparator thenComparing(Function,Comparator)': thenBy,
  };
}

function functional(signature: string, further?: () => Members): ClassDefinition {
  const members = (): Members => {
    const [returns, , ...parameters] = signature.split(/[ (,)]/);
    const boxed = (value: Slot, at: number): Value =>
      (parameters[at] in BOX_NAMES ? boxer(parameters[at] as NumberKind)(value as number) : value) as Value;
    const call = (self: JavaFunction, ...values: Slot[]): Slot => {
      const result = self.call(...values.map(boxed));
      return returns in BOX_NAMES ? unbox(result) : result;
    };
    return { [signature]: call, ...further?.() };
  };
  return { package: 'java.util.function', functional: signature, members };
}

function comparator(compare: Compare): JavaFunction {
  return new JavaFunction('Comparator', compare);
}

function predicate(test: Call): JavaFunction {
  return new JavaFunction('Predicate', test);
}
