import { illegalArgument, wrapErrors } from '../../common';
import { javaString, type JsonScalar, type JsonValue, type Output } from '../../json';
import type { ShardContext } from '../../search/shard-context';
import type { ExactNumber, IndexableDocument } from '../../store';
import { type DateFormat, dateFormat, DEFAULT_DATE_PATTERN, type Zone } from '../../time';
import { type FieldOptions, requireScalar, type ValueKind } from '../field';
import * as parameters from '../parameters';
import type { RangeRequest, Selection } from '../selection';
import { type DateUnit, dateValueFormat, fromInstant, toInstant, type ValueFormat } from '../value-formats';
import { NumericField } from './numeric-field';

const DEFAULT_NANOS_PATTERN = 'strict_date_optional_time_nanos||epoch_millis';
const LATEST_NANOSECOND = 2n ** 63n - 1n;

export class DateField extends NumericField {
  readonly valueKind: ValueKind = 'date';
  override readonly ignoresMalformed = this.inheritedFlag('ignore_malformed', false);
  /** What the numbers in its column count. */
  readonly unit: DateUnit = this.type === 'date_nanos' ? 'nanoseconds' : 'milliseconds';
  readonly format: DateFormat;

  constructor(options: FieldOptions) {
    super(options);
    const pattern = this.textParameter('format');
    this.format = wrapErrors(
      () => this.formatOf(pattern ?? (this.unit === 'nanoseconds' ? DEFAULT_NANOS_PATTERN : DEFAULT_DATE_PATTERN)),
      (cause) => illegalArgument(`Error parsing [format] on field [${this.name}]: ${cause.reason}`, cause),
    );
    const standIn = this.textParameter('null_value');
    if (standIn === undefined) return;
    wrapErrors(
      () => this.parse(standIn),
      (cause) => parameters.mapperParsing(`Error parsing [null_value] on field [${this.name}]: ${cause.reason}`, cause),
    );
  }

  index(value: JsonValue, document: IndexableDocument): void {
    const moment = this.parse(value);
    if (this.isSearchable) document.addNumber(this.name, moment);
  }

  fetch(value: JsonValue, format: string | undefined): Output {
    return this.formatOf(format).format(toInstant(this.parse(javaString(requireScalar(value))), this.unit));
  }

  /** A day stands for all of that day. */
  override equalTo(value: JsonScalar, context: ShardContext): Selection {
    return this.within({ lower: { value, inclusive: true }, upper: { value, inclusive: true } }, context);
  }

  override within({ lower, upper, format, zone }: RangeRequest, { now }: ShardContext): Selection {
    const reader = this.valueFormat(format, zone);
    const read = (value: JsonScalar, roundUp: boolean): ExactNumber =>
      reader.parse(String(value), { now, roundUp }) as ExactNumber;
    const low = lower ? read(lower.value, !lower.inclusive) : -Infinity;
    const high = upper ? read(upper.value, upper.inclusive) : Infinity;
    const bounds = { low, lowInclusive: lower?.inclusive ?? true, high, highInclusive: upper?.inclusive ?? true };
    return this.selectBetween(bounds, `${this.name}:[${lower ? low : '*'} TO ${upper ? high : '*'}]`);
  }

  override valueFormat(pattern?: string, zone?: Zone): ValueFormat {
    return dateValueFormat(this.formatOf(pattern), zone, this.unit);
  }

  /** The given pattern in this field's locale, or the field's own format. */
  formatOf(pattern: string | undefined): DateFormat {
    return pattern === undefined ? this.format : dateFormat(pattern, this.textParameter('locale'));
  }

  private parse(value: JsonValue): ExactNumber {
    const moment = fromInstant(this.format.parse(String(requireScalar(value))), this.unit);
    if (this.unit === 'milliseconds' || (moment >= 0 && moment <= LATEST_NANOSECOND)) return moment;
    const limit = moment < 0 ? 'before the epoch in 1970' : 'after 2262-04-11T23:47:16.854775807';
    throw illegalArgument(`date[${value}] is ${limit} and cannot be stored in nanosecond resolution`);
  }
}

export function dateType(defaultPattern = DEFAULT_DATE_PATTERN): parameters.FieldType {
  return {
    parameters: {
      index: parameters.INDEX,
      doc_values: parameters.DOC_VALUES,
      store: parameters.STORE,
      format: parameters.text({ default: defaultPattern }),
      locale: parameters.text(),
      null_value: parameters.text({ takesNull: true }),
      ignore_malformed: parameters.IGNORE_MALFORMED,
      ...parameters.SCRIPT_PARAMETERS,
    },
    create: (options) => new DateField(options),
  };
}

export const date = dateType();
export const dateNanos = dateType(DEFAULT_NANOS_PATTERN);
