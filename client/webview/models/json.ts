// Forgiving look-ups in a response, whose shape is never taken on trust.
import { type ExactJson, exactJsonAt, ExactNumber, type ExactObject, printExactJson } from '../../../syntax';

type Json = ExactJson | undefined;

export function objectAt(value: Json, ...path: string[]): ExactObject | undefined {
  const found = exactJsonAt(value, ...path);
  return found instanceof Map ? found : undefined;
}

export function listAt(value: Json, ...path: string[]): ExactJson[] | undefined {
  const found = exactJsonAt(value, ...path);
  return Array.isArray(found) ? found : undefined;
}

export function numberAt(value: Json, ...path: string[]): number | undefined {
  const found = exactJsonAt(value, ...path);
  return found instanceof ExactNumber ? found.value : undefined;
}

export function textAt(value: Json, ...path: string[]): string | undefined {
  const found = exactJsonAt(value, ...path);
  return found === undefined || found === null ? undefined : textOf(found);
}

/** A string without its quotes, and anything else as JSON. */
export function textOf(value: ExactJson): string {
  return typeof value === 'string' ? value : printExactJson(value);
}

/** The leaves of an object under their dotted names. A list is a leaf. */
export function flatten(object: ExactObject | undefined): Map<string, ExactJson> {
  const leaves = new Map<string, ExactJson>();
  const visit = (members: ExactObject, prefix: string): void => {
    for (const [key, value] of members) {
      const name = prefix + key;
      const earlier = leaves.get(name);
      if (value instanceof Map && value.size > 0) visit(value, `${name}.`);
      // Elasticsearch reads {"a.b": 1, "a": {"b": 2}} as two values of one field.
      else leaves.set(name, earlier === undefined ? value : [earlier, value].flat());
    }
  };
  if (object) visit(object, '');
  return leaves;
}

/** An async search wraps the response of an ordinary one. */
export function searchResponseOf(body: Json): Json {
  return objectAt(body, 'response', 'hits') ? exactJsonAt(body, 'response') : body;
}
