// Reads mappings, settings and templates, which a request and a response write alike.
import type { ExactJson, ExactObject } from '../../syntax';
import { listIn, objectIn, textIn, textsIn } from '../common/json';
import { parentsOf } from '../common/patterns';
import type { Field, IndexFacts, TemplateFacts } from './facts';

export const EMPTY_INDEX: IndexFacts = {
  fields: new Map(),
  root: new Map(),
  settings: new Map(),
  hasUnknownFields: false,
  hasUnknownSettings: false,
};

/** An index that exists, or will, though nothing is known about it. */
export const UNKNOWN_INDEX: IndexFacts = { ...EMPTY_INDEX, hasUnknownFields: true, hasUnknownSettings: true };

const NO_PARAMETERS: ExactObject = new Map();
const CONTAINERS = ['properties', 'fields', 'runtime'];

export function plainField(type: string, origin: Field['origin'] = 'mapping'): Field {
  return { type, parameters: NO_PARAMETERS, origin };
}

/** From an object with `mappings` and `settings`. */
export function readIndex(definition: ExactJson | undefined): IndexFacts {
  const mappings = objectIn(definition, 'mappings');
  const root = mappings.has('_doc') ? objectIn(mappings, '_doc') : mappings;
  const fields = new Map<string, Field>();
  addProperties(fields, '', objectIn(root, 'properties'), 'mapping');
  addRuntimeFields(fields, objectIn(root, 'runtime'));
  for (const template of listIn(root, 'dynamic_templates').flatMap((each) => [...objectIn(each).values()])) {
    addCopyTargets(fields, objectIn(template, 'mapping'));
  }
  const isUnreadable = (key: string): boolean => textIn(definition, key) !== undefined;
  return {
    fields,
    root: withoutContainers(root),
    settings: readSettings(objectIn(definition, 'settings')),
    // A variable stands in place of the object.
    hasUnknownFields: isUnreadable('mappings') || textIn(root, 'properties') !== undefined,
    hasUnknownSettings: isUnreadable('settings'),
  };
}

export function readSettings(
  settings: ExactObject,
  prefix = '',
  into = new Map<string, ExactJson>(),
): Map<string, ExactJson> {
  for (const [key, value] of settings) {
    if (value instanceof Map) readSettings(value, `${prefix}${key}.`, into);
    else into.set((prefix + key).replace(/^(?:settings\.)?(?:index\.)?/, ''), value);
  }
  return into;
}

export function addRuntimeFields(fields: Map<string, Field>, section: ExactObject): void {
  for (const [name, definition] of section) {
    if (!(definition instanceof Map)) continue;
    fields.set(name, fieldOf(definition, 'runtime'));
    for (const [child, inner] of objectIn(definition, 'fields')) {
      fields.set(`${name}.${child}`, fieldOf(objectIn(inner), 'runtime'));
    }
  }
}

/** A composable template has its content under `template`; a legacy one has it at the top. */
export function readTemplate(definition: ExactJson | undefined): TemplateFacts {
  const content = objectIn(definition).has('template') ? objectIn(definition, 'template') : definition;
  return {
    content: readIndex(content),
    aliases: [...objectIn(content, 'aliases').keys()],
    patterns: textsIn(definition, 'index_patterns').flatMap((pattern) => pattern.split(',')),
    priority: Number(textIn(definition, 'priority') ?? textIn(definition, 'order') ?? 0),
    composedOf: textsIn(definition, 'composed_of'),
    makesDataStream: objectIn(definition).has('data_stream'),
  };
}

/** What `over` has wins. */
export function mergeIndices(base: IndexFacts, over: IndexFacts): IndexFacts {
  const fields = new Map(base.fields);
  for (const [name, field] of over.fields) {
    const known = fields.get(name);
    // An object that is only named on the way to a new field keeps its type and parameters.
    const addsNothing = field.parameters.size === 0 && (field.type === 'object' || field.type === '');
    if (!known || !addsNothing) fields.set(name, field);
  }
  return {
    fields,
    root: new Map([...base.root, ...over.root]),
    settings: new Map([...base.settings, ...over.settings]),
    hasUnknownFields: base.hasUnknownFields || over.hasUnknownFields,
    hasUnknownSettings: base.hasUnknownSettings || over.hasUnknownSettings,
    isDataStream: base.isDataStream,
  };
}

function addProperties(
  fields: Map<string, Field>,
  prefix: string,
  properties: ExactObject,
  origin: Field['origin'],
): void {
  for (const [name, definition] of properties) {
    const path = prefix + name;
    const field = definition instanceof Map ? fieldOf(definition, origin) : plainField('');
    fields.set(path, field);
    for (const parent of parentsOf(path)) if (!fields.has(parent)) fields.set(parent, plainField('object'));
    addCopyTargets(fields, definition);
    addProperties(fields, `${path}.`, objectIn(definition, 'properties'), origin);
    addProperties(fields, `${path}.`, objectIn(definition, 'fields'), 'multi-field');
  }
}

/** The first document maps a field that is copied to. */
function addCopyTargets(fields: Map<string, Field>, definition: ExactJson): void {
  for (const copy of textsIn(definition, 'copy_to')) if (!fields.has(copy)) fields.set(copy, plainField(''));
}

function fieldOf(definition: ExactObject, origin: Field['origin']): Field {
  const type = textIn(definition, 'type') ?? 'object';
  return { type: type.includes('${') ? '' : type, parameters: withoutContainers(definition), origin };
}

function withoutContainers(definition: ExactObject): ExactObject {
  return new Map([...definition].filter(([key]) => !CONTAINERS.includes(key)));
}
