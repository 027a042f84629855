import { type ExactJson, ExactNumber } from './values';

/** On one line, or indented by that many spaces a level, in the layout of `JSON.stringify`. */
export function printExactJson(value: ExactJson, indent: number = 0): string {
  const step = ' '.repeat(indent);
  const colon = indent > 0 ? ': ' : ':';

  function print(node: ExactJson, margin: string): string {
    if (node instanceof ExactNumber) return node.text;
    if (node === null || typeof node !== 'object') return JSON.stringify(node);
    const inner = margin + step;
    const members: string[] = [];
    if (Array.isArray(node)) for (const item of node) members.push(print(item, inner));
    else for (const [key, item] of node) members.push(JSON.stringify(key) + colon + print(item, inner));
    const content = members.length > 0 ? inner + members.join(`,${inner}`) + margin : '';
    return Array.isArray(node) ? `[${content}]` : `{${content}}`;
  }

  return print(value, indent > 0 ? '\n' : '');
}
