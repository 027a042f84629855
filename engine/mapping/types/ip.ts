import { compareText } from '../../common';
import type { JsonScalar, JsonValue, Output } from '../../json';
import type { IndexableDocument } from '../../store';
import type { Zone } from '../../time';
import { ADDRESS_FORMAT, decodeAddress, encodeAddress, encodeBlock } from '../addresses';
import { Field, requireScalar, type ValueKind } from '../field';
import * as parameters from '../parameters';
import { between, describeRange, type RangeRequest, selectByValue, type Selection } from '../selection';
import type { ValueFormat } from '../value-formats';

class IpField extends Field {
  readonly valueKind: ValueKind = 'ip';
  override readonly ignoresMalformed = this.inheritedFlag('ignore_malformed', false);

  index(value: JsonValue, document: IndexableDocument): void {
    const address = encodeAddress(String(requireScalar(value)));
    if (this.isSearchable) document.addKeyword(this.name, address);
  }

  fetch(value: JsonValue, format: string | undefined): Output {
    this.rejectFormat(format);
    return decodeAddress(encodeAddress(String(requireScalar(value))));
  }

  override equalTo(value: JsonScalar): Selection {
    const text = String(value);
    const [first, last] = text.includes('/') ? encodeBlock(text) : [encodeAddress(text), encodeAddress(text)];
    const description = `${this.name}:[${decodeAddress(first)} TO ${decodeAddress(last)}]`;
    return this.selectAddresses((address) => address >= first && address <= last, description);
  }

  override within(range: RangeRequest): Selection {
    const accepts = between(range, (bound) => encodeAddress(String(bound.value)), compareText);
    return this.selectAddresses(accepts, describeRange(this.name, range));
  }

  override valueFormat(pattern?: string, zone?: Zone): ValueFormat {
    super.valueFormat(pattern, zone);
    return ADDRESS_FORMAT;
  }

  private selectAddresses(accepts: (address: string) => boolean, description: string): Selection {
    this.requireSearchable();
    return selectByValue(
      description,
      (context) => this.keywordColumn(context),
      (column, doc, index) => accepts(column.at(doc, index)),
    );
  }
}

export const ip: parameters.FieldType = {
  parameters: {
    index: parameters.INDEX,
    doc_values: parameters.DOC_VALUES,
    store: parameters.STORE,
    ignore_malformed: parameters.IGNORE_MALFORMED,
    null_value: { takesNull: true, parse: (value) => decodeAddress(encodeAddress(String(value))) },
    ...parameters.SCRIPT_PARAMETERS,
    time_series_dimension: parameters.TIME_SERIES_DIMENSION,
  },
  create: (options) => new IpField(options),
};
