// A field that no mapping has. Elasticsearch takes it, and finds nothing.
import { type Finding, warning } from '../common/finding';
import { nearestName } from '../common/nearest';
import { parentsOf } from '../common/patterns';
import { didYouMean, listOf, quote } from '../common/wording';
import { allFields, findField, mayHaveField, type Scope } from '../context/scope';
import { optionOf, renamingField, type UsedField } from './used-field';

const MOST_INDICES_NAMED = 3;

export function checkUnknownField(used: UsedField): Finding | undefined {
  const { name, scope, purpose, clause } = used;
  // Metadata fields start with an underscore, and a join field's inner ones have a #.
  if (name.startsWith('_') || name.includes('#') || mayHaveField(scope, name)) return undefined;
  if (optionOf(used, 'unmapped_type') || optionOf(used, 'ignore_unmapped') === 'true') return undefined;
  const nearest = nearestField(scope, name);
  // These are meant for fields that may not be there, and `_source` also holds what is not mapped.
  const expectsAbsence =
    purpose === 'source' || clause === 'exists' || clause === 'missing' || optionOf(used, 'missing');
  if (!nearest && (expectsAbsence || clause === 'fields')) return undefined;
  const names = scope.indices.map((index) => quote(index.name));
  const where = names.length > MOST_INDICES_NAMED ? 'these indices' : listOf(names);
  const message = `${quote(name)} is not in the mapping of ${where}.${didYouMean(nearest)}`;
  return warning('unknown-field', used, message, nearest === undefined ? undefined : renamingField(used, nearest));
}

function nearestField(scope: Scope, name: string): string | undefined {
  const [parent] = parentsOf(name);
  const isKeywordAlready = name.endsWith('.keyword') && findField(scope, parent)[0]?.field;
  const names = [...allFields(scope).keys()];
  if (isKeywordAlready && !['text', 'object', 'nested'].includes(isKeywordAlready.type)) return parent;
  if (isKeywordAlready)
    return names.find((each) => each.startsWith(`${parent}.`) && findField(scope, each)[0].field.type === 'keyword');
  return nearestName(name, names) ?? names.find((each) => each.endsWith(`.${name}`));
}
