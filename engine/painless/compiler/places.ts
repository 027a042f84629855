// Variables, fields and elements: reading them, and assigning to them.
import { compileError, nullPointer } from '../errors';
import { machine } from '../machine';
import { boxOf, findMember, findType, typeNamed } from '../registry';
import type { Expression, Expressions } from '../syntax/tree';
import { DEF, NUMBERS, type Slot, type Type } from '../types';
import type { JavaArray } from '../values/lists';
import type { JavaMap } from '../values/maps';
import type { Value } from '../values/value';
import { OPERATORS } from './arithmetic';
import { boxing, cast, fromDef } from './casts';
import * as dynamic from './dynamic-access';
import { castBack } from './dynamic-operators';
import { withKnownNumber } from './known-numbers';
import { applyOperator } from './operators';
import { docValueShortcut } from './shortcuts';
import { constant, type Expectation, type Frame, type Run, type Scope, type Typed } from './scope';

/** A field or an element. `key` is an element's index, and null for a field. */
interface Place {
  readonly type: Type;
  readonly target: Run;
  readonly key: Run;
  readonly load: (target: Value, key: Value) => Slot;
  readonly store?: (target: Value, key: Value, value: Slot) => void;
}

const NO_KEY: Run = () => null;

export function compileName(node: Expressions['name'], scope: Scope): Typed {
  const variable = scope.find(node.name);
  if (!variable) throw notAValue(node, node.name);
  const { type, slot } = variable;
  scope.unit.usedVariables.set(node.name, (scope.unit.usedVariables.get(node.name) ?? 0) + 1);
  return { type, run: (frame) => frame[slot] };
}

/** The class that an expression such as `Map.Entry` names, if it names one. */
export function staticTypeOf(node: Expression, scope: Scope): Type | undefined {
  const name = unresolvedName(node, scope);
  return name === undefined ? undefined : findType(name);
}

/** A dotted name that does not start with a variable. */
export function unresolvedName(node: Expression, scope: Scope): string | undefined {
  if (node.kind === 'name') return scope.find(node.name) ? undefined : node.name;
  const start = node.kind === 'field' ? unresolvedName(node.target, scope) : undefined;
  return node.kind === 'field' && start !== undefined ? `${start}.${node.name}` : undefined;
}

/** True for a dotted name in which no class is to be found. */
export function isUnknownName(node: Expression, scope: Scope): boolean {
  if (unresolvedName(node, scope) === undefined || staticTypeOf(node, scope)) return false;
  return node.kind !== 'field' || isUnknownName(node.target, scope);
}

export function compileField(node: Expressions['field'], scope: Scope): Typed {
  if (staticTypeOf(node, scope) || isUnknownName(node, scope)) throw notAValue(node, unresolvedName(node, scope) ?? '');
  const owner = staticTypeOf(node.target, scope);
  if (owner) {
    const member = findMember(owner, 'constant', node.name);
    if (!member) throw compileError(node, `field [${owner.javaName}, ${node.name}] not found`);
    return constant(member.returns, member.run());
  }
  const { type, target, load } = fieldPlace(node, scope);
  const { offset, isNullSafe } = node;
  if (isNullSafe) requireNullable(node, type);
  const run: Run = (frame) => {
    const receiver = target(frame) as Value;
    if (isNullSafe && receiver === null) return null;
    machine.offset = offset;
    return load(receiver, null);
  };
  return withKnownNumber(node, scope, { type, run: node.name === 'value' ? docValueShortcut(node, scope, run) : run });
}

export function compileIndex(node: Expressions['index'], scope: Scope): Typed {
  const { type, target, key, load } = elementPlace(node, scope);
  const { offset } = node;
  const run: Run = (frame) => {
    const receiver = target(frame) as Value;
    const index = key(frame) as Value;
    machine.offset = offset;
    return load(receiver, index);
  };
  return withKnownNumber(node, scope, { type, run });
}

export function requireNullable(node: Expression, type: Type): void {
  if (type.isPrimitive) throw compileError(node, 'Result of null safe operator must be nullable');
}

export function compileAssignment(node: Expressions['assignment'], scope: Scope, expectation: Expectation): Typed {
  if (node.target.kind === 'name') return assignVariable(node, node.target, scope, expectation);
  const { type, target, key, load, store } = writablePlace(node.target, scope);
  const { offset } = node.target;
  const oldSlot = scope.owner.slotCount++;
  const value = assignedValue(node, { type, run: (frame) => frame[oldSlot] }, scope);
  const { operator, givesOldValue } = node;
  const run = (frame: Frame): Slot => {
    const receiver = target(frame) as Value;
    const index = key(frame) as Value;
    machine.offset = offset;
    if (operator) frame[oldSlot] = load(receiver, index);
    const result = value(frame);
    machine.offset = offset;
    store(receiver, index, result);
    return givesOldValue ? frame[oldSlot] : result;
  };
  return { type, run };
}

