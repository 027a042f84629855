// The types that a script can name, and how the tables in `api/` describe them.
import type { NumberKind } from './values/numbers';
import type { Value } from './values/value';

/** A value where its static type is known: a primitive is not boxed, so a long may be a `bigint`. */
export type Slot = Value | bigint;

/** Gets the receiver, if there is one, and then the arguments, each already of its declared type. */
export type Implementation = (...values: never[]) => unknown;

/**
 * By signature: `int indexOf(String)`, `static double PI`, `static int max(int,int)`, `new(String)`. A reference other
 * than `def` and `Object` must not be null unless its type ends in `?`. One row may serve several names: `a|b(int)`.
 */
export type Members = Readonly<Record<string, Implementation>>;

export interface ClassDefinition {
  readonly package: string;
  /** The nearest first, since its members win. */
  readonly parents?: readonly string[];
  /** For an interface that a lambda can stand for: the signature of its one method. */
  readonly functional?: string;
  readonly members?: () => Members;
}

export type Classes = Readonly<Record<string, ClassDefinition>>;

export interface Signature {
  readonly name: string;
  readonly returns: Type;
  readonly parameters: readonly Type[];
}

export interface Member extends Signature {
  readonly kind: 'method' | 'static' | 'constant' | 'constructor';
  readonly run: (...values: Slot[]) => Slot;
}

export class Type {
  /** Set for the primitive numbers and `char`. */
  number: NumberKind | undefined;
  isPrimitive = false;
  /** Set for an array. */
  element: Type | undefined;
  /** Itself, and then everything that it extends or implements. */
  readonly lineage = new Set<Type>([this]);

  constructor(
    readonly name: string,
    readonly javaName: string = name,
    readonly definition?: ClassDefinition,
  ) {}

  isA(other: Type): boolean {
    return this === other || this.lineage.has(other);
  }
}

function primitive(name: string, number?: NumberKind): Type {
  return Object.assign(new Type(name), { number, isPrimitive: true });
}

export const DEF = new Type('def');
export const VOID = primitive('void');
export const BOOLEAN = primitive('boolean');
export const NUMBERS: Readonly<Record<NumberKind, Type>> = {
  byte: primitive('byte', 'byte'),
  short: primitive('short', 'short'),
  char: primitive('char', 'char'),
  int: primitive('int', 'int'),
  long: primitive('long', 'long'),
  float: primitive('float', 'float'),
  double: primitive('double', 'double'),
};
