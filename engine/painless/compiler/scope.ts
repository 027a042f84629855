// What the compiler knows at one place in a script, and the closures that it makes.
import { compileError } from '../errors';
import { findType } from '../registry';
import type { Block, Expression, TypeName } from '../syntax/tree';
import type { Member, Signature, Slot, Type } from '../types';
import type { Input, InputKinds } from './known-numbers';

/** The variables of one call of a function, after the three slots below. */
export type Frame = Slot[];
export const HOST_SLOT = 0;
export const LOOP_SLOT = 1;
export const RESULT_SLOT = 2;
export const FIRST_VARIABLE_SLOT = 3;

export type Run<Result = Slot> = (frame: Frame) => Result;

export interface Typed {
  readonly type: Type;
  readonly run: Run;
  /** Set when `run` needs no frame and always gives the same. */
  readonly isConstant?: boolean;
  /** For a `def` that is known to be a number: the same computation, giving a primitive. */
  readonly unboxed?: Typed;
}

/** How a value may become another type. Boxing is `internal`: only arguments, results and elements get it. */
export interface CastRules {
  readonly explicit?: boolean;
  readonly internal?: boolean;
}

export interface Expectation extends CastRules {
  readonly target?: Type;
  /** Set for an expression that stands as a statement. */
  readonly isDiscarded?: boolean;
}

export enum Completion {
  Normal,
  Break,
  Continue,
  Return,
}

export interface Flow {
  readonly run: Run<Completion>;
  /** Every path returns or throws. */
  readonly returns?: boolean;
  /** No path reaches the next statement. */
  readonly escapes?: boolean;
  readonly mayBreak?: boolean;
  readonly mayContinue?: boolean;
  /** Set on a `return`: what it gives. */
  readonly result?: Run;
}

export interface Variable {
  readonly type: Type;
  readonly slot: number;
  readonly isReadOnly: boolean;
}

export interface UserFunction extends Signature {
  /** Set once its body is compiled, which may be after a call of it. */
  invoke: (host: Slot, values: Slot[]) => Slot;
}

/** One script being compiled. */
export interface Unit {
  readonly functions: Map<string, UserFunction>;
  /** Those of the context, which get the host as their receiver. */
  readonly contextFunctions: ReadonlyMap<string, Member>;
  /** The script's own body. */
  readonly main: FunctionState;
  /** How often each name is read. */
  readonly usedVariables: Map<string, number>;
  readonly assignedVariables: Set<string>;
  /** One for each place that reads one. */
  readonly inputs: Input[];
  readonly inputKinds?: InputKinds;
  /** Where statements start, which bounds the excerpt in a run-time error. */
  readonly boundaries: number[];
  expression(node: Expression, scope: Scope, expectation: Expectation): Typed;
  cast(typed: Typed, target: Type, rules: CastRules, node: { offset: number }): Typed;
  block(block: Block, scope: Scope, isLast: boolean): Flow;
}

export interface FunctionState {
  readonly returns: Type;
  slotCount: number;
  /** Variables in slots below this belong to a function around a lambda. */
  readonly firstOwnSlot: number;
}

export class Scope {
  private readonly variables = new Map<string, Variable>();

  constructor(
    readonly unit: Unit,
    readonly owner: FunctionState,
    private readonly parent?: Scope,
    readonly isInLoop = false,
  ) {}

  inner({ isLoop = false } = {}): Scope {
    return new Scope(this.unit, this.owner, this, this.isInLoop || isLoop);
  }

  find(name: string): Variable | undefined {
    return this.variables.get(name) ?? this.parent?.find(name);
  }

  declare(node: { offset: number }, name: string, type: Type, isReadOnly = false): Variable {
    if (this.find(name)) throw compileError(node, `variable [${name}] is already defined`);
    const variable = { type, slot: this.owner.slotCount++, isReadOnly };
    this.variables.set(name, variable);
    return variable;
  }

  value(node: Expression, expectation: Expectation = {}): Typed {
    return this.unit.expression(node, this, expectation);
  }

  valueAs(node: Expression, target: Type, rules: CastRules = {}): Typed {
    return this.unit.cast(this.value(node, { ...rules, target }), target, rules, node);
  }
}

export function resolveType(type: TypeName, at: { offset: number } = type, problem = ''): Type {
  const found = findType(type.name);
  if (!found || found.name === 'void') throw compileError(at, `${problem}cannot resolve type [${type.name}]`);
  return found;
}

export function constant(type: Type, value: Slot): Typed {
  return { type, run: () => value, isConstant: true };
}

export function newFrame(size: number, host: Slot): Frame {
  const frame: Frame = [host, 0, null];
  while (frame.length < size) frame.push(null);
  return frame;
}
