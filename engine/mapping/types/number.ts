import { illegalArgument } from '../../common';
import { isNumber, type JsonScalar, type JsonValue, type Output } from '../../json';
import type { ExactNumber, IndexableDocument } from '../../store';
import type { Zone } from '../../time';
import type { FieldOptions, ValueKind } from '../field';
import * as parameters from '../parameters';
import { type Bound, describeRange, type RangeRequest, type Selection } from '../selection';
import { DOUBLE_FORMAT, LONG_FORMAT, patternFormat, type ValueFormat } from '../value-formats';
import { readNumber, requireCoercion, unquote } from './number-input';
import { type NumberKind, scaledKind, toExactNumber } from './number-kinds';
import { NumericField } from './numeric-field';

export class NumberField extends NumericField {
  readonly valueKind: ValueKind;
  override readonly ignoresMalformed = this.inheritedFlag('ignore_malformed', false);
  private readonly coerce = this.inheritedFlag('coerce', true);

  constructor(
    options: FieldOptions,
    private readonly kind: NumberKind,
  ) {
    super(options);
    this.valueKind = kind.isWhole ? 'long' : 'double';
  }

  index(value: JsonValue, document: IndexableDocument): void {
    const number = this.parse(value);
    if (number !== undefined && this.isSearchable) document.addNumber(this.name, number);
  }

  fetch(value: JsonValue, format: string | undefined): Output {
    this.rejectFormat(format);
    // Unlike indexing, this takes quotes without `coerce`, and checks the range before it drops a fraction.
    const written = typeof value === 'string' && value !== '' ? unquote(value, this.kind) : value;
    const number = isNumber(written) ? this.kind.fit(toExactNumber(written), this.coerce) : this.parse(value);
    return number === undefined ? undefined : this.kind.show(number);
  }

  override equalTo(value: JsonScalar): Selection {
    const bound = { value: this.queryValue(value), inclusive: true };
    return this.within({ lower: bound, upper: bound });
  }

  override anyOf(values: readonly JsonScalar[]): Selection {
    return this.selectAmong(
      values.map((value) => this.queryValue(value)),
      `${this.name}:{${values.join(' ')}}`,
    );
  }

  override within(range: RangeRequest): Selection {
    const { lower, upper } = range;
    const bounds = {
      low: lower ? this.boundValue(lower) : -Infinity,
      lowInclusive: lower?.inclusive ?? true,
      high: upper ? this.boundValue(upper) : Infinity,
      highInclusive: upper?.inclusive ?? true,
    };
    return this.selectBetween(bounds, describeRange(this.name, range));
  }

  override valueFormat(pattern?: string, zone?: Zone): ValueFormat {
    if (zone !== undefined) throw this.notSupported('custom time zones');
    if (pattern !== undefined) return patternFormat(pattern);
    return this.kind.isWhole ? LONG_FORMAT : DOUBLE_FORMAT;
  }

  /** The nearest number that it can hold. */
  nearest(value: number): number {
    return Number.isFinite(value) ? Number(this.kind.round(value)) : value;
  }

  protected parse(value: JsonValue): ExactNumber | undefined {
    if (value !== '') return readNumber(value, this.kind, this.coerce);
    requireCoercion(this.kind, this.coerce);
    const standIn = this.definition.get('null_value') ?? undefined;
    return standIn === undefined ? undefined : this.parse(standIn);
  }

  private queryValue(value: JsonScalar): ExactNumber {
    return this.kind.round(toExactNumber(value));
  }

  /** A scaled float rounds its bounds inwards, which comes to comparing them unrounded. */
  private boundValue({ value }: Bound): ExactNumber {
    return this.type === 'scaled_float' ? toExactNumber(value) : this.queryValue(value);
  }
}

function numberParameters(parseNull: (value: JsonScalar) => JsonValue): parameters.FieldType['parameters'] {
  return {
    index: parameters.INDEX,
    doc_values: parameters.DOC_VALUES,
    store: parameters.STORE,
    ignore_malformed: parameters.IGNORE_MALFORMED,
    coerce: parameters.COERCE,
    null_value: { takesNull: true, parse: (value) => parseNull(parameters.scalarOf(value)) },
    time_series_dimension: parameters.TIME_SERIES_DIMENSION,
    time_series_metric: parameters.oneOf(['gauge', 'counter']),
  };
}

export function numberType(kind: NumberKind): parameters.FieldType {
  return {
    parameters: {
      ...numberParameters((value) => kind.show(kind.fit(toExactNumber(value), false))),
      ...parameters.SCRIPT_PARAMETERS,
    },
    create: (options) => new NumberField(options, kind),
  };
}

export const scaledFloat: parameters.FieldType = {
  parameters: { ...numberParameters((value) => value), scaling_factor: parameters.fraction() },
  create: (options) => {
    const written = options.definition.get('scaling_factor');
    if (!isNumber(written)) throw illegalArgument('Field [scaling_factor] is required');
    const factor = Number(toExactNumber(written));
    if (!(factor > 0)) throw illegalArgument(`[scaling_factor] must be a positive number, got [${written}]`);
    return new NumberField(options, scaledKind(factor));
  },
};
