// Dissect: splits a text at the literal delimiters between its `%{keys}`.
import { illegalArgument } from '../common';
import { JsonObject } from '../json';

export interface Dissector {
  /** The values under their keys as written, dots included. Undefined if the text does not fit. */
  match(text: string): JsonObject | undefined;
  /** Throws what Elasticsearch says of a text that does not fit. */
  require(text: string): JsonObject;
}

interface Key {
  /** `+` appends, `?` skips, `*` gives the name for the value of the `&` key of the same name. */
  readonly modifier: string;
  readonly name: string;
  readonly order: number;
  /** Written `->`: repeats of the delimiter count as one. */
  readonly skipsPadding: boolean;
  readonly delimiter: string;
}

export function compileDissect(pattern: string, appendSeparator = ''): Dissector {
  const [prefix, ...rest] = pattern.split(/%\{([^}]*)\}/);
  const keys = rest.flatMap((text, at) => (at % 2 === 0 ? [parseKey(text, rest[at + 1])] : []));
  checkKeys(pattern, keys);
  const match = (text: string): JsonObject | undefined => {
    const values = text.length > prefix.length && text.startsWith(prefix) ? cut(text, prefix.length, keys) : undefined;
    return values && collect(keys, values, appendSeparator);
  };
  return {
    match,
    require(text) {
      const values = match(text);
      if (!values)
        throw illegalArgument(`Unable to find match for dissect pattern: ${pattern} against source: ${text}`);
      return values;
    },
  };
}

function parseKey(text: string, delimiter: string): Key {
  const [, modifier, name, order = '0', padding] = /^([+?*&]?)(.*?)(?:\/(\d+))?(->)?$/s.exec(text) ?? [];
  if (/[+?*&]/.test(name) || (modifier !== '' && modifier !== '?' && name === '')) {
    throw illegalArgument(`Unable to parse key: ${text} Reason: the key needs a name and at most one modifier`);
  }
  return {
    modifier: name === '' ? '?' : modifier,
    name,
    order: Number(order),
    skipsPadding: padding !== undefined,
    delimiter,
  };
}

function checkKeys(pattern: string, keys: readonly Key[]): void {
  const fail = (reason: string): never => {
    throw illegalArgument(`Unable to parse pattern: ${pattern} Reason: ${reason}`);
  };
  if (keys.every(({ modifier }) => modifier === '?')) fail('Unable to find any keys or delimiters.');
  const references = keys.filter(({ modifier }) => modifier === '*' || modifier === '&');
  const unpaired = references.filter(({ name }) => references.filter((other) => other.name === name).length !== 2);
  if (unpaired.length === 0) return;
  const names = unpaired.map(({ name }) => name).join();
  fail(
    `Found invalid key/reference associations: '${names}' ` +
      `Please ensure each '*<key>' is matched with a matching '&<key>`,
  );
}

function cut(text: string, start: number, keys: readonly Key[]): string[] | undefined {
  const values: string[] = [];
  let position = start;
  while (values.length < keys.length) {
    const { delimiter, skipsPadding } = keys[values.length];
    if (delimiter === '') return values.length === keys.length - 1 ? [...values, text.slice(position)] : undefined;
    const end = text.indexOf(delimiter, position);
    if (end < 0) return undefined;
    values.push(text.slice(position, end));
    // Each repeat of a delimiter that is not padding uses up the next key, whatever that key's own delimiter is.
    for (position = end + delimiter.length; text.startsWith(delimiter, position); position += delimiter.length) {
      if (!skipsPadding && values.length < keys.length) values.push('');
    }
  }
  return values;
}

function collect(keys: readonly Key[], values: readonly string[], separator: string): JsonObject {
  const pairs = keys.map((key, at) => ({ ...key, value: values[at] }));
  const result = new JsonObject();
  for (const { modifier, name, value } of pairs) {
    const namesakes = pairs.filter((other) => other.name === name);
    const parts = namesakes.filter((other) => other.modifier === '' || other.modifier === '+');
    if (modifier === '*') result.set(value, namesakes.find((other) => other.modifier === '&')?.value ?? '');
    else if (modifier === '+' || (modifier === '' && parts.some((other) => other.modifier === '+'))) {
      result.set(
        name,
        parts
          .sort((left, right) => left.order - right.order)
          .map((part) => part.value)
          .join(separator),
      );
    } else if (modifier === '') result.set(name, value);
  }
  return result;
}
