// A short list of hits inside a search: the `top_hits` aggregation, and every kind of inner hits.
import { illegalArgument, ObjectReader, parsingErrors } from '../common';
import { float, type JsonObject, type Output, type OutputObject, tokenName } from '../json';
import { type BoundQuery, createParseContext, type InnerHitsSource, type ParseContext } from '../queries';
import { HitFetcher, type HitOptions, parseFetchSteps } from './fetch/fetch';
import type { FetchedShard, FetchStep, HitWriter } from './fetch/hit';
import type { ShardMatches } from './hits';
import { type Candidate, highestScore, mergeCandidates, Ranking } from './ranking';
import type { ShardContext } from './shard-context';
import { isByRelevance, parseSorts } from './sort/parse';
import type { Sort } from './sort/sort';
import { TotalHits } from './totals';

export interface Ordering {
  readonly sorts: readonly Sort[];
  readonly needsScores: boolean;
  readonly tracksScores: boolean;
  readonly hasMaxScore: boolean;
  readonly showsScore: boolean;
  readonly showsSort: boolean;
}

export function readOrdering(reader: ObjectReader, context: ParseContext): Ordering {
  const sorts = parseSorts(reader.value('sort'), context);
  const tracksScores = reader.boolean('track_scores') ?? false;
  const hasMaxScore = tracksScores || isByRelevance(sorts);
  const showsScore = hasMaxScore || sorts.some(({ name }) => name === '_score');
  const needsScores = showsScore || sorts.some((sort) => sort.needsScores);
  return { sorts, needsScores, tracksScores, hasMaxScore, showsScore, showsSort: !isByRelevance(sorts) };
}

export function describeMaxScore(shards: readonly ShardMatches[]): Output {
  const scores = shards.flatMap(({ matches }) => highestScore(matches) ?? []);
  return scores.length === 0 ? null : float(Math.max(...scores));
}

export class TopHits {
  readonly from: number;
  readonly size: number;
  readonly ordering: Ordering;
  readonly options: HitOptions;

  /** Reads the keys that all such lists have, and leaves `reader` open for others. */
  constructor(
    reader: ObjectReader,
    context: ParseContext,
    private readonly kind: 'top' | 'inner' | 'group',
  ) {
    this.from = requireNotNegative('from', reader.integer('from') ?? 0);
    this.size = requireNotNegative('size', reader.integer('size') ?? 3);
    this.ordering = readOrdering(reader, context);
    const steps = parseFetchSteps(reader, context);
    const inherited = kind === 'top' && !reader.source.has('fields') ? [SEARCH_FIELDS_STEP] : [];
    // Only a whole search, which is what fetches a collapsed group, shows the score because it is among the sort keys.
    const showsScore = kind === 'group' ? this.ordering.showsScore : this.ordering.hasMaxScore;
    this.options = { ...this.ordering, showsScore, steps: [...steps, ...inherited, INNER_HITS_STEP] };
  }

  get needsScores(): boolean {
    return this.ordering.needsScores;
  }

  /** Throws what would fail on this shard whatever the documents. */
  check(context: ShardContext, name: string): void {
    const limit = context.index.settings.integer('index.max_inner_result_window') ?? 100;
    for (const step of this.options.steps) step.check?.(context);
    if (this.from + this.size <= limit) return;
    const [window, named] =
      this.kind === 'top'
        ? ['Top hits', `top hits aggregator [${name}]`]
        : ['Inner', `inner hit definition's [${name}]`];
    throw illegalArgument(
      `${window} result window is too large, the ${named}'s from + size must be less than or equal to: [${limit}] ` +
        `but was [${this.from + this.size}]. This limit can be set by changing the [index.max_inner_result_window] ` +
        'index level setting.',
    );
  }

  /** The `hits` object: `total`, `max_score` and the list. The documents may be nested ones. */
  async run(shards: readonly ShardMatches[]): Promise<OutputObject> {
    const lists: Candidate[][] = [];
    for (const [order, shard] of shards.entries()) {
      if (shard.matches.docs.length === 0) continue;
      const context = { ...shard.context, nestedPath: shard.context.reader.nesting(shard.matches.docs[0])?.path };
      const ranking = await Ranking.bind({ ...shard, context }, order, this.ordering.sorts);
      lists.push(await ranking.best(shard.matches, this.from + this.size));
    }
    const page = mergeCandidates(lists).slice(this.from, this.from + this.size);
    return {
      total: new TotalHits(shards.reduce((count, { matches }) => count + matches.docs.length, 0)),
      max_score: this.ordering.hasMaxScore && this.size > 0 ? describeMaxScore(shards) : null,
      hits: await new HitFetcher(this.options).describeAll(page),
    };
  }
}

export function parseTopHits(body: JsonObject, context: ParseContext): TopHits {
  const errors = parsingErrors(
    ({ source }, key) => `Unknown key for a ${tokenName(source.get(key))} in [top_hits]: [${key}].`,
  );
  const reader = new ObjectReader('top_hits', body, errors);
  const topHits = new TopHits(reader, context, 'top');
  reader.finish();
  return topHits;
}

function requireNotNegative(name: string, value: number): number {
  if (value < 0) throw illegalArgument(`illegal ${name} value, at least 0 or higher`);
  return value;
}

const SEARCH_FIELDS_STEP: FetchStep = { bind: (shard) => shard.searchFields?.bind(shard) };

interface InnerHits {
  readonly name: string;
  readonly source: InnerHitsSource;
  readonly list: TopHits;
}

/** The inner hits that `nested`, `has_child` and `has_parent` queries ask for. */
export const INNER_HITS_STEP: FetchStep = {
  bind: (shard) => {
    const definitions = innerHitsOf(shard);
    return definitions.length === 0 ? undefined : innerHitsWriter(definitions, shard);
  },
};

/** Also checks them, which must happen whether or not there are hits. */
export function innerHitsOf({ query, otherQueries = [], context }: FetchedShard): InnerHits[] {
  const definitions = [query, ...otherQueries].flatMap(outermostSources).map((source) => {
    const reader = new ObjectReader('inner_hits', source.options);
    const name = reader.string('name') ?? source.defaultName;
    const list = new TopHits(reader, createParseContext(context.cluster, context.task), 'inner');
    reader.accept('ignore_unmapped');
    reader.finish();
    list.check(context, name);
    return { name, source, list };
  });
  const repeated = definitions.find(({ name }, at) => definitions.findIndex((other) => other.name === name) < at);
  if (repeated) throw illegalArgument(`[inner_hits] already contains an entry for key [${repeated.name}]`);
  return definitions;
}

function outermostSources(query: BoundQuery): InnerHitsSource[] {
  if (query.isProhibited) return [];
  return query.innerHits ? [query.innerHits] : (query.children ?? []).flatMap(outermostSources);
}

function innerHitsWriter(definitions: readonly InnerHits[], { context, visible }: FetchedShard): HitWriter {
  return async (hit) => {
    const found = new Map<string, Output>();
    for (const { name, source, list } of definitions) {
      const { query } = source;
      const matches = await query.match(await source.candidates(hit.doc), list.needsScores);
      found.set(name, { hits: await list.run([{ context, query, matches, visible }]) });
    }
    hit.parts.inner_hits = found;
  };
}
