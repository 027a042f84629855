// The rules that span a whole mapping: limits, aliases, copy_to and dynamic templates.
import { asUserError, illegalArgument } from '../common';
import { DEFAULT_TYPES } from './dynamic-fields';
import type { DynamicTemplate } from './dynamic-templates';
import { type AliasMapper, createMapper, type FieldMapper } from './mappers';
import type { ObjectMapper } from './mappers';
import type { Mapping } from './mapping';
import { checkAbsoluteDepth } from './object-definition';
import { RESERVED_NAMES } from './metadata-fields';
import { normalizeProperty } from './object-definition';
import { mapperParsing } from './parameters';

export function validateMapping(mapping: Mapping): void {
  checkLimits(mapping);
  const reserved = [...mapping.root.children.keys()].find((name) => RESERVED_NAMES.has(name));
  if (reserved !== undefined) throw mapperParsing(`Field [${reserved}] is defined more than once`);
  const joins = mapping.mappers.flatMap((mapper) =>
    mapper.kind === 'field' && mapper.field.type === 'join' ? mapper.field.name : [],
  );
  if (joins.length > 1)
    throw illegalArgument(`Only one [parent-join] field can be defined per index, got [${joins.join(', ')}]`);
  for (const mapper of mapping.mappers) {
    if (mapper.kind === 'alias') checkAlias(mapper, mapping);
    if (mapper.kind === 'field') checkCopyTo(mapper, mapping);
  }
}

/** A template is wrong if it fails for every kind of value that it could match. */
export function validateDynamicTemplates(mapping: Mapping): void {
  for (const template of mapping.dynamicTemplates)
    if (!template.usesName && !template.isRuntime) tryTemplate(template, mapping);
}

export function totalFieldsLimit(mapping: Mapping): number {
  return mapping.environment.settings.integer('index.mapping.total_fields.limit') ?? 1000;
}

export function countFields({ mappers, runtimeFields }: Mapping): number {
  return mappers.reduce(
    (count, mapper) => count + (mapper.kind === 'field' ? mapper.fields.length : 1),
    runtimeFields.length,
  );
}

export function checkDepth({ environment }: Mapping, { names, path }: ObjectMapper): void {
  const limit = environment.settings.integer('index.mapping.depth.limit') ?? 20;
  if (names.length + 1 > limit) {
    throw illegalArgument(`Limit of mapping depth [${limit}] has been exceeded due to object field [${path}]`);
  }
  checkAbsoluteDepth(names.length);
}

function checkLimits(mapping: Mapping): void {
  const { settings } = mapping.environment;
  if (countFields(mapping) > totalFieldsLimit(mapping)) {
    throw illegalArgument(`Limit of total fields [${totalFieldsLimit(mapping)}] has been exceeded`);
  }
  const objects = mapping.mappers.filter((mapper) => mapper.kind === 'object');
  for (const object of objects) checkDepth(mapping, object);
  const nestedLimit = settings.integer('index.mapping.nested_fields.limit') ?? 50;
  if (objects.filter(({ isNested }) => isNested).length > nestedLimit) {
    throw illegalArgument(`Limit of nested fields [${nestedLimit}] has been exceeded`);
  }
  const nameLimit = settings.integer('index.mapping.field_name_length.limit') ?? Infinity;
  const tooLong = [mapping.root, ...objects]
    .flatMap(({ children }) => [...children.keys()])
    .find((name) => name.length > nameLimit);
  if (tooLong) throw illegalArgument(`Field name [${tooLong}] is longer than the limit of [${nameLimit}] characters`);
}

function checkAlias({ path, target, nestedPath }: AliasMapper, mapping: Mapping): void {
  if (target === undefined) throw mapperParsing(`The [path] property must be specified for field [${path}].`);
  const invalid = `Invalid [path] value [${target}] for field alias [${path}]: an alias`;
  if (target === path) throw mapperParsing(`${invalid} cannot refer to itself.`);
  if (mapping.mappers.some((mapper) => mapper.kind === 'alias' && mapper.path === target)) {
    throw mapperParsing(`${invalid} cannot refer to another alias.`);
  }
  const field = mapping.fields.get(target);
  if (!field) throw mapperParsing(`${invalid} must refer to an existing field in the mappings.`);
  if (field.nestedPath !== nestedPath)
    throw illegalArgument(`${invalid} must have the same nested scope as its target.`);
}

function checkCopyTo({ field, copyTo }: FieldMapper, { fields }: Mapping): void {
  for (const name of copyTo) {
    if (fields.object(name)) throw illegalArgument(`Cannot copy to field [${name}] since it is mapped as an object`);
    const target = fields.get(name);
    if (target?.name === name && target.sourcePath !== name) {
      throw illegalArgument(`[copy_to] may not be used to copy to a multi-field: [${name}]`);
    }
    const scope = target?.nestedPath;
    if (scope !== undefined && !`${field.nestedPath}.`.startsWith(`${scope}.`)) {
      throw illegalArgument(
        'Illegal combination of [copy_to] and [nested] mappings: [copy_to] may only copy data to the current nested ' +
          `document or any of its parents, however one [copy_to] directive is trying to copy data from nested object ` +
          `[${field.nestedPath ?? null}] to [${scope}]`,
      );
    }
  }
}

function tryTemplate(template: DynamicTemplate, { root, environment }: Mapping): void {
  const name = `__dynamic__${template.name}`;
  const types = template.possibleTypes();
  const failures = types.flatMap((type) => {
    try {
      createMapper(root, name, normalizeProperty(name, template.apply(name, DEFAULT_TYPES[type])), environment);
      return [];
    } catch (error) {
      return [asUserError(error)];
    }
  });
  if (failures.length < types.length) return;
  const attempt = `attempted to validate it with the following match_mapping_type: [${types.join(', ')}]`;
  throw illegalArgument(`dynamic template [${template.name}] has invalid content, ${attempt}`, failures.at(-1));
}
