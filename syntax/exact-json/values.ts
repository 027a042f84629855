// JSON as a cluster wrote it. `JSON.parse` rounds long numbers, turns 1.0 into 1 and reorders numeric keys.

export class ExactNumber {
  constructor(readonly text: string) {}

  /** The nearest double. */
  get value(): number {
    return Number(this.text);
  }

  toString(): string {
    return this.text;
  }
}

export type ExactObject = Map<string, ExactJson>;
export type ExactJson = null | boolean | string | ExactNumber | ExactJson[] | ExactObject;

/** The value under a series of keys and array indexes, if there is one. */
export function exactJsonAt(value: ExactJson | undefined, ...path: (string | number)[]): ExactJson | undefined {
  return path.reduce<ExactJson | undefined>((parent, step) => {
    if (parent instanceof Map) return parent.get(String(step));
    return Array.isArray(parent) && /^\d+$/.test(String(step)) ? parent[Number(step)] : undefined;
  }, value);
}
