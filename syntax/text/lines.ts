// Lines and columns, both counted from 1. LF, CRLF and a lone CR each end a line, as they do in editors.

export interface Position {
  readonly line: number;
  readonly column: number;
}

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

/** Converts many positions in one text, each in logarithmic time. */
export class LineIndex {
  private readonly starts = [0];

  constructor(private readonly text: string) {
    for (const match of text.matchAll(/\r\n?|\n/g)) this.starts.push(match.index + match[0].length);
  }

  positionAt(offset: number): Position {
    const line = Math.max(1, countAtOrBefore(this.starts, offset, Number));
    return { line, column: offset - this.starts[line - 1] + 1 };
  }

  /** A position past the end of its line, or of the text, is moved back to that end. */
  offsetAt({ line, column }: Position): number {
    if (line > this.starts.length) return this.text.length;
    const start = this.starts[Math.max(0, line - 1)];
    return Math.min(start + Math.max(0, column - 1), lineEnd(this.text, start));
  }
}

export function isLineBreak(code: number): boolean {
  return code === LINE_FEED || code === CARRIAGE_RETURN;
}

export function lineStart(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !isLineBreak(text.charCodeAt(start - 1))) start--;
  return start;
}

/** The offset of the line break that ends the line, or of the end of the text. */
export function lineEnd(text: string, offset: number): number {
  let end = offset;
  while (end < text.length && !isLineBreak(text.charCodeAt(end))) end++;
  return end;
}

export function countLineBreaks(text: string, start: number, end: number): number {
  let count = 0;
  for (let offset = start; offset < end; offset++) {
    const code = text.charCodeAt(offset);
    if (code === LINE_FEED || (code === CARRIAGE_RETURN && text.charCodeAt(offset + 1) !== LINE_FEED)) count++;
  }
  return count;
}

/** How many of the items, sorted by offset, stand at or before `offset`. */
export function countAtOrBefore<T>(items: readonly T[], offset: number, offsetOf: (item: T) => number): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (offsetOf(items[middle]) <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
