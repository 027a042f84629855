// A JSON value as the lines of its indented form, so that only the lines on screen need be drawn.
import { type ExactJson, printExactJson } from '../../../syntax';

export interface JsonLine {
  readonly depth: number;
  /** A member's name or an item's position; absent on the root and on closing lines. */
  readonly key?: string | number;
  readonly value: ExactJson;
  readonly role: 'leaf' | 'open' | 'close';
  readonly comma: boolean;
  /** The opening line of the enclosing value, or -1. For a closing line, its own opening line. */
  readonly parent: number;
  /** The last line of this value. */
  end: number;
}

export function jsonLines(root: ExactJson): JsonLine[] {
  const lines: JsonLine[] = [];
  const visit = (value: ExactJson, key: JsonLine['key'], depth: number, parent: number, comma: boolean): void => {
    const size = sizeOf(value);
    const at = lines.length;
    lines.push({ depth, key, value, role: size > 0 ? 'open' : 'leaf', comma, parent, end: at });
    if (size === 0 || !(value instanceof Map || Array.isArray(value))) return;
    let remaining = size;
    for (const [name, member] of value.entries()) visit(member, name, depth + 1, at, --remaining > 0);
    lines[at].end = lines.length;
    lines.push({ depth, key: undefined, value, role: 'close', comma, parent: at, end: lines.length });
  };
  visit(root, undefined, 0, -1, false);
  return lines;
}

export function sizeOf(value: ExactJson): number {
  if (value instanceof Map) return value.size;
  return Array.isArray(value) ? value.length : 0;
}

export function visibleLines(lines: readonly JsonLine[], folded: ReadonlySet<number>): number[] {
  const visible: number[] = [];
  for (let at = 0; at < lines.length; at = (folded.has(at) ? lines[at].end : at) + 1) visible.push(at);
  return visible;
}

export function ancestorsOf(lines: readonly JsonLine[], at: number): number[] {
  const ancestors: number[] = [];
  for (let parent = lines[at].parent; parent >= 0; parent = lines[parent].parent) ancestors.unshift(parent);
  return ancestors;
}

/** Such as `hits.hits[0]._source["first name"]`. */
export function pathOf(lines: readonly JsonLine[], at: number): string {
  const steps = [...ancestorsOf(lines, at), at].map((line) => {
    const { key } = lines[line];
    if (key === undefined) return '';
    return typeof key === 'string' && /^[A-Za-z_@$][\w@$-]*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
  });
  return steps.join('').replace(/^\./, '');
}

/** The lines whose name or value holds the text, in any case. */
export function findLines(lines: readonly JsonLine[], text: string): number[] {
  const wanted = text.toLowerCase();
  const holds = (candidate: string): boolean => candidate.toLowerCase().includes(wanted);
  const found: number[] = [];
  if (wanted === '') return found;
  lines.forEach(({ key, value, role }, at) => {
    const inValue = role === 'leaf' && (holds(printExactJson(value)) || (typeof value === 'string' && holds(value)));
    if (inValue || (typeof key === 'string' && holds(key))) found.push(at);
  });
  return found;
}
