// What `significant_terms` and `significant_text` share: each shard offers its best terms, which are scored again.
import type { ObjectReader } from '../../common';
import { double } from '../../json';
import type { ColumnValue } from '../../mapping';
import type { ShardMatches } from '../../search/hits';
import type { ShardContext } from '../../search/shard-context';
import type { BucketResult, Definition, Slice } from '../aggregation';
import { bestByHeap, inOpenTableOrder } from '../java-order';
import { defaultShardSize, readCount, readPositive } from '../options';
import type { Keys } from '../values/keys';
import { toBucket, wholeShard } from './bucket';
import { type Filter, parseFilterClause } from './filters';
import { Drafts, Groups } from './groups';
import { type Heuristic, readHeuristic } from './heuristics';
import type { TermTest } from './include-exclude';
import { compareKeys } from './order';
import type { TermStyle } from './term-style';

export interface SignificanceSource {
  /** Undefined on a shard that does not map the field. */
  keys(slice: Slice): Promise<Keys<ColumnValue> | undefined>;
  /** Whether Elasticsearch goes through the terms in order, and not as it met them, which decides ties. */
  hasDictionary(slice: Slice): boolean;
  /** Gives how many of these documents have a term. */
  counter(background: Slice): Promise<(term: ColumnValue) => number>;
  accepts(context: ShardContext): TermTest | undefined;
}

interface Background {
  readonly size: number;
  countOf(term: ColumnValue): number;
}

export class Significance {
  private readonly size: number;
  private readonly shardSize: number;
  private readonly minDocCount: number;
  private readonly shardMinDocCount: number;
  private readonly heuristic: Heuristic;
  private readonly filter: Filter | undefined;
  private readonly backgrounds = new Map<ShardMatches, Background>();

  constructor(reader: ObjectReader, { name, context }: Definition) {
    this.size = readPositive(reader, 'size', 'size', name) ?? 10;
    this.shardSize = Math.max(
      this.size,
      readPositive(reader, 'shard_size', 'shardSize', name) ?? 2 * defaultShardSize(this.size),
    );
    this.minDocCount = readCount(reader, 'min_doc_count', 'minDocCount', name) ?? 3;
    this.shardMinDocCount = Math.min(
      this.minDocCount,
      readCount(reader, 'shard_min_doc_count', 'shardMinDocCount', name) ?? 0,
    );
    this.heuristic = readHeuristic(reader);
    const clause = reader.object('background_filter');
    this.filter = clause && reader.within('background_filter', () => parseFilterClause(clause, context));
  }

  async check(context: ShardContext): Promise<void> {
    await this.filter?.check(context);
  }

  async run(source: SignificanceSource, style: TermStyle, slices: readonly Slice[]): Promise<BucketResult> {
    const drafts = new Drafts<ColumnValue>();
    const backgroundCounts = new Map<ColumnValue, number>();
    const totals = { size: 0, backgroundSize: 0 };
    let isMapped = slices.length === 0;
    for (const slice of slices) {
      const keys = await source.keys(slice);
      if (!keys) continue;
      const groups = new Groups(slice, keys);
      const background = await this.backgroundOf(source, slice);
      const offered = this.offer(groups, background, slice, source);
      drafts.add(
        groups,
        offered.map(({ id }) => id),
      );
      for (const { key } of offered)
        backgroundCounts.set(key, (backgroundCounts.get(key) ?? 0) + background.countOf(key));
      totals.size += slice.docs.length;
      totals.backgroundSize += background.size;
      isMapped = true;
    }
    const scored = inOpenTableOrder(drafts.all(), ({ key }) => style.show(key).label).map((draft) => {
      const backgroundCount = backgroundCounts.get(draft.key) ?? 0;
      return {
        ...draft,
        backgroundCount,
        score: this.heuristic({ ...totals, count: draft.docCount, backgroundCount }),
      };
    });
    const significant = scored.filter(({ score, docCount }) => score > 0 && docCount >= this.minDocCount);
    const buckets = bestByHeap(significant, this.size).map(({ score, backgroundCount, ...draft }) =>
      toBucket(draft, { ...style.show(draft.key), tail: { score: double(score), bg_count: backgroundCount } }),
    );
    const head = isMapped ? { doc_count: totals.size, bg_count: totals.backgroundSize } : undefined;
    return { shape: 'multi-bucket', typeName: `sig${style.letter}terms`, head, buckets };
  }

  private offer(
    groups: Groups<ColumnValue>,
    background: Background,
    slice: Slice,
    source: SignificanceSource,
  ): { id: number; key: ColumnValue }[] {
    const totals = { size: slice.docs.length, backgroundSize: background.size };
    const accepts = source.accepts(slice.shard.context);
    const byKey = (left: number, right: number): number => compareKeys(groups.keyOf(left), groups.keyOf(right));
    const byFirstDoc = (left: number, right: number): number =>
      groups.slice(left).docs[0] - groups.slice(right).docs[0];
    const candidates = groups.ids
      .toSorted(source.hasDictionary(slice) ? byKey : byFirstDoc)
      .map((id) => ({ id, key: groups.keyOf(id), count: groups.docCount(id) }))
      .filter(({ key, count }) => count >= this.shardMinDocCount && (accepts?.(key) ?? true))
      .map(({ id, key, count }) => ({
        id,
        key,
        score: this.heuristic({ ...totals, count, backgroundCount: background.countOf(key) }),
      }));
    return bestByHeap(candidates, this.shardSize);
  }

  private async backgroundOf(source: SignificanceSource, { shard, scoreOf }: Slice): Promise<Background> {
    const known = this.backgrounds.get(shard);
    if (known) return known;
    const whole = { shard, scoreOf, docs: shard.context.reader.rootDocs() };
    const filtered = await this.filter?.narrow(whole);
    const background = {
      size: (filtered ?? whole).docs.length,
      countOf: await source.counter(filtered ?? wholeShard(whole)),
    };
    this.backgrounds.set(shard, background);
    return background;
  }
}
