// Picks the one value that a document with several is sorted by.
import { badRequest, compareText, illegalArgument } from '../../common';
import { type JsonScalar, wholeNumber } from '../../json';
import { compareNumbers, type ExactNumber } from '../../store';

const MODES = ['min', 'max', 'sum', 'avg', 'median'] as const;
export type SortMode = (typeof MODES)[number];

export function parseSortMode(value: JsonScalar): SortMode {
  const mode = MODES.find((name) => name === String(value).toLowerCase());
  if (!mode) throw illegalArgument(`Unknown SortMode [${value}]`);
  return mode;
}

export function requireTextMode(mode: SortMode): void {
  if (mode === 'min' || mode === 'max') return;
  throw badRequest('query_shard_exception', 'we only support AVG, MEDIAN and SUM on number based fields');
}

export function pickText(values: readonly string[], mode: SortMode): string {
  return values.reduce((best, value) => (compareText(value, best) < 0 === (mode === 'min') ? value : best));
}

/** `values` is not empty. The mean of whole numbers is rounded. */
export function pickNumber(values: readonly ExactNumber[], mode: SortMode, whole: boolean): ExactNumber {
  const sorted = values.toSorted(compareNumbers);
  if (mode === 'min' || mode === 'max') return sorted[mode === 'min' ? 0 : sorted.length - 1];
  const used = mode === 'median' ? sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1) : values;
  const total = whole ? wrappingSum(used) : used.reduce((sum: number, value) => sum + Number(value), 0);
  if (mode === 'sum' || used.length === 1) return total;
  const mean = Number(total) / used.length;
  return whole ? Math.round(mean) : mean;
}

function wrappingSum(values: readonly ExactNumber[]): ExactNumber {
  const total = values.reduce((sum: bigint, value) => sum + BigInt(value), 0n);
  return wholeNumber(BigInt.asIntN(64, total));
}
