// The method and the URL.

import type { Method, Problem, RequestNode, Span } from '../tree';
import type { Source } from './source';

export type RequestLine = Pick<RequestNode, 'line' | 'method' | 'methodSpan' | 'url' | 'urlSpan'>;

/** A brace followed by a key, or by nothing: unlike the braces of date math, variables and query-string ranges. */
const BODY_OPENING = /\{[^\S\r\n]*(?:["“][^"”\r\n]*["”][^\S\r\n]*:|\}|[\r\n]|$)/y;

export function parseRequestLine(source: Source, start: number, word: string, problems: Problem[]): RequestLine {
  const method = word.toUpperCase() as Method;
  const methodSpan = { start, end: start + word.length };
  const urlStart = source.skipInlineSpace(methodSpan.end);
  const hasUrl = !/^(?:#|\/[/*]\s)/.test(source.text.slice(urlStart, urlStart + 3));
  const urlSpan = { start: urlStart, end: hasUrl ? findUrlEnd(source, urlStart) : urlStart };
  const url = source.text.slice(urlSpan.start, urlSpan.end);
  if (url === '') problems.push(source.error(methodSpan, 'missing-url', `${method} needs a path on the same line.`));
  else if (urlStart === methodSpan.end)
    problems.push(source.error(methodSpan, 'missing-space', `Put a space after ${method}.`));
  else checkUrl(source, url, urlSpan, problems);
  return { line: source.lineAt(start), method, methodSpan, url, urlSpan };
}

function findUrlEnd(source: Source, start: number): number {
  const { text } = source;
  let inQuery = false;
  let inQuotes = false;
  let offset = start;
  while (!source.isLineEnd(offset)) {
    const afterSpace = source.skipInlineSpace(offset);
    if (afterSpace > offset) {
      if (source.isLineEnd(afterSpace)) break;
      if (!inQuotes && (!inQuery || source.commentAt(afterSpace) || source.match(BODY_OPENING, afterSpace))) break;
      offset = afterSpace;
    }
    if (text[offset] === '"' && text[offset - 1] !== '\\') inQuotes = !inQuotes;
    else if (text[offset] === '?' && !inQuotes) inQuery = true;
    else if (!inQuery && !inQuotes && text[offset - 1] !== '$' && source.match(BODY_OPENING, offset)) break;
    offset++;
  }
  return offset;
}

function checkUrl(source: Source, url: string, span: Span, problems: Problem[]): void {
  if (/^https?:\/\//i.test(url)) {
    const message = 'The whole address is sent as a path on the chosen cluster. Remove the scheme and the host.';
    problems.push(source.warning(span, 'absolute-url', message));
  }
  const query = url.indexOf('?');
  if (query < 0) return;
  const fragment = url.indexOf('#', query);
  if (fragment >= 0) {
    const message = 'A # ends the query string, so the rest is not sent. Write %23 to send the character.';
    problems.push(source.warning({ start: span.start + fragment, end: span.end }, 'url-fragment', message));
  }
  const curly = span.start + query + url.slice(query).search(/[“”]/);
  if (curly > span.start + query) {
    const message = 'This curly quote is sent as an ordinary character. A phrase needs straight quotes (").';
    problems.push(source.warning({ start: curly, end: curly + 1 }, 'curly-quote', message));
  }
}

/** Whether the endpoint takes one JSON value a line. */
export function takesJsonLines(url: string): boolean {
  return /(?:^|\/)(?:_bulk|_msearch|_msearch\/template|_fleet_msearch|find_structure)\/*$/.test(url.split('?', 1)[0]);
}
