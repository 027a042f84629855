import { illegalArgument } from '../../common';
import type { JsonValue, Output } from '../../json';
import type { IndexableDocument } from '../../store';
import { Field, requireScalar, type ValueKind } from '../field';
import * as parameters from '../parameters';
import type { Selection } from '../selection';

/** Its column holds the Base64 text. */
class BinaryField extends Field {
  readonly valueKind: ValueKind = 'binary';
  override readonly isIndexed = false;
  override readonly hasDocValues = this.flag('doc_values', false);

  override get isSearchable(): boolean {
    return false;
  }

  index(value: JsonValue, document: IndexableDocument): void {
    const text = String(requireScalar(value));
    if (!this.hasDocValues && !this.isStored) return;
    if (!/^[A-Za-z0-9+/\s]*={0,2}$/.test(text)) throw illegalArgument('Failed to decode VALUE_STRING as base64');
    document.addKeyword(this.name, Buffer.from(text, 'base64').toString('base64'));
  }

  fetch(value: JsonValue, format: string | undefined): Output {
    this.rejectFormat(format);
    return value;
  }

  override equalTo(): Selection {
    throw illegalArgument('Binary fields do not support searching');
  }
}

export const binary: parameters.FieldType = {
  parameters: { store: parameters.STORE, doc_values: parameters.flag(false) },
  create: (options) => new BinaryField(options),
};
