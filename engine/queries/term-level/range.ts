import { illegalArgument, type ObjectReader, wrapErrors } from '../../common';
import type { JsonObject, JsonScalar } from '../../json';
import type { Bound, RangeRequest } from '../../mapping';
import { dateFormat, parseZone, type Zone } from '../../time';
import { commonOptions, fieldReader, onField } from '../options';
import type { ParseContext, Query } from '../query';
import { selectionQuery } from '../scoring/constant';
import { existsQuery } from './exists';

const RELATIONS = ['intersects', 'contains', 'within'] as const;
const DROPPED_IN_9 = ['from', 'to', 'include_lower', 'include_upper'];

export function parseRange(body: JsonObject, { task }: ParseContext): Query {
  const [name, reader] = fieldReader('range', body);
  const format = reader.string('format');
  if (format !== undefined) dateFormat(format);
  const range: RangeRequest = {
    lower: readBound(reader, ['gt', 'gte', 'from', 'include_lower']),
    upper: readBound(reader, ['lt', 'lte', 'to', 'include_upper']),
    format,
    zone: reader.converted('time_zone', readZone),
    relation: reader.converted('relation', parseRelation),
  };
  const finish = commonOptions(reader);
  for (const key of DROPPED_IN_9) {
    if (reader.source.has(key))
      task.warn(`Deprecated field [${key}] used, this field is unused and will be removed entirely`);
  }
  if (!range.lower && !range.upper) return finish(existsQuery(name));
  return finish(onField(name, (field, context) => selectionQuery(field, field.within(range, context))));
}

/** Where several keys set one end, the last one written wins. */
function readBound(reader: ObjectReader, keys: readonly string[]): Bound | undefined {
  const [exclusiveKey, inclusiveKey, , flagKey] = keys;
  let value: JsonScalar | undefined;
  let inclusive = true;
  reader.accept(...keys);
  for (const [key, written] of reader.source) {
    if (key === flagKey) inclusive = reader.boolean(key) ?? true;
    else if (keys.includes(key)) value = written === null ? undefined : reader.scalar(key);
    if (key === exclusiveKey || key === inclusiveKey) inclusive = key === inclusiveKey;
  }
  return value === undefined ? undefined : { value, inclusive };
}

function parseRelation(written: JsonScalar): RangeRequest['relation'] {
  const name = String(written).toLowerCase();
  const relation = RELATIONS.find((known) => known === name);
  if (relation) return relation;
  throw illegalArgument(
    name === 'disjoint' ? `[range] query does not support relation [${written}]` : `${written} is not a valid relation`,
  );
}

function readZone(written: JsonScalar): Zone {
  return wrapErrors(
    () => parseZone(String(written)),
    (cause) => {
      const name = cause.type === 'zone_rules_exception' ? 'zone.ZoneRulesException' : 'DateTimeException';
      return illegalArgument(`java.time.${name}: ${cause.reason}`, cause);
    },
  );
}
