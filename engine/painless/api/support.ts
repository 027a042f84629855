// Shorthands for the tables of classes.
import { javaError } from '../errors';
import type { ClassDefinition, Members } from '../types';
import type { Compare } from '../values/collections';
import { JavaArray } from '../values/lists';
import { EnumValue, type JavaFunction } from '../values/objects';
import type { Value } from '../values/value';

/** Gives a function that defines classes of one package. `parents` are separated by spaces. */
export function inPackage(name: string): (parents?: string, members?: () => Members) => ClassDefinition {
  return (parents, members) => ({ package: name, parents: parents ? parents.split(' ') : [], members });
}

export function constants(type: string, values: Readonly<Record<string, unknown>>): Members {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [`static ${type} ${name}`, () => value]));
}

export function enumValues(className: string, names: string): EnumValue[] {
  return names.split(' ').map((name, ordinal) => new EnumValue(className, name, ordinal));
}

export function enumMembers(values: readonly EnumValue[]): Members {
  const [{ className }] = values;
  return {
    ...constants(className, Object.fromEntries(values.map((value) => [value.name, value]))),
    [`static ${className}[] values()`]: () => new JavaArray(className, [...values]),
    [`static ${className} valueOf(String)`]: (name: string) =>
      values.find((value) => value.name === name) ?? fail(`No enum constant ${className}.${name}`),
  };
}

/** Null stands for the natural order. */
export function comparing(comparator: JavaFunction | null): Compare | undefined {
  return comparator ? (comparator.call as Compare) : undefined;
}

export function testing({ call }: JavaFunction): (item: Value) => boolean {
  return (item) => call(item) === true;
}

export function mapping({ call }: JavaFunction): (item: Value) => Value {
  return (item) => call(item);
}

export function fail(message: string | null, className = 'IllegalArgumentException'): never {
  throw javaError(className, message);
}
