import { type Fix, replacement } from '../common/finding';
import { textAt } from '../common/nodes';
import type { FoundField, Scope } from '../context/scope';
import type { FieldUse } from '../references/field-use';
import type { Reference } from '../references/references';
import type { Place } from '../typing/place';

/** A field's name in a search, with what it is used for and what the mappings say. */
export interface UsedField extends Reference, FieldUse {
  readonly place: Place;
  readonly scope: Scope;
  readonly found: readonly FoundField[];
}

/** An option that is written beside the field's name, or inside its value. */
export function optionOf({ place }: UsedField, name: string): string | undefined {
  return textAt(place.node, name) ?? textAt(place.parent?.node, name);
}

export function renamingField(used: UsedField, name: string): Fix {
  return replacement(used, JSON.stringify(name).slice(1, -1), `Change to "${name}"`);
}
