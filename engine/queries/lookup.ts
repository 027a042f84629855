// For the queries that take their input from a stored document.
import { type Cluster, requireAccess, resolveSingleIndex } from '../cluster';
import type { DocumentAddress } from '../documents/requests';
import { routingFor } from '../documents/routing';
import { isObject, isScalar, type JsonObject, type JsonValue, parseJson } from '../json';
import type { Field, FieldLookup } from '../mapping';

/** Undefined if there is no such document. */
export function readSource(cluster: Cluster, address: DocumentAddress & { id: string }): JsonObject | undefined {
  const target = resolveSingleIndex(cluster, address.index);
  requireAccess(target.index, 'read');
  const reader = target.index.shardFor(address.id, routingFor(target, address)).realtimeReader();
  const doc = reader.findById(address.id);
  return doc === undefined ? undefined : (parseJson(reader.stored(doc).source) as JsonObject);
}

/** Looks through lists, and through keys that themselves hold dots. */
export function valuesAtPath(value: JsonValue | undefined, path: string): JsonValue[] {
  if (Array.isArray(value)) return value.flatMap((item) => valuesAtPath(item, path));
  if (path === '') return value === undefined ? [] : [value];
  if (!isObject(value)) return [];
  return [...value].flatMap(([key, member]) =>
    path === key || path.startsWith(`${key}.`) ? valuesAtPath(member, path.slice(key.length + 1)) : [],
  );
}

/** The values that a field takes from a document, as text. */
export function textsOf(source: JsonObject, field: Field, fields: FieldLookup): string[] {
  return fields.sourcePaths(field).flatMap((path) => valuesAtPath(source, path).filter(isScalar).map(String));
}
