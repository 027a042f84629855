import { badRequest, illegalArgument, toBoolean } from '../../common';
import { Decimal, isNumber, type JsonScalar, type JsonValue, type Output, tokenName } from '../../json';
import type { IndexableDocument } from '../../store';
import type { Zone } from '../../time';
import type { ValueKind } from '../field';
import * as parameters from '../parameters';
import { between, describeRange, type RangeRequest, type Selection } from '../selection';
import { BOOLEAN_FORMAT, type ValueFormat } from '../value-formats';
import { NumericField } from './numeric-field';

class BooleanField extends NumericField {
  readonly valueKind: ValueKind = 'boolean';
  override readonly ignoresMalformed = this.inheritedFlag('ignore_malformed', false);

  index(value: JsonValue, document: IndexableDocument): void {
    const truth = parse(value);
    if (this.isSearchable) document.addNumber(this.name, Number(truth));
    // Lucene keeps booleans as terms, so a term query on one scores by how rare that value is.
    if (this.isIndexed) document.addTerm(this.name, termOf(truth));
  }

  fetch(value: JsonValue, format: string | undefined): Output {
    this.rejectFormat(format);
    return parse(value);
  }

  override equalTo(value: JsonScalar): Selection {
    const term = termOf(queryValue(value) === 1);
    const selection = this.selectAmong([queryValue(value)], `${this.name}:${term}`);
    return this.isIndexed ? { ...selection, scoredTerm: term } : selection;
  }

  override within(range: RangeRequest): Selection {
    const accepts = between(
      range,
      (bound) => queryValue(bound.value),
      (left, right) => left - right,
    );
    return this.selectAmong([0, 1].filter(accepts), describeRange(this.name, range));
  }

  override valueFormat(pattern?: string, zone?: Zone): ValueFormat {
    super.valueFormat(pattern, zone);
    return BOOLEAN_FORMAT;
  }
}

function parse(value: JsonValue): boolean {
  if (typeof value === 'string' || typeof value === 'boolean') return value !== '' && toBoolean(value);
  const token = tokenName(value) + (value instanceof Decimal ? '_FLOAT' : isNumber(value) ? '_INT' : '');
  throw badRequest('x_content_parse_exception', `Current token (${token}) not of boolean type`);
}

function queryValue(value: JsonScalar): number {
  if (String(value) === 'true' || String(value) === 'false') return Number(String(value) === 'true');
  throw illegalArgument(`Can't parse boolean value [${value}], expected [true] or [false]`);
}

function termOf(truth: boolean): string {
  return truth ? 'T' : 'F';
}

export const boolean: parameters.FieldType = {
  parameters: {
    doc_values: parameters.DOC_VALUES,
    index: parameters.INDEX,
    null_value: { ...parameters.flag(), takesNull: true },
    store: parameters.STORE,
    ...parameters.SCRIPT_PARAMETERS,
    ignore_malformed: parameters.IGNORE_MALFORMED,
    time_series_dimension: parameters.TIME_SERIES_DIMENSION,
  },
  create: (options) => new BooleanField(options),
};
