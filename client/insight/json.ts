// Reading exact JSON, and building requests around parts of it.
import { type ExactJson, exactJsonAt, ExactNumber, printExactJson } from '../../syntax';

/** Plain values with exact JSON anywhere inside. A member that is undefined is left out. */
export type Template = ExactJson | number | readonly Template[] | { readonly [key: string]: Template | undefined };

export function build(template: Template): ExactJson {
  if (typeof template === 'number') return new ExactNumber(String(template));
  if (template === null || typeof template !== 'object') return template;
  if (template instanceof Map || template instanceof ExactNumber) return template;
  if (Array.isArray(template)) return template.map(build);
  return new Map(
    Object.entries(template).flatMap(([key, value]) => (value === undefined ? [] : [[key, build(value)]])),
  );
}

/** Most places take one value or a list of them. */
export function listOf(value: ExactJson | undefined): ExactJson[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? value : [value];
}

export function entriesOf(value: ExactJson | undefined): [string, ExactJson][] {
  return value instanceof Map ? [...value] : [];
}

export function textOf(value: ExactJson): string {
  return typeof value === 'string' ? value : printExactJson(value);
}

export function textAt(value: ExactJson | undefined, ...path: (string | number)[]): string | undefined {
  const found = exactJsonAt(value, ...path);
  return found === undefined ? undefined : textOf(found);
}
