import { asUserError, badRequest, JAVA_DOUBLE } from '../common';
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
/** A new field with this many fractions is taken for a vector. */
const FEWEST_DIMENSIONS = 128;
const MOST_DIMENSIONS = 4096;

interface Detection {
  readonly type: DetectedType;
  readonly datePattern?: string;
}

interface Property {
  readonly names: readonly string[];
  readonly definition: JsonObject;
}

/** The fields that one document adds to its mapping. */
export class DynamicFields {
  private readonly added = new Map<string, Mapper>();
  private readonly detections = new Map<string, Detection & { property: Property }>();
  private readonly properties: Property[] = [];
  /** Definitions of one field by values of different kinds. Merging them throws if they conflict. */
  private readonly rivals: [first: Property, later: Property][] = [];
  private readonly runtime = new JsonObject();
  /** How many it adds to the count that `total_fields.limit` bounds. */
  count = 0;

  constructor(
    private readonly mapping: Mapping,
    /** From a bulk action: the template to use for a path. */
    private readonly chosenTemplates: ReadonlyMap<string, string> | undefined,
  ) {}

  /** Each value of a new field is mapped by itself, so `[1, 2.5]` is a conflict that `updatedDefinition` reports. */
  find(parent: ObjectMapper, name: string, value: JsonValue): Mapper | undefined {
    if (this.added.size === 0) return undefined;
    const path = childPath(parent, name);
    const first = this.detections.get(path);
    if (!first || value === null || Array.isArray(value)) return this.added.get(path);
    const { type, datePattern } = this.detect(value);
    if (type === first.type && datePattern === first.datePattern) return this.added.get(path);
    const rival = new DynamicFields(this.mapping, this.chosenTemplates);
    const mapper = rival.create(parent, name, value, Infinity);
    for (const later of rival.properties) this.rivals.push([first.property, later]);
    return mapper ?? this.added.get(path);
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
      // Elasticsearch's own second pattern is in the root locale, and the mapping says so.
      if (!isRuntime && !this.mapping.definition.has('dynamic_date_formats')) written.set('locale', '');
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
    const property = { names: [...parent.names, name], definition };
    this.detections.set(path, { type, datePattern, property });
    this.properties.push(property);
    return mapper;
  }

  /** For an array: a template may map it as a whole, as a point or a vector. */
  createForArray(parent: ObjectMapper, name: string, array: JsonValue[], room: number): Mapper | undefined {
    const template = this.templateFor(childPath(parent, name), name, 'object');
    if (!template && parent.dynamic === 'true' && this.isVector(parent, name, array)) {
      this.count++;
      return this.redefine(parent, name, normalizeProperty(name, objectOf({ type: 'dense_vector' })));
    }
    const type = template?.apply(name, 'object').get('type');
    const takesArrays = type === 'geo_point' || type === 'dense_vector' || type === 'completion';
    if (!takesArrays || array.length === 0) return undefined;
    const mapper = this.create(parent, name, new JsonObject(), room);
    this.detections.delete(childPath(parent, name));
    return mapper;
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
    for (const pair of this.rivals) {
      const [first, later] = pair.map(({ names, definition }) => withProperty(new JsonObject(), names, definition));
      mergeMappings(first, later, 'update');
    }
    const grown = this.properties.reduce(
      (root, each) => withProperty(root, each.names, each.definition),
      this.mapping.definition,
    );
    return mergeMappings(grown, objectOf({ runtime: normalizeRuntimeSection(this.runtime) }), 'update');
  }

  private isVector(parent: ObjectMapper, name: string, array: readonly JsonValue[]): boolean {
    const isLongEnough = array.length >= FEWEST_DIMENSIONS && array.length <= MOST_DIMENSIONS;
    if (!isLongEnough || !array.every((item) => item instanceof Decimal)) return false;
    return !this.templateFor(childPath(parent, name), name, 'double');
  }

  private addRuntime(path: string, definition: JsonObject): undefined {
    if (!this.runtime.has(path)) this.count++;
    this.runtime.set(path, definition);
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
    return { type: value instanceof Decimal ? 'double' : 'long' };
  }

  private detectInText(text: string): Detection {
    const { definition } = this.mapping;
    if (JAVA_DOUBLE.test(text.trim())) {
      if (definition.get('numeric_detection') !== true) return { type: 'string' };
      return { type: /^[-+]?\d+$/.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text) ? 'long' : 'double' };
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
