import { inHashOrder, isPattern, matchesPattern } from '../common';
import type { Field } from './field';
import type { ObjectMapper } from './mappers';

/** Finds fields by name as a search sees them: aliases resolved, and runtime fields in front of mapped ones. */
export class FieldLookup {
  constructor(
    private readonly byName: ReadonlyMap<string, Field>,
    private readonly objects: ReadonlyMap<string, ObjectMapper>,
    /** For each field, the fields whose values are copied to it. */
    private readonly copiedFrom: ReadonlyMap<string, readonly string[]>,
  ) {}

  /** For an alias, this is the field that it points to, whose `name` is not the one asked for. */
  get(name: string): Field | undefined {
    const field = this.byName.get(name);
    if (field) return field;
    for (let dot = name.indexOf('.'); dot > 0; dot = name.indexOf('.', dot + 1)) {
      const keyed = this.byName.get(name.slice(0, dot))?.keyedField(name.slice(dot + 1));
      if (keyed) return keyed;
    }
    return undefined;
  }

  /** The names that fit a `*` pattern, with aliases and metadata fields among them. */
  matching(pattern: string): string[] {
    if (!isPattern(pattern)) return this.get(pattern) ? [pattern] : [];
    return [...this.byName.keys()].filter((name) => matchesPattern(pattern, name));
  }

  /** An object or nested field. */
  object(path: string): ObjectMapper | undefined {
    return this.objects.get(path);
  }

  objectPaths(): string[] {
    return [...this.objects.keys()];
  }

  /** The paths in `_source` that a field takes its values from. */
  sourcePaths(field: Field): string[] {
    const copied = this.copiedFrom.get(field.sourcePath);
    return copied ? inHashOrder([field.sourcePath, ...copied]) : [field.sourcePath];
  }

  shadowedBy(runtimeFields: readonly Field[]): FieldLookup {
    if (runtimeFields.length === 0) return this;
    const byName = new Map([...this.byName, ...runtimeFields.map((field): [string, Field] => [field.name, field])]);
    return new FieldLookup(byName, this.objects, this.copiedFrom);
  }
}
