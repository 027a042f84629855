// Calls of methods, constructors, the script's own functions and those of its context.
import { compileError, javaError } from '../errors';
import { machine } from '../machine';
import { boxOf, findMember, findType, functionalSignature, memberKey } from '../registry';
import type { Expression, Expressions } from '../syntax/tree';
import { DEF, type Member, type Signature, type Slot, type Type } from '../types';
import type { Value } from '../values/value';
import { boxing, cast, type Conversion, fromDef } from './casts';
import { cachedByClass } from './dynamic-access';
import { isUnknownName, present, requireNullable, staticTypeOf, unresolvedName } from './places';
import { HOST_SLOT, type Run, type Scope, type Typed } from './scope';
import { docValueShortcut } from './shortcuts';
import { UnboundFunction } from './unbound-function';

type Call = Expressions['call'];

export function compileCall(node: Call, scope: Scope): Typed {
  const { name, values } = node;
  if (isUnknownName(node.target, scope)) {
    throw compileError(node, `cannot resolve symbol [${unresolvedName(node.target, scope)}]`);
  }
  const owner = staticTypeOf(node.target, scope);
  if (owner) {
    const member = findMember(owner, 'static', name, values.length);
    if (!member) throw compileError(node, `static method [${owner.javaName}, ${name}/${values.length}] not found`);
    return { type: member.returns, run: invocation(member.run, argumentsFor(member, values, scope), node.offset) };
  }
  const receiver = scope.value(node.target);
  const target = cast(receiver, DEF, {}, node.target).run;
  if (!node.isNullSafe) return callMethod(node, receiver.type, target, scope);
  const slot = scope.owner.slotCount++;
  const { type, run } = callMethod(node, receiver.type, (frame) => frame[slot], scope);
  requireNullable(node, type);
  return { type, run: (frame) => ((frame[slot] = target(frame)) === null ? null : run(frame)) };
}

export function compileNewObject(node: Expressions['newObject'], scope: Scope): Typed {
  const type = findType(node.type.name);
  if (!type) throw compileError(node, `Not a type [${node.type.name}].`);
  const member = findMember(type, 'constructor', 'new', node.values.length);
  if (!member) throw compileError(node, `constructor [${type.javaName}, <init>/${node.values.length}] not found`);
  return { type, run: invocation(member.run, argumentsFor(member, node.values, scope), node.offset) };
}

export function compileLocalCall(node: Expressions['localCall'], scope: Scope): Typed {
  const { name, values, offset } = node;
  const host: Run = (frame) => frame[HOST_SLOT];
  const own = scope.unit.functions.get(`${name}/${values.length}`);
  if (own) {
    const operands = argumentsFor(own, values, scope);
    const run: Run = (frame) =>
      own.invoke(
        host(frame),
        operands.map((operand) => operand(frame)),
      );
    return { type: own.returns, run };
  }
  const member = scope.unit.contextFunctions.get(memberKey('method', name, values.length));
  if (!member) throw compileError(node, `Unknown call [${name}] with [${values.length}] arguments.`);
  return { type: member.returns, run: invocation(member.run, [host, ...argumentsFor(member, values, scope)], offset) };
}

function callMethod(node: Call, receiverType: Type, target: Run, scope: Scope): Typed {
  const { name, values, offset } = node;
  if (receiverType === DEF) {
    const operands = values.map((value) => {
      const isFunction = value.kind === 'lambda' || value.kind === 'reference';
      return cast(scope.value(value), DEF, { internal: !isFunction }, value).run;
    });
    const run = invocation(dynamicMethod(name, values.length), [target, ...operands], offset);
    return { type: DEF, run: name === 'size' && values.length === 0 ? docValueShortcut(node, scope, run) : run };
  }
  const type = boxOf(receiverType);
  const member = findMember(type, 'method', name, values.length);
  if (!member) throw compileError(node, `member method [${type.javaName}, ${name}/${values.length}] not found`);
  const receiver: Run = (frame) => {
    const value = target(frame);
    machine.offset = offset;
    return present(value, name);
  };
  const operands = [receiver, ...argumentsFor(member, values, scope)];
  return { type: member.returns, run: invocation(member.run, operands, offset) };
}

/** Takes the receiver and the arguments as `def`, and finds the method by the receiver's class. */
export function dynamicMethod(name: string, arity: number): Member['run'] {
  const methodFor = cachedByClass(name, (type) => {
    const member = findMember(type, 'method', name, arity);
    if (member) return takingDef(member.run, member, 1);
    throw javaError('IllegalArgumentException', `dynamic method [${type.javaName}, ${name}/${arity}] not found`);
  });
  if (arity === 0) return (receiver) => methodFor(receiver as Value)(receiver);
  if (arity === 1) return (receiver, value) => methodFor(receiver as Value)(receiver, value);
  return (...values) => methodFor(values[0] as Value)(...values);
}

/** Wraps a function to take and give boxed values. Its first `skipped` arguments pass as they are. */
export function takingDef(run: Member['run'], { parameters, returns }: Signature, skipped = 0): Member['run'] {
  const box = boxing(returns);
  const conversions = parameters.map(argumentConversion);
  const [only] = conversions;
  if (skipped === 1 && parameters.length === 0) return (receiver) => box(run(receiver));
  if (skipped === 1 && parameters.length === 1) return (receiver, value) => box(run(receiver, only(value)));
  return (...values) =>
    box(run(...values.map((value, at) => (at < skipped ? value : conversions[at - skipped](value)))));
}

function argumentConversion(type: Type): Conversion {
  const convert = fromDef(type);
  const signature = functionalSignature(type);
  return (value) => (value instanceof UnboundFunction ? value.bind(type, signature) : convert(value));
}

function argumentsFor({ parameters }: Signature, values: readonly Expression[], scope: Scope): Run[] {
  return values.map((value, at) => scope.valueAs(value, parameters[at], { internal: true }).run);
}

function invocation(run: Member['run'], operands: readonly Run[], offset: number): Run {
  const [first, second] = operands;
  if (operands.length === 1) {
    return (frame) => {
      const value = first(frame);
      machine.offset = offset;
      return run(value);
    };
  }
  if (operands.length === 2) {
    return (frame) => {
      const one = first(frame);
      const other = second(frame);
      machine.offset = offset;
      return run(one, other);
    };
  }
  return (frame) => {
    const values: Slot[] = operands.map((operand) => operand(frame));
    machine.offset = offset;
    return run(...values);
  };
}
