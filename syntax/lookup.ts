// Finding things in a parsed file.

import { countAtOrBefore, lineEnd, lineStart } from './text/lines';
import type { Problem, RequestFile, RequestNode, Span, StringNode, ValueNode } from './tree';

/** The request on whose lines the offset stands. */
export function requestAt(file: RequestFile, offset: number): RequestNode | undefined {
  const request = requestAtOrBefore(file, offset);
  return request && lineStart(file.text, offset) <= request.end ? request : undefined;
}

/** The request on whose lines the offset stands, or else the nearest one above it. */
export function requestAtOrBefore(file: RequestFile, offset: number): RequestNode | undefined {
  return file.requests[countAtOrBefore(file.requests, lineEnd(file.text, offset), startOf) - 1];
}

/** Every request that a selection touches; for an empty selection, the request at the cursor. */
export function requestsIn(file: RequestFile, span: Span): RequestNode[] {
  if (span.start < span.end) return file.requests.filter(({ start, end }) => start < span.end && span.start < end);
  const request = requestAt(file, span.start);
  return request ? [request] : [];
}

/** The problems of the file and of all its requests, in order. */
export function allProblems(file: RequestFile): Problem[] {
  const problems = [...file.problems, ...file.requests.flatMap((request) => request.problems)];
  return problems.sort((first, second) => first.start - second.start);
}

/** What keeps a request from being sent, if anything does. */
export function firstError(request: RequestNode): Problem | undefined {
  return request.problems.find((problem) => problem.severity === 'error');
}

/** Every string in a value, keys included, in order. */
export function stringsIn(value: ValueNode | undefined): StringNode[] {
  if (value?.kind === 'string') return [value];
  if (value?.kind === 'array') return value.items.flatMap(stringsIn);
  if (value?.kind === 'object')
    return value.properties.flatMap((property) => [property.key, ...stringsIn(property.value)]);
  return [];
}

export function startOf(span: Span): number {
  return span.start;
}
