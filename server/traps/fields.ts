// Goes through the fields that a search names, and asks each trap about them.
import type { Finding } from '../common/finding';
import type { Context } from '../context/context';
import { findField } from '../context/scope';
import type { Reading } from '../reading/reading';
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
  if (!SEARCHES.has(reading.route?.name ?? '')) return [];
  return referencesOf(reading).flatMap((reference) => {
    const { kind, name, place, isKey = false } = reference;
    if (kind !== 'field' || !place || isOpenName(name)) return [];
    const use = fieldUseAt(isKey && place.parent ? place.parent : place, isKey);
    if (use.purpose === 'other') return [];
    const scope = scopeAt(place);
    const used: UsedField = { ...reference, ...use, place, scope, found: findField(scope, name) };
    // The file may have made its index long ago, and documents from elsewhere have added fields since.
    const isOnTarget = (): boolean =>
      scope.indices.some((index) => context.target?.tables.index?.get(index.name)?.fields.has(name));
    if (used.found.length === 0) return isOnTarget() ? [] : (checkUnknownField(used) ?? []);
    // An index that is not known may map the field in another way.
    if (scope.indices.some((index) => index.hasUnknownFields && !index.fields.has(name))) return [];
    return [checkNesting(used), checkTermOnText(used), checkValuesOfText(used)].flatMap((found) => found ?? []);
  });
}
