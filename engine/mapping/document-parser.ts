import {
  asUserError,
  badRequest,
  type EngineError,
  illegalArgument,
  LateError,
  positionPrefix,
  wrapErrors,
} from '../common';
import { isObject, javaString, JsonObject, type JsonValue, positionOf } from '../json';
import { IndexableDocument } from '../store';
import { DynamicFields } from './dynamic-fields';
import type { Field } from './field';
import { childPath, type FieldMapper, type Mapper, type ObjectMapper } from './mappers';
import type { Mapping } from './mapping';
import { RESERVED_NAMES } from './metadata-fields';
import { splitFieldName } from './object-definition';
import { checkDepth, countFields, totalFieldsLimit } from './validation';

export interface DocumentInput {
  readonly id: string;
  readonly routing: string | undefined;
  readonly source: JsonObject;
  /** From a bulk action: the dynamic template to use for a path. */
  readonly dynamicTemplates?: ReadonlyMap<string, string>;
}

export interface ParsedDocument {
  readonly content: IndexableDocument;
  /** The mapping that the index needs before it can take the document, when that differs from the present one. */
  readonly updatedDefinition: JsonObject | undefined;
}

/** Where values go: the document being filled, and those around it that `include_in_parent` also fills. */
type Targets = readonly IndexableDocument[];

/** Elasticsearch reports a bad value of these without naming the field and previewing the value. */
const PLAINLY_FAILING_TYPES = new Set(['completion', 'dense_vector', 'geo_point', 'join', 'percolator']);

/** Walks one document beside its mapping. */
export class DocumentParser {
  private readonly dynamic: DynamicFields;
  private nestedCount = 0;
  private isCopying = false;
  /** The member being parsed, which gives errors their position. */
  private container: JsonObject;
  private key: string | undefined;

  constructor(
    private readonly mapping: Mapping,
    private readonly input: DocumentInput,
  ) {
    this.dynamic = new DynamicFields(mapping, input.dynamicTemplates);
    this.container = input.source;
  }

  parse(): ParsedDocument {
    const content = new IndexableDocument();
    content.address = this.input;
    const { root } = this.mapping;
    wrapErrors(
      () => {
        if (root.definition.get('enabled') !== false) this.parseMembers(root, this.input.source, [content]);
        this.mapping.scripts.run(this.input.source, content);
        this.requireTimestamp(content);
      },
      (cause) =>
        cause instanceof LateError || /^(document_parsing|strict)/.test(cause.type)
          ? cause
          : this.error(`failed to parse: ${cause.reason}`, cause),
    );
    if (this.input.routing !== undefined) content.addTerm('_routing', this.input.routing);
    return { content, updatedDefinition: this.dynamic.updatedDefinition() };
  }

  private parseMembers(parent: ObjectMapper, object: JsonObject, targets: Targets, prefix = ''): void {
    for (const [key, value] of object) {
      if (object.origin !== undefined) {
        this.container = object;
        this.key = key;
      }
      if (parent.path === '' && prefix === '' && key.startsWith('_') && this.parseMetadata(key, value, targets[0]))
        continue;
      this.parseMember(parent, prefix + key, value, targets);
    }
  }

  /** A dotted key means the same as objects inside one another. */
  private parseMember(parent: ObjectMapper, key: string, value: JsonValue, targets: Targets): void {
    if (parent.children.has(key) || parent.definition.get('subobjects') === false) {
      this.parseValue(parent, key, value, targets);
      return;
    }
    const [name, ...rest] = splitFieldName(key);
    this.parseValue(parent, name, rest.length === 0 ? value : new JsonObject([[rest.join('.'), value]]), targets);
  }

  private parseValue(parent: ObjectMapper, name: string, value: JsonValue, targets: Targets): void {
    let mapper = this.dynamic.find(parent, name, value) ?? parent.children.get(name);
    if (!mapper && isObject(value) && parent.definition.get('subobjects') === false) {
      this.parseMembers(parent, value, targets, `${name}.`);
      return;
    }
    mapper ??= this.mapDynamically(parent, name, value, targets[0]);
    if (Array.isArray(value) && !(mapper?.kind === 'field' && mapper.field.isOneValue(value))) {
      for (const item of value) this.parseValue(parent, name, item, targets);
    } else if (mapper?.kind === 'object') {
      this.parseObject(mapper, name, value, targets);
    } else if (mapper?.kind === 'field') {
      const learnt = value === null ? undefined : mapper.field.definitionLearntFrom(value);
      this.parseField(learnt ? (this.dynamic.redefine(parent, name, learnt) as FieldMapper) : mapper, value, targets);
    } else if (mapper) {
      throw this.error(`Cannot ${this.isCopying ? 'copy' : 'write'} to a field alias [${mapper.path}].`);
    }
  }

