import { illegalArgument, ObjectReader, parsingError } from '../../common';
import { isObject, isScalar, type JsonValue, tokenName } from '../../json';

/** One entry of `fields` or `docvalue_fields`. */
export interface FieldRequest {
  readonly pattern: string;
  readonly format?: string;
  readonly includeUnmapped?: boolean;
}

export function readFieldRequests(reader: ObjectReader, key: string): FieldRequest[] | undefined {
  const requests = reader.array(key)?.map(readFieldRequest);
  return requests?.length ? requests : undefined;
}

function readFieldRequest(value: JsonValue): FieldRequest {
  if (isScalar(value)) return { pattern: String(value) };
  if (!isObject(value)) throw parsingError(`Expected a field name or an object but found [${tokenName(value)}]`);
  const reader = new ObjectReader('fetch_field_and_format', value);
  const pattern = reader.string('field');
  const format = reader.value('format') === null ? undefined : reader.string('format');
  const includeUnmapped = reader.boolean('include_unmapped');
  reader.finish();
  if (pattern === undefined) throw illegalArgument('Required [field]');
  return { pattern, format: format === 'use_field_mapping' ? undefined : format, includeUnmapped };
}
