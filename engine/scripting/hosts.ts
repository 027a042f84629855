// What a running script reaches through the functions of its context.
import { compareText, unsupported } from '../common';
import { isScalar, JsonObject, parseJson } from '../json';
import type { Field } from '../mapping/field';
import { DocMap, type DocumentView } from '../painless/documents/doc-values';
import { ReadField } from '../painless/documents/fields';
import { fromDef } from '../painless/compiler/casts';
import { NUMBERS } from '../painless/types';
import { mapFromJson } from '../painless/values/json';
import { ArrayList, ListView } from '../painless/values/lists';
import { HashMap, type JavaMap } from '../painless/values/maps';
import { boxer, convertNumber, type NumberKind, unbox } from '../painless/values/numbers';
import { Constant } from '../painless/values/objects';
import { JavaObject, type Long, type Value } from '../painless/values/value';
import { valuesAtPath, visibleSource } from '../search/source-filter';
import type { ShardContext } from '../search/shard-context';
import type { Column, NumberColumn } from '../store';

/** Unlike `doc`, which widens every number to a long or a double, `field` keeps the mapped type. */
const NUMBER_KINDS = new Map<string, NumberKind>(
  Object.entries({ byte: 'byte', short: 'short', integer: 'int', float: 'float', half_float: 'float' } as const),
);

export class Host extends JavaObject {
  readonly className = 'Object';
  /** Set while a document is being written. */
  written: { readonly ctx: JavaMap; source(): JavaMap } | undefined;

  constructor(readonly clock: { now(): number }) {
    super();
  }
}

/** For a script that runs on one document after another. */
export abstract class DocumentHost extends Host implements DocumentView {
  doc = 0;
  readonly docValues = new DocMap(this);
  /** Takes what a runtime field's script emits. */
  emit: (first: never, second: never) => void = () => undefined;
  private readonly scriptFields = new Map<string, ReadField>();

  abstract field(name: string): Field | undefined;
  abstract numbers(field: Field): NumberColumn;
  abstract keywords(field: Field): Column<string>;
  abstract objects<Item>(field: Field): Column<Item>;
  abstract source(): JsonObject;

  scriptField(name: string): ReadField {
    const field = this.scriptFields.get(name) ?? this.openField(name);
    this.scriptFields.set(name, field);
    return field;
  }

  private openField(name: string): ReadField {
    const field = this.field(name);
    if (!field) return new ReadField(name, () => new ArrayList());
    if (!field.isAggregatable && field.type !== 'dense_vector')
      return new ReadField(name, () => this.textsInSource(field));
    const values = this.docValues.get(name);
    const changed = (change: (value: Value) => Value): ListView =>
      new ListView({ size: () => values.size(), get: (index) => change(values.get(index)) });
    if (field.valueKind === 'ip')
      return new ReadField(name, () => changed((text) => new Constant('IPAddress', text, String)));
    if (field.valueKind !== 'long' && field.valueKind !== 'double') return new ReadField(name, () => values);
    const [wide, kind] = [field.valueKind, NUMBER_KINDS.get(field.type) ?? field.valueKind];
    const [box, widen] = [boxer(kind), fromDef(NUMBERS[wide])];
    const narrowed = changed((value) => box(convertNumber(unbox(value), wide, kind)));
    return new ReadField(
      name,
      () => narrowed,
      (otherwise) => box(convertNumber(widen(otherwise) as Long, wide, kind)),
    );
  }

  private textsInSource(field: Field): ArrayList {
    if (field.valueKind !== 'text' && field.valueKind !== 'keyword') {
      throw unsupported(`reading the field [${field.name}], which has no doc values, in a script`);
    }
    const texts = valuesAtPath(this.source(), field.sourcePath).flat().filter(isScalar).map(String);
    return new ArrayList([...new Set(texts)].sort(compareText));
  }
}

export class ShardHost extends DocumentHost {
  private parsed: { doc: number; source: JsonObject } | undefined;

  constructor(readonly shard: ShardContext) {
    super(shard.cluster);
  }

  field(name: string): Field | undefined {
    return this.shard.fields.get(name);
  }

  numbers(field: Field): NumberColumn {
    return field.numbers(this.shard);
  }

  keywords(field: Field): Column<string> {
    return field.keywords(this.shard);
  }

  objects<Item>(field: Field): Column<Item> {
    return field.type === 'dense_vector' ? this.shard.reader.objects(field.name) : field.objects(this.shard);
  }

  source(): JsonObject {
    if (this.parsed?.doc !== this.doc) {
      const text = visibleSource(this.shard.reader.stored(this.doc));
      this.parsed = { doc: this.doc, source: text === undefined ? new JsonObject() : (parseJson(text) as JsonObject) };
    }
    return this.parsed.source;
  }
}

/** The `params` of a script that also finds the document's `_source` there. */
export class DocumentParams extends HashMap {
  private converted: { source: JsonObject; map: JavaMap } | undefined;

  constructor(
    params: JsonObject,
    private readonly host: DocumentHost,
  ) {
    super();
    this.putAll(mapFromJson(params));
  }

  override get(name: Value): Value {
    if (name === '_fields') throw unsupported('[params._fields] in a script');
    if (name !== '_source') return super.get(name);
    const source = this.host.source();
    if (this.converted?.source !== source) this.converted = { source, map: mapFromJson(source) };
    return this.converted.map;
  }

  override has(name: Value): boolean {
    return name === '_source' || super.has(name);
  }
}
