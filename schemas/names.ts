import namesText from './generated/names.json';

export type NameKind =
  | 'query'
  | 'aggregation'
  | 'fieldType'
  | 'analyzer'
  | 'normalizer'
  | 'tokenizer'
  | 'tokenFilter'
  | 'charFilter'
  | 'processor';

let names: Map<string, ReadonlySet<string>> | undefined;

/** Every name of one kind that Elasticsearch, with its official plugins, knows. */
export function knownNames(kind: NameKind): ReadonlySet<string> {
  names ??= new Map(
    Object.entries(JSON.parse(namesText) as Record<NameKind, string[]>).map(([key, list]) => [key, new Set(list)]),
  );
  return names.get(kind) ?? new Set();
}
