// Where in a body an offset stands: at a key or at a value, written or yet to be typed.
import { alternativesOf, type Type } from '../../schemas';
import type { ArrayNode, ObjectNode, PropertyNode, StringNode, ValueNode } from '../../syntax';
import { touches } from '../common/nodes';
import { isPartOfDottedKey } from '../typing/dotted-keys';
import type { Place } from '../typing/place';
import type { Reading } from './reading';

interface Located {
  /** Of the object, for a key. Inside what the model does not describe, the nearest place around it. */
  readonly place: Place;
  /** The keys between that place and the cursor; missing where the model describes the very spot. */
  readonly untypedPath?: readonly string[];
}

export interface KeyCursor extends Located {
  readonly kind: 'key';
  readonly object: ObjectNode;
  readonly property?: PropertyNode;
}

export interface ValueCursor extends Located {
  readonly kind: 'value';
  readonly node?: ValueNode;
  readonly container?: ObjectNode | ArrayNode;
}

export type Cursor = KeyCursor | ValueCursor;

export function cursorAt({ roots, text }: Reading, offset: number): Cursor | undefined {
  const root = roots.find(({ node }) => isInside(node, offset));
  return root?.node && descend({ place: root }, root.node, text, offset);
}

/** The place that a written key opens. In a dotted setting, that of the segment at the offset. */
export function placeOfKey(place: Place, key: StringNode, offset: number = key.end): Place | undefined {
  const child = place.children.find((each) => each.key && touches(key, each.key.start));
  const goesOn = child?.node?.kind === 'object' && isPartOfDottedKey(child.node) && offset >= child.node.start;
  return goesOn ? placeOfKey(child, key, offset) : child;
}

function descend(located: Located, node: ValueNode, text: string, offset: number): Cursor | undefined {
  if (node.kind === 'object') return inObject(located, node, text, offset);
  return node.kind === 'array' ? inArray(located, node, text, offset) : undefined;
}

function inObject(located: Located, object: ObjectNode, text: string, offset: number): Cursor | undefined {
  const property = object.properties.findLast(({ start }) => start <= offset);
  if (!property) return { kind: 'key', ...located, object };
  const { key, colonOffset = Infinity, value } = property;
  if (offset === key.start && key.quotes !== 'none') return { kind: 'key', ...located, object };
  if (touches(key, offset)) return { kind: 'key', ...located, object, property };
  const isPast = value ? isBeyond(value, offset) : text.slice(property.end, offset).includes(',');
  if (isPast || (!value && colonOffset === Infinity)) return { kind: 'key', ...located, object };
  if (offset <= colonOffset && !isInside(value, offset)) return undefined;
  const child = located.untypedPath ? undefined : placeOfKey(located.place, key);
  const inner = child ? { place: child } : { ...located, untypedPath: [...(located.untypedPath ?? []), key.value] };
  return atValue(inner, value, object, text, offset);
}

function inArray(located: Located, array: ArrayNode, text: string, offset: number): Cursor | undefined {
  const item = array.items.find((each) => touches(each, offset) && !isBeyond(each, offset));
  const { place, untypedPath } = located;
  if (untypedPath || place.shape?.kind !== 'array') {
    return atValue({ place, untypedPath: untypedPath ?? [] }, item, array, text, offset);
  }
  const typed = place.children.find(({ node }) => node === item);
  // Which of a union's lists this is may depend on the very key that is being typed.
  const child = typed ? { ...typed, type: itemType(place) } : newItem(place);
  return atValue({ place: child }, item, array, text, offset);
}

function itemType({ type, shape: chosen }: Place): Type {
  const options = alternativesOf(type).flatMap(({ shape }) => (shape.kind === 'array' ? [shape.item] : []));
  return options.length <= 1 && chosen?.kind === 'array' ? chosen.item : { kind: 'union', options };
}

function newItem(parent: Place): Place {
  return { type: itemType(parent), node: undefined, mode: parent.mode, parent, names: [], children: [] };
}

function atValue(
  located: Located,
  node: ValueNode | undefined,
  container: ObjectNode | ArrayNode,
  text: string,
  offset: number,
): Cursor | undefined {
  if (node && isInside(node, offset)) return descend(located, node, text, offset);
  const isOnScalar = touches(node, offset) && node?.kind !== 'object' && node?.kind !== 'array';
  return !node || isOnScalar ? { kind: 'value', ...located, node, container } : undefined;
}

function isInside(node: ValueNode | undefined, offset: number): boolean {
  if (node?.kind !== 'object' && node?.kind !== 'array') return false;
  return node.start < offset && !isBeyond(node, offset);
}

function isBeyond(node: ValueNode, offset: number): boolean {
  const endsWithBracket = (node.kind === 'object' || node.kind === 'array') && node.closed;
  return endsWithBracket ? offset >= node.end : offset > node.end;
}
