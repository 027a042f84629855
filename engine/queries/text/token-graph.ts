// The tokens of a query's text, read as a graph: a multi-word synonym is a side path between two positions.
import type { Token } from '../../analysis';
import { badRequest } from '../../common';
import type { Slot } from '../scoring/phrase';

const MOST_PATHS = 1024;

/** A stretch between two points that every path goes through. */
export interface Segment {
  readonly start: number;
  readonly end: number;
  /** Each way through it. Without side paths, each is one token long. */
  readonly paths: readonly (readonly Slot[])[];
  readonly hasSidePaths: boolean;
}

export function isGraph(tokens: readonly Token[]): boolean {
  return tokens.some(({ positionLength }) => positionLength > 1);
}

/** The terms at each position. */
export function slotsOf(tokens: readonly Token[]): Slot[] {
  const slots: { offset: number; terms: string[] }[] = [];
  for (const { position, term } of tokens) {
    if (slots.at(-1)?.offset === position) slots[slots.length - 1].terms.push(term);
    else slots.push({ offset: position, terms: [term] });
  }
  return slots;
}

export function segmentsOf(tokens: readonly Token[]): Segment[] {
  const segments: Segment[] = [];
  for (let first = 0; first < tokens.length;) {
    const start = tokens[first].position;
    let end = start + 1;
    let after = first;
    for (; after < tokens.length && tokens[after].position < end; after++) end = Math.max(end, endOf(tokens[after]));
    const paths = pathsThrough(tokens.slice(first, after));
    segments.push({ start, end, paths, hasSidePaths: paths.some((path) => path.length > 1) });
    first = after;
  }
  return segments;
}

/** Every way from the first position to the last. A hole left by a stop word is stepped over, and kept as a gap. */
export function pathsThrough(tokens: readonly Token[]): Slot[][] {
  const paths: Slot[][] = [];
  const walk = (position: number, offset: number, path: Slot[]): void => {
    const next = tokens.find((token) => token.position >= position)?.position;
    if (next === undefined) {
      if (paths.push(path) > MOST_PATHS) throw badRequest('too_many_clauses', `maxClauseCount is set to ${MOST_PATHS}`);
      return;
    }
    const at = offset + next - position;
    for (const token of tokens) {
      if (token.position === next) walk(endOf(token), at + 1, [...path, { offset: at, terms: [token.term] }]);
    }
  };
  walk(tokens[0].position, 0, []);
  return paths;
}

function endOf({ position, positionLength }: Token): number {
  return position + positionLength;
}
