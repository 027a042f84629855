import type { FieldType } from './parameters';
import { binary } from './types/binary';
import { boolean } from './types/boolean';
import { completion } from './types/completion';
import { date, dateNanos } from './types/date';
import { denseVector } from './types/dense-vector';
import { flattened } from './types/flattened';
import { geoPoint } from './types/geo-point';
import { ip } from './types/ip';
import { join } from './types/join';
import { keyword } from './types/keyword';
import { constantKeyword, wildcard } from './types/keyword-family';
import { numberType, scaledFloat } from './types/number';
import { NUMBER_KINDS } from './types/number-kinds';
import { percolator } from './types/percolator';
import { RANGE_TYPES } from './types/range';
import { searchAsYouType } from './types/search-as-you-type';
import { matchOnlyText, text } from './types/text';
import { tokenCount } from './types/token-count';

/** Every field type but `object`, `nested` and `alias`, which shape the mapping and hold no values. */
export const FIELD_TYPES: ReadonlyMap<string, FieldType> = new Map<string, FieldType>([
  ['binary', binary],
  ['boolean', boolean],
  ['completion', completion],
  ['constant_keyword', constantKeyword],
  ['date', date],
  ['date_nanos', dateNanos],
  ['dense_vector', denseVector],
  ['flattened', flattened],
  ['geo_point', geoPoint],
  ['ip', ip],
  ['join', join],
  ['keyword', keyword],
  ['match_only_text', matchOnlyText],
  ['percolator', percolator],
  ['scaled_float', scaledFloat],
  ['search_as_you_type', searchAsYouType],
  ['text', text],
  ['token_count', tokenCount],
  ['wildcard', wildcard],
  ...RANGE_TYPES,
  ...Object.entries(NUMBER_KINDS).map(([name, kind]): [string, FieldType] => [name, numberType(kind)]),
]);
