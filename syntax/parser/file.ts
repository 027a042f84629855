// Splits a file into requests, comments and stray text.

import { lineEnd } from '../text/lines';
import type { Comment, Directive, Problem, RequestFile, RequestNode, Span, ValueNode } from '../tree';
import { parseRequestLine, type RequestLine, takesJsonLines } from './request-line';
import { Source } from './source';
import { looksLikeJson, misspeltRequest, strayText } from './stray-text';
import { unclosedComment } from './tokens';
import { parseValue } from './values';

const DIRECTIVE = /^@([A-Za-z][\w-]*)(?:\s+(.*))?$/s;
/** Unlike a Markdown link or a numbered heading, which start with the same characters. */
const ARRAY_OPENING = /\[(?!\s*(?!true\b|false\b|null\b)\p{L})/uy;
const LONE_SCALAR = /^(?:"(?:[^"\\]|\\.)*"|-?\d+(?:\.\d+)?|true|false|null)\s*(?:$|#|\/[/*])|^"""/;

/** Never throws: whatever is wrong is among the problems of the file or of one request. */
export function parseRequestFile(text: string): RequestFile {
  return new FileParser(new Source(text), 0).parse(() => false);
}

interface Draft extends RequestLine {
  end: number;
  readonly bodies: ValueNode[];
  bodyFile?: RequestNode['bodyFile'];
  readonly directives: Directive[];
  readonly problems: Problem[];
  /** `text` once prose has ended the body; `foreign` once a misspelt request has claimed what follows. */
  followedBy?: 'text' | 'foreign';
}

export class FileParser {
  private readonly requests: RequestNode[] = [];
  private readonly comments: Comment[] = [];
  private readonly directives: Directive[] = [];
  private readonly problems: Problem[] = [];
  private unclaimedDirectives: Directive[] = [];
  private draft: Draft | undefined;
  private startsLine = true;
  private continuesStrayText = false;

  /** `offset` is the start of the text or of a request, since nothing above a request changes how it is read. */
  constructor(
    private readonly source: Source,
    private offset: number,
  ) {}

  /** `stopsAt` is asked at the start of each request. */
  parse(stopsAt: (offset: number) => boolean): RequestFile {
    const { source } = this;
    while (this.skipSpace() < source.text.length) {
      const comment = source.commentAt(this.offset);
      const method = this.startsLine ? source.methodAt(this.offset) : undefined;
      if (comment) this.readComment(comment);
      else if (!method) this.readContent();
      else if (stopsAt(this.offset)) break;
      else this.startRequest(method);
    }
    this.finishRequest();
    const { requests, comments, directives, problems } = this;
    return { text: source.text, requests, comments, directives, problems };
  }

  private skipSpace(): number {
    const next = this.source.skipSpace(this.offset);
    this.startsLine ||= this.source.hasLineBreak(this.offset, next);
    return (this.offset = next);
  }

