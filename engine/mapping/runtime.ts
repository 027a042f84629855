// Runtime fields, in a mapping's `runtime` section or a search's `runtime_mappings`.
import { asUserError, illegalArgument } from '../common';
import { type GeoPoint, parseGeoPoint, quantize } from '../geo';
import { asList, Decimal, doubleToString, JsonObject, type JsonValue } from '../json';
import { compileEmitter, type Emitted, type EmittedType, membersOf } from '../scripting/emitters';
import { ShardHost } from '../scripting/hosts';
import { parseScript } from '../scripting/script';
import type { ShardContext } from '../search/shard-context';
import { valuesAtPath } from '../search/source-filter';
import { type Column, type ExactNumber, IndexableDocument, valuesOf } from '../store';
import { encodeAddress } from './addresses';
import type { Field, MappingEnvironment } from './field';
import { FIELD_TYPES } from './field-types';
import { mapperParsing } from './parameters';
import { ComputedColumn, ComputedNumbers, ComputedTerms } from './runtime-columns';
import { normalizeRuntimeField } from './runtime-definitions';
import { LookupField } from './runtime-lookup';

type Compute<Item> = (doc: number) => Item[];
/** Where a field without a script of its own finds its values, as they are written in JSON. */
type Written = (context: ShardContext) => Compute<JsonValue>;

/** Queries see a point rounded as Lucene would store it, and `fields` shows it as it was given. */
type RuntimePoint = GeoPoint & { readonly written: JsonValue };

/** For the types whose column does not hold what the script emits. */
const CONVERSIONS = new Map<string, (emitted: never) => unknown>([
  ['boolean', Number],
  ['ip', encodeAddress],
  ['geo_point', (point: JsonValue) => runtimePoint(point)],
]);

/** Checks the definitions and gives them as `GET _mapping` shows them. A null removes its field in an update. */
export function normalizeRuntimeSection(written: JsonObject): JsonObject {
  return new JsonObject(
    [...written].map(([name, value]) => [name, value === null ? null : normalizeRuntimeField(name, value)]),
  );
}

export function createRuntimeFields(section: JsonObject, environment: MappingEnvironment): Field[] {
  const fields = [...(section as Map<string, JsonObject | null>)].flatMap(([name, definition]) => {
    if (!definition)
      throw mapperParsing(`Runtime field [${name}] was set to null but its removal is not supported in this context`);
    if (definition.get('type') === 'composite') return createSubfields(name, definition, environment);
    if (definition.get('type') === 'lookup') return new LookupField({ name, definition, environment });
    if (definition.has('script')) return createScripted(name, definition, environment);
    return createUnscripted(name, definition, environment, (context) => fromSource(name, context));
  });
  const repeated = fields.find(({ name }, at) => fields.findIndex((field) => field.name === name) < at);
  if (repeated) throw illegalArgument(`Found two runtime fields with same name [${repeated.name}]`);
  return fields;
}

function createScripted(name: string, definition: JsonObject, environment: MappingEnvironment): Field {
  const emitted = emitterOf(name, definition);
  const convert = CONVERSIONS.get(String(definition.get('type')));
  return createField(name, definition, environment, (context) => {
    const compute = emitted(context);
    return convert ? (doc) => compute(doc).map((value) => convert(value as never)) : compute;
  });
}

function createSubfields(name: string, definition: JsonObject, environment: MappingEnvironment): Field[] {
  const emitted = emitterOf(name, definition);
  const members = perContext((context) => {
    const compute = emitted(context);
    return new ComputedColumn(name, (doc) => [membersOf(compute(doc))]);
  });
  return [...(definition.get('fields') as Map<string, JsonObject>)].map(([key, subfield]) =>
    createUnscripted(
      `${name}.${key}`,
      subfield,
      environment,
      (context) => (doc) => asList(members(context).at(doc, 0).get(key)),
    ),
  );
}

/** A value that does not fit the type is left out, as if it were not there. */
function createUnscripted(
  name: string,
  definition: JsonObject,
  environment: MappingEnvironment,
  written: Written,
): Field {
  const indexed = createField(name, definition, environment);
  const convert = (value: JsonValue): unknown[] => {
    if (Array.isArray(value) && !indexed.isOneValue(value)) return value.flatMap(convert);
    // An indexed double must be finite, but a runtime one need not be.
    if (indexed.type === 'double' && /^(NaN|[-+]?Infinity)$/.test(String(value))) return [Number(value)];
    const document = new IndexableDocument();
    try {
      if (value !== null && indexed.valueKind === 'geo_point') return [runtimePoint(value)];
      // The source has been parsed by now, so 1.50 is 1.5.
      if (value !== null)
        indexed.index(
          value instanceof Decimal && indexed.valueKind === 'keyword' ? doubleToString(value.value) : value,
          document,
        );
    } catch (error) {
      asUserError(error);
    }
    return document.numbers.get(name) ?? document.keywords.get(name) ?? [];
  };
  return createField(name, definition, environment, (context) => {
    const read = written(context);
    return (doc) => convert(read(doc));
  });
}

function createField(
  name: string,
  definition: JsonObject,
  environment: MappingEnvironment,
  open?: (context: ShardContext) => Compute<unknown>,
): Field {
  const type = String(definition.get('type'));
  const computed = open && perContext((context) => columnOf(name, type, open(context)));
  const field = FIELD_TYPES.get(type)?.create({ name, definition, environment, computed }) as Field;
  // Highlighting too must find its text in the column, and not in the source.
  if (type === 'keyword') field.fetchComputed = (context, doc) => valuesOf(field.keywords(context), doc);
  if (type !== 'geo_point') return field;
  field.fetchComputed = (context, doc, format) =>
    valuesOf(field.objects<RuntimePoint>(context), doc).map(({ written }) => field.fetch(written, format));
  return field;
}

function runtimePoint(written: JsonValue): RuntimePoint {
  return { ...quantize(parseGeoPoint(written)), written };
}

function columnOf(name: string, type: string, compute: Compute<unknown>): Column<unknown> {
  if (type === 'geo_point') return new ComputedColumn(name, compute as Compute<GeoPoint>);
  if (type === 'keyword' || type === 'ip') return new ComputedTerms(name, compute as Compute<string>);
  return new ComputedNumbers(name, compute as Compute<ExactNumber>);
}

function emitterOf(name: string, definition: JsonObject): (context: ShardContext) => Compute<Emitted> {
  const emitter = compileEmitter(
    name,
    definition.get('type') as EmittedType,
    parseScript(definition.get('script') ?? null),
  );
  const isLenient = definition.get('on_script_error') === 'continue';
  return (context) => {
    const host = new ShardHost(context);
    const run = emitter(host);
    return (doc) => {
      const emitted: Emitted[] = [];
      host.doc = doc;
      try {
        run(emitted);
      } catch (error) {
        if (!isLenient) throw error;
        asUserError(error);
      }
      return emitted;
    };
  };
}

function fromSource(name: string, context: ShardContext): Compute<JsonValue> {
  const host = new ShardHost(context);
  return (doc) => {
    host.doc = doc;
    return valuesAtPath(host.source(), name);
  };
}

/** A query, a sort and an aggregation of one search share a field's column. */
function perContext<Made>(make: (context: ShardContext) => Made): (context: ShardContext) => Made {
  const made = new WeakMap<ShardContext, Made>();
  return (context) => {
    const known = made.get(context) ?? make(context);
    made.set(context, known);
    return known;
  };
}
