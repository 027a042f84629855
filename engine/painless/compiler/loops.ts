import { compileError, javaError, nullPointer } from '../errors';
import { machine, spend } from '../machine';
import { typeNamed, typeOf } from '../registry';
import type { Block, Statement, Statements } from '../syntax/tree';
import { BOOLEAN, DEF, type Type } from '../types';
import { JavaIterable, type JavaIterator } from '../values/collections';
import { JavaArray, ListView } from '../values/lists';
import type { Value } from '../values/value';
import { findConversion, fromDef } from './casts';
import { Completion, type Flow, type Frame, LOOP_SLOT, resolveType, type Run, type Scope } from './scope';

/** All the loops of one call of a function share it. */
const MOST_ITERATIONS = 1_000_000;
const NOTHING: Flow = { run: () => Completion.Normal };

export function compileLoop(
  node: Statements['loop'],
  outer: Scope,
  statement: (node: Statement, scope: Scope) => Flow,
): Flow {
  const { keyword, offset } = node;
  const name = keyword === 'do' ? 'do-while' : keyword;
  const scope = outer.inner();
  const start = node.start ? statement(node.start, scope).run : NOTHING.run;
  const condition: Run = node.condition ? scope.valueAs(node.condition, BOOLEAN).run : () => true;
  const written = node.condition?.kind === 'boolean' ? node.condition.value : undefined;
  const isEndless = !node.condition || written === true;
  const isEmpty = !node.body?.statements.length;
  if (written === false || (isEmpty && keyword === 'do')) throw compileError(node, `extraneous ${name} loop`);
  if (isEndless && isEmpty) throw compileError(node, `no paths escape from ${name} loop`);
  const step: Run = node.step ? scope.value(node.step, { isDiscarded: true }).run : () => null;
  const { run: body, mayBreak } = node.body ? compileBody(node, node.body, name, scope) : NOTHING;
  const run = (frame: Frame): Completion => {
    start(frame);
    for (let isDue = keyword === 'do' || condition(frame); isDue; step(frame), isDue = condition(frame)) {
      countIteration(frame, offset);
      const completion = body(frame);
      if (completion === Completion.Break) break;
      if (completion === Completion.Return) return completion;
    }
    return Completion.Normal;
  };
  return { run, returns: isEndless && !mayBreak, escapes: isEndless && !mayBreak };
}

export function compileEach(node: Statements['each'], outer: Scope): Flow {
  const { variable, offset } = node;
  const items = outer.value(node.items);
  const scope = outer.inner();
  const type = variable.type ? resolveType(variable.type, node, 'invalid foreach loop: ') : DEF;
  const { slot } = scope.declare(node, variable.name, type, true);
  if (node.body.statements.length === 0) throw compileError(node, 'extraneous foreach loop');
  const body = compileBody(node, node.body, 'foreach', scope).run;
  checkIterable(node, items.type, type);
  const convert = fromDef(type, true);
  const run = (frame: Frame): Completion => {
    const iterable = items.run(frame) as Value;
    machine.offset = offset;
    for (const iterator = iteratorOf(iterable); iterator.hasNext();) {
      countIteration(frame, offset);
      frame[slot] = convert(iterator.next());
      const completion = body(frame);
      if (completion === Completion.Break) break;
      if (completion === Completion.Return) return completion;
    }
    return Completion.Normal;
  };
  return { run };
}

function compileBody(node: Statement, body: Block, name: string, scope: Scope): Flow {
  const flow = scope.unit.block(body, scope.inner({ isLoop: true }), false);
  const isLeftAtOnce = flow.returns || body.statements.at(-1)?.kind === 'break';
  if (isLeftAtOnce && !flow.mayContinue) throw compileError(node, `extraneous ${name} loop`);
  return flow;
}

function checkIterable(node: Statement, items: Type, variable: Type): void {
  if (items.element && !findConversion(items.element, variable, { explicit: true, internal: true })) {
    const reason = `Cannot cast from [${items.element.javaName}] to [${variable.javaName}].`;
    throw compileError(node, reason, 'ClassCastException');
  }
  if (items === DEF || items.element || items.isA(typeNamed('Iterable'))) return;
  throw compileError(node, `invalid foreach loop: cannot iterate over type [${items.javaName}].`);
}

function iteratorOf(items: Value): JavaIterator {
  if (items instanceof JavaIterable) return items.iterator();
  if (items instanceof JavaArray) return new ListView(items).iterator();
  if (items === null) throw nullPointer('cannot iterate over a null reference');
  throw javaError('IllegalArgumentException', `Cannot iterate over [${typeOf(items).javaName}]`);
}

function countIteration(frame: Frame, offset: number): void {
  machine.offset = offset;
  spend(1);
  if (++(frame[LOOP_SLOT] as number) < MOST_ITERATIONS) return;
  throw javaError('PainlessError', 'The maximum number of statements that can be executed in a loop has been reached.');
}
