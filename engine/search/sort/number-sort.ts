// Sorting on a field of numbers, dates or booleans.
import { illegalArgument, numberFormat, toDouble } from '../../common';
import { double, float, isNumber, type JsonScalar, type Output, wholeNumber } from '../../json';
import { DateField, type DateUnit, dateValueFormat, type Field, fromInstant, toInstant } from '../../mapping';
import { type ExactNumber, type NumberColumn, StoredNumbers } from '../../store';
import type { ShardContext } from '../shard-context';
import type { FieldSortOptions } from './field-sort';
import { pickNumber } from './modes';
import type { ValueHolders } from './nested';
import type { BoundSort, SortValue } from './sort';

type NumberType = Exclude<BoundSort['type'], 'STRING'>;

const EXTREMES: Readonly<Record<NumberType, readonly [ExactNumber, ExactNumber]>> = {
  INT: [-(2 ** 31), 2 ** 31 - 1],
  LONG: [-(2n ** 63n), 2n ** 63n - 1n],
  FLOAT: [-Infinity, Infinity],
  DOUBLE: [-Infinity, Infinity],
};

export function bindNumberSort(
  field: Field,
  options: FieldSortOptions,
  shard: ShardContext,
  holders?: ValueHolders,
): BoundSort {
  const column = field.numbers(shard);
  const type = numberTypeOf(field, options.numericType);
  const unit = dateUnitOf(field, options.numericType);
  const standIn = missingValue(options, type, unit);
  const { mode } = options;
  if (holders && mode === 'median') throw illegalArgument('Unsupported sort mode: MEDIAN');
  const convert = conversion(field, type, unit);
  const picked = (doc: number): ExactNumber => {
    const values = [...(holders?.(doc) ?? [doc])].flatMap((holder) => exactValues(column, holder));
    if (values.length === 0) return standIn;
    const value = pickNumber(convert ? values.map(convert) : values, mode, type === 'INT' || type === 'LONG');
    return type === 'FLOAT' ? Math.fround(Number(value)) : value;
  };
  const direct = (doc: number): ExactNumber => {
    const count = column.count(doc);
    return count === 1 ? column.exactAt(doc, 0) : count === 0 ? standIn : picked(doc);
  };
  const shown = presentation(field, options, type, unit, shard);
  if (holders || convert) return { type, valueOf: picked, ...shown };
  const numbersOf: BoundSort['numbersOf'] = (docs) =>
    column instanceof StoredNumbers ? column.singleValuesOf(docs) : undefined;
  return { type, valueOf: direct, numbersOf, ...shown };
}

function exactValues(column: NumberColumn, doc: number): ExactNumber[] {
  return Array.from({ length: column.count(doc) }, (_, index) => column.exactAt(doc, index));
}

function numberTypeOf({ type, valueKind }: Field, requested: string | undefined): NumberType {
  if (requested !== undefined) return requested === 'double' ? 'DOUBLE' : 'LONG';
  if (['byte', 'short', 'integer', 'token_count'].includes(type)) return 'INT';
  if (type === 'float' || type === 'half_float') return 'FLOAT';
  return valueKind === 'double' ? 'DOUBLE' : 'LONG';
}

function dateUnitOf(field: Field, requested: string | undefined): DateUnit | undefined {
  if (!(field instanceof DateField)) return undefined;
  return requested === 'date' ? 'milliseconds' : requested === 'date_nanos' ? 'nanoseconds' : field.unit;
}

/** What `numeric_type` does to a value, if anything. */
function conversion(
  field: Field,
  type: NumberType,
  unit?: DateUnit,
): ((value: ExactNumber) => ExactNumber) | undefined {
  if (field instanceof DateField && unit && unit !== field.unit) {
    return (value) => fromInstant(toInstant(value, field.unit), unit);
  }
  if (field.valueKind === 'double') return type === 'LONG' ? (value) => Math.trunc(Number(value)) : undefined;
  return type === 'DOUBLE' ? Number : undefined;
}

function missingValue({ missing, descending }: FieldSortOptions, type: NumberType, unit?: DateUnit): ExactNumber {
  if (missing !== '_first' && missing !== '_last') return readNumber(missing, type);
  const isLargest = (missing === '_last') !== descending;
  return !isLargest && unit === 'nanoseconds' ? 0 : EXTREMES[type][Number(isLargest)];
}

function readNumber(value: JsonScalar, type: NumberType): ExactNumber {
  if (type === 'FLOAT') return Math.fround(toDouble(value));
  if (type === 'DOUBLE') return toDouble(value);
  if (/^[-+]?\d+$/.test(String(value))) return wholeNumber(BigInt(String(value)));
  if (!isNumber(value)) throw numberFormat(String(value));
  return Math.trunc(toDouble(value));
}

function presentation(
  field: Field,
  { format: pattern }: FieldSortOptions,
  type: NumberType,
  unit: DateUnit | undefined,
  shard: ShardContext,
): Pick<BoundSort, 'show' | 'read'> {
  if (!(field instanceof DateField) || !unit) {
    if (pattern !== undefined) throw illegalArgument('require a date_time formatter; got [decimal]');
    const read = (value: JsonScalar): SortValue =>
      field.valueKind === 'boolean' && !isNumber(value)
        ? field.valueFormat().parse(String(value), shard)
        : readNumber(value, type);
    return { show: (value) => showNumber(value as ExactNumber, type), read };
  }
  const format = dateValueFormat(field.formatOf(pattern), undefined, unit);
  const showDate = (value: ExactNumber): Output => (EXTREMES.LONG.includes(value) ? null : format.format(value));
  return {
    show: (value) => (pattern === undefined ? showNumber(value as ExactNumber, type) : showDate(value as ExactNumber)),
    read: (value) =>
      isNumber(value) && pattern === undefined ? readNumber(value, type) : format.parse(String(value), shard),
  };
}

export function showNumber(value: ExactNumber, type: BoundSort['type']): Output {
  if (type === 'INT' || type === 'LONG') return value;
  if (!Number.isFinite(value)) return String(value);
  return type === 'FLOAT' ? float(Number(value)) : double(Number(value));
}
