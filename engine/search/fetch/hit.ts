import type { ObjectReader } from '../../common';
import { asList, float, isObject, JsonObject, type Output, type OutputObject, parseJson } from '../../json';
import type { BoundQuery, ParseContext } from '../../queries';
import type { StoredDocument } from '../../store';
import type { ShardMatches } from '../hits';
import type { ShardContext } from '../shard-context';
import { valuesAtPath, visibleSource } from '../source-filter';

/** Adds one part to each hit of a shard, such as its `fields` or its `highlight`. */
export type HitWriter = (hit: Hit) => void | Promise<void>;

export interface FetchStep {
  /** Throws if the request asks more than this index allows. That fails a search even when it has no hits. */
  check?(context: ShardContext): void;
  /** Undefined when there is nothing to add on this shard. */
  bind(shard: FetchedShard): HitWriter | undefined | Promise<HitWriter | undefined>;
}

/** Reads its own keys from a search, a `top_hits` or an `inner_hits`. Undefined when they are absent. */
export type FetchStepParser = (reader: ObjectReader, context: ParseContext) => FetchStep | undefined;

export interface FetchedShard extends ShardMatches {
  /** The post filter and rescore queries, which may have names and inner hits too. */
  readonly otherQueries?: readonly BoundQuery[];
  /** The `fields` of the whole search, which a `top_hits` without its own shows too. */
  readonly searchFields?: FetchStep;
}

/** One hit while it is being filled in. */
export class Hit {
  readonly stored: StoredDocument;
  readonly fields = new Map<string, Output>();
  /** The members other than `fields`. `describe` puts them in order. */
  readonly parts: OutputObject = {};
  private parsed: JsonObject | undefined;

  constructor(
    readonly context: ShardContext,
    readonly doc: number,
    readonly score: number | undefined,
  ) {
    this.stored = context.reader.stored(doc);
  }

  /** The nested field that it is a document of, if any. */
  get path(): string | undefined {
    return this.context.reader.nesting(this.doc)?.path;
  }

  /** The part of `_source` that this hit stands for. */
  get source(): JsonObject {
    return (this.parsed ??= this.sourceOf(this.doc));
  }

  /** Where `source` stands in the whole document: empty, or a path that ends in a dot. */
  get prefix(): string {
    return this.path === undefined ? '' : `${this.path}.`;
  }

  describe(): OutputObject {
    const { parts } = this;
    return {
      _shard: parts._shard,
      _node: parts._node,
      _index: this.context.indexName,
      _id: parts._id,
      _nested: this.identity(),
      _version: parts._version,
      _seq_no: parts._seq_no,
      _primary_term: parts._primary_term,
      _score: this.score === undefined ? null : float(this.score),
      _routing: parts._routing,
      _ignored: parts._ignored,
      _source: parts._source,
      fields: this.fields.size > 0 ? this.fields : undefined,
      ignored_field_values: parts.ignored_field_values,
      highlight: parts.highlight,
      sort: parts.sort,
      matched_queries: parts.matched_queries,
      _explanation: parts._explanation,
      inner_hits: parts.inner_hits,
    };
  }

  private sourceOf(doc: number): JsonObject {
    const step = this.stepTo(doc);
    if (!step) return parseJson(visibleSource(this.stored) ?? '{}') as JsonObject;
    const siblings = valuesAtPath(this.sourceOf(step.parent), step.field).flatMap(asList).filter(isObject);
    return siblings[step.offset] ?? new JsonObject();
  }

  private identity(): Output {
    let identity: Output;
    for (let step = this.stepTo(this.doc); step; step = this.stepTo(step.parent)) {
      identity = { field: step.field, offset: step.offset, _nested: identity };
    }
    return identity;
  }

  /** How a nested document is reached from the one around it. */
  private stepTo(doc: number): { parent: number; field: string; offset: number } | undefined {
    const nesting = this.context.reader.nesting(doc);
    if (!nesting) return undefined;
    const above = this.context.reader.nesting(nesting.parent)?.path;
    return { ...nesting, field: above === undefined ? nesting.path : nesting.path.slice(above.length + 1) };
  }
}
