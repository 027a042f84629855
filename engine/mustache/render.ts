import { illegalArgument, inHashOrder } from '../common';
import { Decimal, double, isObject, javaString, JsonObject, type JsonValue, stringifyJson } from '../json';
import type { Section, TemplateNode } from './parser';

export type Escaping = 'json' | 'none' | 'url';

/** Elasticsearch's default for `mustache.max_output_size_bytes`. */
const LONGEST_OUTPUT = 1024 * 1024;
const MOST_STEPS = 5_000_000;

const ESCAPERS: Record<Escaping, (text: string) => string> = {
  json: (text) => JSON.stringify(text).slice(1, -1),
  none: (text) => text,
  url: encodeAsForm,
};

/** One rendering of a template. `scopes` are the values that names are looked up in, the innermost last. */
export class Renderer {
  private steps = 0;

  constructor(private readonly escaping: Escaping) {}

  render(nodes: readonly TemplateNode[], scopes: readonly JsonValue[]): string {
    if ((this.steps += nodes.length + 1) > MOST_STEPS) throw illegalArgument('Mustache script repeats too often');
    return nodes.reduce((output, node) => checked(output + this.renderNode(node, scopes)), '');
  }

  private renderNode(node: TemplateNode, scopes: readonly JsonValue[]): string {
    if (node.kind === 'text') return node.text;
    if (node.kind !== 'value') return this.renderSection(node, scopes);
    const value = lookUp(node.name, scopes);
    // Elasticsearch wraps a list in a map from its indexes, and that is what prints.
    const shown = Array.isArray(value) ? new JsonObject(value.map((item, at) => [String(at), item])) : value;
    const text = shown === null ? '' : javaString(shown === value ? inJavaOrder(value) : shown);
    return node.isRaw ? text : ESCAPERS[this.escaping](text);
  }

  private renderSection(section: Section, scopes: readonly JsonValue[]): string {
    const { kind, name, children } = section;
    const called = kind === 'section' ? this.callFunction(section, scopes) : undefined;
    if (called !== undefined) return called;
    const value = lookUp(name, scopes);
    const items = Array.isArray(value) ? value : value === null || value === false || value === '' ? [] : [value];
    if (kind === 'inverted') return items.length === 0 ? this.render(children, scopes) : '';
    return items.reduce<string>((output, item) => checked(output + this.render(children, [...scopes, item])), '');
  }

  private callFunction({ name, children }: Section, scopes: readonly JsonValue[]): string | undefined {
    if (name.toLowerCase() === 'url') return encodeAsForm(this.render(children, scopes));
    const separator = name.toLowerCase() === 'join' ? ',' : /^join delimiter='(.*)'$/i.exec(name)?.[1];
    if (separator === undefined && name.toLowerCase() !== 'tojson') return undefined;
    const value = inJavaOrder(lookUp(this.render(children, scopes), scopes));
    if (value === null) return '';
    if (separator !== undefined)
      return Array.isArray(value) ? value.map(javaString).join(separator) : javaString(value);
    return Array.isArray(value) || isObject(value) ? stringifyJson(value) : javaString(value);
  }
}

/** Null for a name that is nowhere. */
function lookUp(name: string, scopes: readonly JsonValue[]): JsonValue {
  if (name === '.') return scopes.at(-1) ?? null;
  for (const scope of scopes.toReversed()) {
    const found = memberOf(scope, name) ?? name.split('.').reduce<JsonValue | undefined>(memberOf, scope);
    if (found !== undefined) return found;
  }
  return null;
}

function memberOf(value: JsonValue | undefined, key: string): JsonValue | undefined {
  if (isObject(value)) return value.get(key);
  if (!Array.isArray(value)) return undefined;
  return key === 'size' ? value.length : /^\d+$/.test(key) ? value[Number(key)] : undefined;
}

/** Parameters are read into hash maps and doubles. */
function inJavaOrder(value: JsonValue): JsonValue {
  if (Array.isArray(value)) return value.map(inJavaOrder);
  if (!isObject(value)) return value instanceof Decimal ? double(value.value) : value;
  return new JsonObject(inHashOrder([...value.keys()]).map((key) => [key, inJavaOrder(value.get(key) ?? null)]));
}

/** Java's `URLEncoder`. */
function encodeAsForm(text: string): string {
  return new URLSearchParams([['', text]]).toString().slice(1);
}

function checked(output: string): string {
  if (output.length > LONGEST_OUTPUT) throw illegalArgument('Mustache script result size limit exceeded');
  return output;
}
