// Tokens as `_analyze` shows them.
import { badRequest } from '../../common';
import type { Output, OutputObject } from '../../json';
import { ChainAnalyzer } from '../chain';
import type { Chain } from '../components';
import type { Analyzer, Token } from '../types';

export interface AnalyzeJob {
  readonly texts: readonly string[];
  readonly gap: number;
  /** The further attributes to show, in lower case; empty for all. */
  readonly attributes: readonly string[];
  readonly limit: number;
}

export function describeTokens(analyzer: Analyzer, job: AnalyzeJob): Output {
  return tokensOf(analyzer, job).map((token) => ({
    ...describeToken(token),
    positionLength: token.positionLength > 1 ? token.positionLength : undefined,
  }));
}

export function describeSteps(analyzer: Analyzer, job: AnalyzeJob): Output {
  if (!(analyzer instanceof ChainAnalyzer && analyzer.custom)) {
    return { custom_analyzer: false, analyzer: { name: analyzer.name, tokens: detailedTokens(analyzer, job) } };
  }
  const { chain } = analyzer;
  const after = (count: number): Output =>
    detailedTokens(new ChainAnalyzer(analyzer.name, { ...chain, filters: chain.filters.slice(0, count) }), job);
  return {
    custom_analyzer: true,
    charfilters: filteredTexts(chain, job.texts),
    tokenizer: { name: chain.tokenizer.name, tokens: after(0) },
    tokenfilters: chain.filters.map(({ name }, at) => ({ name, tokens: after(at + 1) })),
  };
}

function filteredTexts({ charFilters }: Chain, original: readonly string[]): Output {
  let texts = original;
  return charFilters.map(({ name, step }) => {
    texts = texts.map((text) => step.apply(text).text);
    return { name, filtered_text: texts };
  });
}

function detailedTokens(analyzer: Analyzer, job: AnalyzeJob): Output {
  const marksKeywords =
    analyzer instanceof ChainAnalyzer && analyzer.chain.filters.some(({ step }) => step.usesKeywords);
  const shows = ([name]: [string, unknown]): boolean =>
    job.attributes.length === 0 || job.attributes.includes(name.toLowerCase());
  return tokensOf(analyzer, job).map((token) => {
    const attributes = {
      bytes: `[${Array.from(Buffer.from(token.term), (byte) => byte.toString(16)).join(' ')}]`,
      keyword: marksKeywords ? token.keyword : undefined,
      positionLength: token.positionLength,
      termFrequency: 1,
    };
    const positionLength = token.positionLength > 1 ? { positionLength: token.positionLength } : {};
    return {
      ...describeToken(token),
      ...positionLength,
      ...Object.fromEntries(Object.entries(attributes).filter(shows)),
    };
  });
}

function describeToken({ term, startOffset, endOffset, type, position }: Token): OutputObject {
  return { token: term, start_offset: startOffset, end_offset: endOffset, type, position };
}

function tokensOf(analyzer: Analyzer, { texts, gap, limit }: AnalyzeJob): Token[] {
  const tokens = analyzeValues(analyzer, texts, gap);
  if (tokens.length <= limit) return tokens;
  throw badRequest(
    'illegal_state_exception',
    `The number of tokens produced by calling _analyze has exceeded the allowed maximum of [${limit}]. This limit ` +
      'can be set by changing the [index.analyze.max_token_count] index level setting.',
  );
}

/** Positions and offsets run on from one value to the next. */
export function analyzeValues(analyzer: Analyzer, texts: readonly string[], gap: number): Token[] {
  let position = 0;
  let offset = 0;
  return texts.flatMap((text) => {
    const { tokens, positionCount } = analyzer.analyze(text);
    for (const token of tokens) {
      token.position += position;
      token.startOffset += offset;
      token.endOffset += offset;
    }
    position += positionCount + gap;
    offset += text.length + 1;
    return tokens;
  });
}
