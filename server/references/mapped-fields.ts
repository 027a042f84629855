// The fields that a request's own mappings define.
import type { StringNode } from '../../syntax';
import type { Reading } from '../reading/reading';
import { idAt, type Place } from '../typing/place';

export interface MappedField {
  readonly path: string;
  readonly key: StringNode;
  readonly place: Place;
}

const SECTIONS = ['properties', 'fields', 'runtime', 'runtime_mappings'];

export function mappedFieldsOf({ places }: Reading): MappedField[] {
  return places.flatMap((place) => {
    const path = mappedPathAt(place);
    return path === undefined || !place.key ? [] : { path, key: place.key, place };
  });
}

/** The full name of the field whose definition is at this place, if one is. */
export function mappedPathAt({ key, parent: section, type }: Place): string | undefined {
  const isDefinition = type === 'mapping.Property' || type === 'mapping.RuntimeField';
  if (!key || !isDefinition || !SECTIONS.includes(section?.member?.name ?? '')) return undefined;
  const owner = section?.parent;
  if (!owner || !idAt(owner).endsWith('Property')) return key.value;
  const outer = mappedPathAt(owner);
  return outer === undefined ? undefined : `${outer}.${key.value}`;
}
