// The `order` of terms and histograms: by count, by key, or by a number that a sub-aggregation works out.
import { badRequest, compareText, illegalArgument, type ObjectReader, parsingError, wrapErrors } from '../../common';
import { type JsonObject, positionOf, tokenName } from '../../json';
import { compareNumbers, type ExactNumber } from '../../store';
import { type Aggregator, type Definition, isAggregator, type Node, type Search, type Slice } from '../aggregation';
import { parsePath } from '../paths';
import { type Draft, slicesOf } from './bucket';

export interface Criterion {
  /** `_count`, `_key` or a path. */
  readonly by: string;
  readonly sign: 1 | -1;
}

export const BY_KEY: Criterion = { by: '_key', sign: 1 };
export const BY_COUNT: Criterion = { by: '_count', sign: -1 };

/** Things to order, each known by a number. */
export interface Rows<Key = unknown> {
  readonly ids: readonly number[];
  keyOf(id: number): Key;
  docCount(id: number): number;
  slices(id: number): readonly Slice[];
}

export type Comparison<Item> = (left: Item, right: Item) => number;

type Stage = 'shard' | 'final';

const SORTABLE_PATHS =
  'Buckets can only be sorted on a sub-aggregator path that is built out of zero or more single-bucket aggregations ' +
  'within the path and a final single-bucket or a metrics aggregation at the path end.';

export class Order {
  private readonly criteria: readonly Criterion[];

  constructor(
    criteria: readonly Criterion[],
    private readonly owner: Definition,
  ) {
    this.criteria = criteria.at(-1)?.by === '_key' ? criteria : [...criteria, BY_KEY];
  }

  static read(reader: ObjectReader, owner: Definition, otherwise: Criterion): Order {
    const objects = reader.objects('order') ?? [];
    const criteria = reader.within('order', () => objects.map(parseCriterion));
    return new Order(criteria.length > 0 ? criteria : [otherwise], owner);
  }

  get isByKey(): boolean {
    return this.criteria[0].by === '_key';
  }

  get isByRisingKey(): boolean {
    return this.isByKey && this.criteria[0].sign > 0;
  }

  get isByFallingCount(): boolean {
    return this.criteria[0].by === '_count' && this.criteria[0].sign < 0;
  }

  check(): void {
    for (const { by } of this.criteria) if (by !== '_key' && by !== '_count') this.resolve(by);
  }

  /** The ids of the first `limit` rows. */
  async first(rows: Rows, limit: number, search: Search, stage: Stage = 'shard'): Promise<number[]> {
    const comparisons: Comparison<number>[] = [];
    for (const criterion of this.criteria) comparisons.push(await this.comparison(criterion, rows, search, stage));
    return firstInOrder(rows.ids, limit, (left, right) => {
      for (const compare of comparisons) {
        const difference = compare(left, right);
        if (difference !== 0) return difference;
      }
      return 0;
    });
  }

  async firstDrafts<Item extends Draft<unknown>>(
    drafts: readonly Item[],
    limit: number,
    search: Search,
  ): Promise<Item[]> {
    const rows: Rows = {
      ids: drafts.map((_, at) => at),
      keyOf: (id) => drafts[id].key,
      docCount: (id) => drafts[id].docCount,
      slices: (id) => slicesOf(drafts[id]),
    };
    return (await this.first(rows, limit, search, 'final')).map((id) => drafts[id]);
  }

  private async comparison(
    { by, sign }: Criterion,
    rows: Rows,
    search: Search,
    stage: Stage,
  ): Promise<Comparison<number>> {
    if (by === '_count') return (left, right) => sign * (rows.docCount(left) - rows.docCount(right));
    if (by === '_key') return (left, right) => sign * compareKeys(rows.keyOf(left), rows.keyOf(right));
    const target = this.resolve(by);
    const values = new Map<number, number>();
    for (const id of rows.ids) {
      values.set(id, await measure(target, rows.slices(id), search));
      if (search.task.isDue) await search.task.pause();
    }
    return (left, right) => compareMetrics(values.get(left) ?? NaN, values.get(right) ?? NaN, sign, stage);
  }

  private resolve(path: string): Target {
    return wrapErrors(
      () => resolveTarget(path, this.owner),
      (cause) => badRequest('invalid_path', `Invalid aggregation order path [${path}]. ${cause.reason}`, cause),
    );
  }
}

