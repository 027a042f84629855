import type { Analyzer } from '../../analysis/types';
import { illegalArgument } from '../../common';
import { javaString, type JsonScalar, type JsonValue, type Output } from '../../json';
import type { IndexableDocument } from '../../store';
import { type FieldOptions, requireScalar, type TextSearch, type ValueKind } from '../field';
import * as parameters from '../parameters';
import { TermField } from './term-field';

/** Lucene's limit on one term. */
const MAX_TERM_BYTES = 32_766;

export class KeywordField extends TermField {
  readonly valueKind: ValueKind = 'keyword';
  override readonly text: TextSearch;
  protected readonly ignoreAbove: number;
  private readonly normalizer: Analyzer | undefined;

  constructor(options: FieldOptions) {
    super(options);
    const { analysis, settings } = options.environment;
    this.ignoreAbove =
      this.numberParameter('ignore_above') ?? settings.integer('index.mapping.ignore_above') ?? Infinity;
    this.normalizer = this.findNormalizer();
    const whole = this.normalizer ?? wholeValueAnalyzer;
    const splitter = this.flag('split_queries_on_whitespace', false) ? analysis.analyzer('whitespace') : undefined;
    this.text = {
      indexAnalyzer: whole,
      searchAnalyzer: splitter ? normalizingEachToken(splitter, whole) : whole,
      quoteAnalyzer: whole,
      hasPositions: false,
      hasFrequencies: this.textParameter('index_options') === 'freqs',
      hasNorms: this.flag('norms', false),
      positionGap: 0,
    };
  }

  override termOf(value: JsonScalar): string {
    return this.normalizer?.normalize(String(value)) ?? String(value);
  }

  index(value: JsonValue, document: IndexableDocument): void {
    const content = String(requireScalar(value));
    if (content.length > this.ignoreAbove) {
      document.markIgnored(this.name);
      return;
    }
    const term = this.termOf(content);
    this.checkLength(term);
    if (this.hasDocValues) document.addKeyword(this.name, term);
    if (!this.isIndexed) return;
    if (this.text.hasFrequencies) document.addTokens(this.name, wholeValueAnalyzer.analyze(term), 0);
    else document.addTerm(this.name, term);
  }

  fetch(value: JsonValue, format: string | undefined): Output {
    this.rejectFormat(format);
    const content = javaString(requireScalar(value));
    if (content.length > this.ignoreAbove) throw illegalArgument(`the value is longer than [${this.ignoreAbove}]`);
    return this.termOf(content);
  }

  protected checkLength(term: string): void {
    if (term.length * 3 <= MAX_TERM_BYTES || Buffer.byteLength(term) <= MAX_TERM_BYTES) return;
    throw illegalArgument(
      `Document contains at least one immense term in field="${this.name}" (whose UTF8 encoding is longer than the ` +
        `max length ${MAX_TERM_BYTES}), all of which were skipped. Please correct the analyzer to not produce such terms.`,
    );
  }

  private findNormalizer(): Analyzer | undefined {
    const name = this.textParameter('normalizer');
    if (name === undefined) return undefined;
    const normalizer = this.options.environment.analysis.normalizer(name);
    if (!normalizer) throw parameters.mapperParsing(`normalizer [${name}] not found for field [${this.name}]`);
    return normalizer;
  }
}

/** Not looked up by name, since an index may define an analyzer of its own called `keyword`. */
export const wholeValueAnalyzer: Analyzer = {
  name: 'keyword',
  normalize: (value) => value,
  analyze: (term) => ({
    positionCount: 1,
    tokens: [
      { term, position: 0, positionLength: 1, startOffset: 0, endOffset: term.length, type: 'word', keyword: false },
    ],
  }),
};

function normalizingEachToken(splitter: Analyzer, normalizer: Analyzer): Analyzer {
  return {
    name: splitter.name,
    normalize: (value) => normalizer.normalize(value),
    analyze: (value) => {
      const stream = splitter.analyze(value);
      for (const token of stream.tokens) token.term = normalizer.normalize(token.term);
      return stream;
    },
  };
}

export const keyword: parameters.FieldType = {
  parameters: {
    index: parameters.INDEX,
    doc_values: parameters.DOC_VALUES,
    store: parameters.STORE,
    null_value: parameters.text({ takesNull: true }),
    eager_global_ordinals: parameters.EAGER_GLOBAL_ORDINALS,
    ignore_above: parameters.IGNORE_ABOVE,
    index_options: parameters.oneOf(['docs', 'freqs'], 'docs'),
    norms: parameters.norms(false),
    similarity: parameters.SIMILARITY,
    normalizer: parameters.text({ takesNull: true }),
    split_queries_on_whitespace: parameters.flag(false, true),
    ...parameters.SCRIPT_PARAMETERS,
    time_series_dimension: parameters.TIME_SERIES_DIMENSION,
  },
  create: (options) => new KeywordField(options),
};
