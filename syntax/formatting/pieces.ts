// The tokens and comments of a stretch of a request, as written.

import type { Source } from '../parser/source';
import { readToken } from '../parser/tokens';

export interface Piece {
  readonly text: string;
  readonly kind: 'token' | 'line-comment' | 'block-comment';
  readonly startsLine: boolean;
}

export function readPieces(source: Source, from: number, to: number): Piece[] {
  const pieces: Piece[] = [];
  for (let offset = from, start = source.skipSpace(from); start < to; start = source.skipSpace(offset)) {
    const comment = source.commentAt(start);
    const startsLine = source.hasLineBreak(offset, start);
    offset = (comment ?? readToken(source, start, [])).end;
    const text = source.text.slice(start, offset);
    if (!comment) pieces.push({ text, kind: 'token', startsLine });
    else
      pieces.push({ text: text.trimEnd(), kind: text.startsWith('/*') ? 'block-comment' : 'line-comment', startsLine });
  }
  return pieces;
}
