// `collapse`: only the best hit for each value of a field, with the rest of its group as inner hits.
import { illegalArgument, ObjectReader } from '../common';
import type { JsonObject, Output, OutputObject } from '../json';
import { type ParseContext, scoreAt } from '../queries';
import { columnReader } from './fetch/doc-value-fields';
import { HitFetcher } from './fetch/fetch';
import type { Hit } from './fetch/hit';
import { keepMatches, type ShardMatches } from './hits';
import { type Candidate, compareCandidates, mergeCandidates, Ranking } from './ranking';
import type { ShardContext } from './shard-context';
import type { SortValue } from './sort/sort';
import { describeMaxScore, TopHits } from './top-hits';
import { TotalHits } from './totals';

interface GroupList {
  readonly name: string;
  readonly list: TopHits;
  readonly collapse: Collapse | undefined;
}

export class Collapse {
  readonly field: string;
  private readonly groupLists: readonly GroupList[];
  private readonly keyReaders = new Map<ShardContext, (doc: number) => SortValue>();

  constructor(body: JsonObject, context: ParseContext, isInner = false) {
    const reader = new ObjectReader('collapse', body);
    this.field = reader.string('field') ?? '';
    const lists = isInner ? [] : (reader.objects('inner_hits') ?? []);
    this.groupLists = reader.within('inner_hits', () => lists.map((list) => parseGroupList(list, context)));
    if (!isInner) reader.accept('max_concurrent_group_searches');
    reader.finish();
    if (this.field === '') throw illegalArgument('field name is null or empty');
  }

  get needsScores(): boolean {
    return this.groupLists.some(({ list }) => list.needsScores);
  }

  /** The best document of each of the first `limit` groups on one shard. */
  async best(ranking: Ranking, limit: number, after?: readonly SortValue[]): Promise<Candidate[]> {
    const { context, matches } = ranking.shard;
    const keyOf = this.keyReader(context);
    const leaders = new Map<SortValue, Candidate>();
    await context.task.inBatches(matches.docs.length, (from, to) => {
      for (let at = from; at < to; at++) {
        const candidate = ranking.candidate(matches.docs[at], scoreAt(matches, at));
        if (after && ranking.compareValues(candidate.values, after) <= 0) continue;
        const key = keyOf(candidate.doc);
        const leader = leaders.get(key);
        if (!leader || compareCandidates(candidate, leader) < 0) leaders.set(key, candidate);
      }
    });
    return [...leaders.values()].sort(compareCandidates).slice(0, limit);
  }

  /** Drops the later leaders of a group that several shards have. */
  distinct(merged: readonly Candidate[]): Candidate[] {
    const seen = new Set<SortValue>();
    return merged.filter(({ ranking, doc }) => seen.size < seen.add(this.keyReader(ranking.shard.context)(doc)).size);
  }

  /** Adds the hit's key, and the inner hits of its group. */
  async write(hit: Hit, shards: readonly ShardMatches[]): Promise<void> {
    const field = hit.context.fields.get(this.field);
    const values = field ? columnReader(field, undefined, hit.context)(hit.doc) : [];
    if (values.length > 0 && !hit.fields.has(this.field)) hit.fields.set(this.field, values);
    if (this.groupLists.length === 0) return;
    const key = this.keyReader(hit.context)(hit.doc);
    const group = shards.map((shard) => {
      const keyOf = this.keyReader(shard.context);
      return { ...shard, matches: keepMatches(shard.matches, (doc) => keyOf(doc) === key) };
    });
    const lists = new Map(hit.parts.inner_hits as Map<string, Output> | undefined);
    for (const { name, list, collapse } of this.groupLists) {
      lists.set(name, { hits: await (collapse ? collapse.runList(list, group) : list.run(group)) });
    }
    hit.parts.inner_hits = lists;
  }

  private async runList(list: TopHits, shards: readonly ShardMatches[]): Promise<OutputObject> {
    const end = list.from + list.size;
    const leaders: Candidate[][] = [];
    for (const [order, shard] of shards.entries()) {
      leaders.push(await this.best(await Ranking.bind(shard, order, list.ordering.sorts), end));
    }
    const fetcher = new HitFetcher(list.options);
    const hits: Output[] = [];
    for (const candidate of this.distinct(mergeCandidates(leaders)).slice(list.from, end)) {
      const hit = await fetcher.fetch(candidate);
      await this.write(hit, shards);
      hits.push(hit.describe());
    }
    const total = new TotalHits(shards.reduce((count, { matches }) => count + matches.docs.length, 0));
    return { total, max_score: list.ordering.hasMaxScore ? describeMaxScore(shards) : null, hits };
  }

  private keyReader(context: ShardContext): (doc: number) => SortValue {
    const reader = this.keyReaders.get(context) ?? createKeyReader(this.field, context, this.groupLists.length > 0);
    this.keyReaders.set(context, reader);
    return reader;
  }
}

function parseGroupList(body: JsonObject, context: ParseContext): GroupList {
  const reader = new ObjectReader('inner_hits', body);
  const name = reader.string('name');
  const list = new TopHits(reader, context, 'group');
  const inner = reader.object('collapse');
  const collapse = inner && reader.within('collapse', () => new Collapse(inner, context, true));
  reader.accept('ignore_unmapped');
  reader.finish();
  if (name === undefined)
    throw illegalArgument('inner_hits must have a [name]; set the [name] field in the inner_hits definition');
  return { name, list, collapse };
}

function createKeyReader(name: string, context: ShardContext, expands: boolean): (doc: number) => SortValue {
  const field = context.fields.get(name);
  if (!field) throw illegalArgument(`no mapping found for \`${name}\` in order to collapse on`);
  if (!['keyword', 'long', 'double'].includes(field.valueKind) || field.isRuntime) {
    throw illegalArgument(`collapse is not supported for the field [${field.name}] of the type [${field.type}]`);
  }
  if (!field.hasDocValues) throw illegalArgument(`cannot collapse on field \`${name}\` without \`doc_values\``);
  if (expands && !field.isIndexed) {
    throw illegalArgument(
      `cannot expand \`inner_hits\` for collapse field \`${name}\`, only indexed field can retrieve \`inner_hits\``,
    );
  }
  const numbers = field.valueKind === 'keyword' ? undefined : field.numbers(context);
  const column = numbers ?? field.keywords(context);
  return (doc) => {
    const count = column.count(doc);
    if (count > 1) throw illegalArgument(`failed to extract doc:${doc}, the grouping field must be single valued`);
    return count === 0 ? null : (numbers?.exactAt(doc, 0) ?? column.at(doc, 0));
  };
}
