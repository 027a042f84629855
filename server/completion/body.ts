// Completion inside a body: fits each candidate into the quotes, colons and commas around the cursor.
import {
  type ArrayNode,
  lineEnd,
  lineStart,
  type ObjectNode,
  type Span,
  takesJsonLines,
  type ValueNode,
} from '../../syntax';
import { insertion } from '../common/finding';
import type { Focus } from '../file/focus';
import type { Cursor, KeyCursor, ValueCursor } from '../reading/cursor';
import { keyCandidates, valueCandidates } from './candidates';
import { valueSnippet } from './skeletons';
import { distinct, quoteInSnippet, type Suggestion } from './suggestion';

/** White space and comments. */
const TRIVIA = /(?:\s|(?:#|\/\/).*|\/\*[^]*?\*\/)*/y;

export function completeInBody(focus: Focus, cursor: Cursor): Suggestion[] {
  if (isInComment(focus, cursor) || isAfterString(focus, cursor)) return [];
  const suggestions = cursor.kind === 'key' ? completeKey(focus, cursor) : completeValue(focus, cursor);
  if (!takesJsonLines(focus.reading.url.encodedPath)) return suggestions;
  return suggestions.map((each) => ({ ...each, snippet: each.snippet.replace(/\n\t*/g, ' ') }));
}

function completeKey(focus: Focus, cursor: KeyCursor): Suggestion[] {
  const { property, object } = cursor;
  const replaces = replacedSpan(focus, property?.key);
  const isComplete = property?.colonOffset !== undefined;
  const after = isComplete ? '' : commaAfter(focus, object, replaces.end);
  const alsoEdits = commaBefore(focus, object, replaces.start);
  return distinct(keyCandidates(focus, cursor)).map((candidate) => {
    const value = isComplete
      ? ''
      : property?.value
        ? ':'
        : `: ${valueSnippet(candidate.type, candidate.kind === 'field' ? 1 : 0)}${after}`;
    const filterText = filterTextOf(candidate.label, property?.key);
    return { ...candidate, replaces, snippet: quoteInSnippet(candidate.label) + value, filterText, alsoEdits };
  });
}

function completeValue(focus: Focus, cursor: ValueCursor): Suggestion[] {
  const { node, container } = cursor;
  const replaces = replacedSpan(focus, node);
  const after = commaAfter(focus, container, replaces.end);
  const alsoEdits = container?.kind === 'array' ? commaBefore(focus, container, replaces.start) : undefined;
  return distinct(valueCandidates(focus, cursor)).map((candidate) => {
    const snippet = (candidate.snippet ?? quoteInSnippet(candidate.label)) + after;
    return { ...candidate, replaces, snippet, filterText: filterTextOf(candidate.label, node), alsoEdits };
  });
}

/** An editor takes only a span on the cursor's line. */
function replacedSpan({ text, offset }: Focus, written: Span | undefined): Span {
  if (!written) return { start: offset, end: offset };
  return { start: Math.max(written.start, lineStart(text, offset)), end: Math.min(written.end, lineEnd(text, offset)) };
}

function filterTextOf(label: string, written: ValueNode | undefined): string | undefined {
  return written?.kind === 'string' && written.quotes !== 'none' ? `"${label}"` : undefined;
}

function membersOf(container: ObjectNode | ArrayNode | undefined): readonly Span[] {
  return container?.kind === 'object' ? container.properties : (container?.items ?? []);
}

function commaAfter({ text }: Focus, container: ObjectNode | ArrayNode | undefined, end: number): string {
  const isFollowed = membersOf(container).some(({ start }) => start >= end);
  return isFollowed && text[skipTrivia(text, end)] !== ',' ? ',' : '';
}

function commaBefore({ text }: Focus, container: ObjectNode | ArrayNode, start: number): Suggestion['alsoEdits'] {
  const previous = membersOf(container).findLast(({ end }) => end <= start);
  const next = previous && skipTrivia(text, previous.end);
  const hasComma = next === undefined || (text[next] === ',' && next < start);
  return previous && !hasComma ? [insertion(previous.end, ',')] : undefined;
}

/** Typing a closing quote must not open a list, whose first item the next Enter would accept. */
function isAfterString({ offset }: Focus, cursor: Cursor): boolean {
  const node = cursor.kind === 'key' ? cursor.property?.key : cursor.node;
  return node?.kind === 'string' && node.quotes !== 'none' && node.closed && offset === node.end;
}

function isInComment({ text, offset }: Focus, cursor: Cursor): boolean {
  if (cursor.kind === 'key' ? cursor.property : cursor.node) return false;
  const container = cursor.kind === 'key' ? cursor.object : cursor.container;
  const from = membersOf(container).findLast(({ end }) => end <= offset)?.end ?? container?.start ?? offset;
  return /#|\/[/*]/.test(text.slice(from, offset).replace(/(?:#|\/\/).*[\r\n]|\/\*[^]*?\*\//g, ''));
}

function skipTrivia(text: string, offset: number): number {
  TRIVIA.lastIndex = offset;
  TRIVIA.test(text);
  return TRIVIA.lastIndex;
}