  private readComment({ start, end, closed }: Span & { closed: boolean }): void {
    const written = this.source.text.slice(start, end);
    const isBlock = written.startsWith('/*');
    const text = (isBlock ? written.slice(2, closed ? -2 : undefined) : written.replace(/^(?:#+|\/\/+)/, '')).trim();
    const line = this.source.lineAt(start);
    this.comments.push({ start, end, line, text });
    if (!closed) this.reportUnclosedComment(start);
    const [, name, argument = ''] = (!isBlock && DIRECTIVE.exec(text)) || [];
    const argumentOffset = start + written.trimEnd().length - argument.length;
    if (name) this.addDirective({ start, end, line, name, argument, argumentOffset });
    this.startsLine ||= this.source.hasLineBreak(start, end);
    this.continuesStrayText = false;
    this.offset = end;
  }

  private reportUnclosedComment(start: number): void {
    const { draft, source } = this;
    const hidden = source.text.slice(start, source.endBeforeNextRequest(start, source.text.length));
    const hidesBody = draft && !draft.followedBy && mayLackBody(draft) && hidden.includes('{');
    (hidesBody ? draft.problems : this.problems).push(unclosedComment(source, start));
  }

  private addDirective(directive: Directive): void {
    this.directives.push(directive);
    const trailsRequest = this.draft && !this.startsLine;
    (trailsRequest ? this.draft?.directives : this.unclaimedDirectives)?.push(directive);
  }

  private startRequest(method: string): void {
    this.finishRequest();
    const problems: Problem[] = [];
    const line = parseRequestLine(this.source, this.offset, method, problems);
    this.draft = { ...line, end: line.urlSpan.end, bodies: [], directives: [], problems };
    this.extendRequest(this.draft, line.urlSpan.end);
    this.continuesStrayText = false;
  }

  private finishRequest(): void {
    if (!this.draft) return;
    const { line, method, methodSpan, url, urlSpan, end, bodies, bodyFile, directives, problems } = this.draft;
    const { start } = methodSpan;
    problems.sort((first, second) => first.start - second.start);
    this.requests.push({ start, end, line, method, methodSpan, url, urlSpan, bodies, bodyFile, directives, problems });
    this.draft = undefined;
  }

  private extendRequest(draft: Draft, end: number): void {
    for (const directive of this.unclaimedDirectives) draft.directives.push(directive);
    this.unclaimedDirectives = [];
    this.offset = draft.end = end;
    this.startsLine = false;
  }

  private readContent(): void {
    const { draft, source, offset } = this;
    if (!draft || draft.followedBy) return this.readStrayText();
    if (source.text[offset] === '{' || source.match(ARRAY_OPENING, offset)) return this.readBody(draft);
    const rest = this.restOfLine();
    const isBodiless = draft.bodies.length === 0;
    if (this.startsLine && rest.text.startsWith('!') && !rest.text.startsWith('![')) this.readBodyFile(draft, rest);
    else if (this.startsLine && isBodiless && LONE_SCALAR.test(rest.text)) this.readBody(draft);
    else if (!this.startsLine && isBodiless && !looksLikeJson(rest.text)) this.ignoreAfterUrl(draft, rest);
    else if (!this.startsLine || /^[,:\]}]|^["“'][^"”']*["”']\s*:/.test(rest.text)) this.rejectText(draft, rest);
    else this.readStrayText();
  }

  private readBody(draft: Draft): void {
    const body = parseValue(this.source, this.offset, draft.problems);
    if (draft.bodyFile && draft.bodies.length === 0) draft.problems.push(secondBody(this.source, draft.bodyFile));
    draft.bodies.push(body);
    this.extendRequest(draft, body.end);
  }

  private readBodyFile(draft: Draft, { start, end, text }: Line): void {
    const path = text.slice(1).trim();
    if (draft.bodyFile || draft.bodies.length > 0) draft.problems.push(secondBody(this.source, { start, end }));
    else if (path === '')
      draft.problems.push(this.source.error({ start, end }, 'missing-path', 'Name a file after the !.'));
    else draft.bodyFile = { start, end, line: this.source.lineAt(start), path };
    this.extendRequest(draft, end);
  }

  private ignoreAfterUrl(draft: Draft, rest: Line): void {
    const message = 'A space ends the path, so this text is not sent. Write %20 for a space, or # for a comment.';
    draft.problems.push(this.source.warning(rest, 'text-after-url', message));
    this.extendRequest(draft, rest.end);
  }

  /** Sending only the part of a body that parsed could delete or change the wrong documents. */
  private rejectText(draft: Draft, rest: Line): void {
    const message =
      draft.bodies.length > 0
        ? 'The body has already ended here. Look for a bracket that closes too early, or remove this text.'
        : 'This is not a JSON body. A body starts with { and ends with }.';
    if (draft.problems.at(-1)?.code !== 'text-outside-body')
      draft.problems.push(this.source.error(rest, 'text-outside-body', message));
    this.extendRequest(draft, rest.end);
  }

  private readStrayText(): void {
    const line = this.restOfLine();
    const misspelt = misspeltRequest(this.source, line.text, line.start);
    const last = this.problems.at(-1);
    if (misspelt) this.problems.push(misspelt);
    else if (!this.continuesStrayText || !last) this.problems.push(strayText(this.source, line));
    else if (last.code === 'stray-text') this.problems[this.problems.length - 1] = { ...last, end: line.end };
    if (this.draft) this.noteStrayText(this.draft, line, !!misspelt);
    this.continuesStrayText = true;
    this.offset = line.end;
  }

  private noteStrayText(draft: Draft, line: Line, isRequest: boolean): void {
    if (draft.followedBy === 'foreign') return;
    const isDetachedBody = !isRequest && mayLackBody(draft) && looksLikeJson(line.text);
    draft.followedBy = isRequest || isDetachedBody ? 'foreign' : 'text';
    if (!isDetachedBody) return;
    const message =
      'This looks like body text for the request above, but it is not JSON or other text stands ' +
      'before it. Remove that text, or start its lines with #.';
    draft.problems.push(this.source.error(line, 'detached-body', message));
  }

  private restOfLine(): Line {
    const text = this.source.text.slice(this.offset, lineEnd(this.source.text, this.offset)).trimEnd();
    return { start: this.offset, end: this.offset + text.length, text };
  }
}

interface Line extends Span {
  readonly text: string;
}

function mayLackBody(draft: Draft): boolean {
  return draft.bodies.length === 0 ? !draft.bodyFile : takesJsonLines(draft.url);
}

function secondBody(source: Source, span: Span): Problem {
  return source.error(
    span,
    'second-body',
    'A request takes its body from one file or from the lines below it, not both.',
  );
}
