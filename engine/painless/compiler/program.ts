// Compiles a whole script for one context.
import { compileError } from '../errors';
import { spend } from '../machine';
import { findType, typeNamed } from '../registry';
import { parse } from '../syntax/parser';
import type { FunctionDeclaration } from '../syntax/tree';
import { DEF, type Member, type Slot, type Type, VOID } from '../types';
import { cast } from './casts';
import { compileExpression } from './expressions';
import type { Input, InputKinds } from './known-numbers';
import { defaultOf } from './literals';
import * as scopes from './scope';
import { type Frame, newFrame, type Run, Scope, type Unit, type UserFunction } from './scope';
import { compileBlock } from './statements';

export interface ProgramShape {
  readonly returns: string;
  /** Names and types, in the order of their slots. */
  readonly variables: Readonly<Record<string, string>>;
  readonly functions: ReadonlyMap<string, Member>;
}

export interface Program {
  readonly usedVariables: ReadonlyMap<string, number>;
  /** Those that the script cannot change, and that it can therefore be compiled for. */
  readonly fixedInputs: readonly Input[];
  /** Where statements start. */
  readonly boundaries: readonly number[];
  readonly frameSize: number;
  /** The frame holds the context's variables, and can be used again. */
  readonly run: Run;
}

export function compileProgram(source: string, shape: ProgramShape, inputKinds?: InputKinds): Program {
  const tree = parse(source);
  const returns = typeNamed(shape.returns);
  const unit: Unit = {
    functions: new Map(),
    contextFunctions: shape.functions,
    main: functionState(returns),
    usedVariables: new Map(),
    assignedVariables: new Set(),
    inputs: [],
    inputKinds,
    boundaries: [],
    expression: compileExpression,
    block: compileBlock,
    cast,
  };
  const declared = tree.functions.map((declaration) => declareFunction(declaration, unit));
  tree.functions.forEach((declaration, at) => compileFunction(declaration, declared[at], unit));
  const scope = new Scope(unit, unit.main);
  for (const [name, type] of Object.entries(shape.variables)) scope.declare(tree.body, name, typeNamed(type));
  if (tree.body.statements.length === 0) throw invalidFunction(tree.body, 'found no statements', 'execute', 0);
  const { run: body, result } = compileBlock(tree.body, scope.inner(), true);
  const onlyExpression = tree.body.statements.length === 1 ? result : undefined;
  const nothing = defaultOf(returns);
  const changesContext = Object.keys(shape.variables).some((name) => unit.assignedVariables.has(name));
  const run = (shared: Frame): Slot => {
    const frame = changesContext ? shared.slice() : shared;
    frame[scopes.LOOP_SLOT] = 0;
    if (onlyExpression) return onlyExpression(frame);
    return body(frame) === scopes.Completion.Return ? frame[scopes.RESULT_SLOT] : nothing;
  };
  const { usedVariables, boundaries } = unit;
  return { usedVariables, fixedInputs: fixedInputs(unit, shape), boundaries, frameSize: scope.owner.slotCount, run };
}

/** `doc` can only be replaced. `params` can be written to, wherever it is used for more than reading a name. */
function fixedInputs({ inputs, usedVariables, assignedVariables }: Unit, { variables }: ProgramShape): Input[] {
  const onlyReadsParams = usedVariables.get('params') === inputs.filter(({ map }) => map === 'params').length;
  return inputs.filter(
    ({ map }) => map in variables && (map === 'doc' ? !assignedVariables.has(map) : onlyReadsParams),
  );
}

function declareFunction(declaration: FunctionDeclaration, unit: Unit): UserFunction {
  const { name, parameters } = declaration;
  const key = `${name}/${parameters.length}`;
  if (unit.functions.has(key)) {
    throw compileError(declaration, `invalid function definition: found duplicate function [${key}].`);
  }
  const problem = 'invalid function definition: ';
  const declared: UserFunction = {
    name,
    returns: findType(declaration.returns.name) ?? scopes.resolveType(declaration.returns, declaration, problem),
    parameters: parameters.map(({ type }) => (type ? scopes.resolveType(type, declaration, problem) : DEF)),
    invoke: () => null,
  };
  unit.functions.set(key, declared);
  return declared;
}

function compileFunction(declaration: FunctionDeclaration, declared: UserFunction, unit: Unit): void {
  const { name, parameters, body } = declaration;
  const scope = new Scope(unit, functionState(declared.returns));
  parameters.forEach((parameter, at) => scope.declare(declaration, parameter.name, declared.parameters[at]));
  if (body.statements.length === 0) throw invalidFunction(declaration, 'found no statements', name, parameters.length);
  const { run, returns } = compileBlock(body, scope, true);
  if (!returns && declared.returns !== VOID) {
    throw invalidFunction(declaration, 'not all paths provide a return value', name, parameters.length);
  }
  const { slotCount } = scope.owner;
  declared.invoke = (host, values) => {
    spend(2);
    const frame = newFrame(slotCount, host);
    for (let at = 0; at < values.length; at++) frame[scopes.FIRST_VARIABLE_SLOT + at] = values[at];
    run(frame);
    return frame[scopes.RESULT_SLOT];
  };
}

function functionState(returns: Type): scopes.FunctionState {
  return { returns, slotCount: scopes.FIRST_VARIABLE_SLOT, firstOwnSlot: 0 };
}

function invalidFunction(at: { offset: number }, problem: string, name: string, arity: number): Error {
  return compileError(at, `invalid function definition: ${problem} for function [${name}] with [${arity}] parameters`);
}
