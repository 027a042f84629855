import type { Analyzer, IndexAnalysis } from '../analysis/types';
import { badRequest, type EngineError, illegalArgument, type Settings } from '../common';
import { Decimal, isObject, type JsonObject, type JsonScalar, type JsonValue, type Output } from '../json';
import type { ShardContext } from '../search/shard-context';
import { type Column, type IndexableDocument, intersect, type NumberColumn, type TermColumn, union } from '../store';
import type { Zone } from '../time';
import type { RangeRequest, Selection } from './selection';
import { TEXT_FORMAT, type ValueFormat } from './value-formats';

export interface MappingEnvironment {
  readonly settings: Settings;
  readonly analysis: IndexAnalysis;
}

export interface FieldOptions {
  /** The full dotted path. */
  readonly name: string;
  /** As `GET _mapping` shows it: checked, and without defaults. */
  readonly definition: JsonObject;
  readonly environment: MappingEnvironment;
  /** The nearest nested field around it. */
  readonly nestedPath?: string;
  /** Where its values are in `_source`, when that is not its own name: a multi-field reads its parent's. */
  readonly sourcePath?: string;
  /** Makes it a runtime field, whose column is computed and which has no postings. */
  readonly computed?: (context: ShardContext) => Column<unknown>;
}

/**
 * Which column holds its values: `numbers` for long, double, date and boolean; `keywords` for keyword, text, ip and
 * binary; `objects` for the rest.
 */
export type ValueKind =
  'long' | 'double' | 'date' | 'boolean' | 'keyword' | 'text' | 'ip' | 'binary' | 'geo_point' | 'range' | 'other';

/** How a field with terms is analyzed and scored. */
export interface TextSearch {
  readonly indexAnalyzer: Analyzer;
  readonly searchAnalyzer: Analyzer;
  readonly quoteAnalyzer: Analyzer;
  readonly hasPositions: boolean;
  /** Without them, a term scores as if it stood once in the field. */
  readonly hasFrequencies: boolean;
  /** Without them, every field scores as if it were one token long. */
  readonly hasNorms: boolean;
  readonly positionGap: number;
}

/** One mapped field: how a value gets into the index, and how queries, sorts and aggregations get at it. */
export abstract class Field {
  abstract readonly valueKind: ValueKind;
  readonly name: string;
  readonly type: string;
  readonly definition: JsonObject;
  readonly nestedPath: string | undefined;
  readonly sourcePath: string;
  readonly isRuntime: boolean;
  readonly isMetadata: boolean = false;
  readonly isIndexed: boolean;
  readonly hasDocValues: boolean;
  readonly isStored: boolean;
  readonly ignoresMalformed: boolean = false;
  /** Set when the field has terms that a text can be analyzed into. */
  readonly text: TextSearch | undefined = undefined;

  constructor(protected readonly options: FieldOptions) {
    this.name = options.name;
    this.definition = options.definition;
    this.type = String(options.definition.get('type'));
    this.nestedPath = options.nestedPath;
    this.sourcePath = options.sourcePath ?? options.name;
    this.isRuntime = options.computed !== undefined;
    this.isIndexed = !this.isRuntime && this.flag('index', true);
    this.hasDocValues = this.flag('doc_values', true);
    this.isStored = this.flag('store', false);
  }

  get isSearchable(): boolean {
    return this.isIndexed || this.hasDocValues;
  }

  get isAggregatable(): boolean {
    return this.hasDocValues;
  }

  /** Adds one value, which is not null, or throws the reason why it does not fit. */
  abstract index(value: JsonValue, document: IndexableDocument): void;

  /** One `_source` value as the `fields` option shows it: undefined for none. Throws if indexing would ignore it. */
  abstract fetch(value: JsonValue, format: string | undefined): Output;

  /** Throws if the `fields` option cannot show this field in that format. */
  checkFetchFormat(format: string): void {
    if (this.valueKind === 'date') this.valueFormat(format);
    else this.rejectFormat(format);
  }

  /** For a field whose values the `fields` option does not take from `_source`. */
  fetchComputed?(context: ShardContext, doc: number, format: string | undefined): Output[] | Promise<Output[]>;

  /** For a field whose `docvalue_fields` are neither its numbers nor its terms. */
  shownColumn?(context: ShardContext, format: string | undefined): Column<Output>;

  /** True for an array that is a single value, such as `[lon, lat]`. */
  isOneValue(_array: readonly JsonValue[]): boolean {
    return false;
  }

  /** True when an object is a value of this field, and so may be ignored as malformed. */
  get takesObjects(): boolean {
    return false;
  }

  /** A fuller definition, for a field that takes a parameter from its first value. */
  definitionLearntFrom(_value: JsonValue): JsonObject | undefined {
    return undefined;
  }

  /** Fields that come with this one and are given each of its values. */
  impliedFields(): readonly Field[] {
    return [];
  }

  /** The field for a key below this one, where any key is a field. */
  keyedField(_key: string): Field | undefined {
    return undefined;
  }

