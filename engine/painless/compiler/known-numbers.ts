// `doc['price'].value` and `params.factor` are `def`, so arithmetic on them boxes every step. Their kinds are fixed for
// a whole search, though, so a script is compiled again for those kinds, and then computes with plain numbers.
import { DocMap, type DocValues } from '../documents/doc-values';
import { machine } from '../machine';
import type { Expression } from '../syntax/tree';
import { DEF, NUMBERS, type Slot } from '../types';
import { JavaMap } from '../values/maps';
import { kindOf, type NumberKind, unbox } from '../values/numbers';
import type { Value } from '../values/value';
import type { Run, Scope, Typed } from './scope';

/** A value that a script reads by a name written in its source. */
export interface Input {
  readonly map: 'doc' | 'params';
  readonly name: string;
}

export type InputKinds = (input: Input) => NumberKind | undefined;

/** Undefined for what is not a number. */
export function kindOfInput({ map, name }: Input, variables: Readonly<Record<string, Slot>>): NumberKind | undefined {
  const holder = variables[map];
  if (map === 'doc') return holder instanceof DocMap ? holder.numberKindOf(name) : undefined;
  // Those such as `_source` change with the document.
  return holder instanceof JavaMap && !name.startsWith('_') ? kindOf(holder.get(name)) : undefined;
}

/** Adds the unboxed form to a compiled field or element, if it reads an input of a known kind. */
export function withKnownNumber(node: Expression, scope: Scope, general: Typed): Typed {
  const step = memberStep(node);
  const field = step?.name === 'value' && node.kind === 'field' ? memberStep(step.target) : undefined;
  const readsDoc = field !== undefined && isVariable(field.target, 'doc');
  if (!step || general.type !== DEF || !(readsDoc || isVariable(step.target, 'params'))) return general;
  const input: Input = readsDoc ? { map: 'doc', name: field.name } : { map: 'params', name: step.name };
  scope.unit.inputs.push(input);
  // A function may have variables of its own by these names, and a lambda has a new frame at each call.
  const kind = scope.owner === scope.unit.main ? scope.unit.inputKinds?.(input) : undefined;
  if (!kind) return general;
  const run = readsDoc
    ? readDocument(field.name, step.target.offset, node.offset, scope)
    : readOnce(general.run, scope);
  return { ...general, unboxed: { type: NUMBERS[kind], run } };
}

/** The same value as a primitive, if it is known to be a number. */
export function unboxedOf(typed: Typed): Typed | undefined {
  return typed.type === DEF ? typed.unboxed : typed.type.number && typed;
}

/** `target.name` or `target['name']`. */
function memberStep(node: Expression): { target: Expression; name: string } | undefined {
  if (node.kind === 'field') return node;
  return node.kind === 'index' && node.index.kind === 'string' ? { ...node, name: node.index.value } : undefined;
}

function isVariable(node: Expression, name: string): boolean {
  return node.kind === 'name' && node.name === name;
}

function readOnce(general: Run, scope: Scope): Run {
  const slot = scope.owner.slotCount++;
  return (frame) => (frame[slot] ??= unbox(general(frame) as Value));
}

function readDocument(name: string, fieldOffset: number, valueOffset: number, scope: Scope): Run {
  const [docSlot, slot] = [scope.find('doc')?.slot ?? 0, scope.owner.slotCount++];
  return (frame) => {
    machine.offset = fieldOffset;
    const values = (frame[slot] ??= (frame[docSlot] as DocMap).get(name)) as DocValues;
    machine.offset = valueOffset;
    return values.firstNumber();
  };
}
