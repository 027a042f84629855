// What an index's mapping and a document's source say about a field.
import { type ExactJson, exactJsonAt } from '../../syntax';
import { entriesOf, listOf, textAt, textOf } from './json';

export interface MappedField {
  readonly name: string;
  readonly type: string;
  readonly mapping: ExactJson;
  /** Where its values stand in the source. For a multi-field, that is its parent's place. */
  readonly sourcePath: string;
  /** The innermost `nested` object around it. */
  readonly nestedPath?: string;
}

export function isText({ type }: MappedField): boolean {
  return ['text', 'match_only_text', 'search_as_you_type'].includes(type);
}

export function isKeyword({ type }: MappedField): boolean {
  return ['keyword', 'constant_keyword', 'wildcard', 'flattened'].includes(type);
}

export class Fields {
  readonly all: readonly MappedField[];

  constructor(mappings: ExactJson, searchRuntimeFields: ExactJson | undefined) {
    const runtime = [...entriesOf(searchRuntimeFields), ...entriesOf(exactJsonAt(mappings, 'runtime'))];
    this.all = [
      ...runtime.map(([name, mapping]) => ({ name, type: 'runtime', mapping, sourcePath: name })),
      ...propertiesOf(mappings, '', undefined),
    ];
  }

  find(name: string): MappedField | undefined {
    const field = this.all.find((one) => one.name === name);
    if (field) return field.type === 'alias' ? this.find(textAt(field.mapping, 'path') ?? '') : field;
    const owner = this.ownerOf(name);
    if (owner?.type === 'flattened') return { ...owner, name, sourcePath: name };
    return owner && ['runtime', 'search_as_you_type'].includes(owner.type)
      ? { ...owner, name, type: 'runtime' }
      : undefined;
  }

  /** The innermost mapped field or object that a name lies under. */
  ownerOf(name: string): MappedField | undefined {
    return this.all.findLast((field) => name.startsWith(`${field.name}.`));
  }

  /** The other ways in which the same value is indexed. */
  siblingsOf(field: MappedField): MappedField[] {
    return this.all.filter(({ name, sourcePath }) => sourcePath === field.sourcePath && name !== field.name);
  }

  /** The field's own values in a source, and those that `copy_to` brings. */
  valuesOf(field: MappedField, source: ExactJson | undefined): string[] {
    const copied = this.all.filter(({ mapping }) => listOf(exactJsonAt(mapping, 'copy_to')).includes(field.sourcePath));
    return [field, ...copied].flatMap(({ sourcePath }) => sourceValues(source, sourcePath));
  }
}

function propertiesOf(object: ExactJson, prefix: string, nestedPath: string | undefined): MappedField[] {
  return entriesOf(exactJsonAt(object, 'properties')).flatMap(([key, mapping]) => {
    const name = prefix + key;
    const field = { name, type: textAt(mapping, 'type') ?? 'object', mapping, sourcePath: name, nestedPath };
    const multiFields = entriesOf(exactJsonAt(mapping, 'fields')).map(([suffix, own]) => ({
      ...field,
      name: `${name}.${suffix}`,
      type: textAt(own, 'type') ?? '',
      mapping: own,
    }));
    return [field, ...multiFields, ...propertiesOf(mapping, `${name}.`, field.type === 'nested' ? name : nestedPath)];
  });
}

/** A source may spell a path as objects, as dotted keys, or as a mix, with arrays at any level. */
export function sourceValues(source: ExactJson | undefined, path: string): string[] {
  if (Array.isArray(source)) return source.flatMap((item) => sourceValues(item, path));
  if (path === '') return source === undefined || source === null ? [] : [textOf(source)];
  return entriesOf(source).flatMap(([key, value]) =>
    path === key || path.startsWith(`${key}.`) ? sourceValues(value, path.slice(key.length + 1)) : [],
  );
}
