// Reading and comparing the JSON of responses, whose shape is never certain.

export type JsonObject = Record<string, unknown>;

/** Wide enough for a float against a double, and for sums added in another order. */
const TOLERANCE = 1e-6;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function asObject(value: unknown): JsonObject {
  return isObject(value) ? value : {};
}

export function asList(value: unknown): unknown[] {
  if (value === undefined || value === null) return [];
  return Array.isArray(value) ? value : [value];
}

export function at(value: unknown, ...keys: string[]): unknown {
  return keys.reduce(
    (parent, key) => (isObject(parent) && Object.hasOwn(parent, key) ? parent[key] : undefined),
    value,
  );
}

export function parseLeniently(text: string | undefined): unknown {
  try {
    return JSON.parse(text ?? '');
  } catch {
    return undefined;
  }
}

/** The values under a dotted path. A key may itself hold dots, a number picks from a list, and `*` takes all. */
export function valuesAt(value: unknown, path: string): unknown[] {
  if (path === '') return value === undefined ? [] : [value];
  if (typeof value !== 'object' || value === null) return [];
  const prefixes = (key: string): boolean => path === key || path.startsWith(`${key}.`);
  return Object.entries(value).flatMap(([key, child]) => {
    const step = [key, '*'].find(prefixes);
    return step === undefined ? [] : valuesAt(child, path.slice(step.length + 1));
  });
}

/** `{"a": {"b": 1}}` and `{"a.b": 1}` give the same. Lists are kept whole. */
export function flatten(value: unknown, prefix: string = ''): Map<string, unknown> {
  return new Map(
    Object.entries(asObject(value)).flatMap(([key, child]): [string, unknown][] =>
      isObject(child) ? [...flatten(child, `${prefix}${key}.`)] : [[prefix + key, child]],
    ),
  );
}

export function sameValue(first: unknown, second: unknown): boolean {
  if (typeof first === 'number' && typeof second === 'number') return sameNumber(first, second);
  if (Array.isArray(first) && Array.isArray(second)) {
    return first.length === second.length && first.every((item, position) => sameValue(item, second[position]));
  }
  if (isObject(first) && isObject(second)) {
    return Object.keys({ ...first, ...second }).every((key) => sameValue(first[key], second[key]));
  }
  return (first ?? null) === (second ?? null);
}

export function sameMembers(first: readonly unknown[], second: readonly unknown[]): boolean {
  const remaining = [...second];
  const take = (item: unknown): boolean => {
    const position = remaining.findIndex((other) => sameValue(item, other));
    return position >= 0 && remaining.splice(position, 1).length > 0;
  };
  return first.length === second.length && first.every(take);
}

function sameNumber(first: number, second: number): boolean {
  // Whole numbers are counts and moments, where a millionth is a real difference.
  if (Number.isInteger(first) && Number.isInteger(second)) return first === second;
  return Math.abs(first - second) <= TOLERANCE * Math.max(Math.abs(first), Math.abs(second), 1e-3);
}
