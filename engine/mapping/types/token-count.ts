import type { Analyzer } from '../../analysis/types';
import type { JsonValue, Output } from '../../json';
import type { ExactNumber } from '../../store';
import { type FieldOptions, requireScalar } from '../field';
import * as parameters from '../parameters';
import { NumberField } from './number';
import { NUMBER_KINDS } from './number-kinds';

class TokenCountField extends NumberField {
  private readonly analyzer: Analyzer;

  constructor(options: FieldOptions) {
    super(options, NUMBER_KINDS.integer);
    const name = this.textParameter('analyzer');
    const analyzer = name === undefined ? undefined : options.environment.analysis.analyzer(name);
    if (name === undefined) throw parameters.mapperParsing(`Analyzer must be set for field [${this.name}] but wasn't.`);
    if (!analyzer) throw parameters.mapperParsing(`analyzer [${name}] has not been configured in mappings`);
    this.analyzer = analyzer;
  }

  override fetch(value: JsonValue, format: string | undefined): Output {
    this.rejectFormat(format);
    return this.parse(value);
  }

  protected override parse(value: JsonValue): ExactNumber {
    if (typeof value === 'number' && value === this.definition.get('null_value')) return value;
    const { tokens, positionCount } = this.analyzer.analyze(String(requireScalar(value)));
    return this.flag('enable_position_increments', true)
      ? positionCount
      : new Set(tokens.map(({ position }) => position)).size;
  }
}

export const tokenCount: parameters.FieldType = {
  parameters: {
    index: parameters.INDEX,
    doc_values: parameters.DOC_VALUES,
    store: parameters.STORE,
    analyzer: parameters.text({ updatable: true }),
    null_value: { ...parameters.integer(), takesNull: true },
    enable_position_increments: parameters.flag(true),
  },
  create: (options) => new TokenCountField(options),
};
