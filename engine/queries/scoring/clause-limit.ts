// Elasticsearch derives the most clauses of a query from its heap and cores. This is its figure for 1 GB and two cores.
import { badRequest } from '../../common';
import type { BoundQuery } from '../query';

const MOST_CLAUSES = 16_384;
export const TOO_MANY_NESTED_CLAUSES = 'too_many_nested_clauses';

export function checkClauseCount(count: number): void {
  if (count > MOST_CLAUSES) throw badRequest('too_many_clauses', `maxClauseCount is set to ${MOST_CLAUSES}`);
}

/** Gives a function that takes the clauses of one query as they are bound, and throws once they hold too many. */
export function nestedClauseCounter(): (clause: BoundQuery) => void {
  let count = 0;
  return (clause) => {
    count += leafCount(clause);
    if (count <= MOST_CLAUSES) return;
    const reason = `Query contains too many nested clauses; maxClauseCount is set to ${MOST_CLAUSES}`;
    throw badRequest(TOO_MANY_NESTED_CLAUSES, reason);
  };
}

function leafCount({ children }: BoundQuery): number {
  return children ? children.reduce((count, child) => count + leafCount(child), 0) : 1;
}
