import type { EngineError } from '../../common';
import { errorTypeOf, javaError, messageOf } from '../errors';
import type { ClassDefinition, Classes } from '../types';
import { JavaException } from '../values/objects';

/** A parent, a package, and the classes that have both, without their ending `Exception`. */
const FAMILIES: readonly (readonly [string, string, string])[] = [
  ['', 'java.lang', 'Runtime ReflectiveOperation CloneNotSupported Interrupted'],
  ['', 'java.text', 'Parse'],
  ['Runtime', 'java.lang', 'Arithmetic ArrayStore ClassCast IllegalArgument IllegalState IndexOutOfBounds'],
  ['Runtime', 'java.lang', 'NegativeArraySize NullPointer Security UnsupportedOperation'],
  ['Runtime', 'java.util', 'ConcurrentModification EmptyStack NoSuchElement'],
  ['Runtime', 'java.time', 'DateTime'],
  ['DateTime', 'java.time.format', 'DateTimeParse'],
  ['DateTime', 'java.time.temporal', 'UnsupportedTemporalType'],
  ['DateTime', 'java.time.zone', 'ZoneRules'],
  ['IllegalArgument', 'java.lang', 'NumberFormat'],
  ['IllegalArgument', 'java.util', 'IllegalFormat'],
  ['IllegalFormat', 'java.util', 'IllegalFormatConversion MissingFormatArgument UnknownFormatConversion'],
  ['IndexOutOfBounds', 'java.lang', 'ArrayIndexOutOfBounds StringIndexOutOfBounds'],
];

export function exceptionClasses(): Classes {
  const descendants = FAMILIES.flatMap(([parent, packageName, names]) =>
    names.split(' ').map((name) => [`${name}Exception`, define(`${name}Exception`, packageName, `${parent}Exception`)]),
  );
  return { Exception: define('Exception', 'java.lang'), ...Object.fromEntries(descendants) };
}

let classesByType: Map<string, string> | undefined;

/** Undefined for what a script cannot catch: Java's errors, such as the end of the loop limit. */
export function exceptionClassOf({ type }: EngineError): string | undefined {
  classesByType ??= new Map(Object.keys(exceptionClasses()).map((name) => [errorTypeOf(name), name]));
  return classesByType.get(type) ?? (type.endsWith('_error') ? undefined : 'RuntimeException');
}

function define(name: string, packageName: string, parent?: string): ClassDefinition {
  const create = (message: string | null = null): JavaException =>
    new JavaException(name, `${packageName}.${name}`, javaError(name, message));
  return {
    package: packageName,
    parents: parent ? [parent] : [],
    members: () => ({
      'new()': create,
      'new(String?)': create,
      'String getMessage|getLocalizedMessage()': (self: JavaException) => messageOf(self.error),
    }),
  };
}
