// The three kinds of step in an analyzer, and what their factories are given.
import type { Settings } from '../common';
import { checkTokenCount } from './token-limit';
import type { Token, TokenStream } from './types';

const REMEMBERED_STEMS = 50_000;

export type Tokenizer = (text: string) => TokenStream;

export interface TokenFilter {
  /** May change the tokens that it is given. `textLength` is the length of the original text. */
  apply(stream: TokenStream, textLength: number): TokenStream;
  /** Present on filters that work character by character, and so may be used in a normalizer. */
  readonly normalize?: (text: string) => string;
  /** How the filter treats the rules of a synonym filter after it. The default is to analyze them. */
  readonly onSynonymRules?: 'skip' | 'reject' | TokenFilter;
  /** A filter marked `updateable`, which no field may be indexed with. */
  readonly searchOnly?: boolean;
  /** Reads or sets the keyword mark, which `_analyze` shows from this step on. */
  readonly usesKeywords?: boolean;
  /** Its long tokens are not side paths for a query to follow. */
  readonly disablesGraph?: boolean;
}

export interface FilteredText {
  readonly text: string;
  /** Maps an offset in `text` to one in the filter's input. */
  originalOffset(offset: number): number;
}

export interface CharFilter {
  apply(text: string): FilteredText;
  readonly normalizes: boolean;
}

export interface Named<Step> {
  readonly name: string;
  readonly step: Step;
}

export interface Chain {
  readonly charFilters: readonly Named<CharFilter>[];
  readonly tokenizer: Named<Tokenizer>;
  readonly filters: readonly Named<TokenFilter>[];
}

export interface ComponentContext {
  readonly name: string;
  readonly indexSettings: Settings;
  /** Used by its built-in name rather than defined with a `type`; a few defaults differ. */
  readonly builtIn: boolean;
}

export interface FilterContext extends ComponentContext {
  /** The steps before this filter. */
  readonly preceding: Chain;
  filter(name: string, preceding: Chain): TokenFilter | undefined;
}

export type TokenizerFactory = (settings: Settings, context: ComponentContext) => Tokenizer;
export type CharFilterFactory = (settings: Settings, context: ComponentContext) => CharFilter;
export type FilterFactory = (settings: Settings, context: FilterContext) => TokenFilter;

export function newToken(term: string, position: number, startOffset: number, endOffset: number, type = 'word'): Token {
  return { term, position, positionLength: 1, startOffset, endOffset, type, keyword: false };
}

/** Appends a slice of the text as a token at the next position. */
export function addSlice(tokens: Token[], text: string, start: number, end: number, type = 'word'): void {
  checkTokenCount(tokens.length + 1);
  tokens.push(newToken(text.slice(start, end), tokens.length, start, end, type));
}

/** A stream with no gap after its last token. */
export function streamOf(tokens: Token[]): TokenStream {
  return { tokens, positionCount: tokens.length === 0 ? 0 : tokens[tokens.length - 1].position + 1 };
}

export function mapTerms(change: (term: string) => string): TokenFilter {
  return {
    apply(stream) {
      for (const token of stream.tokens) token.term = change(token.term);
      return stream;
    },
  };
}

export function normalizeTerms(change: (term: string) => string): TokenFilter {
  return { ...mapTerms(change), normalize: change };
}

/** Removed tokens leave their positions empty. */
export function keepTokens(keep: (token: Token) => boolean): TokenFilter {
  return { apply: ({ tokens, positionCount }) => ({ tokens: tokens.filter(keep), positionCount }) };
}

/** Replaces each token with any number of terms at its position and offsets. */
export function expandTerms(expand: (term: string) => readonly string[]): TokenFilter {
  return {
    apply: ({ tokens, positionCount }) => ({
      tokens: tokens.flatMap((token) => expand(token.term).map((term) => ({ ...token, term }))),
      positionCount,
    }),
  };
}

/** Changes the terms that are not marked as keywords. Words repeat, so it remembers the recent ones. */
export function stemTerms(stem: (term: string) => string): TokenFilter {
  const known = new Map<string, string>();
  const remember = (term: string): string => {
    if (known.size >= REMEMBERED_STEMS) known.clear();
    const result = stem(term);
    known.set(term, result);
    return result;
  };
  return {
    usesKeywords: true,
    apply(stream) {
      for (const token of stream.tokens) if (!token.keyword) token.term = known.get(token.term) ?? remember(token.term);
      return stream;
    },
  };
}

/** Lucene counts in steps between tokens, and some of its filters lose or invent steps. This reads them. */
export function incrementAt(tokens: readonly Token[], at: number): number {
  return tokens[at].position - (at === 0 ? -1 : tokens[at - 1].position);
}

/** The empty positions after the last token. */
export function trailingGap(stream: TokenStream): number {
  return stream.positionCount - streamOf(stream.tokens).positionCount;
}

/** Builds a stream step by step. */
export class StreamWriter {
  readonly tokens: Token[] = [];
  position = -1;

  add(token: Token, increment: number): void {
    this.position += increment;
    checkTokenCount(this.tokens.length + 1);
    this.tokens.push({ ...token, position: Math.max(0, this.position) });
  }

  finish(gap = 0): TokenStream {
    return { tokens: this.tokens, positionCount: this.position + 1 + gap };
  }
}
