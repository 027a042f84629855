// How Java's values are held. A script sees only these, through the members listed in `api/`, never their properties.
import { doubleToString, floatToString } from '../../json';

/** A `number` is an Integer. Every other kind of number is `Boxed`. */
export type Value = null | boolean | number | string | JavaObject;

/** A `bigint` only past 2^53, so that `===` and `<` work on any two. */
export type Long = number | bigint;

let lastIdentity = 0;
const identities = new WeakMap<JavaObject, number>();

export abstract class JavaObject {
  /** Its type as a script would name it. */
  abstract readonly className: string;

  equals(other: Value): boolean {
    return this === other || (other instanceof JavaObject && this.key() === other.key());
  }

  /** What stands for it in a JavaScript Map: the same for objects that are equal. */
  key(): unknown {
    return this;
  }

  hashCode(): number {
    const key = this.key();
    if (typeof key === 'string') return hashOf(key);
    if (!identities.has(this)) identities.set(this, Math.imul(++lastIdentity, 0x61c88647) >>> 1);
    return identities.get(this) ?? 0;
  }

  /** Undefined where the two cannot be compared. */
  compareTo(_other: Value): number | undefined {
    return undefined;
  }

  toString(): string {
    return `${this.className}@${this.hashCode().toString(16)}`;
  }

  /** A key that no text of a user's is: U+FFFF is not a character. */
  protected keyFrom(content: string, kind = this.className): string {
    return `\uffff${kind}:${content}`;
  }
}

export type BoxName = 'Byte' | 'Short' | 'Character' | 'Long' | 'Float' | 'Double';

export class Boxed extends JavaObject {
  declare readonly className: BoxName;
  declare readonly value: Long;

  // Assigned, not declared as fields: this is the most frequent allocation in a script.
  constructor(className: BoxName, value: Long) {
    super();
    this.className = className;
    this.value = value;
  }

  override equals(other: Value): boolean {
    return other instanceof Boxed && other.className === this.className && Object.is(other.value, this.value);
  }

  override key(): string {
    return this.keyFrom(this.toString());
  }

  override hashCode(): number {
    if (this.className === 'Float') return floatBits(Number(this.value));
    if (this.className !== 'Long' && this.className !== 'Double') return Number(this.value);
    const bits = this.className === 'Long' ? BigInt(this.value) : doubleBits(Number(this.value));
    return Number(BigInt.asIntN(32, bits ^ (bits >> 32n)));
  }

  override compareTo(other: Value): number | undefined {
    if (!(other instanceof Boxed) || other.className !== this.className) return undefined;
    const isNarrow = this.className === 'Byte' || this.className === 'Short' || this.className === 'Character';
    return isNarrow ? Number(this.value) - Number(other.value) : compareNumbers(this.value, other.value);
  }

  override toString(): string {
    if (this.className === 'Double') return doubleToString(Number(this.value));
    if (this.className === 'Float') return floatToString(Number(this.value));
    return this.className === 'Character' ? String.fromCharCode(Number(this.value)) : String(this.value);
  }
}

export function longValue(value: Long): Boxed {
  return new Boxed('Long', value);
}

export function doubleValue(value: number): Boxed {
  return new Boxed('Double', value);
}

export function classNameOf(value: NonNullable<Value>): string {
  if (typeof value === 'object') return value.className;
  return typeof value === 'string' ? 'String' : typeof value === 'number' ? 'Integer' : 'Boolean';
}

/** True for an instance of `Number`, which a Character is not. */
export function isJavaNumber(value: Value): value is number | Boxed {
  return typeof value === 'number' || (value instanceof Boxed && value.className !== 'Character');
}

/** Java's `String.valueOf`. */
export function textOf(value: Value): string {
  return typeof value === 'string' ? value : value === null ? 'null' : value.toString();
}

export function areEqual(left: Value, right: Value): boolean {
  return left === right || (left instanceof JavaObject && left.equals(right));
}

export function keyOf(value: Value): unknown {
  return typeof value === 'object' && value !== null ? value.key() : value;
}

export function hashOf(value: Value): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'boolean') return value ? 1231 : 1237;
  if (typeof value !== 'string') return value?.hashCode() ?? 0;
  let hash = 0;
  for (let at = 0; at < value.length; at++) hash = (Math.imul(hash, 31) + value.charCodeAt(at)) | 0;
  return hash;
}

/** Java's total order: -0.0 is below 0.0, and NaN above everything. */
export function compareNumbers(left: Long, right: Long): number {
  if (left < right) return -1;
  if (left > right) return 1;
  if (Object.is(left, right)) return 0;
  return Number.isNaN(left) || Object.is(right, -0) ? (Number.isNaN(right) ? -1 : 1) : -1;
}

export function compareStrings(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let at = 0; at < shared; at++) {
    const difference = left.charCodeAt(at) - right.charCodeAt(at);
    if (difference !== 0) return difference;
  }
  return left.length - right.length;
}

export function doubleBits(value: number): bigint {
  return Number.isNaN(value) ? 0x7ff8000000000000n : new BigInt64Array(Float64Array.of(value).buffer)[0];
}

export function floatBits(value: number): number {
  return Number.isNaN(value) ? 0x7fc00000 : new Int32Array(Float32Array.of(value).buffer)[0];
}

/** A text that is the same for equal values and for no others, to make up the key of a collection. */
export function keyText(value: Value): string {
  const key = keyOf(value);
  return typeof key === 'string' ? `${key.length}:${key}` : key instanceof JavaObject ? `@${key.hashCode()}` : `${key}`;
}