  private mapDynamically(
    parent: ObjectMapper,
    name: string,
    value: JsonValue,
    target: IndexableDocument,
  ): Mapper | undefined {
    const path = childPath(parent, name);
    if (parent.dynamic === 'false' || this.mapping.runtimeFields.some((field) => field.name === path)) return undefined;
    if (parent.dynamic === 'strict') {
      const reason = `mapping set to strict, dynamic introduction of [${name}] within [${parent.path || '_doc'}] is not allowed`;
      throw badRequest('strict_dynamic_mapping_exception', this.position() + reason);
    }
    if (value === null) return undefined;
    const lenient = this.mapping.environment.settings.boolean('index.mapping.total_fields.ignore_dynamic_beyond_limit');
    const limit = totalFieldsLimit(this.mapping);
    const room = limit - countFields(this.mapping);
    if (Array.isArray(value)) return this.dynamic.createForArray(parent, name, value, room);
    const mapper = this.dynamic.create(parent, name, value, lenient ? room : Infinity);
    if (this.dynamic.count > room) {
      throw illegalArgument(
        `Limit of total fields [${limit}] has been exceeded while adding new fields [${this.dynamic.count}]`,
      );
    }
    if (mapper?.kind === 'object') checkDepth(this.mapping, mapper);
    if (!mapper && lenient && parent.dynamic !== 'runtime') target.markIgnored(path);
    return mapper;
  }

  private parseObject(mapper: ObjectMapper, name: string, value: JsonValue, targets: Targets): void {
    if (value === null || mapper.definition.get('enabled') === false) return;
    if (!isObject(value)) {
      throw this.error(
        `object mapping for [${mapper.path}] tried to parse field [${name}] as object, but found a concrete value`,
      );
    }
    this.parseMembers(mapper, value, mapper.isNested && !this.isCopying ? this.openNested(mapper, targets) : targets);
  }

  private openNested({ path, definition }: ObjectMapper, targets: Targets): Targets {
    const limit = this.mapping.environment.settings.integer('index.mapping.nested_objects.limit') ?? 10_000;
    if (++this.nestedCount > limit) {
      throw this.error(
        `The number of nested documents has exceeded the allowed limit of [${limit}]. This limit can be set by ` +
          'changing the [index.mapping.nested_objects.limit] index level setting.',
      );
    }
    const parents = definition.get('include_in_parent') === true ? targets : [];
    const root = definition.get('include_in_root') === true ? [targets[0].root] : [];
    return [...new Set([targets[0].addChild(path), ...parents, ...root])];
  }

  private parseField({ fields, copyTo }: FieldMapper, value: JsonValue, targets: Targets): void {
    for (const field of fields) {
      const given = value ?? field.definition.get('null_value') ?? null;
      if (given !== null) for (const target of targets) this.indexValue(field, given, target);
    }
    if (this.isCopying || copyTo.length === 0) return;
    this.isCopying = true;
    for (const path of copyTo) {
      const scope = this.mapping.fields.get(path)?.nestedPath;
      let target = targets[0];
      while (target.parent && target.nesting?.path !== scope) target = target.parent;
      this.parseMember(this.mapping.root, path, value, [target]);
    }
    this.isCopying = false;
  }

  private indexValue(field: Field, value: JsonValue, target: IndexableDocument): void {
    try {
      if (field.definition.has('script'))
        throw illegalArgument('Cannot index data directly into a field with a [script] parameter');
      field.index(value, target);
    } catch (error) {
      const cause = asUserError(error);
      if (field.ignoresMalformed && (!isObject(value) || field.takesObjects)) {
        target.markIgnored(field.name);
        return;
      }
      if (cause instanceof LateError || PLAINLY_FAILING_TYPES.has(field.type)) throw cause;
      throw this.fieldError(field.name, field.type, value, cause);
    }
  }

  /** True if the key was one of Elasticsearch's own. */
  private parseMetadata(key: string, value: JsonValue, target: IndexableDocument): boolean {
    if (RESERVED_NAMES.has(key)) {
      const reason = `Field [${key}] is a metadata field and cannot be added inside a document. Use the index API request parameters.`;
      throw this.fieldError(key, key, value, this.error(reason));
    }
    if (key !== '_doc_count') return false;
    if (typeof value !== 'number' || value < 1) {
      throw this.fieldError(
        key,
        key,
        value,
        illegalArgument(`Field [${key}] must be a positive integer. Value [${javaString(value)}] is not allowed.`),
      );
    }
    target.addNumber(key, value);
    return true;
  }

  private requireTimestamp(content: IndexableDocument): void {
    if (this.mapping.section('_data_stream_timestamp').get('enabled') !== true) return;
    const count = content.numbers.get('@timestamp')?.length ?? 0;
    const problem = count === 0 ? 'is missing' : 'encountered multiple values';
    if (count !== 1) throw illegalArgument(`data stream timestamp field [@timestamp] ${problem}`);
  }

  private fieldError(name: string, type: string, value: JsonValue, cause: EngineError): EngineError {
    const preview = `Preview of field's value: '${javaString(value)}'`;
    return this.error(
      `failed to parse field [${name}] of type [${type}] in document with id '${this.input.id}'. ${preview}`,
      cause,
    );
  }

  private error(reason: string, cause?: EngineError): EngineError {
    return badRequest('document_parsing_exception', this.position() + reason, cause);
  }

  private position(): string {
    return positionPrefix(positionOf(this.container, this.key));
  }
}
