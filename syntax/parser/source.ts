// The text being parsed, with the searches that every part of the parser needs.

import { createScanner, type JSONScanner } from 'jsonc-parser';
import { countLineBreaks, isLineBreak, lineEnd } from '../text/lines';
import type { Problem, Span } from '../tree';

/** Besides ordinary white space, what web pages leave in copied text: non-breaking and zero-width spaces. */
const SPACE = /[\s\u200b]*/y;
const INLINE_SPACE = /[^\S\r\n]*(?:\u200b[^\S\r\n]*)*/y;
const METHOD = /(?:GET|POST|PUT|DELETE|HEAD|PATCH)(?=[\s\u200b/]|$)/iy;
/** Stricter than a method: inside a body, a lone `delete` is a key being typed. */
const UPPER_CASE_METHOD = /[A-Z]+/y;
const URL_AFTER_METHOD = /[^\S\r\n]+[^\s:,{]/y;

export class Source {
  readonly scanner: JSONScanner;
  private counted: { offset: number; line: number };
  private lastCommentSearch = { from: Infinity, found: -1 };

  /** `known` is an offset whose line is known, so that parsing from the middle need not count from the top. */
  constructor(
    readonly text: string,
    known: { offset: number; line: number } = { offset: 0, line: 1 },
  ) {
    this.scanner = createScanner(text);
    this.counted = known;
  }

  /** Takes time in proportion to the distance from the offset last asked about. */
  lineAt(offset: number): number {
    const { offset: from, line: known } = this.counted;
    const line = known + countLineBreaks(this.text, from, offset) - countLineBreaks(this.text, offset, from);
    this.counted = { offset, line };
    return line;
  }

  error({ start, end }: Span, code: string, message: string): Problem {
    return { start, end, line: this.lineAt(start), severity: 'error', code, message };
  }

  warning(span: Span, code: string, message: string): Problem {
    return { ...this.error(span, code, message), severity: 'warning' };
  }

  /** What a sticky pattern matches at an offset. */
  match(pattern: RegExp, offset: number): string | undefined {
    pattern.lastIndex = offset;
    return pattern.exec(this.text)?.[0];
  }

  skipSpace(offset: number): number {
    return this.skip(SPACE, offset);
  }

  skipInlineSpace(offset: number): number {
    return this.skip(INLINE_SPACE, offset);
  }

  /** Skips white space and comments. */
  skipTrivia(offset: number): number {
    let next = this.skipSpace(offset);
    for (let comment = this.commentAt(next); comment; comment = this.commentAt(next)) {
      next = this.skipSpace(comment.end);
    }
    return next;
  }

  commentAt(start: number): (Span & { closed: boolean }) | undefined {
    const { text } = this;
    if (text[start] === '#' || text.startsWith('//', start)) return { start, end: lineEnd(text, start), closed: true };
    if (!text.startsWith('/*', start)) return undefined;
    const closer = this.findCommentCloser(start + 2);
    return { start, end: closer < 0 ? text.length : closer + 2, closed: closer >= 0 };
  }

  isLineEnd(offset: number): boolean {
    return offset >= this.text.length || isLineBreak(this.text.charCodeAt(offset));
  }

  hasLineBreak(start: number, end: number): boolean {
    for (let offset = start; offset < end; offset++) if (isLineBreak(this.text.charCodeAt(offset))) return true;
    return false;
  }

  methodAt(offset: number): string | undefined {
    return this.match(METHOD, offset);
  }

  /** Whether a line that starts here is surely a request, even though a body or a string above it is still open. */
  interruptsBody(offset: number): boolean {
    const method = this.methodAt(offset);
    if (!method) return false;
    return this.match(UPPER_CASE_METHOD, offset) === method || !!this.match(URL_AFTER_METHOD, offset + method.length);
  }

  /**
   * Where text that was left open at `start` must end, if a request line follows before `limit`. The comments
   * directly above that request are its own.
   */
  endBeforeNextRequest(start: number, limit: number): number | undefined {
    let contentEnd = lineEnd(this.text, start);
    for (let next = this.skipSpace(contentEnd); next < limit;) {
      if (this.interruptsBody(next)) return contentEnd;
      const end = lineEnd(this.text, next);
      if (this.text[next] !== '#' && !this.text.startsWith('//', next)) contentEnd = end;
      next = this.skipSpace(end);
    }
    return undefined;
  }

  private skip(pattern: RegExp, offset: number): number {
    pattern.lastIndex = offset;
    return pattern.test(this.text) ? pattern.lastIndex : offset;
  }

  /** Remembers its last answer, or many openers before one far closer would take quadratic time. */
  private findCommentCloser(from: number): number {
    const last = this.lastCommentSearch;
    if (from < last.from || (last.found >= 0 && from > last.found)) {
      this.lastCommentSearch = { from, found: this.text.indexOf('*/', from) };
    }
    return this.lastCommentSearch.found;
  }
}
