export interface Token {
  term: string;
  /** From 0 within one value. Synonyms share a position, and a removed stop word leaves a gap. */
  position: number;
  /** How many positions the token spans; more than 1 only in a token graph. */
  positionLength: number;
  /** UTF-16 offsets into the text as it was before any character filter. */
  startOffset: number;
  endOffset: number;
  type: string;
  /** Protected from stemming. */
  keyword: boolean;
}

export interface TokenStream {
  readonly tokens: Token[];
  /** The positions used, trailing gaps included: the next value of the field starts here, plus its gap. */
  readonly positionCount: number;
}

export interface Analyzer {
  readonly name: string;
  /** Set on a custom analyzer; a field's own `position_increment_gap` wins over it. */
  readonly positionIncrementGap?: number;
  /** Its `updateable` filters. With any, a field may use it for searching only. */
  readonly searchOnlyFilters?: readonly string[];
  /** Set where long tokens, such as shingles, are not side paths for a query to follow. */
  readonly disablesGraph?: boolean;
  analyze(text: string): TokenStream;
  /** Applies only the character-level steps, as prefix, wildcard and fuzzy queries need. */
  normalize(text: string): string;
}

/** The analyzers of one index: those in its settings, and the built-in ones. */
export interface IndexAnalysis {
  analyzer(name: string): Analyzer | undefined;
  normalizer(name: string): Analyzer | undefined;
  /** The analyzer named `default`, or the standard one. */
  readonly defaultAnalyzer: Analyzer;
  /** The analyzer named `default_search`, if the index defines one. */
  readonly defaultSearchAnalyzer: Analyzer | undefined;
}
