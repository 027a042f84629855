// The formatter. It changes white space and the case of methods inside requests, and nothing else.

import { firstError, requestsIn } from '../lookup';
import { parseRequestFile } from '../parser/file';
import { takesJsonLines } from '../parser/request-line';
import { Source } from '../parser/source';
import { lineStart } from '../text/lines';
import type { RequestFile, RequestNode, Span } from '../tree';
import { layOutIndented, layOutOnOneLine, type Style } from './layout';
import { readPieces } from './pieces';

export interface FormatOptions {
  /** One level of indentation, or its number of spaces. Two spaces unless given. */
  readonly indent?: string | number;
  /** Formats only the requests that this touches. */
  readonly range?: Span;
}

export interface TextEdit extends Span {
  readonly text: string;
}

export function formatRequestFile(text: string, options: FormatOptions = {}): string {
  let formatted = '';
  let offset = 0;
  for (const edit of formattingEdits(parseRequestFile(text), options)) {
    formatted += text.slice(offset, edit.start) + edit.text;
    offset = edit.end;
  }
  return formatted + text.slice(offset);
}

/** One edit for each request that would change, in order. A request with an error is left as it is. */
export function formattingEdits(file: RequestFile, { indent = 2, range }: FormatOptions = {}): TextEdit[] {
  const source = new Source(file.text);
  const style = {
    indent: typeof indent === 'number' ? ' '.repeat(indent) : indent,
    lineBreak: /\r\n?|\n/.exec(file.text)?.[0] ?? '\n',
  };
  return (range ? requestsIn(file, range) : file.requests)
    .filter(canFormat)
    .map((request) => ({ start: editStart(source, request), end: request.end, text: format(source, request, style) }))
    .filter((edit) => edit.text !== file.text.slice(edit.start, edit.end));
}

/** A brace that ends a URL would open the body, once nothing else followed it on its line. */
function canFormat(request: RequestNode): boolean {
  return !firstError(request) && !request.url.endsWith('{');
}

/** Takes in the request's indentation, but not a byte-order mark. */
function editStart({ text }: Source, request: RequestNode): number {
  const start = lineStart(text, request.start);
  return /^[ \t\u00a0]*$/.test(text.slice(start, request.start)) ? start : request.start;
}

function format(source: Source, request: RequestNode, style: Style): string {
  const ignored = request.problems.find((problem) => problem.code === 'text-after-url');
  let offset = request.bodies.length === 0 ? request.end : (ignored ?? request.urlSpan).end;
  let text = `${request.method} ${source.text.slice(request.urlSpan.start, offset)}`;
  const keepsLines = takesJsonLines(request.url);
  for (const body of request.bodies) {
    for (const comment of readPieces(source, offset, body.start)) {
      text += (comment.startsLine ? style.lineBreak : ' ') + comment.text;
    }
    const pieces = readPieces(source, body.start, body.end);
    const fitsOneLine = keepsLines && pieces.every((piece) => piece.kind !== 'line-comment');
    text += style.lineBreak + (fitsOneLine ? layOutOnOneLine(pieces) : layOutIndented(pieces, style));
    offset = body.end;
  }
  return text;
}
