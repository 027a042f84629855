// A values source as one shard's mapping makes it.
import { compareText, illegalArgument } from '../../common';
import { parseGeoPoint } from '../../geo';
import { javaString } from '../../json';
import { type ColumnValue, DateField, type Field, toInstant, type ValueFormat } from '../../mapping';
import { compileAggregationScript, doubleOfResult, doubleValue, itemsOf } from '../../scripting';
import { longOfResult, longValue, textOf, type Value } from '../../scripting';
import type { ShardContext } from '../../search/shard-context';
import { compareNumbers, type ExactNumber, StoredNumbers, StoredTerms, valuesOf } from '../../store';
import type { Slice } from '../aggregation';
import { computeEntries, type Entries, type NumberEntries, readColumn } from './entries';
import { toNumberEntries, withLargeValues } from './entries';
import { type Keys, keysOf, keysOfNumbers, keysOfOrdinals } from './keys';
import { formatFor, type Kind, kindOfField, NUMBER_KINDS } from './kinds';
import type { SourceOptions } from './source';

type Reader = (doc: number, slice: Slice) => readonly unknown[];

export class ShardValues {
  readonly field: Field | undefined;
  readonly kind: Kind;
  readonly format: ValueFormat;
  readonly isNumeric: boolean;
  readonly isFractional: boolean;
  /** No field, script or `missing` gives it any value. */
  readonly isUnmapped: boolean;
  private readonly missing: unknown;
  /** Set where the values can be copied straight out of the store. */
  private readonly stored: StoredNumbers | StoredTerms | undefined;
  private readonly read: Reader;

  /** Without a context, it stands for a search that has no shard. */
  constructor(
    private readonly options: SourceOptions,
    context: ShardContext | undefined,
  ) {
    const { script, valueType } = options;
    const field = options.field === undefined ? undefined : context?.fields.get(options.field);
    this.field = field;
    this.kind = valueType?.kind ?? (field ? kindOfField(field) : options.kinds[0]);
    this.isNumeric = NUMBER_KINDS.includes(this.kind);
    this.format = formatFor(this.kind, field, options.format, options.zone);
    this.requireFittingField();
    this.missing = this.parseMissing(context?.now ?? 0);
    this.isFractional = this.isNumeric && this.hasFractions();
    const hasScript = script !== undefined && (field !== undefined || options.field === undefined);
    this.isUnmapped = !field && !hasScript && this.missing === undefined;
    const { stored, read } = field && context ? this.openField(field, context) : { stored: undefined, read: () => [] };
    this.stored = hasScript ? undefined : stored;
    this.read = hasScript && context ? this.throughScript(read, context) : read;
  }

  async numbers(slice: Slice): Promise<NumberEntries> {
    if (this.stored instanceof StoredNumbers) {
      return readColumn(this.stored.arrays, slice.docs, this.missing === undefined ? undefined : Number(this.missing));
    }
    return toNumberEntries(await this.objects<ExactNumber>(slice));
  }

  async keys(slice: Slice): Promise<Keys<ColumnValue>> {
    const { stored, missing } = this;
    if (stored instanceof StoredTerms) return this.storedKeys(stored, slice);
    if (!this.isNumeric) return keysOf(await this.objects<string>(slice));
    if (typeof missing === 'bigint') return keysOf(await this.objects<ExactNumber>(slice));
    const entries = await this.numbers(slice);
    return keysOfNumbers(stored?.hasLargeValues ? withLargeValues(entries, stored) : entries);
  }

  /** For when all that matters is which documents have values, and how many. */
  entries(slice: Slice): Promise<Entries<unknown>> {
    if (this.isNumeric) return this.numbers(slice);
    return this.stored ? this.keys(slice) : this.objects(slice);
  }

  /** The values whatever their kind: slower than `numbers` and `keys`, and the only way to points and ranges. */
  objects<Item>(slice: Slice): Promise<Entries<Item[]>> {
    const fallback = this.missing === undefined ? [] : [this.missing];
    const valuesOfDoc = (doc: number): Item[] => {
      const values = this.read(doc, slice);
      return (values.length > 0 ? values : fallback) as Item[];
    };
    return computeEntries(slice.docs, valuesOfDoc, slice.shard.context.task);
  }

