// A request that an edit above it has moved. Its tree is copied to the new offsets only if someone looks at it.

import type { Directive, Method, Problem, RequestNode, Span, ValueNode } from '../tree';

export interface Shift {
  readonly offset: number;
  readonly line: number;
}

const OFFSET_KEYS = new Set(['start', 'end', 'colonOffset', 'argumentOffset']);

export class MovedRequest implements RequestNode {
  readonly origin: RequestNode;
  readonly start: number;
  readonly end: number;
  readonly line: number;
  private movedBodies: readonly ValueNode[] | undefined;

  constructor(request: RequestNode, shift: Shift) {
    this.origin = request.origin ?? request;
    this.start = request.start + shift.offset;
    this.end = request.end + shift.offset;
    this.line = request.line + shift.line;
  }

  get method(): Method {
    return this.origin.method;
  }

  get methodSpan(): Span {
    return this.move(this.origin.methodSpan);
  }

  get url(): string {
    return this.origin.url;
  }

  get urlSpan(): Span {
    return this.move(this.origin.urlSpan);
  }

  get bodies(): readonly ValueNode[] {
    return (this.movedBodies ??= this.move(this.origin.bodies));
  }

  get bodyFile(): RequestNode['bodyFile'] {
    return this.move(this.origin.bodyFile);
  }

  get directives(): readonly Directive[] {
    return this.move(this.origin.directives);
  }

  get problems(): readonly Problem[] {
    return this.move(this.origin.problems);
  }

  private move<T>(part: T): T {
    if (Array.isArray(part) && part.length === 0) return part;
    return shifted(part, { offset: this.start - this.origin.start, line: this.line - this.origin.line });
  }
}

/** A copy of any part of the tree, with every offset and line moved. */
function shifted<T>(part: T, shift: Shift): T {
  if (typeof part !== 'object' || part === null) return part;
  if (Array.isArray(part)) return part.map((item: unknown) => shifted(item, shift)) as T;
  const copy: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(part)) {
    if (typeof value !== 'number') copy[key] = shifted(value, shift);
    else copy[key] = value + (OFFSET_KEYS.has(key) ? shift.offset : key === 'line' ? shift.line : 0);
  }
  return copy as T;
}
