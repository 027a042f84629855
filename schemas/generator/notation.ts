// The short type notation of the corrections: `Name`, `"literal"`, `any`, `T[]`, `A | B`, `(T)`, `Map<K, V>`.
// `T[]!` is a list that one item cannot stand for.
import type { ValueOf } from './specification';

export function parseNotation(text: string): ValueOf {
  const tokens: string[] = text.match(/"[^"]*"|[\w.]+|\[\]|\S/g) ?? [];
  const type = readUnion(tokens);
  if (tokens.length > 0) throw new Error(`Unexpected "${tokens[0]}" in the type "${text}".`);
  return type;
}

function readUnion(tokens: string[]): ValueOf {
  const items = [readList(tokens)];
  while (take(tokens, '|')) items.push(readList(tokens));
  return items.length === 1 ? items[0] : { kind: 'union_of', items };
}

function readList(tokens: string[]): ValueOf {
  let value = readPrimary(tokens);
  while (take(tokens, '[]')) value = { kind: 'array_of', value, listOnly: take(tokens, '!') || undefined };
  return value;
}

function readPrimary(tokens: string[]): ValueOf {
  if (take(tokens, 'any')) return { kind: 'user_defined_value' };
  if (take(tokens, '(')) return readUnionUpTo(tokens, ')');
  if (take(tokens, 'Map') && take(tokens, '<')) {
    const key = readUnionUpTo(tokens, ',');
    return { kind: 'dictionary_of', key, value: readUnionUpTo(tokens, '>'), singleKey: false };
  }
  const name = tokens.shift() ?? '';
  if (name.startsWith('"')) return { kind: 'literal_value', value: name.slice(1, -1) };
  return { kind: 'instance_of', type: { namespace: '', name } };
}

function readUnionUpTo(tokens: string[], closer: string): ValueOf {
  const type = readUnion(tokens);
  if (!take(tokens, closer)) throw new Error(`Expected "${closer}" in a type, found "${tokens[0]}".`);
  return type;
}

function take(tokens: string[], token: string): boolean {
  if (tokens[0] !== token) return false;
  tokens.shift();
  return true;
}
