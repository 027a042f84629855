import type { FieldType } from './parameters';
import { boolean } from './types/boolean';
import { date, dateNanos } from './types/date';
import { ip } from './types/ip';
import { keyword } from './types/keyword';
import { numberType, scaledFloat } from './types/number';
import { NUMBER_KINDS } from './types/number-kinds';
import { matchOnlyText, text } from './types/text';

/** Every field type but `object`, `nested` and `alias`, which shape the mapping and hold no values. */
export const FIELD_TYPES: ReadonlyMap<string, FieldType> = new Map<string, FieldType>([
  ['boolean', boolean],
  ['date', date],
  ['date_nanos', dateNanos],
  ['ip', ip],
  ['keyword', keyword],
  ['match_only_text', matchOnlyText],
  ['scaled_float', scaledFloat],
  ['text', text],
  ...Object.entries(NUMBER_KINDS).map(([name, kind]): [string, FieldType] => [name, numberType(kind)]),
]);
