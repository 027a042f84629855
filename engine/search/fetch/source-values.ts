// Reads fields back out of the `_source` of one hit.
import { asUserError } from '../../common';
import type { JsonObject, JsonValue, Output } from '../../json';
import type { Field } from '../../mapping/field';
import type { FieldLookup } from '../../mapping/field-lookup';
import { valuesAtPath } from '../source-filter';

/** The single values of a field as they were written, with those copied to it. `prefix` is where `source` stands. */
export function writtenValues(source: JsonObject, field: Field, fields: FieldLookup, prefix = ''): JsonValue[] {
  const isList = (value: JsonValue): value is JsonValue[] => Array.isArray(value) && !field.isOneValue(value);
  // Level by level: the members of a list inside a list come after those beside it.
  const flatten = (values: JsonValue[]): JsonValue[] =>
    values.some(isList)
      ? [...values.filter((value) => !isList(value)), ...flatten(values.filter(isList).flat())]
      : values;
  return fields
    .sourcePaths(field)
    .flatMap((path) => (path.startsWith(prefix) ? valuesAtPath(source, path.slice(prefix.length)) : []))
    .flatMap((value) => flatten([value]));
}

export interface FetchedValues {
  readonly values: Output[];
  /** Those that indexing left out, as malformed or too long. */
  readonly ignored: JsonValue[];
}

export function fetchValues(written: readonly JsonValue[], field: Field, format?: string): FetchedValues {
  const fetched: FetchedValues = { values: [], ignored: [] };
  for (const given of written) {
    const value = given ?? field.definition.get('null_value') ?? null;
    if (value === null) continue;
    try {
      const shown = field.fetch(value, format);
      // A vector is one value, and yet is shown as the list of its elements.
      if (shown === undefined) fetched.ignored.push(value);
      else fetched.values.push(...(Array.isArray(shown) ? (shown as Output[]) : [shown]));
    } catch (error) {
      asUserError(error);
      // Elasticsearch does not list malformed points.
      if (field.valueKind !== 'geo_point') fetched.ignored.push(value);
    }
  }
  return fetched;
}
