// A search, parsed and checked as far as that can be done without an index.
import { type Aggregations, parseAggregations } from '../aggregations';
import {
  illegalArgument,
  ObjectReader,
  parseDuration,
  parsingError,
  parsingErrors,
  toDouble,
  validationFailed,
} from '../common';
import { asList, isObject, isScalar, JsonObject, type JsonValue, tokenName } from '../json';
import { normalizeRuntimeSection } from '../mapping';
import { MatchNone, type ParseContext, type Query, queryFromParameters } from '../queries';
import { type Parameters, RESOLVE_PARAMETERS } from '../rest/request';
import { Collapse } from './collapse';
import { type HitOptions, parseFetchSteps } from './fetch/fetch';
import { parseFields } from './fetch/fields';
import type { FetchStep } from './fetch/hit';
import { type NearestSearch, parseNearestSearch } from './nearest';
import { parseRescore, type Rescore } from './rescore';
import { parseSlice, type Slice } from './slices';
import { parseShardDocSort } from './sort/plain-sorts';
import { parseSuggestions, type Suggestion } from './suggest';
import { INNER_HITS_STEP, type Ordering, readOrdering } from './top-hits';
import { withUrlOptions } from './url-options';

const DEFAULT_TRACKED_HITS = 10_000;
const UNTRACKED = -1;
const BODY_ERRORS = parsingErrors(({ source }, key) => `Unknown key for a ${tokenName(source.get(key))} in [${key}].`);

export interface PointInTime {
  readonly id: string;
  readonly keepAlive: number | undefined;
}

export class SearchRequest {
  readonly query: Query | undefined;
  readonly nearest: readonly NearestSearch[];
  readonly postFilter: Query | undefined;
  readonly from: number;
  readonly size: number;
  readonly ordering: Ordering;
  readonly hits: HitOptions;
  readonly fields: FetchStep | undefined;
  readonly searchAfter: readonly JsonValue[] | undefined;
  readonly minScore: number | undefined;
  readonly terminateAfter: number;
  /** How many hits are counted exactly; negative when none are. */
  readonly trackedHits: number;
  readonly aggregations: Aggregations | undefined;
  readonly collapse: Collapse | undefined;
  readonly rescores: readonly Rescore[];
  readonly indexBoosts: readonly (readonly [string, number])[];
  readonly runtimeFields: JsonObject | undefined;
  readonly suggestions: readonly Suggestion[];
  readonly slice: Slice | undefined;
  readonly pointInTime: PointInTime | undefined;
  /** How long a scroll is kept, in milliseconds. */
  readonly scroll: number | undefined;

  constructor(
    readonly parameters: Parameters,
    body: JsonObject,
    context: ParseContext,
  ) {
    const reader = new ObjectReader('search', withUrlOptions(body, parameters), BODY_ERRORS);
    const ifGiven = <Result>(key: string, parse: (value: JsonObject) => Result): Result | undefined => {
      const value = reader.object(key);
      return value && parse(value);
    };
    [this.from, this.size] = readPage(reader);
    context.hitCount = this.size;
    const query = ifGiven('query', (clause) => context.parseQuery(clause));
    this.suggestions = ifGiven('suggest', parseSuggestions) ?? [];
    const onlySuggests = reader.source.has('suggest') && !['aggs', 'aggregations', 'knn'].some((key) => body.has(key));
    this.query = queryFromParameters(parameters, context) ?? query ?? (onlySuggests ? new MatchNone() : undefined);
    this.postFilter = ifGiven('post_filter', (clause) => context.parseQuery(clause));
    this.nearest = (reader.objects('knn') ?? []).map((value) => parseNearestSearch(value, this.size, context));
    this.scroll = parameters.duration('scroll');
    this.searchAfter = readSearchAfter(reader);
    this.pointInTime = ifGiven('pit', parsePointInTime);
    this.ordering = this.withTieBreaker(readOrdering(reader, context));
    const steps = parseFetchSteps(reader, context, parameters.boolean('include_named_queries_score'));
    this.hits = { ...this.ordering, steps: [...steps, INNER_HITS_STEP] };
    this.fields = parseFields(reader);
    this.minScore = reader.converted('min_score', (value) => Math.fround(toDouble(value)));
    this.terminateAfter = reader.integer('terminate_after') ?? 0;
    this.trackedHits = this.readTrackedHits(reader);
    const aggregate = (value: JsonObject): Aggregations | undefined =>
      value.size > 0 ? parseAggregations(value, context) : undefined;
    this.aggregations = ifGiven('aggs', aggregate) ?? ifGiven('aggregations', aggregate);
    this.collapse = ifGiven('collapse', (value) => new Collapse(value, context));
    this.rescores = (reader.objects('rescore') ?? []).map((value) => parseRescore(value, context));
    this.indexBoosts = (reader.array('indices_boost') ?? []).map(parseIndexBoost);
    this.runtimeFields = ifGiven('runtime_mappings', normalizeRuntimeSection);
    this.slice = ifGiven('slice', parseSlice);
    readTheRest(reader);
    this.validate();
  }

  get needsScores(): boolean {
    const forHits = this.size > 0 && (this.ordering.needsScores || (this.collapse?.needsScores ?? false));
    return forHits || this.minScore !== undefined || (this.aggregations?.needsScores ?? false);
  }

