import { type Settings, unsupported } from '../common';
import { ChainAnalyzer } from './chain';
import { lowercase } from './characters';
import { normalizeTerms, type Tokenizer } from './components';
import { keywordTokenizer } from './tokenizers/keyword';
import { standardTokenizer } from './tokenizers/standard';
import type { IndexAnalysis } from './types';

export function createIndexAnalysis(settings: Settings): IndexAnalysis {
  const analysis = settings.under('index.analysis');
  if (analysis.values.size > 0) throw unsupported('custom analysis');
  const lower = [{ name: 'lowercase', step: normalizeTerms(lowercase) }];
  const build = (name: string, step: Tokenizer, filters: typeof lower): ChainAnalyzer =>
    new ChainAnalyzer(name, { charFilters: [], tokenizer: { name, step }, filters }, false);
  const standard = build('standard', standardTokenizer(analysis), lower);
  const analyzers = new Map([
    ['default', standard],
    ['standard', standard],
    ['keyword', build('keyword', keywordTokenizer(), [])],
  ]);
  return {
    analyzer: (name) => analyzers.get(name),
    normalizer: (name) => (name === 'lowercase' ? build(name, keywordTokenizer(), lower) : undefined),
    defaultAnalyzer: standard,
    defaultSearchAnalyzer: undefined,
  };
}
