import type { Analyzer, TokenStream } from '../../analysis/types';
import { illegalArgument, parsingError } from '../../common';
import { asList, isObject, type JsonObject, type JsonValue, type Output, tokenName } from '../../json';
import type { ShardContext } from '../../search/shard-context';
import type { Column, IndexableDocument } from '../../store';
import { Field, type FieldOptions, requireScalar, type TextSearch, type ValueKind } from '../field';
import * as parameters from '../parameters';
import type { Selection } from '../selection';
import { TermField } from './term-field';

export interface Completion {
  readonly input: string;
  /** The analyzed input, one for each way through its synonyms. */
  readonly forms: readonly string[];
  readonly weight: number;
}

const WORD_SEPARATOR = '\u001f';
const MOST_FORMS = 256;

/** A query finds its whole inputs as terms, which matters because it is among the default fields. */
export class CompletionField extends TermField {
  override readonly text: TextSearch;
  readonly valueKind: ValueKind = 'other';
  override readonly hasDocValues = false;
  private readonly indexAnalyzer: Analyzer;
  private readonly searchAnalyzer: Analyzer;

  constructor(options: FieldOptions) {
    super(options);
    this.indexAnalyzer = this.analyzerNamed(this.textParameter('analyzer') ?? 'simple');
    this.searchAnalyzer = this.analyzerNamed(
      this.textParameter('search_analyzer') ?? this.textParameter('analyzer') ?? 'simple',
    );
    const searchAnalyzer = {
      name: this.searchAnalyzer.name,
      normalize: String,
      analyze: (text: string) => asTokens(this.formsOfPrefix(text), text),
    };
    this.text = {
      indexAnalyzer: searchAnalyzer,
      searchAnalyzer,
      quoteAnalyzer: searchAnalyzer,
      hasPositions: true,
      hasFrequencies: true,
      hasNorms: true,
      positionGap: 0,
    };
  }

  override termsMatching(query: string, accepts: (term: string) => boolean, description: string): Selection {
    return Field.prototype.termsMatching.call(this, query, accepts, description);
  }

  override within(): Selection {
    throw illegalArgument(`Field [${this.name}] of type [${this.type}] does not support range queries`);
  }

  override get takesObjects(): boolean {
    return true;
  }

  /** A list inside a list reaches `index` whole, and is rejected there. */
  override isOneValue(array: readonly JsonValue[]): boolean {
    return array.some(Array.isArray);
  }

  completions(context: ShardContext): Column<Completion> {
    return this.objectColumn(context);
  }

  /** What a user has typed so far, in the forms that completions have. */
  formsOfPrefix(prefix: string): string[] {
    return this.formsOf(prefix, this.searchAnalyzer);
  }

  index(value: JsonValue, document: IndexableDocument): void {
    if (Array.isArray(value))
      value.slice(0, value.findIndex(Array.isArray)).forEach((item) => this.index(item, document));
    const { inputs, weight } = isObject(value) ? parseEntry(value) : { inputs: [value], weight: 1 };
    for (const written of inputs) {
      if (typeof written !== 'string')
        throw parsingError(`failed to parse [${this.name}]: expected text or object, but got ${tokenName(written)}`);
      const input = written.slice(0, this.numberParameter('max_input_length'));
      if (input.trim() === '') document.markIgnored(this.name);
      else this.add({ input, weight, forms: this.formsOf(input, this.indexAnalyzer) }, document);
    }
  }

  fetch(value: JsonValue, format: string | undefined): Output {
    this.rejectFormat(format);
    return value;
  }

  private add(completion: Completion, document: IndexableDocument): void {
    document.addObject(this.name, completion);
    document.addTokens(this.name, asTokens(completion.forms, completion.input), 0);
  }

  private formsOf(text: string, analyzer: Analyzer): string[] {
    const { tokens } = analyzer.analyze(text);
    const separator = this.flag('preserve_separators', true) ? WORD_SEPARATOR : '';
    const keepsGaps = this.flag('preserve_position_increments', true);
    let forms = [''];
    let previous = -1;
    for (const position of new Set(tokens.map((token) => token.position))) {
      const gap = separator.repeat(Number(previous >= 0) + (keepsGaps ? position - previous - 1 : 0));
      const words = tokens.filter((token) => token.position === position);
      forms = forms.flatMap((form) => words.map(({ term }) => form + gap + term)).slice(0, MOST_FORMS);
      previous = position;
    }
    return tokens.length === 0 ? [] : forms;
  }

  private analyzerNamed(name: string): Analyzer {
    const analyzer = this.options.environment.analysis.analyzer(name);
    if (!analyzer) throw illegalArgument(`analyzer [${name}] has not been configured in mappings`);
    return analyzer;
  }
}

function asTokens(forms: readonly string[], text: string): TokenStream {
  const place = { position: 0, positionLength: 1, startOffset: 0, endOffset: text.length };
  return { tokens: forms.map((term) => ({ term, ...place, type: 'word', keyword: false })), positionCount: 1 };
}

function parseEntry(entry: JsonObject): { inputs: JsonValue[]; weight: number } {
  const unknown = [...entry.keys()].find((key) => !['input', 'contexts', 'weight'].includes(key));
  if (unknown !== undefined)
    throw illegalArgument(`unknown field name [${unknown}], must be one of [input, contexts, weight]`);
  if (entry.has('contexts')) throw illegalArgument('contexts field is not supported for this field');
  const written = String(requireScalar(entry.get('weight') ?? 1));
  if (!/^-?\d+$/.test(written)) throw illegalArgument(`weight must be an integer, but was [${written}]`);
  const weight = Number(written);
  if (weight >= 0 && weight < 2 ** 31) return { inputs: asList(entry.get('input')), weight };
  throw illegalArgument(`weight must be in the interval [0..2147483647], but was [${written}]`);
}

export const completion: parameters.FieldType = {
  parameters: {
    analyzer: { ...parameters.text(), shownWhenAbsent: 'simple' },
    search_analyzer: parameters.text({ updatable: true }),
    preserve_separators: { ...parameters.flag(), shownWhenAbsent: true },
    preserve_position_increments: { ...parameters.flag(), shownWhenAbsent: true },
    max_input_length: { ...parameters.integer(undefined, true), shownWhenAbsent: 50 },
    contexts: parameters.REFUSED,
  },
  create: (options) => new CompletionField(options),
};
