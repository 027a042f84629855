// `index.sort.*`: the order in which a shard keeps its documents, and so the order of hits that nothing else decides.
import { compareText, illegalArgument, type Settings } from '../common';
import type { Mapping } from '../mapping';
import { type Column, compareNumbers, type DocumentOrder, type ExactNumber, type ShardReader } from '../store';

const SORTABLE_NUMBERS = ['long', 'double', 'date', 'boolean'];
const CHOICES = { order: ['asc', 'desc'], mode: ['min', 'max'], missing: ['_last', '_first'] };

interface SortKey {
  readonly field: string;
  readonly descending: boolean;
  readonly takesLargest: boolean;
  readonly missingFirst: boolean;
}

/** Undefined for an index without a sort. */
export function documentOrder(settings: Settings, mapping: Mapping): DocumentOrder | undefined {
  const comparers = readSortKeys(settings).map((key) => comparerFor(key, mapping));
  if (comparers.length === 0) return undefined;
  return (reader) => {
    const bound = comparers.map((comparer) => comparer(reader));
    return (left, right) => bound.reduce((order, compare) => order || compare(left, right), 0);
  };
}

function readSortKeys(settings: Settings): SortKey[] {
  const fields = settings.list('index.sort.field') ?? [];
  const [orders, modes, missing] = Object.entries(CHOICES).map(([option, choices]) => {
    const values = settings.list(`index.sort.${option}`)?.map((value) => value.toLowerCase());
    const illegal = values?.find((value) => !choices.includes(value));
    if (illegal !== undefined)
      throw illegalArgument(`Illegal sort ${option}: ${illegal}, must be one of [${choices.join(', ')}]`);
    if (!values || values.length === fields.length) return values ?? [];
    throw illegalArgument(
      `index.sort.field:[${fields.join(', ')}] index.sort.${option}:[${values.join(', ')}], size mismatch`,
    );
  });
  return fields.map((field, at) => ({
    field,
    descending: orders[at] === 'desc',
    takesLargest: modes[at] ? modes[at] === 'max' : orders[at] === 'desc',
    missingFirst: missing[at] === '_first',
  }));
}

function comparerFor(key: SortKey, mapping: Mapping): DocumentOrder {
  const field = mapping.fields.get(key.field);
  if (!field) throw illegalArgument(`unknown index sort field:[${key.field}]`);
  if (field.isRuntime) throw illegalArgument(`Cannot use runtime field [${key.field}] as an index sort field`);
  if (field.name !== key.field) throw illegalArgument(`Cannot use alias [${key.field}] as an index sort field`);
  if (field.nestedPath) {
    throw illegalArgument(`cannot apply index sort to field [${key.field}] under nested object [${field.nestedPath}]`);
  }
  if (!field.hasDocValues || field.valueKind === 'text')
    throw illegalArgument(`docvalues not found for index sort field:[${key.field}]`);
  if (SORTABLE_NUMBERS.includes(field.valueKind))
    return (reader) => comparing(key, exactNumbers(reader, key.field), compareNumbers);
  if (!['keyword', 'ip'].includes(field.valueKind)) throw illegalArgument(`invalid index sort field:[${key.field}]`);
  return (reader) => comparing(key, reader.keywords(key.field), compareText);
}

function exactNumbers(reader: ShardReader, field: string): Column<ExactNumber> {
  const column = reader.numbers(field);
  return { count: (doc) => column.count(doc), at: (doc, index) => column.exactAt(doc, index) };
}

function comparing<Value>(
  key: SortKey,
  column: Column<Value>,
  compare: (left: Value, right: Value) => number,
): ReturnType<DocumentOrder> {
  const valueOf = (doc: number): Value => column.at(doc, key.takesLargest ? column.count(doc) - 1 : 0);
  return (left, right) => {
    const [hasLeft, hasRight] = [column.count(left) > 0, column.count(right) > 0];
    if (!hasLeft || !hasRight) return (Number(hasRight) - Number(hasLeft)) * (key.missingFirst ? -1 : 1);
    return compare(valueOf(left), valueOf(right)) * (key.descending ? -1 : 1);
  };
}
