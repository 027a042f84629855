// Orders with ties: items that the solution sorts as equal may come in any order.

import { sameValue } from '../json';

/** The place of each item in a sorted list; tied items share one. */
export function ranksOf(sorted: readonly { key: string; sortedBy: unknown }[]): Map<string, number> {
  const ranks = new Map<string, number>();
  let rank = 0;
  sorted.forEach(({ key, sortedBy }, position) => {
    if (position > 0 && !sameValue(sortedBy, sorted[position - 1].sortedBy)) rank = position;
    ranks.set(key, rank);
  });
  return ranks;
}

/** The first neighbours that stand the wrong way round. Items without a rank are passed over. */
export function firstInversion<Item extends { key: string }>(
  items: readonly Item[],
  ranks: ReadonlyMap<string, number>,
): [Item, Item] | undefined {
  const ranked = items.filter(({ key }) => ranks.has(key));
  const rankAt = (position: number): number => ranks.get(ranked[position].key) ?? 0;
  const position = ranked.findIndex((_, at) => at > 0 && rankAt(at) < rankAt(at - 1));
  return position < 0 ? undefined : [ranked[position - 1], ranked[position]];
}
