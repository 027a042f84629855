// Processors that set, move and remove fields.
import { illegalArgument } from '../../common';
import { asList, deepCopy, isObject, type JsonObject, type JsonValue } from '../../json';
import { type IngestDocument, METADATA_KEYS } from '../document';
import type { ProcessorOptions, TextTemplate } from '../options';
import type { ProcessorFactory } from '../processor';

const ESCAPINGS = {
  'application/json': 'json',
  'text/plain': 'none',
  'application/x-www-form-urlencoded': 'url',
} as const;

/** `value` or `copy_from`. With `lenient`, a missing field to copy gives null. */
function valueSource(options: ProcessorOptions, lenient: boolean): (document: IngestDocument) => JsonValue {
  const from = options.optionalString('copy_from');
  const escaping =
    ESCAPINGS[options.choice('media_type', Object.keys(ESCAPINGS) as (keyof typeof ESCAPINGS)[], 'application/json')];
  if (from === undefined) return options.valueTemplate('value', options.required('value'), escaping);
  if (options.source.has('value'))
    throw options.mistake('copy_from', 'cannot set both `copy_from` and `value` in the same processor');
  return (document) => deepCopy(lenient ? (document.find(from) ?? null) : document.get(from));
}

export const set: ProcessorFactory = (options) => {
  const field = options.template('field');
  const overrides = options.flag('override', true);
  const skipsEmpty = options.flag('ignore_empty_value');
  const valueOf = valueSource(options, skipsEmpty);
  return (document) => {
    const path = field(document);
    if (!overrides && (document.find(path) ?? null) !== null) return;
    const value = valueOf(document);
    if (!skipsEmpty || (value !== null && value !== '')) document.set(path, value);
  };
};

export const append: ProcessorFactory = (options) => {
  const field = options.template('field');
  const allowsDuplicates = options.flag('allow_duplicates', true);
  const skipsEmpty = options.flag('ignore_empty_values');
  const valueOf = valueSource(options, skipsEmpty);
  return (document) => {
    const values = asList(valueOf(document)).filter((value) => !skipsEmpty || (value !== null && value !== ''));
    if (values.length > 0 || !skipsEmpty) document.append(field(document), values, allowsDuplicates);
  };
};

export const rename: ProcessorFactory = (options) => {
  const [field, target] = [options.template('field'), options.template('target_field')];
  const [ignoresMissing, overrides] = [options.flag('ignore_missing'), options.flag('override')];
  return (document) => {
    const [from, to] = [field(document), target(document)];
    const value = document.find(from);
    if (value === undefined && ignoresMissing) return;
    if (value === undefined) throw illegalArgument(`field [${from}] doesn't exist`);
    if (!overrides && document.find(to) !== undefined) throw illegalArgument(`field [${to}] already exists`);
    document.remove(from);
    try {
      document.set(to, value);
    } catch (error) {
      document.set(from, value);
      throw error;
    }
  };
};

export const remove: ProcessorFactory = (options) => {
  const templates = (key: string): TextTemplate[] =>
    asList(options.value(key)).map((text) => options.templateOf(key, String(text)));
  const [removed, kept] = [templates('field'), templates('keep')];
  const ignoresMissing = options.flag('ignore_missing');
  if (removed.length + kept.length === 0) throw options.mistake('keep', 'or [field] must be specified');
  if (removed.length > 0 && kept.length > 0)
    throw options.mistake('keep', 'and [field] cannot both be used in the same processor');
  return (document) => {
    if (kept.length > 0) keepOnly(document.fields, [...METADATA_KEYS, ...kept.map((path) => path(document))], '');
    for (const path of removed.map((each) => each(document))) {
      if (path === '_index' || path === '_version') throw illegalArgument(`${path} cannot be removed`);
      if (!ignoresMissing || document.find(path) !== undefined) document.remove(path);
    }
  };
};

function keepOnly(object: JsonObject, paths: readonly string[], prefix: string): void {
  for (const [key, value] of object) {
    const path = prefix + key;
    if (paths.includes(path)) continue;
    if (!paths.some((kept) => kept.startsWith(`${path}.`))) object.delete(key);
    else if (isObject(value)) keepOnly(value, paths, `${path}.`);
  }
}

export const dotExpander: ProcessorFactory = (options) => {
  const field = options.string('field');
  const path = options.optionalString('path');
  const overrides = options.flag('override');
  if (field !== '*' && !field.includes('.'))
    throw options.mistake('field', 'field does not contain a dot and is not a wildcard');
  if (/^\.|\.$/.test(field)) throw options.mistake('field', "Field can't start or end with a dot");
  if (field.includes('..')) throw options.mistake('field', 'No space between dots');
  return (document) => {
    const holder = path === undefined ? document.fields : document.get(path);
    if (!isObject(holder)) throw illegalArgument(`field [${path}] is not an object`);
    for (const [key, value] of [...holder].filter(([name]) => (field === '*' ? name.includes('.') : name === field))) {
      const target = path === undefined ? key : `${path}.${key}`;
      if (!overrides && document.find(target) !== undefined) document.append(target, asList(value));
      else setExpanded(document, target, value);
      holder.delete(key);
    }
  };
};

function setExpanded(document: IngestDocument, path: string, value: JsonValue): void {
  for (let dot = path.indexOf('.'); dot > 0; dot = path.indexOf('.', dot + 1)) {
    const above = document.find(path.slice(0, dot));
    if (above === undefined || isObject(above)) continue;
    throw illegalArgument(
      `cannot expend [${path}], because [${path.slice(0, dot)}] is not an object field, but a value field`,
    );
  }
  document.set(path, value);
}
