// In settings, `"a.b": 1` means `"a": { "b": 1 }`. Such a key is unfolded into nodes that lie inside its span.
import type { ObjectNode, PropertyNode, StringNode } from '../../syntax';
import { contentOf } from '../common/nodes';

/** Far longer than any real one. It keeps the depth of the unfolded tree within the call stack. */
const LONGEST_SETTING = 500;

const unfolded = new WeakSet<ObjectNode | StringNode>();

/** Splits off the first segment; the object that holds the rest is unfolded in its turn. */
export function unfoldDottedKey(property: PropertyNode): PropertyNode {
  const { key } = property;
  const dot = key.value.indexOf('.');
  const { start, end } = contentOf(key);
  if (dot <= 0 || key.value.length > LONGEST_SETTING || end - start !== key.value.length) return property;
  const rest = { ...property, start: start + dot + 1, key: segment(key.value.slice(dot + 1), start + dot + 1) };
  const value: ObjectNode = { kind: 'object', start: rest.start, end: property.end, properties: [rest], closed: true };
  unfolded.add(value);
  return { ...property, key: segment(key.value.slice(0, dot), start), value };
}

export function isPartOfDottedKey(node: ObjectNode | StringNode): boolean {
  return unfolded.has(node);
}

function segment(value: string, start: number): StringNode {
  const node: StringNode = { kind: 'string', start, end: start + value.length, value, quotes: 'none', closed: true };
  unfolded.add(node);
  return node;
}
