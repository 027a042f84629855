// The heart of `terms` and `multi_terms`. Each shard reports only its own top terms, so over several shards a count
// can fall short, by at most `doc_count_error_upper_bound`. Learners meet this on a cluster, so it is played out here.
import { badRequest, type ObjectReader } from '../../common';
import type { OutputObject } from '../../json';
import type { ShardMatches } from '../../search/hits';
import { NO_DOCS } from '../../store';
import type { Bucket, BucketResult, Definition, Search, Slice } from '../aggregation';
import { defaultShardSize, readCount, readPositive } from '../options';
import { distinctKeys, type Keys } from '../values/keys';
import { type Draft, toBucket, wholeShard } from './bucket';
import { Drafts, Groups, identityOf } from './groups';
import { BY_COUNT, Order, type Rows } from './order';

export interface TopTermsOptions {
  readonly size: number;
  readonly shardSize: number;
  readonly minDocCount: number;
  readonly shardMinDocCount: number;
  readonly showsError: boolean;
  readonly order: Order;
}

/** How one kind of terms aggregation gets and shows its keys. */
export interface TermsSource<Key> {
  readonly typeName: string;
  keys(slice: Slice): Promise<Keys<Key>>;
  /** The keys to list with a count of 0, for `min_doc_count: 0`. */
  allKeys?(slice: Slice): Promise<readonly Key[]>;
  accepts?(slice: Slice): ((key: Key) => boolean) | undefined;
  show(key: Key): { label: string; head: OutputObject };
}

interface ShardReport<Key> {
  readonly terms: readonly { key: Key; docCount: number; part: () => Slice }[];
  readonly total: number;
  /** The most that a term which it left out can count there, or -1 if that cannot be known. */
  readonly error: number;
}

export function readTopTermsOptions(reader: ObjectReader, definition: Definition): TopTermsOptions {
  const { name } = definition;
  const size = readPositive(reader, 'size', 'size', name) ?? 10;
  const order = Order.read(reader, definition, BY_COUNT);
  const shardSize =
    readPositive(reader, 'shard_size', 'shardSize', name) ?? (order.isByKey ? size : defaultShardSize(size));
  const minDocCount = readCount(reader, 'min_doc_count', 'minDocCount', name) ?? 1;
  const shardMinDocCount = readCount(reader, 'shard_min_doc_count', 'shardMinDocCount', name) ?? 0;
  reader.converted('collect_mode', (mode) => {
    if (mode !== 'depth_first' && mode !== 'breadth_first') {
      throw badRequest('parse_exception', `no [collect_mode] found for value [${mode}]`);
    }
  });
  return {
    size,
    order,
    minDocCount,
    shardSize: Math.max(size, shardSize),
    shardMinDocCount: Math.min(minDocCount, shardMinDocCount),
    showsError: reader.boolean('show_term_doc_count_error') ?? false,
  };
}

export async function topTerms<Key>(
  source: TermsSource<Key>,
  options: TopTermsOptions,
  slices: readonly Slice[],
  search: Search,
): Promise<BucketResult> {
  const reports: ShardReport<Key>[] = [];
  for (const slice of slices) reports.push(await reportOfShard(source, options, slice, search));
  const { drafts, knownErrors } = joinReports(reports);
  const frequent = drafts.filter(({ docCount }) => docCount >= options.minDocCount);
  const chosen = await options.order.firstDrafts(frequent, options.size, search);
  const error = reports.some((report) => report.error < 0) ? -1 : sum(reports, (report) => report.error);
  const unreported = sum(reports, ({ total }) => total) - sum(drafts, countOf);
  const buckets = chosen.map((draft): Bucket => {
    const bound = error < 0 ? -1 : error - (knownErrors.get(draft) ?? 0);
    const tail = options.showsError ? { doc_count_error_upper_bound: bound } : undefined;
    return toBucket(draft, { ...source.show(draft.key), tail });
  });
  const head = {
    doc_count_error_upper_bound: error > 0 && reports.length === 1 ? 0 : error,
    sum_other_doc_count: unreported + sum(frequent, countOf) - sum(chosen, countOf),
  };
  return { shape: 'multi-bucket', typeName: source.typeName, head, buckets };
}

