import type { Analyzer, Token } from '../../analysis/types';
import { badRequest, illegalArgument, LateError } from '../../common';
import { isObject, javaString, JsonObject, type JsonValue, objectOf, type Output } from '../../json';
import type { ShardContext } from '../../search/shard-context';
import type { IndexableDocument, TermColumn } from '../../store';
import { type FieldOptions, requireScalar, type TextSearch, type ValueKind } from '../field';
import * as parameters from '../parameters';
import { beginnings, shingles } from './derived-tokens';
import { TermField } from './term-field';

export class TextField extends TermField {
  readonly valueKind: ValueKind = 'text';
  override readonly hasDocValues = false;
  override readonly text: TextSearch;

  constructor(options: FieldOptions) {
    super(options);
    const { analysis } = options.environment;
    const named = this.analyzer('analyzer');
    const indexAnalyzer = named ?? analysis.defaultAnalyzer;
    const searchAnalyzer = this.analyzer('search_analyzer') ?? named ?? analysis.defaultSearchAnalyzer ?? indexAnalyzer;
    const detail = this.textParameter('index_options') ?? 'positions';
    const scored = this.type !== 'match_only_text';
    this.text = {
      indexAnalyzer,
      searchAnalyzer,
      quoteAnalyzer: this.analyzer('search_quote_analyzer') ?? searchAnalyzer,
      hasPositions: detail === 'positions' || detail === 'offsets',
      hasFrequencies: scored && detail !== 'docs',
      hasNorms: scored && this.flag('norms', true),
      positionGap: this.numberParameter('position_increment_gap') ?? indexAnalyzer.positionIncrementGap ?? 100,
    };
    this.validate();
  }

  override get isAggregatable(): boolean {
    return this.flag('fielddata', false);
  }

  /** The shortest and longest word beginnings that `index_prefixes` keeps. */
  get prefixLengths(): [min: number, max: number] | undefined {
    const lengths = this.definition.get('index_prefixes');
    return isObject(lengths) ? [Number(lengths.get('min_chars')), Number(lengths.get('max_chars'))] : undefined;
  }

  /** The hidden field that `index_phrases` or `index_prefixes` fills. */
  helper(suffix: '_index_phrase' | '_index_prefix'): TextField | undefined {
    const isPhrases = suffix === '_index_phrase';
    if (isPhrases ? !this.flag('index_phrases', false) : !this.prefixLengths) return undefined;
    const definition = new JsonObject([...this.definition, ['norms', isPhrases && this.text.hasNorms]]);
    return new TextField({ ...this.options, definition, name: `${this.name}.${suffix}` });
  }

  index(value: JsonValue, document: IndexableDocument): void {
    const content = String(requireScalar(value));
    if (!this.isIndexed) return;
    const stream = this.text.indexAnalyzer.analyze(content);
    const { name, prefixLengths, text } = this;
    requireOrderedOffsets(name, stream.tokens);
    if (this.flag('index_phrases', false))
      document.addTokens(`${name}._index_phrase`, shingles(stream, 2, false), text.positionGap);
    if (prefixLengths)
      document.addTokens(`${name}._index_prefix`, beginnings(stream, ...prefixLengths), text.positionGap);
    if (this.text.hasFrequencies || this.text.hasPositions) {
      document.addTokens(this.name, stream, this.text.positionGap);
      return;
    }
    document.present.add(this.name);
    for (const token of stream.tokens) document.addTerm(this.name, token.term);
  }

  fetch(value: JsonValue, format: string | undefined): Output {
    this.rejectFormat(format);
    return javaString(requireScalar(value));
  }

  override requireDocValues(): void {
    if (this.isAggregatable) return;
    if (this.type !== 'text') throw illegalArgument(`${this.type} fields do not support sorting and aggregations`);
    const index = this.options.environment.settings.string('index.provided_name');
    throw illegalArgument(
      `Fielddata is disabled on [${this.name}] in [${index}]. Text fields are not optimised for operations that ` +
        'require per-document field data like aggregations and sorting, so these operations are disabled by default. ' +
        `Please use a keyword field instead. Alternatively, set fielddata=true on [${this.name}] in order to load ` +
        'field data by uninverting the inverted index. Note that this can use significant memory.',
    );
  }

