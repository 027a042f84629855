// Small questions about the parser's tree.
import {
  type ExactJson,
  ExactNumber,
  type PropertyNode,
  type Span,
  type StringNode,
  type ValueNode,
} from '../../syntax';
import { type Fix, replacement } from './finding';

export function propertiesOf(node: ValueNode | undefined): readonly PropertyNode[] {
  return node?.kind === 'object' ? node.properties : [];
}

export function propertyOf(node: ValueNode | undefined, key: string): PropertyNode | undefined {
  return propertiesOf(node).find((property) => property.key.value === key);
}

export function valueAt(node: ValueNode | undefined, ...path: string[]): ValueNode | undefined {
  return path.reduce((parent, key) => propertyOf(parent, key)?.value, node);
}

/** A string, number or boolean as text, which is how Elasticsearch reads most of them. */
export function textAt(node: ValueNode | undefined, ...path: string[]): string | undefined {
  const found = valueAt(node, ...path);
  if (found?.kind === 'number') return found.text;
  return found?.kind === 'string' || found?.kind === 'boolean' ? String(found.value) : undefined;
}

/** The items of a list, or the one value that stands for a list. */
export function itemsOf(node: ValueNode | undefined): readonly ValueNode[] {
  return node?.kind === 'array' ? node.items : node ? [node] : [];
}

export function textsAt(node: ValueNode | undefined, ...path: string[]): string[] {
  return itemsOf(valueAt(node, ...path)).flatMap((item) => textAt(item) ?? []);
}

/** What stands between a string's quotes. */
export function contentOf({ start, end, quotes, closed }: StringNode): Span {
  const length = { none: 0, double: 1, triple: 3 }[quotes];
  return { start: start + length, end: closed ? end - length : end };
}

export function renaming(node: StringNode, name: string): Fix {
  return replacement(contentOf(node), JSON.stringify(name).slice(1, -1), `Change to "${name}"`);
}

/** The first line of a value is enough to point at it. */
export function headOf(node: ValueNode): Span {
  return node.kind === 'object' || node.kind === 'array' ? { start: node.start, end: node.start + 1 } : node;
}

/** Its ends included, as a cursor there still touches it. */
export function touches(span: Span | undefined, offset: number): boolean {
  return span !== undefined && span.start <= offset && offset <= span.end;
}

export function hasVariable(text: string): boolean {
  return text.includes('${');
}

/** A key that has no value yet is left out. */
export function toJson(node: ValueNode): ExactJson {
  switch (node.kind) {
    case 'object':
      return new Map(node.properties.flatMap(({ key, value }) => (value ? [[key.value, toJson(value)] as const] : [])));
    case 'array':
      return node.items.map(toJson);
    case 'number':
      return new ExactNumber(node.text);
    case 'null':
      return null;
    default:
      return node.value;
  }
}
