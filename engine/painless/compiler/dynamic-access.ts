// Fields, elements and methods of `def`. Each place in a script remembers what it found for the last class it saw.
import { javaError, nullPointer } from '../errors';
import { findMember, memberKey, membersOf, typeNamed } from '../registry';
import { type Member, NUMBERS, type Type } from '../types';
import { JavaArray, JavaList } from '../values/lists';
import { JavaMap } from '../values/maps';
import { classNameOf, type Value } from '../values/value';
import { boxing, fromDef } from './casts';

type Receiver = NonNullable<Value>;
export type Getter = (target: Receiver) => Value;
export type Setter = (target: Receiver, value: Value) => void;

const toIndex = fromDef(NUMBERS.int) as (value: Value) => number;

export function cachedByClass<Found>(name: string, find: (type: Type) => Found): (target: Value) => Found {
  let lastClass: string | undefined;
  let found: Found;
  return (target) => {
    if (target === null) throw nullPointer(`cannot access method/field [${name}] from a null def reference`);
    const className = classNameOf(target);
    if (className !== lastClass) {
      found = find(typeNamed(className));
      lastClass = className;
    }
    return found;
  };
}

/** `x.name` is short for `x.getName()` or `x.isName()`. */
export function findGetter(type: Type, name: string): Member | undefined {
  const [getter, tester] = [`get${capitalized(name)}`, `is${capitalized(name)}`];
  return (
    membersOf(type).get(memberKey('method', tester, 0)) ??
    findMember(type, 'method', getter) ??
    findMember(type, 'method', tester)
  );
}

export function findSetter(type: Type, name: string): Member | undefined {
  return findMember(type, 'method', `set${capitalized(name)}`, 1);
}

export function dynamicGetter(type: Type, name: string): Getter {
  const getter = findGetter(type, name);
  if (getter) {
    const [{ run }, box] = [getter, boxing(getter.returns)];
    return getter.returns.isPrimitive ? (target) => box(run(target)) as Value : (run as Getter);
  }
  if (type.element && name === 'length') return (target) => (target as JavaArray).size();
  if (type.isA(typeNamed('Map'))) return (target) => (target as JavaMap).get(name);
  if (isListPlace(type, name)) return (target) => (target as JavaList).get(Number(name));
  throw javaError('IllegalArgumentException', `dynamic getter [${type.javaName}, ${name}] not found`);
}

export function dynamicSetter(type: Type, name: string): Setter {
  const setter = findSetter(type, name);
  if (setter) return (target, value) => setter.run(target, fromDef(setter.parameters[0])(value));
  if (type.isA(typeNamed('Map'))) return (target, value) => (target as JavaMap).put(name, value);
  if (isListPlace(type, name)) return (target, value) => (target as JavaList).set(Number(name), value);
  throw javaError('IllegalArgumentException', `dynamic setter [${type.javaName}, ${name}] not found`);
}

export function loadElement(target: Value, index: Value): Value {
  if (target instanceof JavaMap) return target.get(index);
  const sequence = asSequence(target);
  return sequence.get(placeIn(sequence, index));
}

export function storeElement(target: Value, index: Value, value: Value): void {
  if (target instanceof JavaMap) {
    target.put(index, value);
    return;
  }
  const sequence = asSequence(target);
  const element = sequence instanceof JavaArray ? typeNamed(sequence.className).element : undefined;
  sequence.set(placeIn(sequence, index), element ? (boxing(element)(fromDef(element)(value)) as Value) : value);
}

/** A negative index counts from the end. */
function placeIn(sequence: JavaList | JavaArray, index: Value): number {
  const place = toIndex(index);
  return place < 0 ? place + sequence.size() : place;
}

function asSequence(target: Value): JavaList | JavaArray {
  if (target instanceof JavaList || target instanceof JavaArray) return target;
  if (target === null) throw nullPointer('cannot access an element of a null reference');
  const { javaName } = typeNamed(classNameOf(target));
  throw javaError('IllegalArgumentException', `Attempting to address a non-array-like type [${javaName}] as an array.`);
}

function isListPlace(type: Type, name: string): boolean {
  if (!type.isA(typeNamed('List'))) return false;
  if (/^\d+$/.test(name)) return true;
  throw javaError('IllegalArgumentException', `Illegal list shortcut value [${name}].`);
}

function capitalized(name: string): string {
  return name[0].toUpperCase() + name.slice(1);
}
