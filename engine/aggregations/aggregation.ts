// An aggregation takes sets of documents, one for each shard, and gives its final result. Every shard is in this
// process, so there are no partial results to merge: where sharding changes the answer, as in `terms`, the aggregation
// plays that out itself, and hands down to each bucket only the shards that would have reported it.
import type { Task } from '../common';
import type { JsonObject, Output, OutputObject } from '../json';
import type { ParseContext } from '../queries';
import type { ShardMatches } from '../search/hits';
import type { ShardContext } from '../search/shard-context';
import type { DocIds } from '../store';

/** The documents of one bucket that lie on one shard. */
export interface Slice {
  readonly shard: ShardMatches;
  readonly docs: DocIds;
  readonly scoreOf: (doc: number) => number;
}

/** What all the aggregations of one search share. */
export interface Search {
  readonly task: Task;
  readonly shards: readonly ShardMatches[];
  /** Throws unless the response has room for this many more buckets. */
  requireRoom(bucketCount: number): void;
  countBuckets(bucketCount: number): void;
}

/** One aggregation as the request writes it. */
export interface Definition {
  readonly name: string;
  readonly type: string;
  readonly body: JsonObject;
  readonly meta: JsonObject | undefined;
  readonly parent: Definition | undefined;
  /** Complete only once the whole request is parsed. */
  readonly children: readonly Node[];
  readonly context: ParseContext;
}

export interface Node<Step extends Aggregator | Pipeline = Aggregator | Pipeline> extends Definition {
  readonly step: Step;
}

export type AggregationParser = (definition: Definition) => Aggregator | Pipeline;

export interface Aggregator {
  readonly shape: 'metric' | 'single-bucket' | 'multi-bucket';
  readonly needsScores?: boolean;
  /** Which of a metric's numbers can order buckets: its only one, or those that the function knows. */
  readonly sortable?: 'value' | ((metric: string) => boolean);
  /** Throws what would fail on this shard. */
  check?(context: ShardContext): unknown;
  /** Mistakes that Elasticsearch reports together, before it searches. */
  problems?(): string[];
  /** Sub-aggregations are not its concern: they are run afterwards, on each bucket's `slices`. */
  run(slices: readonly Slice[], search: Search): Promise<Result>;
}

export interface Pipeline {
  readonly shape: 'pipeline';
  readonly paths: readonly string[];
  problems(siblings: readonly Node[]): string[];
  /** Adds to, removes or reorders the buckets of the aggregation that it is declared in. */
  apply(parent: BucketResult): void;
}

export type Result = MetricResult | BucketResult;

export interface MetricResult {
  readonly shape: 'metric';
  /** The prefix that `typed_keys` gives it. */
  readonly typeName: string;
  /** Set on a metric with one number, which is not finite when there was nothing to measure. */
  readonly value?: number;
  /** One of several numbers, by the name that a path gives it. Throws for a name that it does not have. */
  metric?(name: string): unknown;
  /** What a path means that names none of them. */
  soleMetric?(): unknown;
  /** The values that `cardinality` counted. */
  readonly distinct?: Iterable<unknown>;
  render(): OutputObject;
}

export interface BucketResult {
  readonly shape: 'single-bucket' | 'multi-bucket';
  readonly typeName: string;
  buckets: Bucket[];
  /** Shows the buckets as an object, by their labels. */
  readonly keyed?: boolean;
  /** The members before and after `buckets`. */
  readonly head?: OutputObject;
  readonly tail?: OutputObject;
}

export interface Bucket {
  /** What `_key` means in a path. */
  readonly key: unknown;
  /** Set where Elasticsearch holds the key as a date, which a path cannot read as a number. */
  readonly hasDateKey?: boolean;
  /** The key as text. */
  readonly label: string;
  readonly docCount: number;
  /** The members before and after `doc_count`. */
  readonly head?: OutputObject;
  readonly tail?: OutputObject;
  readonly children: Map<string, Result>;
  slices(): readonly Slice[];
}

export type Members = Map<string, Output>;

export function isAggregator(node: Node): node is Node<Aggregator> {
  return node.step.shape !== 'pipeline';
}

export function isPipeline(node: Node): node is Node<Pipeline> {
  return node.step.shape === 'pipeline';
}

export function ancestorsOf({ parent }: Definition): Definition[] {
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

/** Remembers what a function gave for each shard, as an aggregation runs once for every bucket of its parent. */
export function perShard<Value>(create: (context: ShardContext) => Value): (context: ShardContext) => Value {
  const known = new Map<ShardContext, Value>();
  return (context) => {
    if (!known.has(context)) known.set(context, create(context));
    return known.get(context) as Value;
  };
}

/** One after another, so that a failure is always the first shard's. */
export async function mapInTurn<Item, Mapped>(
  items: readonly Item[],
  map: (item: Item) => Mapped | Promise<Mapped>,
): Promise<Mapped[]> {
  const mapped: Mapped[] = [];
  for (const item of items) mapped.push(await map(item));
  return mapped;
}
