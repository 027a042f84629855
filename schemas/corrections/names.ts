// Built-in names that have no type of their own in the specification.
import type { NameKind } from '../names';

export const additionalNames: Readonly<Partial<Record<NameKind, readonly string[]>>> = {
  query: ['field_masking_span', 'span_gap'],
  fieldType: ['annotated_text', 'pattern_text', 'tdigest'],
  analyzer: ['default', 'classic', 'polish', 'smartcn', 'ukrainian', 'kuromoji_completion'],
  tokenizer: ['PathHierarchy', 'nGram', 'edgeNGram', 'smartcn_tokenizer', 'ml_classic', 'ml_standard'],
  tokenFilter: `telugu_normalization nori_number nori_readingform kuromoji_baseform kuromoji_number kuromoji_completion
    hiragana_uppercase katakana_uppercase polish_stem polish_stop smartcn_stop nGram edgeNGram`.split(/\s+/),
};