  protected override keywordColumn(context: ShardContext): TermColumn {
    return context.reader.fieldData(this.name);
  }

  private analyzer(parameter: string): Analyzer | undefined {
    const name = this.textParameter(parameter);
    if (name === undefined) return undefined;
    const { analysis } = this.options.environment;
    const analyzer = name === 'default' ? analysis.defaultAnalyzer : analysis.analyzer(name);
    if (!analyzer) throw illegalArgument(`analyzer [${name}] has not been configured in mappings`);
    return analyzer;
  }

  private validate(): void {
    const { name, searchOnlyFilters = [] } = this.text.indexAnalyzer;
    if (searchOnlyFilters.length > 0) {
      const filters = searchOnlyFilters.join(', ');
      throw badRequest(
        'mapper_exception',
        `analyzer [${name}] contains filters [${filters}] that are not allowed to run in index time mode.`,
      );
    }
    if (this.text.positionGap < 0) {
      throw illegalArgument(`[position_increment_gap] must be positive, got [${this.text.positionGap}]`);
    }
    if (this.isAggregatable && !this.isIndexed) {
      throw illegalArgument(`Cannot enable fielddata on a [text] field that is not indexed: [${this.name}]`);
    }
    for (const parameter of ['index_phrases', 'index_prefixes']) {
      if (this.definition.has(parameter) && !this.isIndexed) {
        throw illegalArgument(`Cannot set ${parameter} on unindexed field [${this.name}]`);
      }
    }
  }
}

/** Some chains of filters make such tokens. `_analyze` shows them, but they cannot be indexed. */
function requireOrderedOffsets(field: string, tokens: readonly Token[]): void {
  let last = 0;
  for (const { startOffset, endOffset } of tokens) {
    if (startOffset < last || endOffset < startOffset) {
      throw new LateError(
        'startOffset must be non-negative, and endOffset must be >= startOffset, and offsets must not go backwards ' +
          `startOffset=${startOffset},endOffset=${endOffset},lastStartOffset=${last} for field '${field}'`,
      );
    }
    last = startOffset;
  }
}

export const ANALYZER_PARAMETERS = {
  analyzer: parameters.text({ implied: 'default' }),
  search_analyzer: parameters.text({ updatable: true }),
  search_quote_analyzer: parameters.text({ updatable: true }),
};

export const TERM_VECTOR = parameters.oneOf(
  ['no', 'yes', 'with_positions', 'with_offsets', 'with_positions_offsets'].concat(
    'with_positions_payloads',
    'with_positions_offsets_payloads',
  ),
  'no',
);

export const INDEX_OPTIONS = parameters.oneOf(['positions', 'docs', 'freqs', 'offsets'], 'positions');

const INDEX_PREFIXES: parameters.Parameter = {
  takesNull: true,
  parse: (value) => {
    if (!isObject(value)) throw parameters.mapperParsing('[index_prefixes] must be an object');
    return objectOf({ min_chars: value.get('min_chars') ?? 2, max_chars: value.get('max_chars') ?? 5 });
  },
};

export const text: parameters.FieldType = {
  parameters: {
    index: parameters.INDEX,
    store: parameters.STORE,
    index_options: INDEX_OPTIONS,
    norms: parameters.norms(true),
    term_vector: TERM_VECTOR,
    ...ANALYZER_PARAMETERS,
    similarity: parameters.SIMILARITY,
    position_increment_gap: parameters.integer(),
    fielddata: parameters.flag(false, true),
    fielddata_frequency_filter: parameters.REFUSED,
    eager_global_ordinals: parameters.EAGER_GLOBAL_ORDINALS,
    index_phrases: parameters.flag(false),
    index_prefixes: INDEX_PREFIXES,
  },
  create: (options) => new TextField(options),
};

export const matchOnlyText: parameters.FieldType = { parameters: {}, create: text.create };
