// Lists such as ["title^3", "author.*"], and the fields that they name on one shard.
import { inHashOrder, isPattern, toDouble } from '../../common';
import type { Field } from '../../mapping';
import type { ShardContext } from '../../search/shard-context';
import { checkBoost } from '../options';
import { takesText } from './field-text';

/** Each pattern with its boost. */
export type FieldList = ReadonlyMap<string, number>;

export interface BoostedField {
  readonly field: Field;
  readonly boost: number;
}

export function parseFieldList(written: readonly string[]): FieldList {
  return new Map(
    written.map((entry) => {
      const caret = entry.indexOf('^');
      return caret < 0
        ? [entry, 1]
        : [entry.slice(0, caret), checkBoost(Math.fround(toDouble(entry.slice(caret + 1))), entry)];
    }),
  );
}

/** An empty list stands for the index's default fields. */
export function orDefaultFields(list: FieldList, { index }: ShardContext): FieldList {
  return list.size > 0 ? list : parseFieldList(index.settings.list('index.query.default_field') ?? ['*']);
}

/** A field that several patterns name gets the product of their boosts. `suffix` picks a sub-field where there is one. */
export function resolveFields(list: FieldList, { fields }: ShardContext, suffix = ''): BoostedField[] {
  const boosts = new Map<Field, number>();
  for (const [pattern, boost] of list) {
    const found = inHashOrder(fields.matching(pattern))
      .flatMap((name) => fields.get(name + suffix) ?? fields.get(name) ?? [])
      .filter((field) => !isPattern(pattern) || isSearchedByPattern(field));
    for (const field of new Set(found)) boosts.set(field, Math.fround((boosts.get(field) ?? 1) * boost));
  }
  return [...boosts].map(([field, boost]) => ({ field, boost }));
}

function isSearchedByPattern(field: Field): boolean {
  return !field.name.startsWith('_') && takesText(field) && field.isSearchable;
}
