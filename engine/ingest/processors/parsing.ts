// Processors that take a text apart into fields.
import { illegalArgument, wrapErrors } from '../../common';
import { isObject, javaString, JsonObject, type JsonValue, objectOf, parseJson } from '../../json';
import { compileJavaPattern } from '../../regex';
import type { IngestDocument } from '../document';
import type { ProcessorOptions } from '../options';
import { type ProcessorFactory, textInputOf } from '../processor';
import { patternOf, percentDecode, splitText } from './strings';

export const keyValue: ProcessorFactory = (options) => {
  const input = textInputOf(options, 'cannot extract key-value pairs.');
  const [pairSeparator, valueSeparator] = [patternOf(options, 'field_split'), patternOf(options, 'value_split')];
  const target = options.template('target_field', '');
  const prefix = options.string('prefix', '');
  const [included, excluded] = [options.strings('include_keys'), options.strings('exclude_keys')];
  const [trimKey, trimValue] = [trimmerOf(options, 'trim_key'), trimmerOf(options, 'trim_value')];
  const stripsBrackets = options.flag('strip_brackets');
  return (document) => {
    const text = input(document);
    for (const pair of text === undefined ? [] : splitText(text, pairSeparator, 0)) {
      const [written, value] = splitText(pair, valueSeparator, 2);
      if (value === undefined) {
        throw illegalArgument(
          `field [${options.string('field')}] does not contain value_split [${options.string('value_split')}]`,
        );
      }
      const key = trimKey(written);
      if (included?.includes(key) === false || excluded?.includes(key)) continue;
      const path = (target(document) && `${target(document)}.`) + prefix + key;
      addValue(document, path, trimValue(stripsBrackets ? value.replace(/^[([<"']|[\])>"']$/g, '') : value));
    }
  };
};

function trimmerOf(options: ProcessorOptions, key: string): (text: string) => string {
  const characters = options.optionalString(key);
  const pattern =
    characters && options.within(key, () => compileJavaPattern(`(^[${characters}]+)|([${characters}]+$)`));
  return (text) => (pattern ? pattern.replace(text, '') : text);
}

function addValue(document: IngestDocument, path: string, value: string): void {
  if (document.find(path) === undefined) document.set(path, value);
  else document.append(path, [value]);
}

export const csv: ProcessorFactory = (options) => {
  const input = textInputOf(options, 'cannot process it.');
  const targets = options.requiredStrings('target_fields');
  const [separator, quote] = [options.string('separator', ','), options.string('quote', '"')];
  if (separator.length !== 1) throw options.mistake('separator', 'separator has to be single character like , or ;');
  if (quote.length !== 1) throw options.mistake('quote', 'quote has to be single character like " or \'');
  if (targets.length === 0) throw options.mistake('target_fields', "target fields list can't be empty");
  const trims = options.flag('trim');
  const emptyValue = options.value('empty_value');
  return (document) => {
    const text = input(document);
    const cells = text === undefined ? [] : cellsOf(text, { separator, quote, trims }, targets.length);
    cells.forEach((cell, at) => {
      const value = cell === '' ? emptyValue : cell;
      if (value !== undefined) document.set(targets[at], value);
    });
  };
};

/** Not a general CSV reader: it stops after `count` cells, and allows blanks around a quoted one. */
function cellsOf(line: string, dialect: { separator: string; quote: string; trims: boolean }, count: number): string[] {
  const [separator, quote] = [dialect.separator, dialect.quote].map(
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const blank = `(?:(?!${separator})[ \\t])*`;
  const cell = new RegExp(
    `(?:${blank}${quote}((?:[^${quote}]|${quote}${quote})*)${quote}${blank}|([^${separator}${quote}\\r\\n]*))(${separator}|$)`,
    'y',
  );
  const cells: string[] = [];
  for (let more = true; more && cells.length < count;) {
    const start = cell.lastIndex;
    const [, quoted, plain, end] = cell.exec(line) ?? [];
    if (end === undefined)
      throw illegalArgument(
        line.slice(start).trimStart().startsWith(dialect.quote)
          ? 'Unmatched quote'
          : `Illegal character inside unquoted field at ${start}`,
      );
    cells.push(
      quoted?.replaceAll(dialect.quote + dialect.quote, dialect.quote) ?? (dialect.trims ? plain.trim() : plain),
    );
    // After a last separator there is no cell, not even an empty one.
    more = end !== '' && cell.lastIndex < line.length;
  }
  return cells;
}

export const json: ProcessorFactory = (options) => {
  const field = options.string('field');
  const addsToRoot = options.flag('add_to_root');
  const target = options.optionalString('target_field');
  const merges = options.choice('add_to_root_conflict_strategy', ['replace', 'merge'], 'replace') === 'merge';
  if (options.flag('allow_duplicate_keys')) options.refuse('allow_duplicate_keys');
  if (!options.flag('strict_json_parsing', true)) options.refuse('strict_json_parsing');
  if (addsToRoot && target !== undefined)
    throw options.mistake('target_field', 'Cannot set a target field while also setting `add_to_root` to true');
  return (document) => {
    const value = wrapErrors(
      () => parseJson(javaString(document.get(field)).trim() || 'null'),
      (cause) => illegalArgument(cause.reason),
    );
    if (!addsToRoot) return document.set(target ?? field, value);
    if (!isObject(value)) throw illegalArgument('cannot add non-map fields to root of document');
    addMembers(document.fields, value, merges);
  };
};

function addMembers(target: JsonObject, members: JsonObject, merges: boolean): void {
  for (const [key, value] of members) {
    const existing = target.get(key);
    if (merges && isObject(existing) && isObject(value)) addMembers(existing, value, merges);
    else target.set(key, value);
  }
}

/** The expression of RFC 3986, appendix B, with the authority taken apart too. */
const URI =
  /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/(?:([^@/?#]*)@)?(\[[^\]]*\]|[^:/?#]*)(?::(\d*))?)?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/is;

export const uriParts: ProcessorFactory = (options) => {
  const input = textInputOf(options, 'cannot parse it.');
  const target = options.string('target_field', 'url');
  const [keepsOriginal, removesInput] = [options.flag('keep_original', true), options.flag('remove_if_successful')];
  return (document) => {
    const text = input(document);
    if (text === undefined) return;
    if (removesInput) document.remove(options.string('field'));
    document.set(
      target,
      new JsonObject([...partsOf(text), ...objectOf({ original: keepsOriginal ? text : undefined })]),
    );
  };
};

function partsOf(text: string): JsonObject {
  const [, scheme, user, domain, port, ...rest] = URI.exec(text) ?? [];
  const isStrict = !/[\s"<>\\^`{|}]|%(?![\da-f]{2})/i.test(text);
  if (rest.length === 0 || (!isStrict && domain === undefined)) throw illegalArgument(`unable to parse URI [${text}]`);
  const [path, query, fragment] = rest.map((part) => (isStrict && part ? percentDecode(part) : part));
  const [, username, password] = /^([^:]*):(.*)$/s.exec(user ?? '') ?? [];
  const parts: Record<string, JsonValue | undefined> = {
    domain: domain || null,
    scheme: scheme ?? null,
    path,
    query,
    fragment,
  };
  const extension = /\.([^./]*)$/.exec(path)?.[1];
  return objectOf({ ...parts, extension, port: port ? Number(port) : undefined, user_info: user, username, password });
}