/** The keys of a whole shard, found once for all the buckets that ask. */
export function allKeysOf<Key>(keys: TermsSource<Key>['keys']): (slice: Slice) => Promise<Key[]> {
  const keysByShard = new Map<ShardMatches, Key[]>();
  return async (slice) => {
    const found = keysByShard.get(slice.shard) ?? distinctKeys(await keys(wholeShard(slice)));
    keysByShard.set(slice.shard, found);
    return found;
  };
}

async function reportOfShard<Key>(
  source: TermsSource<Key>,
  { order, shardSize, minDocCount, shardMinDocCount }: TopTermsOptions,
  slice: Slice,
  search: Search,
): Promise<ShardReport<Key>> {
  const groups = new Groups(slice, await source.keys(slice));
  const all = rowsOf(groups, minDocCount === 0 ? await source.allKeys?.(slice) : undefined, slice);
  const accepts = source.accepts?.(slice);
  const accepted = accepts ? all.ids.filter((id) => accepts(all.keyOf(id))) : all.ids;
  const ids = shardMinDocCount > 0 ? accepted.filter((id) => all.docCount(id) >= shardMinDocCount) : accepted;
  const isComplete = ids.length < shardSize;
  const top = isComplete ? ids : await order.first({ ...all, ids }, shardSize, search);
  const terms = top.map((id) => ({ key: all.keyOf(id), docCount: all.docCount(id), part: () => all.slices(id)[0] }));
  const total = sum(accepted, all.docCount);
  if (isComplete || order.isByKey) return { terms, total, error: 0 };
  return { terms, total, error: order.isByFallingCount ? terms[terms.length - 1].docCount : -1 };
}

/** The keys that no document here has get negative ids. */
function rowsOf<Key>(groups: Groups<Key>, allKeys: readonly Key[] | undefined, slice: Slice): Rows<Key> {
  const present = new Set(allKeys && groups.ids.map((id) => identityOf(groups.keyOf(id))));
  const absent = allKeys?.filter((key) => !present.has(identityOf(key))) ?? [];
  return {
    ids: absent.length === 0 ? groups.ids : [...groups.ids, ...absent.map((_, at) => ~at)],
    keyOf: (id) => (id < 0 ? absent[~id] : groups.keyOf(id)),
    docCount: (id) => (id < 0 ? 0 : groups.docCount(id)),
    slices: (id) => [id < 0 ? { ...slice, docs: NO_DOCS } : groups.slice(id)],
  };
}

/** A shard that reports a term adds no doubt to that term's count: `knownErrors` is what to take off for those. */
function joinReports<Key>(reports: readonly ShardReport<Key>[]): {
  drafts: Draft<Key>[];
  knownErrors: Map<Draft<Key>, number>;
} {
  const drafts = new Drafts<Key>();
  const knownErrors = new Map<Draft<Key>, number>();
  for (const { terms, error } of reports) {
    for (const { key, docCount, part } of terms) {
      const draft = drafts.at(key);
      draft.docCount += docCount;
      draft.parts.push(part);
      const known = knownErrors.get(draft) ?? 0;
      // Elasticsearch adds these up negated, takes -1 for "unknown", and from there on keeps it.
      if (error > 0) knownErrors.set(draft, error === 1 || known === 1 ? 1 : known + error);
    }
  }
  return { drafts: drafts.all(), knownErrors };
}

function countOf({ docCount }: Draft<unknown>): number {
  return docCount;
}

function sum<Item>(items: readonly Item[], amount: (item: Item) => number): number {
  return items.reduce((total, item) => total + amount(item), 0);
}
