// JSON as it was typed: key order, long digits and the difference between 1 and 1.0 all survive.
import { doubleToString, floatToString } from './java-numbers';

/** A number written with a fraction or an exponent. Whole numbers are `number`, or `bigint` past 2^53. */
export class Decimal {
  constructor(
    readonly value: number,
    readonly text: string,
  ) {}

  toString(): string {
    return this.text;
  }
}

/** A Map, so that numeric keys keep their order and `__proto__` is a key like any other. */
export class JsonObject extends Map<string, JsonValue> {
  /** The text this was parsed from and the offset of its opening brace, for errors that carry a position. */
  origin: string | undefined = undefined;
  offset = 0;
}

export type JsonScalar = boolean | number | bigint | Decimal | string;
export type JsonValue = null | JsonScalar | JsonValue[] | JsonObject;

/** Text that is already JSON, such as a stored `_source`. */
export class RawJson {
  constructor(readonly text: string) {}
}

/**
 * What a response is built from. Plain objects are for keys of our own, and leave out `undefined` members;
 * keys that come from a user belong in a Map.
 */
export type Output =
  | undefined
  | null
  | JsonScalar
  | RawJson
  | readonly Output[]
  | ReadonlyMap<string, Output>
  | { readonly [key: string]: Output };

export type OutputObject = Record<string, Output>;

/** Prints as Java prints a double: `3.0`, `1.0E10`. */
export function double(value: number): Decimal {
  return new Decimal(value, doubleToString(value));
}

/** Prints as Java prints a float: the fewest digits that tell it from its float neighbours. */
export function float(value: number): Decimal {
  return new Decimal(Math.fround(value), floatToString(value));
}

export function isObject(value: unknown): value is JsonObject {
  return value instanceof JsonObject;
}

export function isNumber(value: unknown): value is number | bigint | Decimal {
  return typeof value === 'number' || typeof value === 'bigint' || value instanceof Decimal;
}

export function isScalar(value: unknown): value is JsonScalar {
  return typeof value === 'string' || typeof value === 'boolean' || isNumber(value);
}

/** The canonical form of a whole number: a `number` wherever that is exact. */
export function wholeNumber(value: bigint): number | bigint {
  const approximate = Number(value);
  return Number.isSafeInteger(approximate) ? approximate : value;
}

/** Elasticsearch takes one item wherever it takes a list. */
export function asList(value: JsonValue | undefined): JsonValue[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? value : [value];
}

export function objectOf(members: Readonly<Record<string, JsonValue | undefined>>): JsonObject {
  const object = new JsonObject();
  for (const [key, value] of Object.entries(members)) if (value !== undefined) object.set(key, value);
  return object;
}

export function deepCopy<Value extends JsonValue>(value: Value): Value {
  if (Array.isArray(value)) return value.map(deepCopy) as Value;
  if (!isObject(value)) return value;
  const copy = new JsonObject();
  for (const [key, member] of value as JsonObject) copy.set(key, deepCopy(member));
  return copy as Value;
}

/** Ignores key order, but tells 1 from 1.0, as Java's maps do. */
export function deepEqual(left: JsonValue | undefined, right: JsonValue | undefined): boolean {
  if (left instanceof Decimal) return right instanceof Decimal && left.value === right.value;
  if (Array.isArray(left)) {
    return Array.isArray(right) && left.length === right.length && left.every((item, at) => deepEqual(item, right[at]));
  }
  if (!isObject(left)) return left === right;
  return isObject(right) && left.size === right.size && [...left].every(([key, at]) => deepEqual(at, right.get(key)));
}

/** The name that Elasticsearch's error messages give to the first token of a value. */
export function tokenName(value: JsonValue | undefined): string {
  if (value === null || value === undefined) return 'VALUE_NULL';
  if (Array.isArray(value)) return 'START_ARRAY';
  if (isObject(value)) return 'START_OBJECT';
  if (typeof value === 'string') return 'VALUE_STRING';
  return typeof value === 'boolean' ? 'VALUE_BOOLEAN' : 'VALUE_NUMBER';
}

/** A value as Java's `toString` shows it, which is how error messages quote it: `{a=1, b=[x, y]}`. */
export function javaString(value: JsonValue | undefined): string {
  if (Array.isArray(value)) return `[${value.map(javaString).join(', ')}]`;
  if (isObject(value)) return `{${[...value].map(([key, member]) => `${key}=${javaString(member)}`).join(', ')}}`;
  return value instanceof Decimal ? doubleToString(value.value) : String(value ?? null);
}
