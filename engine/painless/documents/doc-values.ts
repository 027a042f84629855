// `doc['name']`: the values of the current document, read from a field's column.
import { unsupported } from '../../common';
import type { GeoPoint } from '../../geo';
import { doubleToString } from '../../json';
import { decodeAddress } from '../../mapping/addresses';
import type { Field } from '../../mapping/field';
import type { Column, NumberColumn } from '../../store';
import { UTC } from '../../time';
import { javaError, unsupportedOperation } from '../errors';
import { Temporal } from '../time/temporal';
import { JavaList } from '../values/lists';
import { type Entry, JavaMap } from '../values/maps';
import { Constant, Holder } from '../values/objects';
import { Boxed, type Long, textOf, type Value } from '../values/value';

/** What a script knows of the documents that it runs on: a shard in a search, or one document while it is indexed. */
export interface DocumentView {
  doc: number;
  field(name: string): Field | undefined;
  numbers(field: Field): NumberColumn;
  keywords(field: Field): Column<string>;
  objects<Item>(field: Field): Column<Item>;
}

const NO_VALUE =
  "A document doesn't have a value for a field! Use doc[<field>].size()==0 to check if a document is missing a field!";

export class DocValues extends JavaList {
  readonly className: string;

  constructor(
    kind: string,
    private readonly view: DocumentView,
    private readonly column: Column<unknown>,
    private readonly read: (doc: number, index: number) => Value,
  ) {
    super();
    this.className = `ScriptDocValues.${kind}`;
  }

  size(): number {
    return this.column.count(this.view.doc);
  }

  get(index: number): Value {
    const size = this.size();
    if (index >= 0 && index < size) return this.read(this.view.doc, index);
    if (size === 0) throw javaError('IllegalStateException', NO_VALUE);
    throw javaError('IndexOutOfBoundsException', `A document doesn't have a value for a field at position [${index}]!`);
  }

  /** `get(0)` without the box, for a field that `numberKindOf` knows. */
  firstNumber(): Long {
    const { doc } = this.view;
    if (this.column.count(doc) === 0) throw javaError('IllegalStateException', NO_VALUE);
    return (this.column as NumberColumn).exactAt(doc, 0);
  }
}

export class DocMap extends JavaMap {
  readonly className = 'Map';
  private readonly opened = new Map<Value, DocValues>();

  constructor(private readonly view: DocumentView) {
    super();
  }

  get(name: Value): DocValues {
    return this.opened.get(name) ?? this.open(name);
  }

  has(name: Value): boolean {
    return this.view.field(textOf(name)) !== undefined;
  }

  /** What `doc[name].value` is, if a number. */
  numberKindOf(name: string): 'long' | 'double' | undefined {
    const kind = this.view.field(name)?.valueKind;
    return kind === 'long' || kind === 'double' ? kind : undefined;
  }

  entries(): Entry[] {
    throw unsupportedOperation();
  }

  private open(name: Value): DocValues {
    const field = this.view.field(textOf(name));
    if (!field) throw javaError('IllegalArgumentException', `No field found for [${textOf(name)}] in mapping`);
    const values = openDocValues(field, this.view);
    this.opened.set(name, values);
    return values;
  }
}

export function geoPointValue(point: GeoPoint): Constant<GeoPoint> {
  return new Constant('GeoPoint', point, ({ lat, lon }) => `${doubleToString(lat)}, ${doubleToString(lon)}`);
}

function openDocValues(field: Field, view: DocumentView): DocValues {
  const { valueKind, type } = field;
  if (type === 'dense_vector') {
    const column = view.objects<ArrayLike<number>>(field);
    return new DocValues('DenseVector', view, column, (doc, at) => new Holder('DenseVector', column.at(doc, at)));
  }
  field.requireDocValues();
  if (valueKind === 'keyword' || valueKind === 'text' || valueKind === 'ip') {
    const column = view.keywords(field);
    const decode = valueKind === 'ip' ? decodeAddress : String;
    return new DocValues('Strings', view, column, (doc, at) => decode(column.at(doc, at)));
  }
  if (valueKind === 'geo_point') {
    const column = view.objects<GeoPoint>(field);
    return new DocValues('GeoPoints', view, column, (doc, at) => geoPointValue(column.at(doc, at)));
  }
  if (type === 'unsigned_long' || !['long', 'double', 'boolean', 'date'].includes(valueKind)) {
    throw unsupported(`reading a field of type [${type}] in a script`);
  }
  return openNumbers(field, view, view.numbers(field));
}

function openNumbers({ valueKind, type }: Field, view: DocumentView, column: NumberColumn): DocValues {
  if (valueKind === 'long')
    return new DocValues('Longs', view, column, (doc, at) => new Boxed('Long', column.exactAt(doc, at)));
  if (valueKind === 'double')
    return new DocValues('Doubles', view, column, (doc, at) => new Boxed('Double', column.at(doc, at)));
  if (valueKind === 'boolean') return new DocValues('Booleans', view, column, (doc, at) => column.at(doc, at) === 1);
  return new DocValues('Dates', view, column, (doc, at) => {
    if (type !== 'date_nanos') return new Temporal('ZonedDateTime', column.at(doc, at), 0, UTC);
    const { local, nanos } = Temporal.instant(BigInt(column.exactAt(doc, at)));
    return new Temporal('ZonedDateTime', local, nanos, UTC);
  });
}
