// A text field with subfields of word pairs and triples, and one of their beginnings.
import type { Analyzer, TokenStream } from '../../analysis/types';
import { toInteger } from '../../common';
import type { Field, FieldOptions, TextSearch } from '../field';
import * as parameters from '../parameters';
import { shingles } from './derived-tokens';
import { ANALYZER_PARAMETERS, INDEX_OPTIONS, TERM_VECTOR, TextField } from './text';

const LONGEST_PREFIX = 20;

class SearchAsYouTypeField extends TextField {
  override impliedFields(): readonly Field[] {
    const largest = this.numberParameter('max_shingle_size') ?? 3;
    const { indexAnalyzer, searchAnalyzer, quoteAnalyzer } = this.text;
    const derive = (suffix: string, size: number, index: (stream: TokenStream) => TokenStream): Field => {
      const shingled = (analyzer: Analyzer): Analyzer => mapping(analyzer, (stream) => shingles(stream, size, false));
      const text = {
        indexAnalyzer: mapping(indexAnalyzer, index),
        searchAnalyzer: shingled(searchAnalyzer),
        quoteAnalyzer: shingled(quoteAnalyzer),
      };
      return new DerivedField(
        { ...this.options, name: `${this.name}.${suffix}` },
        { ...this.text, ...text, hasNorms: this.text.hasNorms && suffix !== '_index_prefix' },
      );
    };
    const sizes = Array.from({ length: largest - 1 }, (_, at) => at + 2);
    return [
      ...sizes.map((size) => derive(`_${size}gram`, size, (stream) => shingles(stream, size, false))),
      derive('_index_prefix', largest, (stream) => prefixes(shingles(stream, largest, true))),
    ];
  }
}

class DerivedField extends TextField {
  constructor(
    options: FieldOptions,
    override readonly text: TextSearch,
  ) {
    super(options);
  }
}

function mapping(analyzer: Analyzer, change: (stream: TokenStream) => TokenStream): Analyzer {
  return {
    name: analyzer.name,
    normalize: (text) => analyzer.normalize(text),
    analyze: (text) => change(analyzer.analyze(text)),
  };
}

function prefixes({ tokens, positionCount }: TokenStream): TokenStream {
  const beginnings = tokens.flatMap((token) => {
    const characters = [...token.term];
    const terms = characters.slice(0, LONGEST_PREFIX).map((_, at) => characters.slice(0, at + 1).join(''));
    return [...new Set([...terms, token.term])].map((term) => ({ ...token, term }));
  });
  return { tokens: beginnings, positionCount };
}

const MAX_SHINGLE_SIZE: parameters.Parameter = {
  shownWhenAbsent: 3,
  parse: (value) => {
    const size = toInteger(parameters.scalarOf(value));
    if (size >= 2 && size <= 4) return size;
    throw parameters.mapperParsing(`[max_shingle_size] must be at least [2] and at most [4], got [${size}]`);
  },
};

export const searchAsYouType: parameters.FieldType = {
  parameters: {
    index: parameters.INDEX,
    store: parameters.STORE,
    doc_values: { ...parameters.flag(), shownWhenAbsent: false },
    max_shingle_size: MAX_SHINGLE_SIZE,
    ...ANALYZER_PARAMETERS,
    similarity: parameters.SIMILARITY,
    index_options: INDEX_OPTIONS,
    norms: parameters.norms(true),
    term_vector: TERM_VECTOR,
  },
  create: (options) => new SearchAsYouTypeField(options),
};
