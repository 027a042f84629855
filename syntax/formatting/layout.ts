// Chooses the white space between the pieces of one JSON value. The pieces themselves are never changed.

import type { Piece } from './pieces';

export interface Style {
  readonly indent: string;
  readonly lineBreak: string;
}

/** A list of plain values up to this long stays on one line. */
const SHORT_LIST_LENGTH = 80;

export function layOutOnOneLine(pieces: readonly Piece[]): string {
  const needsSpace = (piece: Piece, previous: Piece): boolean =>
    previous.text === ',' || previous.text === ':' || piece.kind !== 'token' || previous.kind !== 'token';
  return pieces
    .map((piece, index) => (index > 0 && needsSpace(piece, pieces[index - 1]) ? ' ' : '') + piece.text)
    .join('');
}

export function layOutIndented(written: readonly Piece[], style: Style): string {
  const pieces = joinShortLists(written);
  let text = '';
  let depth = 0;
  let lastToken = '';
  pieces.forEach((piece, index) => {
    if (isCloser(piece.text)) depth--;
    const gap = index === 0 ? 'none' : gapBefore(piece, pieces[index - 1], lastToken);
    text += (gap === 'line' ? style.lineBreak + style.indent.repeat(depth) : gap === 'space' ? ' ' : '') + piece.text;
    if (isOpener(piece.text)) depth++;
    if (piece.kind === 'token') lastToken = piece.text;
  });
  return text;
}

function gapBefore(piece: Piece, previous: Piece, lastToken: string): 'none' | 'space' | 'line' {
  if (previous.kind === 'line-comment') return 'line';
  if (piece.kind !== 'token') return piece.startsLine ? 'line' : 'space';
  if (isCloser(piece.text)) return isOpener(previous.text) ? 'none' : 'line';
  if (isOpener(lastToken) || lastToken === ',') return 'line';
  return piece.text === ',' || piece.text === ':' ? 'none' : 'space';
}

function joinShortLists(pieces: readonly Piece[]): Piece[] {
  const joined: Piece[] = [];
  let listStart = -1;
  for (const piece of pieces) {
    joined.push(piece);
    if (piece.text === '[') listStart = joined.length - 1;
    else if (piece.text === ']' && listStart >= 0) {
      const text = layOutOnOneLine(joined.slice(listStart));
      if (text.length <= SHORT_LIST_LENGTH) joined.splice(listStart, Infinity, { ...piece, text });
      listStart = -1;
    } else if (piece.kind !== 'token' || piece.text === '{' || /[\r\n]/.test(piece.text)) listStart = -1;
  }
  return joined;
}

function isOpener(text: string): boolean {
  return text === '{' || text === '[';
}

function isCloser(text: string): boolean {
  return text === '}' || text === ']';
}
