import { illegalArgument } from '../../common';
import { isObject, type JsonObject } from '../../json';

const FIELD = 'data stream timestamp field [@timestamp]';

/** What a data stream asks of the mapping of each of its indices. */
export function requireTimestampField(mapping: JsonObject): void {
  const properties = mapping.get('properties');
  const field = isObject(properties) ? properties.get('@timestamp') : undefined;
  if (!isObject(field)) throw illegalArgument(`${FIELD} does not exist`);
  const type = field.get('type') ?? 'object';
  if (type !== 'date' && type !== 'date_nanos') {
    throw illegalArgument(`${FIELD} is of type [${type}], but [date,date_nanos] is expected`);
  }
  if (field.get('index') === false) throw illegalArgument(`${FIELD} is not indexed`);
  if (field.get('doc_values') === false) throw illegalArgument(`${FIELD} doesn't have doc values`);
  if (field.has('null_value')) throw illegalArgument(`${FIELD} has disallowed [null_value] attribute specified`);
  if (field.get('ignore_malformed') === true) {
    throw illegalArgument(`${FIELD} has disallowed [ignore_malformed] attribute specified`);
  }
}
