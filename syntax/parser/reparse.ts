// Parsing again after an edit, reading only the requests around it.

import { startOf } from '../lookup';
import { countAtOrBefore } from '../text/lines';
import type { RequestFile, RequestNode, Span } from '../tree';
import { FileParser } from './file';
import { MovedRequest, type Shift } from './moved-request';
import { Source } from './source';
import { mayDependOnLaterText } from './strings';

const BLOCK_LENGTH = 4096;

/**
 * Gives what `parseRequestFile(text)` would. Requests above the edit are the same objects as before; those below it
 * have an `origin`, and getters in place of fields, so they cannot be spread or sent to another thread.
 */
export function reparseRequestFile(previous: RequestFile, text: string): RequestFile {
  const unchangedStart = commonLength(previous.text, text, Math.min(previous.text.length, text.length), prefixOf);
  if (unchangedStart === text.length && text.length === previous.text.length) return previous;
  const limit = Math.min(previous.text.length, text.length) - unchangedStart;
  const editEnd = text.length - commonLength(previous.text, text, limit, suffixOf);
  const first = firstAffected(previous.requests, unchangedStart);
  const start = first < 0 ? { offset: 0, line: 1 } : positionOf(previous.requests[first]);
  const source = new Source(text, start);
  const growth = text.length - previous.text.length;
  let resumed: { index: number; shift: Shift } | undefined;
  let lastMatch = -2;
  // One old request is parsed again in full, because the directives above it may have changed.
  const middle = new FileParser(source, start.offset).parse((offset) => {
    const index = countAtOrBefore(previous.requests, offset - growth, startOf) - 1;
    const old = previous.requests[index] as RequestNode | undefined;
    if (offset < editEnd || old?.start !== offset - growth) return false;
    if (lastMatch === index - 1) resumed = { index, shift: { offset: growth, line: source.lineAt(offset) - old.line } };
    lastMatch = index;
    return resumed !== undefined;
  });
  return splice(previous, middle, first, resumed);
}

/** The index of the request to parse from, or -1 for the top of the file. */
function firstAffected(requests: readonly RequestNode[], editStart: number): number {
  // The edit may turn its own request line into part of the request before.
  const before = Math.max(-1, countAtOrBefore(requests, editStart, startOf) - 2);
  for (let index = 0; index < before; index++) {
    if ((requests[index].origin ?? requests[index]).problems.some(mayDependOnLaterText)) return index;
  }
  return before;
}

function splice(
  previous: RequestFile,
  middle: RequestFile,
  first: number,
  resumed: { index: number; shift: Shift } | undefined,
): RequestFile {
  const { index = previous.requests.length, shift = { offset: 0, line: 0 } } = resumed ?? {};
  const from = first < 0 ? 0 : previous.requests[first].start;
  const to = resumed ? previous.requests[index].start : Infinity;

  function join<T extends Span>(old: readonly T[], fresh: readonly T[], move: (item: T) => T): T[] {
    const tail = old.slice(countAtOrBefore(old, to - 1, startOf));
    const hasMoved = shift.offset !== 0 || shift.line !== 0;
    return old.slice(0, countAtOrBefore(old, from - 1, startOf)).concat(fresh, hasMoved ? tail.map(move) : tail);
  }

  function move<T extends Span & { line: number }>(item: T): T {
    return { ...item, start: item.start + shift.offset, end: item.end + shift.offset, line: item.line + shift.line };
  }

  const requests = join(previous.requests, middle.requests, (request) => new MovedRequest(request, shift));
  if (first >= 0) requests[first] = withDirectivesAbove(requests[first], previous.requests[first]);
  return {
    text: middle.text,
    requests,
    comments: join(previous.comments, middle.comments, move),
    directives: join(previous.directives, middle.directives, (directive) => ({
      ...move(directive),
      argumentOffset: directive.argumentOffset + shift.offset,
    })),
    problems: join(previous.problems, middle.problems, move),
  };
}

/** Parsing began at the request's method, and so did not see them. */
function withDirectivesAbove(request: RequestNode, old: RequestNode): RequestNode {
  const above = old.directives.filter((directive) => directive.start < old.start);
  return { ...request, directives: [...above, ...request.directives] };
}

function positionOf({ start, line }: RequestNode): { offset: number; line: number } {
  return { offset: start, line };
}

type Slicer = (text: string, skipped: number, length: number) => string;

const prefixOf: Slicer = (text, skipped, length) => text.slice(skipped, skipped + length);
const suffixOf: Slicer = (text, skipped, length) => text.slice(text.length - skipped - length, text.length - skipped);

/** Compares in blocks, which the runtime does many times faster than a loop over characters. */
function commonLength(first: string, second: string, limit: number, slice: Slicer): number {
  let length = 0;
  for (let block = BLOCK_LENGTH; block >= 1; block /= 2) {
    while (length + block <= limit && slice(first, length, block) === slice(second, length, block)) length += block;
  }
  return length;
}
