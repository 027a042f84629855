// The values of the range field types, as histograms see them.
import type { StoredRange } from '../../mapping';
import type { Slice } from '../aggregation';
import type { Entries } from './entries';
import type { ShardValues } from './shard-values';

/** Both ends are inside it. */
export interface Span {
  readonly low: number;
  readonly high: number;
}

export async function spansOf(values: ShardValues, slice: Slice): Promise<Entries<Span[]>> {
  const ranges = await values.objects<StoredRange>(slice);
  return { ...ranges, values: ranges.values.map(({ low, high }) => ({ low: Number(low), high: Number(high) })) };
}
