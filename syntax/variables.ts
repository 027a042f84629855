// `${name}` references and their `# @var name = value` definitions.

import { stringsIn } from './lookup';
import type { Directive, RequestFile, RequestNode, Span } from './tree';

export interface VariableReference extends Span {
  readonly name: string;
}

/** Its span is that of the name. */
export interface VariableDefinition extends Span {
  readonly line: number;
  readonly name: string;
  /** As written: it may refer to variables defined above it. */
  readonly value: string;
}

const REFERENCE = /\$\{(\w+)\}/g;
const DEFINITION = /^(\w+)\s*=\s*(.*)$/s;

/** The references in a request's URL and body; each span includes `${` and `}`. */
export function variableReferences(file: Pick<RequestFile, 'text'>, request: RequestNode): VariableReference[] {
  return [request.urlSpan, ...request.bodies.flatMap(stringsIn)].flatMap(({ start, end }) =>
    Array.from(file.text.slice(start, end).matchAll(REFERENCE), (match) => ({
      start: start + match.index,
      end: start + match.index + match[0].length,
      name: match[1],
    })),
  );
}

/** The definitions above the end of a request, in order, so the last of a name is in force; without one, all. */
export function variableDefinitions(file: RequestFile, request?: RequestNode): VariableDefinition[] {
  const limit = request ? Math.max(request.end, request.directives.at(-1)?.end ?? 0) : Infinity;
  return file.directives.flatMap((directive) => (directive.end <= limit && variableDefinition(directive)) || []);
}

/** Nothing for any other directive, or for a `@var` that is not of the form `name = value`. */
export function variableDefinition(directive: Directive): VariableDefinition | undefined {
  const match = directive.name === 'var' ? DEFINITION.exec(directive.argument) : null;
  if (!match) return undefined;
  const start = directive.argumentOffset;
  return { start, end: start + match[1].length, line: directive.line, name: match[1], value: match[2] };
}

/** The values in force at a request: the file's definitions, laid over those that come from outside it. */
export function variablesAt(
  file: RequestFile,
  request: RequestNode,
  outside: ReadonlyMap<string, string> = new Map(),
): Map<string, string> {
  const values = new Map(outside);
  for (const { name, value } of variableDefinitions(file, request))
    values.set(name, substituteVariables(value, values));
  return values;
}

/** Replaces each reference with its value as text. An unknown one is left as written. */
export function substituteVariables(
  text: string,
  values: ReadonlyMap<string, string>,
  onUnknown?: (name: string) => void,
): string {
  return text.replace(REFERENCE, (written: string, name: string) => {
    if (!values.has(name)) onUnknown?.(name);
    return values.get(name) ?? written;
  });
}
