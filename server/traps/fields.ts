// Goes through the fields that a search names, and asks each trap about them.
import type { Finding } from '../common/finding';
import type { Context } from '../context/context';
import { findField } from '../context/scope';
import type { Reading } from '../reading/reading';
import { remembered } from '../reading/remembered';
import { fieldUseAt } from '../references/field-use';
import { isOpenName, referencesOf } from '../references/references';
import type { ScopeFinder } from '../references/request-scope';
import { checkNesting } from './nested-field';
import { checkTermOnText, checkValuesOfText } from './text-fields';
import { checkUnknownField } from './unknown-field';
import type { UsedField } from './used-field';

const SEARCHES = new Set(
  `search count msearch async_search.submit explain delete_by_query update_by_query reindex indices.validate_query
   search_template msearch_template`.split(/\s+/),
);

export function checkFields(reading: Reading, context: Context, scopeAt: ScopeFinder): Finding[] {
  const findings: Finding[] = [];
  for (const { start, end, name, isKey, place, purpose, clause, container } of searchedFields(reading)) {
    const scope = scopeAt(place);
    const found = findField(scope, name);
    const used: UsedField = { kind: 'field', start, end, name, isKey, place, purpose, clause, container, scope, found };
    for (const each of checkField(used, context)) if (each) findings.push(each);
  }
  return findings;
}

const searchedFields = remembered((reading): Omit<UsedField, 'scope' | 'found'>[] => {
  if (!SEARCHES.has(reading.route?.name ?? '')) return [];
  return referencesOf(reading).flatMap(({ kind, start, end, name, place, isKey = false }) => {
    if (kind !== 'field' || !place || isOpenName(name)) return [];
    const { purpose, clause, container } = fieldUseAt(isKey && place.parent ? place.parent : place, isKey);
    return purpose === 'other' ? [] : { kind, start, end, name, isKey, place, purpose, clause, container };
  });
});

function checkField(used: UsedField, context: Context): (Finding | undefined)[] {
  const { name, scope, found } = used;
  if (found.length === 0) {
    // The file may have made its index long ago, and documents from elsewhere have added fields since.
    const isOnTarget = scope.indices.some((index) => context.target?.tables.index?.get(index.name)?.fields.has(name));
    return isOnTarget ? [] : [checkUnknownField(used)];
  }
  // An index that is not known may map the field in another way.
  if (scope.indices.some((index) => index.hasUnknownFields && !index.fields.has(name))) return [];
  return [checkNesting(used), checkTermOnText(used), checkValuesOfText(used)];
}
