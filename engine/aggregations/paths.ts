// Paths to a number inside other aggregations, as `order` and `buckets_path` write them: `sales['hat']>price.max`.
import { illegalArgument } from '../common';

export interface PathElement {
  readonly name: string;
  /** What stands in brackets, or after the last dot of the path. */
  readonly key?: string;
}

export function parsePath(path: string): PathElement[] {
  const parts = path
    .split('>')
    .map((part) => part.trim())
    .filter((part) => part !== '');
  if (parts.length === 0) throw illegalArgument(`Invalid path [${path}]`);
  return parts.map((part, at) => {
    const bracket = part.indexOf('[');
    const split = bracket >= 0 || at < parts.length - 1 ? bracket : part.lastIndexOf('.');
    if (split < 0) return { name: part };
    const key = bracket < 0 ? part.slice(split + 1) : part.slice(split + 1, -1);
    if (split === 0 || key === '' || (bracket >= 0 && !part.endsWith(']'))) {
      throw illegalArgument(`Invalid path element [${part}] in path [${path}]`);
    }
    return { name: part.slice(0, split), key };
  });
}

/** Names and keys alike, one after another. */
export function pathSteps(path: string): string[] {
  return parsePath(path).flatMap(({ name, key }) => (key === undefined ? [name] : [name, key]));
}
