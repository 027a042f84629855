import { asList, isObject, JsonObject, parseJson } from '../json';
import type { IndexableDocument, StoredDocument } from '../store';
import { type DocumentInput, DocumentParser, type ParsedDocument } from './document-parser';
import { DynamicTemplate } from './dynamic-templates';
import type { Field, MappingEnvironment } from './field';
import { FieldLookup } from './field-lookup';
import { allMappers, createRootMapper, type Mapper, type ObjectMapper } from './mappers';
import { createMetadataFields } from './metadata-fields';
import { createRuntimeFields } from './runtime';
import { IndexTimeScripts } from './runtime-indexing';

/** One version of an index's mapping, ready to parse documents and to find fields. It never changes. */
export class Mapping {
  readonly root: ObjectMapper;
  readonly mappers: readonly Mapper[];
  readonly fields: FieldLookup;
  readonly runtimeFields: readonly Field[];
  readonly scripts: IndexTimeScripts;
  readonly dynamicTemplates: readonly DynamicTemplate[];

  constructor(
    /** From `mergeMappings`. */
    readonly definition: JsonObject,
    readonly environment: MappingEnvironment,
  ) {
    this.root = createRootMapper(definition, environment);
    this.mappers = [...allMappers(this.root)];
    this.runtimeFields = createRuntimeFields(this.section('runtime'), environment);
    const mapped = createLookup(this.mappers, environment);
    this.fields = mapped.shadowedBy(this.runtimeFields);
    this.scripts = new IndexTimeScripts(this.mappers, mapped);
    this.dynamicTemplates = (asList(definition.get('dynamic_templates')) as JsonObject[])
      .flatMap((entry) => [...entry])
      .map(([name, template]) => new DynamicTemplate(name, template as JsonObject));
  }

  get requiresRouting(): boolean {
    return this.section('_routing').get('required') === true;
  }

  /** A member of the root such as `_source` or `runtime`; empty if absent. */
  section(key: string): JsonObject {
    const section = this.definition.get(key);
    return isObject(section) ? section : new JsonObject();
  }

  parse(input: DocumentInput): ParsedDocument {
    return new DocumentParser(this, input).parse();
  }

  /** For a document that this very mapping has accepted before. */
  parseStored({ id, routing, source }: StoredDocument): IndexableDocument {
    return this.parse({ id, routing, source: parseJson(source) as JsonObject }).content;
  }
}

function createLookup(mappers: readonly Mapper[], environment: MappingEnvironment): FieldLookup {
  const byName = new Map(createMetadataFields(environment).map((field) => [field.name, field]));
  const objects = new Map<string, ObjectMapper>();
  const copiedFrom = new Map<string, string[]>();
  for (const mapper of mappers) {
    if (mapper.kind === 'object') objects.set(mapper.path, mapper);
    if (mapper.kind !== 'field') continue;
    for (const field of mapper.fields) byName.set(field.name, field);
    for (const target of mapper.copyTo) copiedFrom.set(target, [...(copiedFrom.get(target) ?? []), mapper.field.name]);
  }
  const concrete = new Map(byName);
  for (const mapper of mappers) {
    const target = mapper.kind === 'alias' && concrete.get(mapper.target ?? '');
    if (target) byName.set(mapper.path, target);
  }
  return new FieldLookup(byName, objects, copiedFrom);
}
