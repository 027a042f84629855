import { filterDocs, firstDocs, type NumberColumn } from '../../store';
import type { Bucket, BucketResult, Slice } from '../aggregation';

/** A bucket before it has a form to show: its key, and the shards that report it. */
export interface Draft<Key> {
  readonly key: Key;
  docCount: number;
  readonly parts: (() => Slice)[];
}

export type Look = Pick<Bucket, 'label' | 'head' | 'tail' | 'hasDateKey'>;

export function emptyDraft<Key>(key: Key): Draft<Key> {
  return { key, docCount: 0, parts: [] };
}

export function draftOfSlices<Key>(key: Key, slices: readonly Slice[]): Draft<Key> {
  const docCount = slices.reduce((sum, slice) => sum + countDocs(slice), 0);
  return { key, docCount, parts: slices.map((slice) => () => slice) };
}

export function slicesOf({ parts }: Draft<unknown>): Slice[] {
  return parts.map((part) => part());
}

export function toBucket(draft: Draft<unknown>, { label, head, tail, hasDateKey }: Look): Bucket {
  const { key, docCount } = draft;
  return { key, docCount, label, head, tail, hasDateKey, children: new Map(), slices: () => slicesOf(draft) };
}

export function singleBucket(typeName: string, slices: readonly Slice[]): BucketResult {
  return { shape: 'single-bucket', typeName, buckets: [toBucket(draftOfSlices(undefined, slices), { label: '' })] };
}

/** Every live document of the shard, nested ones too. */
export function wholeShard(slice: Slice): Slice {
  const { reader } = slice.shard.context;
  return { ...slice, docs: filterDocs(firstDocs(reader.maxDoc), (doc) => reader.live.has(doc)) };
}

/** The `_doc_count` of documents that each stand for several, on a shard that has any. */
export function weightsOf({ shard }: Slice): NumberColumn | undefined {
  const { reader } = shard.context;
  return reader.docsWithField('_doc_count').length > 0 ? reader.numbers('_doc_count') : undefined;
}

export function weightOf(weights: NumberColumn, doc: number): number {
  return weights.count(doc) > 0 ? weights.at(doc, 0) : 1;
}

export function countDocs(slice: Slice): number {
  const weights = weightsOf(slice);
  return weights ? slice.docs.reduce((sum, doc) => sum + weightOf(weights, doc), 0) : slice.docs.length;
}
