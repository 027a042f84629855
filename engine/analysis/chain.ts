import type { Chain, FilteredText } from './components';
import type { Analyzer, TokenStream } from './types';

/** Runs character filters, a tokenizer and token filters in order. */
export class ChainAnalyzer implements Analyzer {
  readonly searchOnlyFilters: readonly string[];
  readonly disablesGraph: boolean;

  constructor(
    readonly name: string,
    readonly chain: Chain,
    /** Only a custom analyzer shows its steps in `_analyze`. */
    readonly custom = true,
    readonly positionIncrementGap?: number,
  ) {
    this.searchOnlyFilters = chain.filters.filter(({ step }) => step.searchOnly).map((filter) => filter.name);
    this.disablesGraph = chain.filters.some(({ step }) => step.disablesGraph);
  }

  analyze(text: string): TokenStream {
    let stream = this.tokenize(text);
    for (const { step } of this.chain.filters) stream = step.apply(stream, text.length);
    return stream;
  }

  normalize(text: string): string {
    let result = text;
    for (const { step } of this.chain.charFilters) if (step.normalizes) result = step.apply(result).text;
    for (const { step } of this.chain.filters) result = step.normalize?.(result) ?? result;
    return result;
  }

  private tokenize(text: string): TokenStream {
    const { charFilters, tokenizer } = this.chain;
    if (charFilters.length === 0) return tokenizer.step(text);
    const lastFirst: FilteredText[] = [];
    for (const { step } of charFilters) lastFirst.unshift(step.apply(lastFirst[0]?.text ?? text));
    const correct = (offset: number): number => lastFirst.reduce((at, stage) => stage.originalOffset(at), offset);
    const stream = tokenizer.step(lastFirst[0].text);
    for (const token of stream.tokens) {
      token.startOffset = correct(token.startOffset);
      token.endOffset = correct(token.endOffset);
    }
    return stream;
  }
}
