// Completion: decides what kind of place the cursor is at.
import { countAtOrBefore, lineEnd, lineStart, METHODS, type RequestFile } from '../../syntax';
import { contentOf, touches } from '../common/nodes';
import type { AnalysedFile } from '../file/analysed-file';
import { type Focus, focusAt } from '../file/focus';
import { nextBodyType } from '../reading/bodies';
import { cursorAt } from '../reading/cursor';
import { scriptsOf } from '../scripts/embedded';
import { completeInBody } from './body';
import { completeDirective, completeVariable } from './directives';
import { completePainless } from './painless';
import { RANK, type Suggestion } from './suggestion';
import { completeUrl } from './url';

export function complete(analysed: AnalysedFile, offset: number): Suggestion[] {
  if (isInComment(analysed.file, offset)) return completeDirective(analysed.file.text, offset);
  const focus = focusAt(analysed, offset);
  if (!focus) return methods(analysed.file.text, offset);
  const variables = completeVariable(focus);
  if (variables) return variables;
  const { methodSpan, urlSpan } = focus.reading.request;
  if (methodSpan.end < offset && offset <= urlSpan.end) return completeUrl(focus);
  const cursor = cursorAt(focus.reading, offset);
  const script = cursor?.kind === 'value' && scriptsOf(focus.reading).find(({ node }) => node === cursor.node);
  if (script && script.language === 'painless' && touches(contentOf(script.node), offset))
    return completePainless(focus, script);
  return cursor ? completeInBody(focus, cursor) : [...methods(focus.text, offset), ...newBody(focus)];
}

function isInComment({ comments, text }: RequestFile, offset: number): boolean {
  const comment = comments[countAtOrBefore(comments, offset - 1, ({ start }) => start) - 1];
  return comment !== undefined && (offset < comment.end || (offset === comment.end && text[comment.start + 1] !== '*'));
}

function methods(text: string, offset: number): Suggestion[] {
  const typed = /^\s*([a-z]*)$/i.exec(text.slice(lineStart(text, offset), offset))?.[1];
  if (typed === undefined) return [];
  const [, rest = '', space] = /^([a-z]*)(\s?)/i.exec(text.slice(offset, lineEnd(text, offset))) ?? [];
  const replaces = { start: offset - typed.length, end: offset + rest.length };
  return METHODS.map((label) => ({
    label,
    kind: 'method',
    replaces,
    snippet: space ? label : `${label} `,
    rank: RANK.best,
  }));
}

/** On the empty line right under a request that takes a body, or one more line of one. */
function newBody(focus: Focus): Suggestion[] {
  const { text, offset, reading } = focus;
  const above = reading.roots.filter(({ node }) => node && node.end <= offset);
  const end = above.at(-1)?.node?.end ?? reading.request.urlSpan.end;
  const isRightUnder = /^[ \t]*(?:\r\n?|\n)[ \t]*$/.test(text.slice(end, lineEnd(text, offset)));
  const type = isRightUnder && offset > end && !reading.request.bodyFile ? nextBodyType(reading, above) : undefined;
  if (!type || (above.length === 0 && reading.roots.length > 0 && !reading.route?.ndjson)) return [];
  const place = { type, node: undefined, mode: { severity: 'error' as const }, names: [], children: [] };
  return completeInBody(focus, { kind: 'value', place });
}
