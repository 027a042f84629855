// Which directives bear on which request.

import { startOf } from '../lookup';
import { countAtOrBefore, countLineBreaks } from '../text/lines';
import type { Directive, RequestFile, RequestNode } from '../tree';
import { substituteVariables, variablesAt } from '../variables';

/** Where a request ends, with a directive at the end of its last line. */
export function endWithDirectives(request: RequestNode): number {
  return Math.max(request.end, request.directives.at(-1)?.end ?? 0);
}

/** The `@connection` in force at a request, if there is one. */
export function connectionDirectiveAt(file: RequestFile, request: RequestNode): Directive | undefined {
  const limit = endWithDirectives(request);
  return file.directives.findLast(({ name, end }) => name === 'connection' && end <= limit);
}

/** The connection that the file chooses for a request. Without one, the active target is meant. */
export function connectionNameAt(
  file: RequestFile,
  request: RequestNode,
  outside?: ReadonlyMap<string, string>,
): string | undefined {
  const argument = connectionDirectiveAt(file, request)?.argument;
  return argument?.includes('${') ? substituteVariables(argument, variablesAt(file, request, outside)) : argument;
}

/**
 * The `@expect` and `@capture` lines of a request. They stand above it, but people also write them underneath, so
 * those that touch the request above and not the one below, or that end the file, belong to the request above.
 */
export function responseDirectivesOf(file: RequestFile, request: RequestNode): Directive[] {
  const position = countAtOrBefore(file.requests, request.start, startOf) - 1;
  const ofPrevious = position > 0 ? directivesUnderneath(file, position - 1) : [];
  const own = request.directives.filter(({ start }) => !ofPrevious.some((other) => other.start === start));
  return [...own, ...directivesUnderneath(file, position)].filter(isAboutResponse);
}

export function isAboutResponse({ name }: Directive): boolean {
  return name === 'expect' || name === 'capture';
}

function directivesUnderneath(file: RequestFile, position: number): Directive[] {
  const next: RequestNode | undefined = file.requests[position + 1];
  let end = endWithDirectives(file.requests[position]);
  if (!next) return file.directives.filter(({ start }) => start >= end);
  const firstComment = countAtOrBefore(file.comments, end - 1, startOf);
  const comments = file.comments.slice(firstComment, countAtOrBefore(file.comments, next.start, startOf));
  for (const comment of comments) {
    if (hasBlankLine(file.text, end, comment.start)) break;
    end = comment.end;
  }
  const following = comments.find(({ start }) => start >= end) ?? next;
  return hasBlankLine(file.text, end, following.start) ? next.directives.filter(({ start }) => start < end) : [];
}

function hasBlankLine(text: string, start: number, end: number): boolean {
  return countLineBreaks(text, start, end) > 1;
}
