// `docvalue_fields`: values as the index holds them, so sorted, and with floats widened.
import { illegalArgument, type ObjectReader } from '../../common';
import type { GeoPoint } from '../../geo';
import { doubleToString, type Output } from '../../json';
import type { Field } from '../../mapping';
import { valuesOf } from '../../store';
import type { ShardContext } from '../shard-context';
import { type FieldRequest, readFieldRequests } from './field-requests';
import type { FetchStep, HitWriter } from './hit';

export function parseDocValueFields(reader: ObjectReader): FetchStep | undefined {
  const requests = readFieldRequests(reader, 'docvalue_fields');
  if (!requests) return undefined;
  return {
    check: (context) => checkCount(expand(requests, context).size, context),
    bind: ({ context }) => writerOf(expand(requests, context), context),
  };
}

/** Reads a field's values from its column, and formats them. */
export function columnReader(
  field: Field,
  pattern: string | undefined,
  context: ShardContext,
): (doc: number) => Output[] {
  const shown = field.shownColumn?.(context, pattern);
  if (shown) return (doc) => valuesOf(shown, doc);
  if (field.valueKind === 'geo_point') {
    const points = field.objects<GeoPoint>(context);
    return (doc) => valuesOf(points, doc).map(({ lat, lon }) => `${doubleToString(lat)}, ${doubleToString(lon)}`);
  }
  if (['long', 'double', 'date', 'boolean'].includes(field.valueKind)) {
    const column = field.numbers(context);
    const format = field.valueFormat(pattern);
    return (doc) => Array.from({ length: column.count(doc) }, (_, index) => format.format(column.exactAt(doc, index)));
  }
  const column = field.keywords(context);
  const format = field.valueFormat(pattern);
  return (doc) => valuesOf(column, doc).map((value) => format.format(value));
}

function expand(requests: readonly FieldRequest[], { fields }: ShardContext): Map<string, string | undefined> {
  const formats = new Map<string, string | undefined>();
  for (const { pattern, format } of requests) {
    for (const name of fields.matching(pattern)) {
      if (name === pattern || !fields.get(name)?.isMetadata) formats.set(name, format);
    }
  }
  return formats;
}

function checkCount(count: number, { index }: ShardContext): void {
  const limit = index.settings.integer('index.max_docvalue_fields_search') ?? 100;
  if (count <= limit) return;
  throw illegalArgument(
    `Trying to retrieve too many docvalue_fields. Must be less than or equal to: [${limit}] but was [${count}]. ` +
      'This limit can be set by changing the [index.max_docvalue_fields_search] index level setting.',
  );
}

function writerOf(formats: ReadonlyMap<string, string | undefined>, context: ShardContext): HitWriter {
  const readers = [...formats].flatMap(([name, format]) => {
    const field = context.fields.get(name);
    return field ? [{ name, read: columnReader(field, format, context) }] : [];
  });
  return (hit) => {
    for (const { name, read } of readers) {
      const values = read(hit.doc);
      if (values.length > 0) hit.fields.set(name, values);
    }
  };
}