  equalTo(_value: JsonScalar, _context: ShardContext): Selection {
    throw illegalArgument(`Field [${this.name}] of type [${this.type}] does not support term queries`);
  }

  anyOf(values: readonly JsonScalar[], context: ShardContext): Selection {
    const selections = values.map((value) => this.equalTo(value, context));
    return {
      description: `${this.name}:(${values.join(' ')})`,
      select: async (shard, within) => union(await Promise.all(selections.map((each) => each.select(shard, within)))),
    };
  }

  within(_range: RangeRequest, _context: ShardContext): Selection {
    throw illegalArgument(`Field [${this.name}] of type [${this.type}] does not support range queries`);
  }

  /** For prefix, wildcard, regexp and fuzzy queries; `query` is that name, for the error. */
  termsMatching(query: string, _accepts: (term: string) => boolean, _description: string): Selection {
    const kinds = query === 'fuzzy' || query === 'regexp' ? 'keyword and text' : 'keyword, text and wildcard';
    const reason = `Can only use ${query} queries on ${kinds} fields - not on [${this.name}] which is of type [${this.type}]`;
    throw query === 'fuzzy' ? illegalArgument(reason) : badRequest('query_shard_exception', reason);
  }

  exists(): Selection {
    return {
      description: `FieldExistsQuery [field=${this.name}]`,
      select: (context, within) => {
        const column = this.options.computed?.(context);
        if (column) return context.task.filter(within, (doc) => column.count(doc) > 0);
        return intersect(context.reader.docsWithField(this.name), within);
      },
    };
  }

  numbers(context: ShardContext): NumberColumn {
    this.requireDocValues();
    return this.numberColumn(context);
  }

  keywords(context: ShardContext): TermColumn {
    this.requireDocValues();
    return this.keywordColumn(context);
  }

  objects<Value>(context: ShardContext): Column<Value> {
    this.requireDocValues();
    return this.objectColumn(context);
  }

  valueFormat(pattern?: string, zone?: Zone): ValueFormat {
    if (pattern !== undefined) throw this.notSupported('custom formats');
    if (zone !== undefined) throw this.notSupported('custom time zones');
    return TEXT_FORMAT;
  }

  /** Throws what Elasticsearch says to a sort, aggregation or script on a field without a column. */
  requireDocValues(): void {
    if (this.isAggregatable) return;
    throw illegalArgument(
      `Can't load fielddata on [${this.name}] because fielddata is unsupported on fields of type [${this.type}]. ` +
        'Use doc values instead.',
    );
  }

  requireSearchable(): void {
    if (this.isSearchable) return;
    const lack = this.valueKind === 'text' ? 'it is not indexed' : 'it is not indexed nor has doc values';
    throw illegalArgument(`Cannot search on field [${this.name}] since ${lack}.`);
  }

  /** Columns also stand in for Lucene's trees of points, so they are kept and searched when doc values are off. */
  protected numberColumn(context: ShardContext): NumberColumn {
    return (this.options.computed?.(context) as NumberColumn | undefined) ?? context.reader.numbers(this.name);
  }

  protected keywordColumn(context: ShardContext): TermColumn {
    return (this.options.computed?.(context) as TermColumn | undefined) ?? context.reader.keywords(this.name);
  }

  protected objectColumn<Value>(context: ShardContext): Column<Value> {
    return (this.options.computed?.(context) as Column<Value> | undefined) ?? context.reader.objects(this.name);
  }

  protected flag(parameter: string, otherwise: boolean): boolean {
    return (this.definition.get(parameter) ?? otherwise) === true;
  }

  /** A parameter whose default is the index's `index.mapping.*` setting of the same name. */
  protected inheritedFlag(parameter: string, otherwise: boolean): boolean {
    return this.flag(parameter, this.options.environment.settings.boolean(`index.mapping.${parameter}`) ?? otherwise);
  }

  protected textParameter(parameter: string): string | undefined {
    const value = this.definition.get(parameter) ?? undefined;
    return value === undefined ? undefined : String(value);
  }

  protected numberParameter(parameter: string): number | undefined {
    const value = this.definition.get(parameter) ?? undefined;
    return value instanceof Decimal ? value.value : (value as number | undefined);
  }

  protected rejectFormat(format: string | undefined): void {
    if (format !== undefined)
      throw illegalArgument(`Field [${this.name}] of type [${this.type}] doesn't support formats.`);
  }

  protected notSupported(what: string): EngineError {
    return illegalArgument(`Field [${this.name}] of type [${this.type}] does not support ${what}`);
  }
}

/** For the field types that take only strings, numbers and booleans. */
export function requireScalar(value: JsonValue): JsonScalar {
  if (value !== null && !isObject(value) && !Array.isArray(value)) return value;
  throw illegalArgument(`Expected text but found ${isObject(value) ? 'START_OBJECT' : 'START_ARRAY'}`);
}
