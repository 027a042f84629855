// A change to a field that is mapped already.
import { type Finding, warning } from '../common/finding';
import { propertyOf } from '../common/nodes';
import { quote } from '../common/wording';
import type { Context } from '../context/context';
import { resolveScope } from '../context/scope';
import { declaredChange, pathText } from '../learning/declarations';
import { conflictsOf } from '../learning/mapping-changes';
import type { Reading } from '../reading/reading';
import { mappedFieldsOf } from '../references/mapped-fields';

export function checkMappingChange(reading: Reading, context: Context): Finding[] {
  const change = reading.route?.name === 'indices.put_mapping' && declaredChange(reading);
  if (!change) return [];
  const conflicts = resolveScope(context, pathText(reading, 'index')).indices.flatMap((index) =>
    context.get('index', index.name) ? conflictsOf(index, change).map((conflict) => ({ ...conflict, index })) : [],
  );
  return mappedFieldsOf(reading).flatMap(({ path, place, key }) => {
    const conflict = conflicts.find((each) => each.path === path);
    if (!conflict) return [];
    const { parameter, from, to, index } = conflict;
    const cause = index.fields.get(path)?.isInferred ? ', which a document above gave it' : '';
    const isLeftOut = !propertyOf(place.node, parameter);
    const advice = isLeftOut
      ? `Write the ${parameter} here as it is.`
      : 'Add a multi-field, or reindex into a new index.';
    const message =
      `In ${quote(index.name)}, the ${parameter} of ${quote(path)} is ${quote(from)}${cause}, and cannot become ` +
      `${quote(to)}. ${advice}`;
    return warning('mapping-conflict', propertyOf(place.node, parameter)?.value ?? key, message);
  });
}
