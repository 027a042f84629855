// Every character filter, tokenizer and token filter, by its type.
import { htmlStripCharFilter } from './char-filters/html-strip';
import { mappingCharFilter, patternReplaceCharFilter } from './char-filters/replacing';
import { uppercase } from './characters';
import {
  type CharFilterFactory,
  type FilterFactory,
  mapTerms,
  normalizeTerms,
  type TokenizerFactory,
} from './components';
import { decompounderFilter, gramFilter, multiplexerFilter, patternCaptureFilter, reverse } from './filters/expanding';
import { FLATTEN_GRAPH } from './filters/flatten-graph';
import { KEYWORD_REPEAT, keywordMarkerFilter, stemmerOverrideFilter } from './filters/keywords';
import * as removing from './filters/removing';
import { commonGramsFilter, shingleFilter } from './filters/shingle';
import * as spelling from './filters/spelling';
import { synonymFilter } from './filters/synonyms';
import { wordDelimiterFilter } from './filters/word-delimiter';
import { normalizeGerman } from './languages/light-stemmers';
import { namedStemmer, snowballFilter, stemmerFilter } from './languages/stemmers';
import { keywordTokenizer } from './tokenizers/keyword';
import { gramTokenizer } from './tokenizers/ngram';
import { pathHierarchyTokenizer } from './tokenizers/path-hierarchy';
import { patternTokenizer, simplePatternTokenizer } from './tokenizers/pattern';
import { charGroupTokenizer, letterTokenizer, lowercaseTokenizer, whitespaceTokenizer } from './tokenizers/runs';
import { standardTokenizer } from './tokenizers/standard';
import { urlEmailTokenizer } from './tokenizers/url-email';

export interface ComponentTable<Factory> {
  /** As settings and errors call it. */
  readonly kind: string;
  readonly factories: ReadonlyMap<string, Factory>;
  /** The types that cannot be used by name alone. */
  readonly needSettings: readonly string[];
  /** Valid in Elasticsearch, and refused here. */
  readonly unsupported: RegExp;
}

export const CHAR_FILTERS: ComponentTable<CharFilterFactory> = {
  kind: 'char_filter',
  factories: new Map<string, CharFilterFactory>([
    ['html_strip', htmlStripCharFilter],
    ['mapping', mappingCharFilter],
    ['pattern_replace', patternReplaceCharFilter],
  ]),
  needSettings: ['mapping', 'pattern_replace'],
  unsupported: /^(?:icu|kuromoji)_/,
};

export const TOKENIZERS: ComponentTable<TokenizerFactory> = {
  kind: 'tokenizer',
  factories: new Map<string, TokenizerFactory>([
    ['char_group', charGroupTokenizer],
    ['edge_ngram', gramTokenizer(true)],
    ['keyword', keywordTokenizer],
    ['letter', letterTokenizer],
    ['lowercase', lowercaseTokenizer],
    ['ngram', gramTokenizer(false)],
    ['path_hierarchy', pathHierarchyTokenizer],
    ['pattern', patternTokenizer],
    ['simple_pattern', simplePatternTokenizer(false)],
    ['simple_pattern_split', simplePatternTokenizer(true)],
    ['standard', standardTokenizer],
    ['uax_url_email', urlEmailTokenizer],
    ['whitespace', whitespaceTokenizer],
  ]),
  needSettings: [],
  unsupported: /^(?:classic|thai|PathHierarchy|(?:icu|kuromoji|nori|smartcn)_tokenizer)$/,
};

export const TOKEN_FILTERS: ComponentTable<FilterFactory> = {
  kind: 'filter',
  factories: new Map<string, FilterFactory>([
    ['apostrophe', () => mapTerms((term) => term.split(/['’]/)[0])],
    ['asciifolding', spelling.asciiFoldingFilter],
    ['cjk_width', () => normalizeTerms(spelling.foldWidth)],
    ['common_grams', commonGramsFilter],
    ['decimal_digit', () => normalizeTerms(spelling.foldDigits)],
    ['delimited_payload', spelling.delimitedPayloadFilter],
    ['dictionary_decompounder', decompounderFilter],
    ['edge_ngram', gramFilter(true)],
    ['elision', spelling.elisionFilter],
    ['fingerprint', removing.fingerprintFilter],
    ['flatten_graph', () => FLATTEN_GRAPH],
    ['german_normalization', () => normalizeTerms(normalizeGerman)],
    ['keep', removing.keepFilter],
    ['keep_types', removing.keepTypesFilter],
    ['keyword_marker', keywordMarkerFilter],
    ['keyword_repeat', () => KEYWORD_REPEAT],
    ['length', removing.lengthFilter],
    ['limit', removing.limitFilter],
    ['lowercase', spelling.lowercaseFilter],
    ['multiplexer', multiplexerFilter],
    ['ngram', gramFilter(false)],
    ['pattern_capture', patternCaptureFilter],
    ['pattern_replace', spelling.patternReplaceFilter],
    ['porter_stem', () => namedStemmer('porter')],
    ['remove_duplicates', () => removing.uniqueFilter(true)],
    ['reverse', () => mapTerms(reverse)],
    ['shingle', shingleFilter],
    ['snowball', snowballFilter],
    ['stemmer', stemmerFilter],
    ['stemmer_override', stemmerOverrideFilter],
    ['stop', removing.stopFilter],
    ['synonym', synonymFilter(false)],
    ['synonym_graph', synonymFilter(true)],
    ['trim', () => normalizeTerms(spelling.trim)],
    ['truncate', spelling.truncateFilter],
    ['unique', (settings) => removing.uniqueFilter(settings.boolean('only_on_same_position') ?? false)],
    ['uppercase', () => normalizeTerms(uppercase)],
    ['word_delimiter', wordDelimiterFilter(false)],
    ['word_delimiter_graph', wordDelimiterFilter(true)],
  ]),
  needSettings: [
    ...['dictionary_decompounder', 'keep', 'keep_types', 'keyword_marker', 'pattern_capture', 'pattern_replace'],
    ...['stemmer_override', 'synonym', 'synonym_graph'],
  ],
  unsupported: new RegExp(
    '^(?:cjk_bigram|classic|condition|hunspell|hyphenation_decompounder|kstem|min_hash|phonetic|' +
      'predicate_token_filter|scandinavian_folding|type_as_payload|(?:icu|kuromoji|nori)_\\w+|' +
      '(?:arabic|bengali|hindi|indic|persian|scandinavian|serbian|sorani)_normalization|' +
      '(?:arabic|brazilian|czech|dutch|french|german|persian|polish|russian)_stem)$',
  ),
};
