// Which known name a misspelt one was meant to be.
import { distance } from 'fastest-levenshtein';

/** People seldom get the first letter wrong, which settles a tie. */
const OTHER_INITIAL = 0.01;

/** The candidates close enough to be meant, closest first. */
export function nearNames(written: string, candidates: Iterable<string>): string[] {
  const scored: { name: string; cost: number }[] = [];
  for (const name of candidates) {
    const allowed = Math.min(3, Math.max(1, Math.floor(Math.max(name.length, written.length) / 3.5)));
    if (name === written || Math.abs(name.length - written.length) > allowed + 2) continue;
    const cost = editCost(written, name);
    if (cost <= allowed) scored.push({ name, cost: cost + (name[0] === written[0] ? 0 : OTHER_INITIAL) });
  }
  return scored.sort((first, second) => first.cost - second.cost).map(({ name }) => name);
}

export function nearestName(written: string, candidates: Iterable<string>): string | undefined {
  return nearNames(written, candidates)[0];
}

/** Whether one slip of a finger turns one text into the other. */
export function isOneSlipApart(first: string, second: string): boolean {
  return editCost(first, second) <= 1;
}

/** Edit distance, except that another naming style and two swapped letters are likelier than any other slip. */
function editCost(written: string, name: string): number {
  if (withoutStyle(written) === withoutStyle(name)) return 0.5;
  const cost = distance(written.toLowerCase(), name.toLowerCase());
  return cost === 2 && hasSwappedNeighbours(written, name) ? 0.9 : cost;
}

function withoutStyle(name: string): string {
  return name.toLowerCase().replace(/[-_ ]/g, '');
}

function hasSwappedNeighbours(written: string, name: string): boolean {
  let index = 0;
  while (index < name.length && written[index] === name[index]) index++;
  return name === written.slice(0, index) + written[index + 1] + written[index] + written.slice(index + 2);
}
