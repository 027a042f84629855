// The file's requests as a list, and the parts that fold.
import type { RequestFile, Span, ValueNode } from '../../syntax';

export interface OutlineItem extends Span {
  readonly name: string;
  /** The comment above it. */
  readonly detail?: string;
  readonly selection: Span;
}

export interface Fold extends Span {
  /** A bracket's line stays in view; a request's or a comment's last line does not. */
  readonly kind: 'request' | 'brackets' | 'comment';
}

export function outlineOf({ requests, comments, text }: RequestFile): OutlineItem[] {
  let next = 0;
  return requests.map(({ start, end, method, url, urlSpan }, index) => {
    let detail: string | undefined;
    for (; next < comments.length && comments[next].start < start; next++) {
      const comment = comments[next];
      const isOwn = index === 0 || /[\r\n]/.test(text.slice(requests[index - 1].end, comment.start));
      if (isOwn && /^[^@]/.test(comment.text)) detail = comment.text.split(/[\r\n]/, 1)[0];
    }
    return {
      start,
      end,
      name: `${method} ${url}`.trim(),
      detail,
      selection: { start, end: Math.min(end, urlSpan.end) },
    };
  });
}

export function foldsOf({ requests, comments, text }: RequestFile): Fold[] {
  const folds: Fold[] = [];
  for (const { start, end, bodies } of requests) {
    folds.push({ start, end, kind: 'request' });
    for (const body of bodies) addBrackets(body, folds);
  }
  comments.forEach(({ start, end }, index) => {
    const continues = index > 0 && /^\r?\n[ \t]*$/.test(text.slice(comments[index - 1].end, start));
    folds.push({ start: continues ? (folds.pop()?.start ?? start) : start, end, kind: 'comment' });
  });
  return folds;
}

function addBrackets(node: ValueNode | undefined, folds: Fold[]): void {
  if (node?.kind === 'object' || node?.kind === 'array' || (node?.kind === 'string' && node.quotes === 'triple')) {
    folds.push({ start: node.start, end: node.end, kind: 'brackets' });
  }
  if (node?.kind === 'object') for (const { value } of node.properties) addBrackets(value, folds);
  if (node?.kind === 'array') for (const item of node.items) addBrackets(item, folds);
}
