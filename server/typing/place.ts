// A body laid beside the API model. Validation, completion, hover and the traps all read this one tree.
import type { Member, ObjectDefinition, Shape, TaggedDefinition, Type } from '../../schemas';
import type { StringNode, ValueNode } from '../../syntax';
import type { Severity } from '../common/finding';

/** What an outer value passes on to all inside it. */
export interface Mode {
  /** `warning` where Elasticsearch may accept what the model does not. */
  readonly severity: Severity;
  /** Placeholders may stand for any key or value. */
  readonly isTemplate?: boolean;
  /** Keys may be dotted, so one object's members may be spread over several keys. */
  readonly isSettings?: boolean;
}

/** Where a value stands, and what is expected there. */
export interface Slot {
  readonly type: Type;
  /** Missing while only the key has been typed. */
  readonly node: ValueNode | undefined;
  readonly mode: Mode;
  readonly parent?: Place;
  /** Missing for a list's item, a whole body, and the member that a shorthand stands for. */
  readonly key?: StringNode;
  readonly member?: Member;
  /** Set when the user chooses the key, as with a field's name. */
  readonly keyType?: Type;
}

export interface Place extends Slot {
  /** The form that the value takes, if it fits any. For a tagged union, the object that its tag names. */
  readonly shape?: Shape;
  readonly tagged?: TaggedDefinition;
  /** The named types that lead to the shape, such as `Fields`, `Field`. */
  readonly names: readonly string[];
  readonly children: Place[];
}

/** Spelt out, so that all places have one layout in memory: with a spread, opening a file takes twice as long. */
export function newPlace(slot: Slot, form: Pick<Place, 'shape' | 'tagged' | 'names' | 'mode'>): Place {
  const { type, node, parent, key, member, keyType } = slot;
  const { shape, tagged, names, mode } = form;
  return { type, node, mode, parent, key, member, keyType, shape, tagged, names, children: [] };
}

export function definitionAt(place: Place | undefined): ObjectDefinition | undefined {
  return place?.shape?.kind === 'object' ? place.shape : undefined;
}

/** The id of the object type at a place, or an empty string. */
export function idAt(place: Place | undefined): string {
  return definitionAt(place)?.id ?? '';
}

/** The place of the key that holds this value, passing over the lists in between. */
export function holderOf(place: Place): Place {
  return place.parent?.shape?.kind === 'array' ? holderOf(place.parent) : place;
}

/** As `query_dsl.NestedQuery.path`; an empty string for what is no object's member. */
export function memberIdAt(place: Place): string {
  const { member, parent } = holderOf(place);
  return member ? `${idAt(parent)}.${member.name}` : '';
}

export function childOf(place: Place | undefined, memberName: string): Place | undefined {
  return place?.children.find(({ member }) => member?.name === memberName);
}

/** The nearest place around this one that passes the test. */
export function ancestorOf(place: Place, test: (ancestor: Place) => boolean): Place | undefined {
  let ancestor = place.parent;
  while (ancestor && !test(ancestor)) ancestor = ancestor.parent;
  return ancestor;
}

/** A place and all inside it, in the order written. */
export function flatten(place: Place, into: Place[] = []): Place[] {
  into.push(place);
  for (const child of place.children) flatten(child, into);
  return into;
}
