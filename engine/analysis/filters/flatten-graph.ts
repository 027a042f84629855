// An index cannot keep side paths, so this lays them over each other: each token goes as far along as its longest way in.
import { streamOf, type TokenFilter, trailingGap } from '../components';
import type { Token } from '../types';

export const FLATTEN_GRAPH: TokenFilter = {
  apply(stream) {
    const { tokens } = stream;
    const depths = depthsOf(tokens);
    const depthAt = (position: number): number => depths.get(position) ?? 0;
    const flat = tokens
      .map((token) => {
        const position = depthAt(token.position);
        return { ...token, position, positionLength: depthAt(token.position + token.positionLength) - position };
      })
      .sort((left, right) => left.position - right.position);
    alignOffsets(flat);
    return { tokens: flat, positionCount: streamOf(flat).positionCount + trailingGap(stream) };
  },
};

function depthsOf(tokens: readonly Token[]): Map<number, number> {
  const depths = new Map<number, number>();
  let last = { position: 0, depth: 0 };
  for (const { position, positionLength } of tokens) {
    // Nothing leads to the position after a removed word; a hole of any size becomes one position.
    const depth = depths.get(position) ?? last.depth + Math.min(1, position - last.position);
    const end = position + positionLength;
    depths.set(position, depth);
    depths.set(end, Math.max(depths.get(end) ?? 0, depth + 1));
    if (end >= last.position) last = { position: end, depth: depths.get(end) ?? 0 };
  }
  return depths;
}

/** Tokens that start or end together get the same offset there, and no offset goes backwards. */
function alignOffsets(tokens: readonly Token[]): void {
  const starts = new Map<number, number>();
  const ends = new Map<number, number>();
  for (const { position, positionLength, startOffset, endOffset } of tokens) {
    starts.set(position, Math.max(starts.get(position) ?? 0, startOffset));
    ends.set(position + positionLength, Math.min(ends.get(position + positionLength) ?? Infinity, endOffset));
  }
  let lastStart = 0;
  for (const token of tokens) {
    token.startOffset = lastStart = Math.max(lastStart, starts.get(token.position) ?? 0);
    token.endOffset = Math.max(lastStart, ends.get(token.position + token.positionLength) ?? 0);
  }
}
