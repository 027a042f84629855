// What `histogram` and `date_histogram` share: joining shards, filling gaps, `min_doc_count`, `order` and `keyed`.
import type { ObjectReader } from '../../common';

import type { BucketResult, Definition, Search, Slice } from '../aggregation';
import { readCount } from '../options';
import { type Entries, flatMapEntries } from '../values/entries';
import { type Keys, keysOf } from '../values/keys';
import type { Span } from '../values/ranges';
import { type Draft, emptyDraft, type Look, toBucket } from './bucket';
import { Drafts, Groups } from './groups';
import { BY_KEY, Order } from './order';

export interface HistogramOptions {
  readonly minDocCount: number;
  readonly keyed: boolean;
  readonly order: Order;
}

/** A line cut into buckets, each known by a number that grows along it. */
export interface Axis {
  readonly typeName: string;
  /** The first and last bucket that `extended_bounds` asks for. */
  readonly extended: { readonly min?: number; readonly max?: number };
  keys(slice: Slice): Promise<Keys<number>>;
  /** Whether `hard_bounds` lets the bucket be. */
  allows(key: number, slice: Slice): boolean;
  next(key: number): number;
  show(key: number): Look & { key: number };
}

export function readHistogramOptions(reader: ObjectReader, definition: Definition): HistogramOptions {
  return {
    minDocCount: readCount(reader, 'min_doc_count', 'minDocCount', definition.name) ?? 0,
    keyed: reader.boolean('keyed') ?? false,
    order: Order.read(reader, definition, BY_KEY),
  };
}

export async function histogramOf(
  axis: Axis,
  { minDocCount, keyed, order }: HistogramOptions,
  slices: readonly Slice[],
  search: Search,
): Promise<BucketResult> {
  const drafts = new Drafts<number>();
  for (const slice of slices) {
    const groups = new Groups(slice, await axis.keys(slice));
    drafts.add(
      groups,
      groups.ids.filter((id) => axis.allows(groups.keyOf(id), slice)),
    );
  }
  const found = drafts
    .all()
    .filter(({ docCount }) => docCount >= minDocCount)
    .sort((left, right) => left.key - right.key);
  search.requireRoom(found.length);
  const filled = minDocCount === 0 ? fillGaps(found, axis, search) : found;
  const ordered = order.isByRisingKey ? filled : await order.firstDrafts(filled, Infinity, search);
  const buckets = ordered.map(({ key, docCount, parts }) => {
    const look = axis.show(key);
    return toBucket({ key: look.key, docCount, parts }, look);
  });
  return { shape: 'multi-bucket', typeName: axis.typeName, keyed, buckets };
}

/** `found` is in order of its keys. */
export function fillGaps(
  found: readonly Draft<number>[],
  axis: Pick<Axis, 'extended' | 'next'>,
  search: Search,
): Draft<number>[] {
  const { min, max } = axis.extended;
  const filled: Draft<number>[] = [];
  const addEmpty = (from: number, isInside: (key: number) => boolean): void => {
    for (let key = from; isInside(key); key = axis.next(key)) search.requireRoom(filled.push(emptyDraft(key)));
  };
  let expected = min;
  for (const draft of found) {
    if (expected !== undefined) addEmpty(expected, (key) => key < draft.key);
    filled.push(draft);
    expected = axis.next(draft.key);
  }
  if (expected !== undefined && max !== undefined) addEmpty(expected, (key) => key <= max);
  return filled;
}

/** A range counts in every bucket that it touches. `ends` gives the first and last of them. */
export function keysOfSpans(
  spans: Entries<Span[]>,
  ends: (span: Span) => [number, number],
  next: Axis['next'],
  search: Search,
): Keys<number> {
  const touched = (span: Span): number[] => {
    const [first, last] = ends(span);
    const keys: number[] = [];
    for (let key = first; key <= last; key = next(key)) search.requireRoom(keys.push(key));
    return keys;
  };
  return keysOf(flatMapEntries(spans, touched));
}