  private storedKeys(column: StoredTerms, { docs }: Slice): Keys<string> {
    const { dictionary } = column;
    const missing = this.missing as string | undefined;
    const extra = dictionary.terms.length;
    const known = missing === undefined ? -1 : dictionary.find(missing);
    const entries = readColumn(column.arrays, docs, missing === undefined ? undefined : known < 0 ? extra : known);
    return keysOfOrdinals(entries, extra + 1, (id) => (id < extra ? dictionary.terms[id] : String(missing)));
  }

  private requireFittingField(): void {
    const { field, kind } = this;
    const { valueType, kinds, definition } = this.options;
    const actual = field && kindOfField(field);
    if (field && valueType && actual !== kind && !(this.isNumeric && NUMBER_KINDS.includes(kindOfField(field)))) {
      throw illegalArgument(
        `Field type [${field.type}] is incompatible with specified value_type [${valueType.description}]`,
      );
    }
    field?.requireDocValues();
    if (kinds.includes(kind)) return;
    const subject = field ? `Field [${field.name}] of type [${field.type}]` : this.describeWithoutField();
    throw illegalArgument(`${subject} is not supported for aggregation [${definition.type}]`);
  }

  private describeWithoutField(): string {
    const { script, valueType } = this.options;
    return script ? `Script yielding [${valueType?.description ?? 'unknown type'}]` : 'unmapped field';
  }

  private parseMissing(now: number): unknown {
    const { missing } = this.options;
    if (missing === undefined) return undefined;
    if (this.kind === 'geo_point') return parseGeoPoint(String(missing));
    if (this.kind === 'range') throw illegalArgument("Can't apply missing values on a Range");
    return this.format.parse(javaString(missing), { now });
  }

  private hasFractions(): boolean {
    const { script, valueType } = this.options;
    if (typeof this.missing === 'number' && !Number.isInteger(this.missing)) return true;
    if (this.field) return script !== undefined || this.field.valueKind === 'double';
    return script !== undefined && (valueType === undefined || valueType.isFractional === true);
  }

  private openField(field: Field, context: ShardContext): { stored?: StoredNumbers | StoredTerms; read: Reader } {
    if (this.isNumeric) {
      const column = field.numbers(context);
      const unit = field instanceof DateField ? field.unit : 'milliseconds';
      const convert = (value: ExactNumber): ExactNumber =>
        unit === 'nanoseconds' ? toInstant(value, unit).millis : value;
      return {
        stored: column instanceof StoredNumbers && unit === 'milliseconds' ? column : undefined,
        read: (doc) => Array.from({ length: column.count(doc) }, (_, index) => convert(column.exactAt(doc, index))),
      };
    }
    const column = this.kind === 'keyword' || this.kind === 'ip' ? field.keywords(context) : field.objects(context);
    return { stored: column instanceof StoredTerms ? column : undefined, read: (doc) => valuesOf(column, doc) };
  }

  private throughScript(read: Reader, context: ShardContext): Reader {
    const { script } = this.options;
    if (!script) return read;
    const compiled = compileAggregationScript(context.cluster, script);
    const run = compiled.bind(context);
    return (doc, slice) => {
      const score = compiled.needsScores ? slice.scoreOf(doc) : 0;
      const results = this.field
        ? read(doc, slice).flatMap((value) => itemsOf(run(doc, score, this.toScript(value as ColumnValue))))
        : itemsOf(run(doc, score));
      return this.fromScript(results);
    };
  }

  private toScript(value: ColumnValue): Value {
    if (typeof value === 'string') return value;
    return this.isFractional ? doubleValue(Number(value)) : longValue(value);
  }

  private fromScript(results: readonly Value[]): readonly unknown[] {
    if (this.isNumeric) {
      const convert = this.isFractional ? doubleOfResult : longOfResult;
      return results.length === 1 ? [convert(results[0])] : results.map(convert).sort(compareNumbers);
    }
    if (results.length === 1 && typeof results[0] === 'string' && this.kind !== 'ip') return results;
    const texts = results.filter((result) => result !== null).map((result) => textOf(result));
    return (this.kind === 'ip' ? texts.map((text) => String(this.format.parse(text, { now: 0 }))) : texts).sort(
      compareText,
    );
  }
}
