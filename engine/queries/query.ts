// A query in three stages: parsed (it knows no index), bound to a shard (fields and statistics looked up), and matched.
// Matching takes a set of documents and gives a set, so that the hot loops run over typed arrays.
import type { Cluster } from '../cluster';
import type { Task } from '../common';
import type { JsonObject, JsonValue } from '../json';
import type { Field } from '../mapping';
import type { ShardContext } from '../search/shard-context';
import type { DocIds } from '../store';

export interface ParseContext {
  readonly cluster: Cluster;
  readonly task: Task;
  /** The `size` of the search, which is how many neighbours a knn query finds unless it says otherwise. */
  hitCount?: number;
  /** Parses a whole clause such as `{"term": {...}}`. */
  parseQuery(clause: JsonValue): Query;
}

export type QueryParser = (body: JsonObject, context: ParseContext) => Query;

export interface Query {
  /** `boost` is the product of the boosts around it, which Lucene folds into each term's weight. */
  bind(context: ShardContext, boost: number): BoundQuery | Promise<BoundQuery>;
}

export interface Matches {
  readonly docs: DocIds;
  /** One for each document, or one for all. Anything at all when scores were not asked for. */
  readonly scores: Float32Array | number;
}

export interface BoundQuery {
  /** Those of `within` that match. `within` holds only live documents, and scripts run on no others. */
  match(within: DocIds, scored: boolean): Promise<Matches>;
  explain(doc: number): Promise<Explanation>;
  /** As Lucene would print it. */
  describe(): string;
  /** Printed in parentheses inside another query. */
  readonly isBoolean?: boolean;
  /** At most how many documents it matches, where that is known without looking. The rarest clause runs first. */
  readonly cost?: number;
  /** Only where a score is a sum of terms' scores and nothing else. */
  scoreParts?(): ScorePart[] | undefined;
  /** A simpler query that matches and scores alike. It is what runs, and what explanations show. */
  readonly rewritten?: BoundQuery;
  /** Set on a single term, with the product of its own boosts, so that a boolean query can merge repeats. */
  readonly asTerm?: {
    readonly query: Query & { readonly field: Field; readonly term: string };
    readonly factor: number;
  };
  /** Its `_name`, for `matched_queries`. */
  readonly name?: string;
  /** The queries inside it, for highlighting, names and inner hits. */
  readonly children?: readonly BoundQuery[];
  /** For a query that was expanded into terms: what it stood for before. */
  readonly unexpanded?: QueryLeaf;
  /** Those of `children` whose scores are not used, and those that change nothing but the score. */
  readonly filters?: readonly BoundQuery[];
  readonly onlyScoring?: readonly BoundQuery[];
  /** Set on a clause that documents must not match, which is therefore not highlighted. */
  readonly isProhibited?: boolean;
  /** What it looks for in the text of a field, apart from what its children do. */
  readonly leaves?: readonly QueryLeaf[];
  /** Set where Lucene cannot tell which terms matched (nested, kNN), so that highlighting marks them all. */
  readonly hidesMatches?: boolean;
  readonly innerHits?: InnerHitsSource;
  readonly percolation?: Percolation;
}

/** A term adds to the score of its own documents only, and never more than `ceiling`. */
export interface ScorePart {
  readonly docs: DocIds;
  readonly ceiling: number;
  /** Each of its documents matches the whole query. */
  readonly isSufficient: boolean;
}

export interface Explanation {
  readonly matches: boolean;
  /** A float, unless `isCount`. */
  readonly value: number;
  readonly isCount?: boolean;
  readonly description: string;
  readonly details: readonly Explanation[];
}

export type QueryLeaf =
  | {
      readonly kind: 'terms';
      readonly field: string;
      readonly boost: number;
      accepts(term: string): boolean;
      /** For spans and intervals: where in a document those of the terms stand that make up a match, once for each. */
      readonly positionsIn?: (doc: number) => readonly number[];
      /** Highlighters that otherwise mark every term still keep to the positions of a span. */
      readonly isSpan?: boolean;
      /** What `positionsIn` gave for the document being highlighted. */
      readonly positions?: readonly number[];
    }
  | {
      readonly kind: 'phrase';
      readonly field: string;
      readonly boost: number;
      readonly slop: number;
      readonly slots: readonly PhraseSlot[];
      /** What its last word was typed as, when that is only a beginning. */
      readonly prefixes?: readonly string[];
    };

export interface PhraseSlot {
  /** Counted from the start of the phrase. */
  readonly offset: number;
  accepts(term: string): boolean;
}

export interface InnerHitsSource {
  /** The `inner_hits` object of the request. */
  readonly options: JsonObject;
  /** The nested path or the join type. */
  readonly defaultName: string;
  readonly query: BoundQuery;
  /** The nested documents, children or parent of a hit, whether they match or not. */
  candidates(doc: number): DocIds | Promise<DocIds>;
}

/** The documents that a percolate query runs the stored queries on. */
export interface Percolation {
  readonly name: string;
  /** A shard that holds only those documents, in the order given. */
  readonly context: ShardContext;
  /** The query stored in a hit, bound to that shard. */
  storedQuery(doc: number): Promise<BoundQuery | undefined>;
}

export function scoreAt({ scores }: Matches, at: number): number {
  return typeof scores === 'number' ? scores : scores[at];
}
