import { badRequest, illegalArgument, ObjectReader } from '../../common';
import { type JsonObject, type JsonScalar, objectOf } from '../../json';
import { type Field, FIELD_TYPES } from '../../mapping';
import type { ParseContext } from '../../queries';
import { valuesOf } from '../../store';
import type { ShardContext } from '../shard-context';
import { parseSortMode, pickText, requireTextMode, type SortMode } from './modes';
import { bindNestedSort, readNestedSort, type ValueHolders } from './nested';
import { bindNumberSort } from './number-sort';
import { type BoundSort, isDescending, type Sort } from './sort';

export interface FieldSortOptions {
  readonly descending: boolean;
  readonly mode: SortMode;
  /** `_first`, `_last`, or the value that stands in. */
  readonly missing: JsonScalar;
  readonly format?: string;
  readonly numericType?: string;
}

const NUMERIC_TYPES = ['long', 'double', 'date', 'date_nanos'];

export function parseFieldSort(name: string, body: JsonObject, context: ParseContext): Sort {
  const reader = new ObjectReader('field_sort', body);
  const descending = reader.converted('order', isDescending) ?? false;
  const options: FieldSortOptions = {
    descending,
    mode: reader.converted('mode', parseSortMode) ?? (descending ? 'max' : 'min'),
    missing: (reader.value('missing') === null ? undefined : reader.scalar('missing')) ?? '_last',
    format: reader.string('format'),
    numericType: reader.converted('numeric_type', parseNumericType),
  };
  const unmappedType = reader.string('unmapped_type');
  const nested = readNestedSort(reader, context);
  reader.finish();
  return {
    name,
    descending,
    bind: async (shard) => {
      const mapped = shard.fields.get(name);
      const field = mapped ?? standInField(name, unmappedType, shard);
      return bindField(field, options, shard, mapped && (await bindNestedSort(nested, field, shard)));
    },
  };
}

function parseNumericType(value: JsonScalar): string {
  const name = String(value).toLowerCase();
  if (NUMERIC_TYPES.includes(name)) return name;
  throw illegalArgument(`invalid value for [numeric_type], must be [long, double, date, date_nanos], got ${name}`);
}

function standInField(name: string, type: string | undefined, { index }: ShardContext): Field {
  if (type === undefined)
    throw badRequest('query_shard_exception', `No mapping found for [${name}] in order to sort on`);
  const fieldType = FIELD_TYPES.get(type);
  if (!fieldType) throw illegalArgument(`No mapper found for type [${type}]`);
  return fieldType.create({ name, definition: objectOf({ type }), environment: index.mapping.environment });
}

function bindField(field: Field, options: FieldSortOptions, shard: ShardContext, holders?: ValueHolders): BoundSort {
  const { valueKind } = field;
  if (['long', 'double', 'date', 'boolean'].includes(valueKind)) return bindNumberSort(field, options, shard, holders);
  if (valueKind === 'geo_point') {
    throw illegalArgument("can't sort on geo_point field without using specific sorting feature, like geo_distance");
  }
  if (valueKind === 'binary' || valueKind === 'range') throw illegalArgument("can't sort on binary field");
  if (valueKind === 'other')
    throw illegalArgument(
      field.type === 'completion'
        ? `Fielddata is not supported on field [${field.name}] of type [completion]`
        : `Field [${field.name}] of type [${field.type}] doesn't support sort`,
    );
  return bindTextSort(field, options, shard, holders);
}

function bindTextSort(field: Field, options: FieldSortOptions, shard: ShardContext, holders?: ValueHolders): BoundSort {
  const { mode, missing, numericType } = options;
  const column = field.keywords(shard);
  requireTextMode(mode);
  if (numericType !== undefined) {
    const reason = `[numeric_type] option cannot be set on a non-numeric field, got ${field.type}`;
    throw badRequest('query_shard_exception', reason);
  }
  const format = field.valueFormat(options.format);
  const read = (value: JsonScalar): string => String(format.parse(String(value), shard));
  const standIn = missing === '_first' || missing === '_last' ? null : read(missing);
  const ownValue = (doc: number): string | null => {
    const count = column.count(doc);
    return count === 0 ? standIn : column.at(doc, mode === 'min' ? 0 : count - 1);
  };
  const heldValue = (doc: number): string | null => {
    const values = [...(holders?.(doc) ?? [])].flatMap((holder) => valuesOf(column, holder));
    return values.length === 0 ? standIn : pickText(values, mode);
  };
  return {
    type: 'STRING',
    missingFirst: missing === '_first',
    valueOf: holders ? heldValue : ownValue,
    show: (value) => (value === null ? null : format.format(value)),
    read,
  };
}