function assignVariable(
  node: Expressions['assignment'],
  name: Expressions['name'],
  scope: Scope,
  { isDiscarded }: Expectation,
): Typed {
  const old = compileName(name, scope);
  const { slot = 0, isReadOnly } = scope.find(name.name) ?? {};
  if (isReadOnly || slot < scope.owner.firstOwnSlot) throw compileError(name, `Variable [${name.name}] is read-only.`);
  scope.unit.assignedVariables.add(name.name);
  const value = assignedValue(node, old, scope);
  if (!node.givesOldValue || isDiscarded) return { type: old.type, run: (frame) => (frame[slot] = value(frame)) };
  const run = (frame: Frame): Slot => {
    const before = frame[slot];
    frame[slot] = value(frame);
    return before;
  };
  return { type: old.type, run };
}

function assignedValue(node: Expressions['assignment'], old: Typed, scope: Scope): Run {
  const operator = OPERATORS.get(node.operator ?? '');
  if (!node.operator || !operator) return scope.valueAs(node.value, old.type).run;
  const right = scope.value(node.value);
  // Text can be added only to text, so a `def` that holds a number fails here.
  const isText = node.operator === '+' && [old.type, right.type].some(({ name }) => name === 'String');
  const left = isText ? cast(old, typeNamed('String'), {}, node) : old;
  const operands = { node: { offset: node.offset, left: node.target, right: node.value }, left, right };
  const result = applyOperator(node.operator, operator, operands);
  if (old.type !== DEF) return cast(result, old.type, { explicit: true }, node).run;
  return (frame) => castBack(old.run(frame) as Value, result.run(frame) as Value);
}

function writablePlace(node: Expression, scope: Scope): Required<Place> {
  if (node.kind === 'index') return elementPlace(node, scope);
  if (node.kind !== 'field') throw compileError(node, 'invalid assignment: cannot assign a value to this expression');
  if (node.isNullSafe)
    throw compileError(node, 'invalid assignment: cannot assign a value to a null safe operation [?.]');
  if (unresolvedName(node, scope) !== undefined) {
    compileField(node, scope);
    throw compileError(node, `invalid assignment: cannot assign a value to read-only field [${node.name}]`);
  }
  const { store, ...place } = fieldPlace(node, scope);
  if (!store) throw compileError(node, `invalid assignment: cannot assign a value to read-only field [${node.name}]`);
  return { ...place, store };
}

function fieldPlace(node: Expressions['field'], scope: Scope): Place {
  const { name } = node;
  const receiver = scope.value(node.target);
  const type = boxOf(receiver.type);
  const base = { target: cast(receiver, DEF, {}, node).run, key: NO_KEY };
  if (type.element) {
    if (name !== 'length') throw compileError(node, `Field [${name}] does not exist for type [${type.javaName}].`);
    return { ...base, type: NUMBERS.int, load: (array) => (present(array, name) as JavaArray).size() };
  }
  const getter = type === DEF ? undefined : dynamic.findGetter(type, name);
  if (getter) {
    const setter = dynamic.findSetter(type, name);
    const store: Place['store'] = setter && ((target, _key, value) => setter.run(present(target, name), value));
    return { ...base, type: getter.returns, load: (target) => getter.run(present(target, name)), store };
  }
  const isShortcut = type.isA(typeNamed('Map')) || (type.isA(typeNamed('List')) && /^\d/.test(name));
  if (type !== DEF && !isShortcut) throw compileError(node, `field [${type.javaName}, ${name}] not found`);
  const getterFor = dynamic.cachedByClass(name, (actual) => dynamic.dynamicGetter(actual, name));
  const setterFor = dynamic.cachedByClass(name, (actual) => dynamic.dynamicSetter(actual, name));
  return {
    ...base,
    type: DEF,
    load: type.isA(typeNamed('Map'))
      ? (target) => (present(target, name) as JavaMap).get(name)
      : (target) => getterFor(target)(target as NonNullable<Value>),
    store: (target, _key, value) => setterFor(target)(target as NonNullable<Value>, value as Value),
  };
}

function elementPlace(node: Expressions['index'], scope: Scope): Required<Place> {
  const { type, run: target } = scope.value(node.target);
  const isSequence = type.element !== undefined || type.isA(typeNamed('List'));
  if (!isSequence && type !== DEF && !type.isA(typeNamed('Map'))) {
    throw compileError(node, `Illegal array access on type [${type.javaName}].`);
  }
  const key = scope.valueAs(node.index, isSequence ? NUMBERS.int : DEF).run;
  const element = type.element ?? DEF;
  const [box, unbox] = [boxing(element), fromDef(element)];
  return {
    type: element,
    target,
    key,
    load: element.isPrimitive ? (array, index) => unbox(dynamic.loadElement(array, index)) : dynamic.loadElement,
    store: (receiver, index, value) => dynamic.storeElement(receiver, index, box(value) as Value),
  };
}

export function present(receiver: Slot, name: string): Slot {
  if (receiver === null) throw nullPointer(`cannot access method/field [${name}] from a null reference`);
  return receiver;
}

function notAValue(node: Expression, name: string): Error {
  const type = findType(name);
  if (!type) return compileError(node, `cannot resolve symbol [${name}]`);
  return compileError(node, `value required: instead found unexpected type [${type.javaName}]`);
}
