// The values of the range field types, as histograms see them.
import { unsupported } from '../../common';
import type { Slice } from '../aggregation';
import type { Entries } from './entries';
import type { ShardValues } from './shard-values';

/** Both ends are inside it. */
export interface Span {
  readonly low: number;
  readonly high: number;
}

export async function spansOf(_values: ShardValues, _slice: Slice): Promise<Entries<Span[]>> {
  throw unsupported('histograms on range fields');
}
