// Reads the options of one processor, with the errors that Elasticsearch gives when a pipeline is stored.
import type { Cluster } from '../cluster';
import { asUserError, EngineError, unsupported } from '../common';
import { isObject, isScalar, JsonObject, type JsonValue } from '../json';
import { compileTemplate } from '../mustache';
import { type IngestDocument, javaType } from './document';

export type TextTemplate = (document: IngestDocument) => string;

export class ProcessorOptions {
  readonly tag: string | undefined;
  private readonly read = new Set<string>();

  constructor(
    readonly type: string | undefined,
    readonly source: JsonObject,
    readonly cluster: Cluster,
  ) {
    this.tag = type === undefined ? undefined : this.optionalString('tag');
  }

  value(key: string): JsonValue | undefined {
    this.read.add(key);
    return this.source.get(key) ?? undefined;
  }

  required(key: string): JsonValue {
    const value = this.value(key);
    if (value === undefined) throw this.mistake(key, 'required property is missing');
    return value;
  }

  string(key: string, otherwise?: string): string {
    const value = otherwise === undefined ? this.required(key) : (this.value(key) ?? otherwise);
    if (typeof value === 'string') return value;
    throw this.wrongType(key, 'a string', value);
  }

  optionalString(key: string): string | undefined {
    return this.value(key) === undefined ? undefined : this.string(key);
  }

  choice<Choice extends string>(key: string, choices: readonly Choice[], otherwise?: Choice): Choice {
    const written = this.string(key, otherwise);
    const choice = choices.find((each) => each.toLowerCase() === written.toLowerCase());
    if (choice) return choice;
    throw this.mistake(key, `${key} [${written}] not supported, expected one of [${choices.join(', ')}]`);
  }

  flag(key: string, otherwise = false): boolean {
    const value = this.value(key) ?? otherwise;
    if (typeof value === 'boolean') return value;
    throw this.wrongType(key, 'a boolean', value);
  }

  integer(key: string, otherwise: number): number {
    const value = this.value(key) ?? otherwise;
    if (isScalar(value) && /^-?\d+$/.test(String(value))) return Number(value);
    throw this.mistake(key, `property cannot be converted to an int [${String(value)}]`);
  }

  list(key: string): JsonValue[] | undefined {
    const value = this.value(key);
    if (value === undefined || Array.isArray(value)) return value;
    throw this.wrongType(key, 'a list', value);
  }

  strings(key: string): string[] | undefined {
    return this.list(key)?.map(String);
  }

  requiredStrings(key: string): string[] {
    this.required(key);
    return this.strings(key) ?? [];
  }

  object(key: string): JsonObject | undefined {
    const value = this.value(key);
    if (value === undefined || isObject(value)) return value;
    throw this.wrongType(key, 'a map', value);
  }

  /** An option whose text may hold `{{field}}`. */
  template(key: string, otherwise?: string): TextTemplate {
    return this.templateOf(key, this.string(key, otherwise));
  }

  templateOf(key: string, text: string, escaping: 'json' | 'none' | 'url' = 'json'): TextTemplate {
    if (!text.includes('{{')) return () => text;
    const template = this.within(key, () => compileTemplate(text, escaping));
    return (document) => template.render(document.model);
  }

  /** Any JSON, with templates in its strings and keys. Each use gives a fresh copy. */
  valueTemplate(
    key: string,
    value: JsonValue,
    escaping?: 'json' | 'none' | 'url',
  ): (document: IngestDocument) => JsonValue {
    if (typeof value === 'string') return this.templateOf(key, value, escaping);
    if (Array.isArray(value)) {
      const items = value.map((item) => this.valueTemplate(key, item, escaping));
      return (document) => items.map((item) => item(document));
    }
    if (!isObject(value)) return () => value;
    const members = [...value].map(
      ([name, member]) => [this.templateOf(key, name), this.valueTemplate(key, member, escaping)] as const,
    );
    return (document) => new JsonObject(members.map(([name, member]) => [name(document), member(document)]));
  }

  /** Runs what compiles an option, and says in its errors where they belong. */
  within<Result>(key: string | undefined, compile: () => Result): Result {
    try {
      return compile();
    } catch (thrown) {
      const { status, type, reason, options } = asUserError(thrown);
      throw new EngineError(status, type, reason, {
        ...options,
        details: { ...options.details, ...this.details(key) },
      });
    }
  }

  refuse(...keys: string[]): void {
    const used = keys.find((key) => this.source.has(key));
    if (used !== undefined)
      throw unsupported(`[${used}] in ${this.type ? `the [${this.type}] processor` : 'a pipeline'}`);
  }

  mistake(key: string | undefined, reason: string): EngineError {
    return new EngineError(400, 'parse_exception', key === undefined ? reason : `[${key}] ${reason}`, {
      details: this.details(key),
    });
  }

  /** `owner` reads like "processor [set]". */
  finish(owner: string): void {
    const unknown = [...this.source.keys()].filter((key) => !this.read.has(key));
    if (unknown.length === 0) return;
    throw this.mistake(
      undefined,
      `${owner} doesn't support one or more provided configuration parameters [${unknown.join(', ')}]`,
    );
  }

  private wrongType(key: string, wanted: string, value: JsonValue): EngineError {
    return this.mistake(key, `property isn't ${wanted}, but of type [${javaType(value)}]`);
  }

  private details(key: string | undefined): Record<string, string | undefined> {
    return { property_name: key, processor_type: this.type, processor_tag: this.tag };
  }
}
