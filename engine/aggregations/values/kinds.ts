// The kinds of value that aggregations tell apart, and how each is shown.
import { illegalArgument } from '../../common';
import { doubleToString } from '../../json';
import { ADDRESS_FORMAT, BOOLEAN_FORMAT, type ColumnValue, DateField, dateValueFormat } from '../../mapping';
import { type Field, LONG_FORMAT, patternFormat, TEXT_FORMAT, type ValueFormat } from '../../mapping';
import { dateFormat, DEFAULT_DATE_PATTERN, type Zone } from '../../time';

export type Kind = 'keyword' | 'numeric' | 'date' | 'boolean' | 'ip' | 'geo_point' | 'range' | 'other';

/** In each list the first is what an unmapped field or a script is taken for. */
export const NUMBER_KINDS: readonly Kind[] = ['numeric', 'date', 'boolean'];
export const TERM_KINDS: readonly Kind[] = ['keyword', 'ip', ...NUMBER_KINDS];
export const ALL_KINDS: readonly Kind[] = [...TERM_KINDS, 'geo_point', 'range', 'other'];

export interface ValueType {
  readonly kind: Kind;
  /** As errors name it. */
  readonly description: string;
  readonly isFractional?: boolean;
}

export function parseValueType(name: string): ValueType {
  if (name === 'string') return { kind: 'keyword', description: name };
  if (name === 'date' || name === 'ip' || name === 'boolean') return { kind: name, description: name };
  if (name === 'double' || name === 'float') {
    return { kind: 'numeric', description: 'float|double', isFractional: true };
  }
  if (['number', 'numeric', 'long', 'integer', 'short', 'byte'].includes(name)) {
    return { kind: 'numeric', description: 'byte|short|integer|long' };
  }
  throw illegalArgument(`Unknown value type [${name}]`);
}

export function kindOfField({ valueKind }: Field): Kind {
  if (valueKind === 'long' || valueKind === 'double') return 'numeric';
  return valueKind === 'text' || valueKind === 'binary' ? 'keyword' : valueKind;
}

export function formatFor(kind: Kind, field: Field | undefined, pattern?: string, zone?: Zone): ValueFormat {
  // Aggregations see even `date_nanos` in milliseconds.
  if (field instanceof DateField) return dateValueFormat(field.formatOf(pattern), zone, 'milliseconds');
  if (field) return field.valueFormat(pattern, zone);
  if (kind === 'date') return dateValueFormat(dateFormat(pattern ?? DEFAULT_DATE_PATTERN), zone, 'milliseconds');
  if (kind === 'numeric') return pattern === undefined ? LONG_FORMAT : patternFormat(pattern);
  if (kind === 'boolean') return BOOLEAN_FORMAT;
  return kind === 'ip' ? ADDRESS_FORMAT : TEXT_FORMAT;
}

/** For `key_as_string` and `value_as_string`, which a raw format leaves out. */
export function formatted(format: ValueFormat, value: ColumnValue): string | undefined {
  return format.isRaw ? undefined : String(format.format(value));
}

export function doubleLabel(format: ValueFormat, value: number): string {
  return formatted(format, value) ?? doubleToString(value);
}
