const SURROGATE = /[\ud800-\udfff]/;

type Characters = ArrayLike<string>;

/** In code points; with `swaps`, two neighbours changing places is one edit. Exact up to `limit`, or else more than it. */
export function editDistanceOf(left: string, right: string, limit: number, swaps: boolean): number {
  const [from, to] = [charactersOf(left), charactersOf(right)];
  if (!isWithin(from, 0, to, 0, limit, swaps)) return limit + 1;
  let edits = 0;
  while (!isWithin(from, 0, to, 0, edits, swaps)) edits++;
  return edits;
}

function charactersOf(text: string): Characters {
  return SURROGATE.test(text) ? [...text] : text;
}

/** With at most two edits, trying each beats filling a table. */
function isWithin(
  left: Characters,
  from: number,
  right: Characters,
  to: number,
  edits: number,
  swaps: boolean,
): boolean {
  let a = from;
  let b = to;
  if (Math.abs(left.length - a - (right.length - b)) > edits) return false;
  for (; a < left.length && b < right.length && left[a] === right[b]; b++) a++;
  if (a === left.length || b === right.length) return true;
  if (edits === 0) return false;
  const swapped = swaps && left[a] === right[b + 1] && left[a + 1] === right[b];
  return (
    isWithin(left, a + 1, right, b + 1, edits - 1, swaps) ||
    isWithin(left, a + 1, right, b, edits - 1, swaps) ||
    isWithin(left, a, right, b + 1, edits - 1, swaps) ||
    (swapped && isWithin(left, a + 2, right, b + 2, edits - 1, swaps))
  );
}
