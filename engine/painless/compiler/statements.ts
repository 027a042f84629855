// Statements, with the analysis of which paths return, break and continue.
import { asUserError, type EngineError } from '../../common';
import { exceptionClassOf } from '../api/exceptions';
import { compileError, nullPointer } from '../errors';
import { machine } from '../machine';
import { typeNamed } from '../registry';
import type { Block, Expression, Statement, Statements } from '../syntax/tree';
import { BOOLEAN, type Type, VOID } from '../types';
import { JavaException } from '../values/objects';
import { cast } from './casts';
import { defaultOf } from './literals';
import { compileEach, compileLoop } from './loops';
import { Completion, type Flow, type Frame, resolveType, RESULT_SLOT, type Run, type Scope } from './scope';

const ESCAPE = { returns: true, escapes: true };

/** In the block that ends a function, `isLast`, a final expression is its result. */
export function compileBlock({ statements }: Block, scope: Scope, isLast: boolean): Flow {
  const flows: Flow[] = [];
  for (const [at, statement] of statements.entries()) {
    if (flows.at(-1)?.escapes) throw compileError(statement, 'unreachable statement');
    flows.push(compileStatement(statement, scope, isLast && at === statements.length - 1));
  }
  return { ...flows.at(-1), ...jumpsOf(flows), run: inSequence(flows.map(({ run }) => run)) };
}

function compileStatement(node: Statement, scope: Scope, isLast = false): Flow {
  if (node.kind !== 'declaration') scope.unit.boundaries.push(node.offset);
  switch (node.kind) {
    case 'expression':
      return compileExpressionStatement(node.expression, scope, isLast);
    case 'declaration':
      return { run: inSequence(node.variables.map((variable) => compileVariable(node, variable, scope))) };
    case 'if':
      return compileIf(node, scope, isLast);
    case 'loop':
      return compileLoop(node, scope, compileStatement);
    case 'each':
      return compileEach(node, scope);
    case 'try':
      return compileTry(node, scope, isLast);
    case 'throw':
      return compileThrow(node, scope);
    case 'return':
      return compileReturn(node, scope);
    default:
      if (!scope.isInLoop) throw compileError(node, `invalid ${node.kind} statement: not inside loop`);
      return node.kind === 'break'
        ? { escapes: true, mayBreak: true, run: () => Completion.Break }
        : { escapes: true, mayContinue: true, run: () => Completion.Continue };
  }
}

function compileExpressionStatement(node: Expression, scope: Scope, isLast: boolean): Flow {
  const { returns } = scope.owner;
  const isDiscarded = !isLast || returns === VOID;
  const typed = scope.value(node, { isDiscarded });
  if (!isDiscarded && typed.type !== VOID) return returning(cast(typed, returns, { internal: true }, node).run);
  const { run } = typed;
  return {
    run: (frame) => {
      run(frame);
      return Completion.Normal;
    },
  };
}

function compileVariable(
  { type: typeName }: Statements['declaration'],
  variable: Statements['declaration']['variables'][number],
  scope: Scope,
): Run<Completion> {
  scope.unit.boundaries.push(variable.offset);
  const type = resolveType(typeName, variable, 'invalid declaration: ');
  const initial = defaultOf(type);
  const value: Run = variable.value ? scope.valueAs(variable.value, type).run : () => initial;
  const { slot } = scope.declare(variable, variable.name, type);
  return (frame) => {
    frame[slot] = value(frame);
    return Completion.Normal;
  };
}

function compileIf(node: Statements['if'], scope: Scope, isLast: boolean): Flow {
  const condition = scope.valueAs(node.condition, BOOLEAN).run;
  if (node.condition.kind === 'boolean' || node.then.statements.length === 0) {
    throw compileError(node, 'extraneous if block');
  }
  if (node.otherwise?.statements.length === 0) throw compileError(node, 'extraneous else block.');
  const blocks = [node.then, node.otherwise ?? { offset: node.offset, statements: [] }];
  const flows = blocks.map((block) => compileBlock(block, scope.inner(), isLast));
  const [then, otherwise] = flows.map(({ run }) => run);
  return { ...eitherOf(flows), run: (frame) => (condition(frame) ? then(frame) : otherwise(frame)) };
}

function compileTry(node: Statements['try'], scope: Scope, isLast: boolean): Flow {
  if (node.body.statements.length === 0) throw compileError(node, 'extraneous try statement');
  const body = compileBlock(node.body, scope.inner(), isLast);
  const handlers = node.catches.map((clause) => compileCatch(clause, scope.inner(), isLast));
  const run = (frame: Frame): Completion => {
    try {
      return body.run(frame);
    } catch (thrown) {
      const exception = exceptionOf(asUserError(thrown));
      const handler = exception && handlers.find(({ type }) => typeNamed(exception.className).isA(type));
      if (!handler) throw thrown;
      frame[handler.slot] = exception;
      return handler.run(frame);
    }
  };
  return { ...eitherOf([body, ...handlers]), run };
}

function compileCatch(
  { variable, body }: Statements['try']['catches'][number],
  scope: Scope,
  isLast: boolean,
): Flow & { type: Type; slot: number } {
  const type = resolveType(variable.type ?? { ...variable, name: 'Exception' }, variable);
  if (!type.isA(typeNamed('Exception'))) {
    throw compileError(variable, `cannot cast from [${type.javaName}] to [java.lang.Exception]`, 'ClassCastException');
  }
  scope.unit.boundaries.push(variable.offset);
  const { slot } = scope.declare(variable, variable.name, type);
  return { ...compileBlock(body, scope, isLast), type, slot };
}

function exceptionOf(error: EngineError): JavaException | undefined {
  const className = exceptionClassOf(error);
  return className === undefined ? undefined : new JavaException(className, typeNamed(className).javaName, error);
}

function compileThrow(node: Statements['throw'], scope: Scope): Flow {
  const value = scope.valueAs(node.value, typeNamed('Exception')).run;
  return {
    ...ESCAPE,
    run: (frame) => {
      const exception = value(frame) as JavaException | null;
      if (exception) throw exception.error;
      machine.offset = node.offset;
      throw nullPointer();
    },
  };
}

function compileReturn(node: Statements['return'], scope: Scope): Flow {
  const { returns } = scope.owner;
  if (!node.value) {
    if (returns === VOID) return returning(() => null);
    throw compileError(node, `cannot cast from [${returns.javaName}] to [void]`, 'ClassCastException');
  }
  return returning(scope.valueAs(node.value, returns, { internal: true }).run);
}

function returning(value: Run): Flow {
  return {
    ...ESCAPE,
    result: value,
    run: (frame) => {
      frame[RESULT_SLOT] = value(frame);
      return Completion.Return;
    },
  };
}

function jumpsOf(flows: readonly Flow[]): Omit<Flow, 'run'> {
  return { mayBreak: flows.some((flow) => flow.mayBreak), mayContinue: flows.some((flow) => flow.mayContinue) };
}

function eitherOf(flows: readonly Flow[]): Omit<Flow, 'run'> {
  return {
    ...jumpsOf(flows),
    returns: flows.every((flow) => flow.returns),
    escapes: flows.every((flow) => flow.escapes),
  };
}

function inSequence(runs: readonly Run<Completion>[]): Run<Completion> {
  if (runs.length === 1) return runs[0];
  return (frame) => {
    for (let at = 0; at < runs.length; at++) {
      const completion = runs[at](frame);
      if (completion !== Completion.Normal) return completion;
    }
    return Completion.Normal;
  };
}
