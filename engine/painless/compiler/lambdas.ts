// Lambdas and method references, which can stand only as arguments.
import { compileError } from '../errors';
import { machine, spend } from '../machine';
import { findMember, findType, functionalSignature } from '../registry';
import type { Expression, Expressions } from '../syntax/tree';
import { DEF, type Signature, type Type, VOID } from '../types';
import { type Call, JavaFunction } from '../values/objects';
import type { Value } from '../values/value';
import { dynamicMethod, takingDef } from './calls';
import { boxing, fromDef } from './casts';
import { compileName, present } from './places';
import * as scopes from './scope';
import { type Expectation, type Frame, type Run, Scope, type Typed } from './scope';
import { UnboundFunction } from './unbound-function';

export function compileLambda(node: Expressions['lambda'], scope: Scope, { target }: Expectation): Typed {
  const signature = target && signatureOf(node, target);
  const arity = node.parameters.length;
  if (signature && signature.parameters.length !== arity) {
    throw compileError(node, `Incorrect number of parameters for [${signature.name}] in [${target.javaName}]`);
  }
  const close = compileClosure(node, scope, signature);
  if (target) return { type: target, run: (frame) => new JavaFunction(target.name, close(frame)) };
  const run: Run = (frame) => {
    const call = close(frame);
    return new UnboundFunction(`lambda/${arity}`, (wanted) => (wanted === arity ? call : undefined));
  };
  return { type: DEF, run };
}

/** A lambda's frame starts as a copy of the frame that it was made in, which is how it captures variables. */
function compileClosure(node: Expressions['lambda'], outer: Scope, signature: Signature | undefined): Run<Call> {
  if (node.body.statements.length === 0) throw compileError(node, 'cannot generate empty lambda');
  const returns = !signature || signature.returns === VOID ? DEF : signature.returns;
  const firstOwnSlot = outer.owner.slotCount;
  const scope = new Scope(outer.unit, { returns, slotCount: firstOwnSlot, firstOwnSlot }, outer);
  const conversions = node.parameters.map((parameter, at) => {
    const type = parameter.type ? scopes.resolveType(parameter.type) : (signature?.parameters[at] ?? DEF);
    scope.declare(parameter, parameter.name, type);
    return fromDef(type);
  });
  const body = scope.unit.block(node.body, scope, true);
  if (!body.returns) throw compileError(node, 'not all paths return a value for lambda');
  const [{ run }, { slotCount }, box] = [body, scope.owner, boxing(returns)];
  return (outerFrame) => {
    const captured: Frame = outerFrame.slice(0, firstOwnSlot);
    while (captured.length < slotCount) captured.push(null);
    captured[scopes.LOOP_SLOT] = 0;
    captured[scopes.RESULT_SLOT] = null;
    return (...values) => {
      spend(2);
      const frame = captured.slice();
      const { offset } = machine;
      for (let at = 0; at < conversions.length; at++) frame[firstOwnSlot + at] = conversions[at](values[at]);
      run(frame);
      machine.offset = offset;
      return box(frame[scopes.RESULT_SLOT]) as Value;
    };
  };
}

export function compileReference(node: Expressions['reference'], scope: Scope, { target }: Expectation): Typed {
  const description = `${node.owner}::${node.name}`;
  const signature = target && signatureOf(node, target);
  const find = referent(node, scope);
  const unbound = (frame: Frame): UnboundFunction => new UnboundFunction(description, (arity) => find(arity)?.(frame));
  if (!target || !signature) return { type: DEF, run: unbound };
  if (find(signature.parameters.length))
    return { type: target, run: (frame) => unbound(frame).bind(target, signature) };
  const wanted = `[${target.javaName}, ${signature.name}/${signature.parameters.length}]`;
  throw compileError(node, `function reference [${description}] matching ${wanted} not found`);
}

/** Gives, for a number of arguments, what the reference calls. */
function referent(node: Expressions['reference'], scope: Scope): (arity: number) => Run<Call> | undefined {
  const { owner, name } = node;
  if (owner === 'this') {
    return (arity) => {
      const own = scope.unit.functions.get(`${name}/${arity}`);
      return own && ((frame) => takingDef((...values) => own.invoke(frame[scopes.HOST_SLOT], values), own) as Call);
    };
  }
  const type = scope.find(owner) ? undefined : findType(owner);
  if (type) {
    return (arity) => {
      const call = memberCall(type, name, arity);
      return call && (() => call);
    };
  }
  const receiver = compileName({ kind: 'name', offset: node.offset, name: owner }, scope);
  const box = boxing(receiver.type);
  return (arity) => {
    if (!receiver.type.isPrimitive && receiver.type !== DEF && !findMember(receiver.type, 'method', name, arity))
      return;
    const method = dynamicMethod(name, arity);
    return (frame) => method.bind(undefined, box(receiver.run(frame))) as Call;
  };
}

function memberCall(type: Type, name: string, arity: number): Call | undefined {
  const plain = findMember(type, name === 'new' ? 'constructor' : 'static', name, arity);
  if (plain) return takingDef(plain.run, plain) as Call;
  const method = findMember(type, 'method', name, arity - 1);
  if (!method) return undefined;
  const [run, check] = [takingDef(method.run, method, 1), fromDef(type)];
  return (receiver, ...values) => run(present(check(receiver), name), ...values) as Value;
}

function signatureOf(node: Expression, target: Type): Signature {
  const signature = functionalSignature(target);
  if (!signature) throw compileError(node, `Cannot pass lambda to [${target.javaName}], not a functional interface`);
  return signature;
}
