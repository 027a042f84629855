// Mapped fields with a `script`, whose values are worked out from the rest of a document when it is indexed.
import { asUserError, badRequest, compareText, illegalArgument, unsupported } from '../common';
import { double, type JsonObject, type JsonValue } from '../json';
import { compileEmitter, type Emitted, type Emitter, isEmittedType } from '../scripting/emitters';
import { DocumentHost } from '../scripting/hosts';
import { parseScript } from '../scripting/script';
import { type Column, compareNumbers, type IndexableDocument, type NumberColumn } from '../store';
import type { Field } from './field';
import type { FieldLookup } from './field-lookup';
import type { Mapper } from './mappers';
import { mapperParsing } from './parameters';
import { ComputedColumn } from './runtime-columns';
import { DateField } from './types/date';

const EXCLUDED = ['null_value', 'ignore_malformed', 'coerce'];

export class IndexTimeScripts {
  private readonly emitters: ReadonlyMap<Field, Emitter>;

  /** `fields` are the mapped ones: these scripts cannot see runtime fields. */
  constructor(
    mappers: readonly Mapper[],
    private readonly fields: FieldLookup,
  ) {
    const mapped = mappers.flatMap((mapper) => (mapper.kind === 'field' ? mapper.field : []));
    if (mapped.some((field) => field.definition.has('on_script_error') && !isScripted(field))) {
      throw illegalArgument('Field [on_script_error] requires field [script] to be configured');
    }
    this.emitters = new Map(mapped.filter(isScripted).map((field) => [field, compile(field)]));
  }

  run(source: JsonObject, content: IndexableDocument): void {
    if (this.emitters.size === 0) return;
    const columns = new Map<Field, Column<unknown>>();
    // A script that reads another scripted field has that one's script run first.
    const prepare = (field: Field): void => {
      const emitter = this.emitters.get(field);
      if (!emitter) return;
      const host = (): DocumentHost => new IndexingHost(this.fields, source, content, prepare);
      const column =
        columns.get(field) ?? new ComputedColumn(field.name, () => (index(field, emitter(host()), content), []));
      columns.set(field, column);
      column.count(0);
    };
    for (const field of this.emitters.keys()) prepare(field);
  }
}

function isScripted(field: Field): boolean {
  return field.definition.has('script');
}

function compile({ name, type, definition }: Field): Emitter {
  if (!isEmittedType(type)) throw mapperParsing(`Unknown parameter [script] for mapper [${name}]`);
  if (definition.has('fields')) throw mapperParsing('Cannot define multifields on a field with a script');
  if (definition.has('copy_to')) throw mapperParsing('Cannot define copy_to parameter on a field with a script');
  if (definition.get('index') === false && definition.get('doc_values') === false) {
    throw mapperParsing('Cannot define script on field with index:false and doc_values:false');
  }
  const excluded = EXCLUDED.find((key) => definition.has(key));
  if (excluded) throw illegalArgument(`Field [${excluded}] cannot be set in conjunction with field [script]`);
  return compileEmitter(name, type, parseScript(definition.get('script') ?? null));
}

function index(field: Field, run: ReturnType<Emitter>, content: IndexableDocument): void {
  try {
    const emitted: Emitted[] = [];
    run(emitted);
    for (const value of emitted) {
      if (field instanceof DateField) content.addNumber(field.name, value as number);
      else field.index(field.type === 'double' ? double(Number(value)) : (value as JsonValue), content);
    }
  } catch (error) {
    const cause = asUserError(error);
    if (field.definition.get('on_script_error') === 'continue') content.markIgnored(field.name);
    else throw badRequest('document_parsing_exception', `Error executing script on field [${field.name}]`, cause);
  }
}

class IndexingHost extends DocumentHost {
  constructor(
    private readonly fields: FieldLookup,
    private readonly document: JsonObject,
    private readonly content: IndexableDocument,
    private readonly prepare: (field: Field) => void,
  ) {
    // A stored document is indexed anew when the store is opened, and must come out the same.
    super({
      now() {
        throw unsupported('the current time in the script of a mapped field');
      },
    });
  }

  field(name: string): Field | undefined {
    const field = this.fields.get(name);
    if (field) this.prepare(field);
    return field;
  }

  numbers({ name }: Field): NumberColumn {
    const values = this.content.numbers.get(name)?.toSorted(compareNumbers) ?? [];
    return { ...listColumn(values.map(Number)), exactAt: (_doc, at) => values[at] };
  }

  keywords({ name }: Field): Column<string> {
    return listColumn([...new Set(this.content.keywords.get(name))].sort(compareText));
  }

  objects<Item>({ name }: Field): Column<Item> {
    return listColumn((this.content.objects.get(name) ?? []) as Item[]);
  }

  source(): JsonObject {
    return this.document;
  }
}

function listColumn<Item>(items: readonly Item[]): Column<Item> {
  return { count: () => items.length, at: (_doc, at) => items[at] };
}
