import { isObject, type Output, parseJson } from '../../json';
import { type ShardReader, type StoredDocument, valuesOf } from '../../store';
import { fetchValues, writtenValues } from './source-values';

/** The `_ignored` of a document, if it has any. */
export function ignoredFields(reader: ShardReader, doc: number): string[] | undefined {
  const names = valuesOf(reader.keywords('_ignored'), doc);
  return names.length > 0 ? names : undefined;
}

/** The values of the fields that fit the patterns and were mapped with `store` when the document was indexed. */
export function storedFieldValues(stored: StoredDocument, patterns: readonly string[]): Map<string, Output> {
  const { fields } = stored.mapping;
  const shown = new Map<string, Output>();
  const names = patterns.flatMap((pattern) => fields.matching(pattern)).filter((name) => fields.get(name)?.isStored);
  const source = names.length > 0 ? parseJson(stored.source) : null;
  for (const name of names) {
    const field = fields.get(name);
    if (!field || field.nestedPath !== undefined || !isObject(source)) continue;
    const { values } = fetchValues(writtenValues(source, field, fields), field);
    if (values.length > 0) shown.set(name, values);
  }
  return shown;
}
