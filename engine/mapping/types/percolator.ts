import { parsingError } from '../../common';
import { isObject, type JsonObject, type JsonValue, type Output } from '../../json';
import type { ShardContext } from '../../search/shard-context';
import type { Column, IndexableDocument } from '../../store';
import { Field, type ValueKind } from '../field';
import type * as parameters from '../parameters';

/** A stored query. */
export class PercolatorField extends Field {
  readonly valueKind: ValueKind = 'other';
  override readonly hasDocValues = false;

  queries(context: ShardContext): Column<JsonObject> {
    return this.objectColumn(context);
  }

  index(value: JsonValue, document: IndexableDocument): void {
    if (!isObject(value)) throw parsingError('[_na] query malformed, must start with start_object');
    document.addObject(this.name, value);
  }

  fetch(value: JsonValue, format: string | undefined): Output {
    this.rejectFormat(format);
    return value;
  }
}

export const percolator: parameters.FieldType = { parameters: {}, create: (options) => new PercolatorField(options) };
