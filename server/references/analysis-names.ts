// The analyzers and their parts that a name may refer to.
import { knownNames, type NameKind } from '../../schemas';
import type { IndexFacts } from '../context/facts';
import type { AnalysisKind } from './kinds';

const BUILT_IN: Record<AnalysisKind, NameKind> = {
  analyzer: 'analyzer',
  normalizer: 'normalizer',
  tokenizer: 'tokenizer',
  filter: 'tokenFilter',
  char_filter: 'charFilter',
};

export function builtInNames(kind: AnalysisKind): string[] {
  return [...knownNames(BUILT_IN[kind])].filter((name) => name !== 'custom');
}

export function definedNames({ settings }: IndexFacts, kind: AnalysisKind): string[] {
  const prefix = `analysis.${kind}.`;
  const keys = [...settings.keys()].filter((key) => key.startsWith(prefix));
  return [...new Set(keys.map((key) => key.slice(prefix.length).split('.', 1)[0]))];
}
