import { parseJson } from './parse';
import { Decimal, JsonObject, type JsonValue, type Output, type OutputObject, RawJson } from './values';

const NEEDS_ESCAPE = /[^ !#-[\]-\ud7ff]/;

export function stringifyJson(value: Output): string {
  if (typeof value === 'string') return quoted(value);
  if (value === undefined || value === null) return 'null';
  if (typeof value === 'number') return Number.isFinite(value) ? String(value) : `"${value}"`;
  if (typeof value !== 'object') return String(value);
  if (value instanceof RawJson) return value.text;
  if (value instanceof Decimal) return /\d/.test(value.text) ? value.text : `"${value.text}"`;
  if (Array.isArray(value)) return `[${value.map(stringifyJson).join(',')}]`;
  let members = '';
  if (value instanceof Map) {
    for (const [key, member] of value as Map<string, Output>) {
      if (member !== undefined) members += `${members && ','}${quoted(key)}:${stringifyJson(member)}`;
    }
  } else {
    for (const key in value) {
      const member = (value as OutputObject)[key];
      if (member !== undefined) members += `${members && ','}${quoted(key)}:${stringifyJson(member)}`;
    }
  }
  return `{${members}}`;
}

/** Quicker than `JSON.stringify` for the short texts that need no escape, which most are. */
function quoted(text: string): string {
  return NEEDS_ESCAPE.test(text) ? JSON.stringify(text) : `"${text}"`;
}

/** The layout of `?pretty`. */
export function prettyJson(value: JsonValue, indent = ''): string {
  if (Array.isArray(value)) {
    return block('[', ']', indent, (inner) => value.map((item) => prettyJson(item, inner)));
  }
  if (!(value instanceof JsonObject)) return stringifyJson(value);
  return block('{', '}', indent, (inner) =>
    [...value].map(([key, member]) => `${JSON.stringify(key)} : ${prettyJson(member, inner)}`),
  );
}

/** Turns a response, or anything built like one, into what parsing its text would give. */
export function toJsonValue(value: Output): JsonValue {
  if (value === undefined || value === null) return null;
  if (typeof value === 'number' && !Number.isInteger(value)) return new Decimal(value, String(value));
  if (typeof value !== 'object' || value instanceof Decimal) return value;
  if (value instanceof RawJson) return parseJson(value.text);
  if (Array.isArray(value)) return value.map(toJsonValue);
  const object = new JsonObject();
  for (const [key, member] of entriesOf(value)) if (member !== undefined) object.set(key, toJsonValue(member));
  return object;
}

function entriesOf(value: object): Iterable<[string, Output]> {
  return value instanceof Map ? (value as Map<string, Output>) : Object.entries(value);
}

function block(open: string, close: string, indent: string, lines: (inner: string) => string[]): string {
  const inner = `${indent}  `;
  const content = lines(inner);
  return content.length === 0
    ? `${open} ${close}`
    : `${open}\n${inner}${content.join(`,\n${inner}`)}\n${indent}${close}`;
}
