// The range types. Each value is kept as its lowest and highest member.
import { badRequest, type EngineError, illegalArgument } from '../../common';
import { isObject, type JsonObject, type JsonScalar, type JsonValue, type Output } from '../../json';
import type { ShardContext } from '../../search/shard-context';
import type { ExactNumber, IndexableDocument } from '../../store';
import { DEFAULT_DATE_PATTERN, type Zone } from '../../time';
import { Field, type FieldOptions, requireScalar, type ValueKind } from '../field';
import * as parameters from '../parameters';
import { type Bound, describeRange, type RangeRequest, selectByValue, type Selection } from '../selection';
import type { ValueFormat } from '../value-formats';
import { type RangeKind, type RangeReading, RANGE_KINDS } from './range-kinds';

/** Both ends belong to it. Dates are epoch milliseconds, and addresses 128-bit numbers. */
export interface StoredRange {
  readonly low: ExactNumber;
  readonly high: ExactNumber;
}

const BOUND_KEYS = ['gt', 'gte', 'lt', 'lte'];

const RELATIONS: Readonly<Record<string, (held: StoredRange, asked: StoredRange) => boolean>> = {
  intersects: (held, asked) => held.low <= asked.high && held.high >= asked.low,
  contains: (held, asked) => held.low <= asked.low && held.high >= asked.high,
  within: (held, asked) => held.low >= asked.low && held.high <= asked.high,
};

export class RangeField extends Field {
  readonly valueKind: ValueKind = 'range';
  private readonly reading: RangeReading = {
    coerce: this.inheritedFlag('coerce', true),
    format: this.textParameter('format'),
    locale: this.textParameter('locale'),
  };

  constructor(
    options: FieldOptions,
    private readonly kind: RangeKind,
  ) {
    super(options);
    kind.format(this.reading);
  }

  index(value: JsonValue, document: IndexableDocument): void {
    const block = typeof value === 'string' ? this.kind.block?.(value) : undefined;
    const range = block ?? this.toStored(this.boundsOf(this.requireObject(value)), this.reading);
    if (range.low > range.high) {
      throw illegalArgument(`min value (${range.low}) is greater than max value (${range.high})`);
    }
    if (this.isSearchable) document.addObject(this.name, range);
  }

  fetch(value: JsonValue, format: string | undefined): Output {
    if (!isObject(value)) return value;
    const shown = this.valueFormat(format);
    const show = (bound: JsonValue): Output =>
      bound === null ? null : this.kind.show(this.kind.read(requireScalar(bound), this.reading, false), shown);
    return new Map([...value].map(([key, bound]) => [key, show(bound)]));
  }

  override checkFetchFormat(format: string): void {
    if (this.type === 'date_range') this.valueFormat(format);
  }

  override equalTo(value: JsonScalar, context: ShardContext): Selection {
    return this.within({ lower: { value, inclusive: true }, upper: { value, inclusive: true } }, context);
  }

  override within(request: RangeRequest, { now }: ShardContext): Selection {
    this.requireSearchable();
    const format = request.format ?? this.reading.format;
    const reading = { ...this.reading, coerce: true, format, zone: request.zone, now };
    const asked = this.toStored(request, reading);
    if (request.lower && request.upper && asked.low > asked.high) this.requireOrder(request, reading);
    const fits = RELATIONS[request.relation ?? 'intersects'];
    return selectByValue(
      describeRange(this.name, request),
      (context) => this.objectColumn<StoredRange>(context),
      (column, doc, index) => asked.low <= asked.high && fits(column.at(doc, index), asked),
    );
  }

  /** A test for the ranges that hold a value. */
  holding(value: JsonScalar, now: number): (range: StoredRange) => boolean {
    const point = this.kind.read(value, { ...this.reading, coerce: true, now }, false);
    return ({ low, high }) => low <= point && point <= high;
  }

  override valueFormat(pattern?: string, zone?: Zone): ValueFormat {
    if (this.type !== 'date_range') super.valueFormat(pattern, zone);
    return this.kind.format({ ...this.reading, format: pattern ?? this.reading.format, zone });
  }

  /** Bounds that only leave nothing between them match nothing; bounds the wrong way round are a mistake. */
  private requireOrder({ lower, upper }: RangeRequest, reading: RangeReading): void {
    const [from, to] = [lower, upper].map((bound) => this.kind.read(bound?.value ?? 0, reading, false));
    if (from > to) throw illegalArgument(`Range query \`from\` value (${from}) is greater than \`to\` value (${to})`);
  }

  private requireObject(value: JsonValue): JsonObject {
    if (isObject(value)) return value;
    throw this.malformed(`expected an object but got ${this.name}`);
  }

  private malformed(problem: string): EngineError {
    return badRequest('document_parsing_exception', `error parsing field [${this.name}], ${problem}`);
  }

  private boundsOf(object: JsonObject): RangeRequest {
    const bounds: { lower?: Bound; upper?: Bound } = {};
    for (const [key, value] of object) {
      if (key === '') throw illegalArgument('field name cannot be an empty string');
      if (!BOUND_KEYS.includes(key)) {
        throw this.malformed(`with unknown parameter [${key}]`);
      }
      if (value === null) continue;
      bounds[key.startsWith('g') ? 'lower' : 'upper'] = { value: requireScalar(value), inclusive: key.endsWith('e') };
    }
    return bounds;
  }

  private toStored({ lower, upper }: RangeRequest, reading: RangeReading): StoredRange {
    const { kind } = this;
    const low = lower ? kind.read(lower.value, reading, !lower.inclusive) : kind.lowest;
    const high = upper ? kind.read(upper.value, reading, upper.inclusive) : kind.highest;
    return {
      low: lower?.inclusive === false ? kind.step(low, 1) : low,
      high: upper?.inclusive === false ? kind.step(high, -1) : high,
    };
  }
}

export const RANGE_TYPES = Object.entries(RANGE_KINDS).map(([name, kind]): [string, parameters.FieldType] => [
  name,
  {
    parameters: {
      index: parameters.INDEX,
      doc_values: parameters.DOC_VALUES,
      store: parameters.STORE,
      coerce: parameters.COERCE,
      ...(name === 'date_range' && {
        format: parameters.text({ default: DEFAULT_DATE_PATTERN }),
        locale: parameters.text(),
      }),
    },
    create: (options) => new RangeField(options, kind),
  },
]);
