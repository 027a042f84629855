// Ordinary and triple-quoted strings, and where each ends when its closing quote is missing.

import { lineEnd } from '../text/lines';
import type { Problem, StringNode } from '../tree';
import type { Source } from './source';

const ESCAPE_OR_LINE_BREAK = /\\(?:u[\da-fA-F]{4}|[^\r\n]?)|[\r\n]/g;
const VALID_ESCAPE = /^\\(?:u.{4}|["\\/bfnrt])$/;
const CURLY_QUOTE = /[“”„‟″]/;
export const CURLY_QUOTE_MESSAGE =
  'This is a curly quote, as web pages and word processors write them. JSON needs a straight one (").';

/** Reads the string whose opening quote is at `start`. */
export function readString(source: Source, start: number, problems: Problem[]): StringNode {
  if (source.text.startsWith('"""', start)) return readTripleQuoted(source, start, problems);
  const { scanner } = source;
  scanner.setPosition(start);
  scanner.scan();
  if (scanner.getTokenError()) return readIrregular(source, start, problems);
  const value = scanner.getTokenValue();
  return { kind: 'string', start, end: scanner.getPosition(), value, quotes: 'double', closed: true };
}

/** The file offset of the character at `index` in a string's value; the value's length gives the closing quote. */
export function offsetInString(text: string, node: StringNode, index: number): number {
  const quoteLength = { none: 0, double: 1, triple: 3 }[node.quotes];
  const end = node.closed ? node.end - quoteLength : node.end;
  let offset = node.start + quoteLength;
  for (let seen = 0; offset < end; seen++) {
    if (node.quotes === 'double') while (text[offset] === '\r' || text[offset] === '\n') offset++;
    if (seen >= index) break;
    offset += writtenLength(text, offset, node.quotes);
  }
  return Math.min(offset, end);
}

/** Whether the problem may be an unclosed string, whose end was chosen by looking at the requests below it. */
export function mayDependOnLaterText({ code, severity }: Problem): boolean {
  return severity === 'error' && ['unclosed-string', 'unclosed-triple-quote', 'curly-quote'].includes(code);
}

function writtenLength(text: string, offset: number, quotes: StringNode['quotes']): number {
  if (quotes === 'triple') return text.startsWith('\r\n', offset) ? 2 : 1;
  if (quotes === 'none' || text[offset] !== '\\') return 1;
  if (VALID_ESCAPE.test(text.slice(offset, offset + 2))) return 2;
  return /^u[\da-fA-F]{4}/.test(text.slice(offset + 1, offset + 6)) ? 6 : 1;
}

function readTripleQuoted(source: Source, start: number, problems: Problem[]): StringNode {
  const { text } = source;
  const closer = text.indexOf('"""', start + 3);
  // With its own closer missing, a string would run to the next script's opener and hide the requests between.
  const fits = closer >= 0 && continuesJson(source, closer + 3);
  const cut = fits ? undefined : source.endBeforeNextRequest(start, closer < 0 ? text.length : closer);
  const closed = closer >= 0 && cut === undefined;
  const contentEnd = closed ? closer : (cut ?? text.length);
  if (!closed)
    problems.push(source.error({ start, end: start + 3 }, 'unclosed-triple-quote', 'This """ is never closed.'));
  // A file must send the same bytes whichever line endings it was saved with.
  const value = text.slice(start + 3, contentEnd).replace(/\r\n?/g, '\n');
  return { kind: 'string', start, end: closed ? closer + 3 : contentEnd, value, quotes: 'triple', closed };
}

/** A string with a raw tab or line break, which are tolerated, or with a bad escape or no closing quote. */
function readIrregular(source: Source, start: number, problems: Problem[]): StringNode {
  const closer = findClosingQuote(source, start);
  const closed = closer !== undefined;
  const contentEnd = closer ?? endOfUnclosed(source.text, start);
  const end = closed ? contentEnd + 1 : contentEnd;
  const content = source.text.slice(start + 1, contentEnd);
  if (!closed) problems.push(describeUnclosed(source, content, start));
  const value = content.replace(ESCAPE_OR_LINE_BREAK, (written: string, index: number) => {
    if (!written.startsWith('\\')) return '';
    if (VALID_ESCAPE.test(written)) return JSON.parse(`"${written}"`) as string;
    const span = { start: start + 1 + index, end: start + 1 + index + written.length };
    const message = `${written} is not a JSON escape. Write \\\\ for a backslash, or use a """ string.`;
    problems.push(source.error(span, 'invalid-escape', message));
    return written;
  });
  return { kind: 'string', start, end, value, quotes: 'double', closed };
}

function findClosingQuote(source: Source, start: number): number | undefined {
  const { text } = source;
  let spansLines = false;
  for (let offset = start + 1; offset < text.length; offset++) {
    if (text[offset] === '"') return !spansLines || continuesJson(source, offset + 1) ? offset : undefined;
    if (text[offset] === '\\' && !source.isLineEnd(offset + 1)) offset++;
    else if (source.isLineEnd(offset)) {
      spansLines = true;
      offset = source.skipSpace(offset) - 1;
      if (source.interruptsBody(offset + 1)) return undefined;
    }
  }
  return undefined;
}

/** The brackets that end the line were most likely there before the quote was typed. */
function endOfUnclosed(text: string, start: number): number {
  const end = lineEnd(text, start);
  let trimmed = end;
  while (' \t,]}'.includes(text[trimmed - 1])) trimmed--;
  return text.slice(trimmed, end).trim() === '' ? end : trimmed;
}

function describeUnclosed(source: Source, content: string, start: number): Problem {
  const curly = start + 1 + content.search(CURLY_QUOTE);
  if (curly > start) return source.error({ start: curly, end: curly + 1 }, 'curly-quote', CURLY_QUOTE_MESSAGE);
  return source.error(
    { start, end: start + 1 + content.length },
    'unclosed-string',
    'This string has no closing quote.',
  );
}

function continuesJson(source: Source, offset: number): boolean {
  return /[,:\]}]/.test(source.text.charAt(source.skipTrivia(offset)));
}
