// Closures for what scripts spend their time on. Each does what the general one would, with fewer calls.
import { DocMap, type DocValues } from '../documents/doc-values';
import { machine } from '../machine';
import type { Expression } from '../syntax/tree';
import type { Value } from '../values/value';
import type { Frame, Run, Scope } from './scope';

type Operand = Run<number>;
type Inline = (left: Operand, right: Operand) => Run;

/** By the type that the operands are promoted to, and the operator. */
const INLINE_OPERATORS = new Map<string, Inline>([
  ['int+', (left, right) => (frame) => (left(frame) + right(frame)) | 0],
  ['int-', (left, right) => (frame) => (left(frame) - right(frame)) | 0],
  ['int*', (left, right) => (frame) => Math.imul(left(frame), right(frame))],
  ['int<', (left, right) => (frame) => left(frame) < right(frame)],
  ['int<=', (left, right) => (frame) => left(frame) <= right(frame)],
  ['int>', (left, right) => (frame) => left(frame) > right(frame)],
  ['double+', (left, right) => (frame) => left(frame) + right(frame)],
  ['double-', (left, right) => (frame) => left(frame) - right(frame)],
  ['double*', (left, right) => (frame) => left(frame) * right(frame)],
  ['double/', (left, right) => (frame) => left(frame) / right(frame)],
]);

export function inlineOperator(type: string, symbol: string, left: Run, right: Run): Run | undefined {
  return INLINE_OPERATORS.get(type + symbol)?.(left as Operand, right as Operand);
}

/** For `doc['name'].value` and `doc['name'].size()`. `general` serves where `doc` is some other map. */
export function docValueShortcut(
  node: { target: Expression; name: string; offset: number },
  scope: Scope,
  general: Run,
): Run {
  const { target, offset } = node;
  if (target.kind !== 'index' || target.target.kind !== 'name' || target.index.kind !== 'string') return general;
  const slot = target.target.name === 'doc' ? scope.find('doc')?.slot : undefined;
  if (slot === undefined) return general;
  // The frame remembers the column, and the map that it came from.
  const [name, openedSlot, ownerSlot] = [target.index.value, scope.owner.slotCount++, scope.owner.slotCount++];
  const open = (frame: Frame): DocValues | null => {
    const doc = frame[slot];
    machine.offset = target.offset;
    const values = doc instanceof DocMap ? doc.get(name) : null;
    frame[openedSlot] = values;
    frame[ownerSlot] = doc;
    return values;
  };
  const isSize = node.name === 'size';
  return (frame): Value => {
    const values = frame[ownerSlot] === frame[slot] ? (frame[openedSlot] as DocValues | null) : open(frame);
    if (values === null) return general(frame) as Value;
    machine.offset = offset;
    return isSize ? values.size() : values.get(0);
  };
}