/** Keeps only about twice the limit at a time, so that the first ten of a million cost one pass. */
export function firstInOrder<Item>(items: readonly Item[], limit: number, compare: Comparison<Item>): Item[] {
  let kept: Item[] = [];
  let hasBar = false;
  for (const item of limit > 0 ? items : []) {
    if (hasBar && compare(item, kept[limit - 1]) >= 0) continue;
    if (kept.push(item) < 2 * limit + 16) continue;
    kept = kept.sort(compare).slice(0, limit);
    hasBar = true;
  }
  return kept.sort(compare).slice(0, limit);
}

export function compareKeys(left: unknown, right: unknown): number {
  if (typeof left === 'string' && typeof right === 'string') return compareText(left, right);
  if (!Array.isArray(left) || !Array.isArray(right)) return compareNumbers(left as ExactNumber, right as ExactNumber);
  for (let at = 0; at < left.length; at++) {
    const difference = compareKeys(left[at], right[at]);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** A shard puts an average of nothing last, but in the final order it counts as the greatest. */
function compareMetrics(left: number, right: number, sign: number, stage: Stage): number {
  if (Number.isNaN(left) || Number.isNaN(right)) {
    return (stage === 'shard' ? 1 : sign) * (Number(Number.isNaN(left)) - Number(Number.isNaN(right)));
  }
  return sign * compareNumbers(left, right);
}

export function parseDirection(text: string): Criterion['sign'] {
  if (/^(asc|desc)$/i.test(text)) return text.toLowerCase() === 'asc' ? 1 : -1;
  throw illegalArgument(`No enum constant org.elasticsearch.search.sort.SortOrder.${text.toUpperCase()}`);
}

/** Of several members in one object, Elasticsearch heeds only the last. */
function parseCriterion(object: JsonObject): Criterion {
  let criterion: Criterion | undefined;
  for (const [by, direction] of object) {
    const position = positionOf(object, by);
    if (typeof direction !== 'string')
      throw parsingError(`Unexpected token [${tokenName(direction)}] for [order]`, position);
    if (!/^(asc|desc)$/i.test(direction)) throw parsingError(`Unknown order direction [${direction}]`, position);
    parsePath(by);
    criterion = { by, sign: parseDirection(direction) };
  }
  if (!criterion) throw parsingError('Must specify at least one field for [order]', positionOf(object));
  return criterion;
}

interface Target {
  readonly chain: readonly Node<Aggregator>[];
  readonly metric: string | undefined;
}

function resolveTarget(path: string, owner: Definition): Target {
  const elements = parsePath(path);
  const chain: Node<Aggregator>[] = [];
  for (const { name } of elements) {
    const above = chain.at(-1);
    if (above && above.step.shape !== 'single-bucket') {
      throw illegalArgument(`${SORTABLE_PATHS} [${above.name}] is not single-bucket.`);
    }
    const node = (above ?? owner).children.filter(isAggregator).find((child) => child.name === name);
    if (!node) {
      throw illegalArgument(
        `The provided aggregation [${name}] either does not exist, or is a pipeline aggregation and cannot be used ` +
          'to sort the buckets.',
      );
    }
    chain.push(node);
  }
  const metric = elements[elements.length - 1].key;
  requireSortable(chain[chain.length - 1], metric);
  return { chain, metric };
}

function requireSortable({ name, step: { shape, sortable } }: Node<Aggregator>, metric: string | undefined): void {
  if (shape === 'single-bucket' && (metric ?? 'doc_count') === 'doc_count') return;
  if (!sortable) throw illegalArgument(SORTABLE_PATHS);
  if (sortable === 'value') {
    if ((metric ?? 'value') === 'value') return;
    throw illegalArgument(
      'Ordering on a single-value metrics aggregation can only be done on its value. ' +
        `Either drop the key (a la "${name}") or change it to "value" (a la "${name}.value")`,
    );
  }
  if (metric === undefined) {
    throw illegalArgument('When ordering on a multi-value metrics aggregation a metric name must be specified.');
  }
  if (!sortable(metric))
    throw illegalArgument(`Unknown metric name [${metric}] on multi-value metrics aggregation [${name}]`);
}

async function measure({ chain, metric }: Target, whole: readonly Slice[], search: Search): Promise<number> {
  let slices = whole;
  let docCount = 0;
  for (const { step } of chain) {
    const result = await step.run(slices, search);
    if (result.shape === 'metric') return result.value ?? Number(result.metric?.(metric ?? '') ?? NaN);
    docCount = result.buckets[0].docCount;
    slices = result.buckets[0].slices();
  }
  return docCount;
}
