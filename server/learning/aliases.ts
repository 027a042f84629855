// Requests that point aliases at indices.
import { listIn, objectIn, textsIn } from '../common/json';
import { matchesPattern } from '../common/patterns';
import type { Context } from '../context/context';
import { resolveNames } from '../context/scope';
import type { Reading } from '../reading/reading';
import { bodyOf, pathText } from './declarations';

export function addToAlias(context: Context, alias: string, indices: readonly string[]): void {
  const all = new Set([...(context.get('alias', alias) ?? []), ...indices]);
  if (all.size > 0) context.set('alias', alias, [...all]);
}

export function removeFromAliases(context: Context, pattern: string, indices: readonly string[]): void {
  for (const alias of context.names('alias').filter((name) => matchesPattern(pattern, name))) {
    const before = context.get('alias', alias) ?? [];
    const left = before.filter((name) => !indices.includes(name));
    if (left.length < before.length) context.set('alias', alias, left.length > 0 ? left : undefined);
  }
}

export function deleteIndices(context: Context, names: readonly string[]): void {
  for (const name of names) context.set('index', name, undefined);
  removeFromAliases(context, '*', names);
}

export function learnAlias(reading: Reading, context: Context): void {
  const alias = pathText(reading, 'name');
  if (alias) addToAlias(context, alias, resolveNames(context, pathText(reading, 'index')));
}

export function forgetAlias(reading: Reading, context: Context): void {
  const indices = resolveNames(context, pathText(reading, 'index'));
  for (const alias of pathText(reading, 'name').split(',')) removeFromAliases(context, alias, indices);
}

export function learnAliasActions(reading: Reading, context: Context): void {
  for (const [kind, action] of listIn(bodyOf(reading), 'actions').flatMap((each) => [...objectIn(each)])) {
    const named = (...keys: string[]): string[] =>
      keys.flatMap((key) => textsIn(action, key)).map((name) => context.substitute(name));
    const indices = named('index', 'indices').flatMap((expression) => resolveNames(context, expression));
    if (kind === 'remove_index') deleteIndices(context, indices);
    for (const alias of named('alias', 'aliases')) {
      if (kind === 'add') addToAlias(context, alias, indices);
      else removeFromAliases(context, alias, indices);
    }
  }
}