  /** With a point in time, a hit's place in it ends every sort, so that `search_after` never skips a tie. */
  private withTieBreaker(ordering: Ordering): Ordering {
    const { sorts } = ordering;
    const isWanted = this.pointInTime && sorts.length > 0 && sorts.at(-1)?.name !== '_shard_doc';
    if (!isWanted || this.searchAfter?.length === sorts.length) return ordering;
    const hasMaxScore = ordering.tracksScores;
    return { ...ordering, hasMaxScore, showsSort: true, sorts: [...sorts, parseShardDocSort(new JsonObject())] };
  }

  private readTrackedHits(reader: ObjectReader): number {
    const value = reader.scalar('track_total_hits');
    const asInteger = this.parameters.boolean('rest_total_hits_as_int');
    if (value === undefined) return asInteger || this.scroll !== undefined ? Infinity : DEFAULT_TRACKED_HITS;
    if (String(value) === 'true') return Infinity;
    const limit = String(value) === 'false' ? UNTRACKED : (reader.integer('track_total_hits') ?? 0);
    if (limit < UNTRACKED) {
      throw illegalArgument(`[track_total_hits] parameter must be positive or equals to -1, got ${limit}`);
    }
    if (asInteger && limit !== UNTRACKED) {
      throw illegalArgument(
        `[rest_total_hits_as_int] cannot be used if the tracking of total hits is not accurate, got ${limit}`,
      );
    }
    return limit;
  }

  private validate(): void {
    if (this.terminateAfter < 0) throw illegalArgument('terminateAfter must be > 0');
    const rules = [...(this.scroll === undefined ? [] : this.scrollRules()), ...this.generalRules()];
    const problems = rules.filter(([isBroken]) => isBroken).map(([, problem]) => problem);
    if (problems.length > 0) throw validationFailed(...problems);
  }

  private scrollRules(): [unknown, string][] {
    return [
      [this.trackedHits !== Infinity, 'disabling [track_total_hits] is not allowed in a scroll context'],
      [this.from > 0, 'using [from] is not allowed in a scroll context'],
      [this.size === 0, '[size] cannot be [0] in a scroll context'],
      [this.rescores.length > 0, 'using [rescore] is not allowed in a scroll context'],
      [this.searchAfter, '[search_after] cannot be used in a scroll context'],
      [this.collapse, 'cannot use `collapse` in a scroll context'],
      [this.parameters.boolean('request_cache'), '[request_cache] cannot be used in a scroll context'],
      [this.pointInTime, 'using [point in time] is not allowed in a scroll context'],
    ];
  }

  private generalRules(): [unknown, string][] {
    const { parameters, pointInTime } = this;
    const withPoint = (...names: string[]): unknown => pointInTime && names.some((name) => parameters.has(name));
    return [
      [this.searchAfter && this.from > 0, '[from] parameter must be set to 0 when [search_after] is used'],
      [
        this.slice && !pointInTime && this.scroll === undefined,
        '[slice] can only be used with [scroll] or [point-in-time] requests',
      ],
      [withPoint('index'), '[indices] cannot be used with point in time. Do not specify any index with point in time.'],
      [withPoint(...RESOLVE_PARAMETERS), '[indicesOptions] cannot be used with point in time'],
      [withPoint('routing'), '[routing] cannot be used with point in time'],
      [withPoint('preference'), '[preference] cannot be used with point in time'],
    ];
  }
}

function readPage(reader: ObjectReader): [number, number] {
  const from = reader.integer('from') ?? 0;
  const size = reader.integer('size') ?? 10;
  if (from < 0) throw illegalArgument(`[from] parameter cannot be negative but was [${from}]`);
  if (size < 0) throw illegalArgument(`[size] parameter cannot be negative, found [${size}]`);
  return [from, size];
}

function readSearchAfter(reader: ObjectReader): JsonValue[] | undefined {
  const values = reader.array('search_after');
  if (values?.length === 0) throw illegalArgument('Values must contains at least one value.');
  const odd = values?.find((value) => value !== null && !isScalar(value));
  if (odd === undefined) return values;
  throw parsingError(
    `Expected [VALUE_STRING] or [VALUE_NUMBER] or [VALUE_BOOLEAN] or [VALUE_NULL] but found [${tokenName(odd)}] inside search_after.`,
  );
}

function parsePointInTime(body: JsonObject): PointInTime {
  const reader = new ObjectReader('pit', body);
  const id = reader.string('id');
  const keepAlive = reader.converted('keep_alive', (text) => parseDuration(String(text), 'keep_alive'));
  reader.finish();
  if (id === undefined) throw illegalArgument('point in time id is not provided');
  return { id, keepAlive };
}

function parseIndexBoost(entry: JsonValue): [string, number] {
  const members = isObject(entry) ? [...entry] : [];
  const [boost] = asList(members[0]?.[1]);
  if (members.length === 1 && isScalar(boost)) return [members[0][0], Math.fround(toDouble(boost))];
  throw parsingError('Expected one index and its boost in each entry of [indices_boost]');
}

function readTheRest(reader: ObjectReader): void {
  reader.converted('timeout', (text) => parseDuration(String(text), 'timeout'));
  reader.accept('stats');
  if (reader.boolean('profile')) reader.refuse('profile');
  reader.refuse('ext', 'rank', 'retriever', 'sub_searches');
  reader.finish();
}
