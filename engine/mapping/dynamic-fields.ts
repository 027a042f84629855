import { asUserError, badRequest } from '../common';
import { asList, Decimal, isObject, JsonObject, type JsonValue, objectOf } from '../json';
import { dateFormat } from '../time';
import { mergeMappings } from './definition';
import type { DetectedType, DynamicTemplate } from './dynamic-templates';
import { childPath, createMapper, type Mapper, type ObjectMapper } from './mappers';
import type { Mapping } from './mapping';
import { normalizeProperty, propertiesOf, withProperties } from './object-definition';
import { normalizeRuntimeSection } from './runtime';

export const DEFAULT_TYPES: Readonly<Record<DetectedType, string>> = {
  object: 'object',
  string: 'text',
  long: 'long',
  double: 'float',
  boolean: 'boolean',
  date: 'date',
  binary: 'binary',
};
const RUNTIME_TYPES = { ...DEFAULT_TYPES, string: 'keyword', double: 'double' };
const ISO_PATTERN = 'strict_date_optional_time';
const DEFAULT_DATE_PATTERNS = [ISO_PATTERN, 'yyyy/MM/dd HH:mm:ss||yyyy/MM/dd'];
const FRACTION = /^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?$/;

interface Detection {
  readonly type: DetectedType;
  readonly datePattern?: string;
}

/** The fields that one document adds to its mapping. */
export class DynamicFields {
  private readonly added = new Map<string, Mapper>();
  private readonly properties: { names: readonly string[]; definition: JsonObject }[] = [];
  private readonly runtime = new JsonObject();
  /** How many it adds to the count that `total_fields.limit` bounds. */
  count = 0;

  constructor(
    private readonly mapping: Mapping,
    /** From a bulk action: the template to use for a path. */
    private readonly chosenTemplates: ReadonlyMap<string, string> | undefined,
  ) {}

  find(parent: ObjectMapper, name: string): Mapper | undefined {
    return this.added.size === 0 ? undefined : this.added.get(childPath(parent, name));
  }

  /** Maps a field that is new. Gives no mapper for a runtime field, since nothing is indexed for it. */
  create(parent: ObjectMapper, name: string, value: JsonValue, room: number): Mapper | undefined {
    const path = childPath(parent, name);
    const { type, datePattern } = this.detect(value);
    const template = this.templateFor(path, name, type);
    const isRuntime = template ? template.isRuntime : parent.dynamic === 'runtime';
    const written =
      template?.apply(name, (isRuntime ? RUNTIME_TYPES : DEFAULT_TYPES)[type]) ?? defaultFor(type, isRuntime);
    if (datePattern !== undefined && written.get('type') === 'date' && !written.has('format')) {
      written.set('format', datePattern);
    }
    if (isRuntime && type !== 'object') return this.addRuntime(path, written);
    const definition = normalizeProperty(name, written);
    const mapper = createMapper(parent, name, definition, this.mapping.environment);
    const size = mapper.kind === 'field' ? mapper.fields.length : 1;
    if (this.count + size > room) return undefined;
    this.added.set(path, mapper);
    // Below `dynamic: runtime` an object is only walked through; its leaves get dotted names.
    if (isRuntime) return mapper;
    this.count += size;
    this.properties.push({ names: [...parent.names, name], definition });
    return mapper;
  }

  /** For an array: a template may map it as a whole, as a point or a vector. */
  createForArray(parent: ObjectMapper, name: string, array: JsonValue[], room: number): Mapper | undefined {
    const template = this.templateFor(childPath(parent, name), name, 'object');
    const type = template?.apply(name, 'object').get('type');
    const takesArrays = type === 'geo_point' || type === 'dense_vector' || type === 'completion';
    return takesArrays && array.length > 0 ? this.create(parent, name, new JsonObject(), room) : undefined;
  }

  /** Replaces the definition of a field that learns something from its first value. */
  redefine(parent: ObjectMapper, name: string, definition: JsonObject): Mapper {
    const mapper = createMapper(parent, name, definition, this.mapping.environment);
    this.added.set(childPath(parent, name), mapper);
    this.properties.push({ names: [...parent.names, name], definition });
    return mapper;
  }

  /** The mapping's definition with the new fields, if there are any. */
  updatedDefinition(): JsonObject | undefined {
    if (this.properties.length === 0 && this.runtime.size === 0) return undefined;
    const grown = this.properties.reduce(
      (root, each) => withProperty(root, each.names, each.definition),
      this.mapping.definition,
    );
    return mergeMappings(grown, objectOf({ runtime: normalizeRuntimeSection(this.runtime) }), 'update');
  }

  private addRuntime(path: string, definition: JsonObject): undefined {
    if (this.runtime.has(path)) return;
    this.runtime.set(path, definition);
    this.count++;
  }

  private templateFor(path: string, name: string, type: DetectedType): DynamicTemplate | undefined {
    const { dynamicTemplates } = this.mapping;
    const chosen = this.chosenTemplates?.get(path);
    if (chosen === undefined) return dynamicTemplates.find((template) => template.matches(path, name, type));
    const template = dynamicTemplates.find((each) => each.name === chosen);
    if (template) return template;
    const reason = `Can't find dynamic template for dynamic template name [${chosen}] of field [${path}]`;
    throw badRequest('document_parsing_exception', reason);
  }

  private detect(value: JsonValue): Detection {
    if (isObject(value)) return { type: 'object' };
    if (typeof value === 'string') return this.detectInText(value);
    if (typeof value === 'boolean') return { type: 'boolean' };
    return {
      type:
        value instanceof Decimal || (typeof value === 'bigint' && BigInt.asIntN(64, value) !== value)
          ? 'double'
          : 'long',
    };
  }

  private detectInText(text: string): Detection {
    const { definition } = this.mapping;
    if (FRACTION.test(text)) {
      if (definition.get('numeric_detection') !== true) return { type: 'string' };
      return { type: /^[-+]?\d{1,18}$/.test(text) ? 'long' : 'double' };
    }
    if (definition.get('date_detection') === false) return { type: 'string' };
    const patterns = asList(definition.get('dynamic_date_formats') ?? DEFAULT_DATE_PATTERNS).map(String);
    const pattern = patterns.find((candidate) => isDate(text, candidate));
    if (pattern === undefined) return { type: 'string' };
    if (definition.has('dynamic_date_formats')) return { type: 'date', datePattern: pattern };
    return { type: 'date', datePattern: pattern === ISO_PATTERN ? undefined : `${pattern}||epoch_millis` };
  }
}

function isDate(text: string, pattern: string): boolean {
  try {
    dateFormat(pattern).parse(text);
    return true;
  } catch (error) {
    asUserError(error);
    return false;
  }
}

function defaultFor(type: DetectedType, isRuntime: boolean): JsonObject {
  if (isRuntime) return objectOf({ type: RUNTIME_TYPES[type] });
  if (type !== 'string') return objectOf({ type: DEFAULT_TYPES[type] });
  return objectOf({ type: 'text', fields: objectOf({ keyword: objectOf({ type: 'keyword', ignore_above: 256 }) }) });
}

function withProperty(parent: JsonObject, [name, ...rest]: readonly string[], definition: JsonObject): JsonObject {
  const properties = new Map(propertiesOf(parent));
  properties.set(
    name,
    rest.length === 0 ? definition : withProperty(properties.get(name) ?? new JsonObject(), rest, definition),
  );
  return withProperties(parent, properties);
}
