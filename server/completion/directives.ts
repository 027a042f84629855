// Completion of directives, and of the variables that they define.
import { DIRECTIVES, lineStart } from '../../syntax';
import { TRAP_CODES, VALIDATION_CODES } from '../common/codes';
import type { Focus } from '../file/focus';
import { suggest, type Suggestion } from './suggestion';

export const ALL_DIRECTIVES = [
  ...DIRECTIVES,
  { name: 'ignore', example: '@ignore term-on-text', summary: 'Switches these diagnostics off for one request.' },
];

export function completeDirective(text: string, offset: number): Suggestion[] {
  const before = text.slice(lineStart(text, offset), offset);
  const name = /(?:#|\/\/)\s*@(\w*)$/.exec(before)?.[1];
  const code = /(?:#|\/\/)\s*@ignore\s+(?:[\w-]+[\s,]+)*([\w-]*)$/.exec(before)?.[1];
  const replaces = { start: offset - (name ?? code ?? '').length, end: offset };
  if (code !== undefined)
    return [...TRAP_CODES, ...VALIDATION_CODES].map((label) => suggest({ label, kind: 'value' }, replaces));
  if (name === undefined) return [];
  return ALL_DIRECTIVES.map(({ name: label, example, summary }) => ({
    ...suggest({ label, kind: 'method', detail: example, documentation: { description: summary } }, replaces),
    snippet: `${label} `,
  }));
}

/** Nothing unless the cursor is inside `${…}`. */
export function completeVariable({ text, offset, context }: Focus): Suggestion[] | undefined {
  const typed = /\$\{(\w*)$/.exec(text.slice(Math.max(0, offset - 100), offset))?.[1];
  if (typed === undefined) return undefined;
  const rest = /^\w*\}?/.exec(text.slice(offset, offset + 100))?.[0] ?? '';
  const replaces = { start: offset - typed.length, end: offset + rest.length };
  return context.variableNames().map((label) => ({ label, kind: 'variable', replaces, snippet: `${label}\\}` }));
}
