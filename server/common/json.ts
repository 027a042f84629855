// Small questions about JSON from a request or a response.
import { type ExactJson, exactJsonAt, ExactNumber, type ExactObject } from '../../syntax';

export function objectIn(value: ExactJson | undefined, ...path: string[]): ExactObject {
  const found = exactJsonAt(value, ...path);
  return found instanceof Map ? found : new Map();
}

/** A string, number or boolean as text. */
export function textIn(value: ExactJson | undefined, ...path: string[]): string | undefined {
  const found = exactJsonAt(value, ...path);
  return typeof found === 'string' || typeof found === 'boolean' || found instanceof ExactNumber
    ? String(found)
    : undefined;
}

/** The items of a list, or the one value that stands for a list. */
export function listIn(value: ExactJson | undefined, ...path: string[]): ExactJson[] {
  const found = exactJsonAt(value, ...path);
  return Array.isArray(found) ? found : found === undefined || found === null ? [] : [found];
}

export function textsIn(value: ExactJson | undefined, ...path: string[]): string[] {
  return listIn(value, ...path).flatMap((item) => textIn(item) ?? []);
}

/** From what `JSON.parse` gives. */
export function fromPlainJson(value: unknown): ExactJson {
  if (Array.isArray(value)) return value.map(fromPlainJson);
  if (typeof value === 'number') return new ExactNumber(String(value));
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value !== 'object' || value === null) return null;
  return new Map(Object.entries(value).map(([key, member]) => [key, fromPlainJson(member)]));
}
