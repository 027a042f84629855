// What "why didn't this match?" finds. Prose has `code` in backticks.

export interface Finding {
  /** Where the clause stands in the body, such as `query.bool.filter[1]`. */
  readonly path: string;
  /** As JSON. */
  readonly clause: string;
  readonly message: string;
  /** What the clause looks for. */
  readonly queryTerms?: readonly string[];
  /** What the index holds for the document in that field. */
  readonly documentTerms?: readonly string[];
  /** A clause to use in its place, as JSON. It has been tried, and matches the document. */
  readonly suggestion?: string;
}

export interface MatchExplanation {
  readonly summary: string;
  /** The one that was asked about or, for a search without hits, the one that comes closest. */
  readonly document?: { readonly index: string; readonly id: string };
  readonly findings: readonly Finding[];
}

/** The request is not one that can be explained, or the cluster refused it. */
export class InsightError extends Error {
  override readonly name = 'InsightError';
}
