import { distance } from 'fastest-levenshtein';
import {
  asList,
  isObject,
  isScalar,
  type JsonObject,
  type JsonScalar,
  type JsonValue,
  positionOf,
  tokenName,
} from '../json';
import { contentParseError, type EngineError, parsingError, unsupported, wrapErrors } from './errors';
import { toBoolean, toDouble, toInteger } from './scalars';

/** Elasticsearch words these mistakes differently in different parts of a request. */
export interface ReaderErrors {
  unknownKey(reader: ObjectReader, key: string): EngineError;
  wrongType(reader: ObjectReader, key: string): EngineError;
  badValue(reader: ObjectReader, key: string, cause: EngineError): EngineError;
}

/** The usual wording: "[1:20] [bool] unknown field [mustt] did you mean [must]?". */
export const DECLARED_ERRORS: ReaderErrors = {
  unknownKey: ({ name, source, knownKeys }, key) =>
    contentParseError(`[${name}] unknown field [${key}]${didYouMean(key, knownKeys)}`, positionOf(source, key, 'key')),
  wrongType: ({ name, source }, key) =>
    contentParseError(
      `[${name}] ${key} doesn't support values of type: ${tokenName(source.get(key))}`,
      positionOf(source, key),
    ),
  badValue: ({ name, source }, key, cause) =>
    contentParseError(`[${name}] failed to parse field [${key}]`, positionOf(source, key), cause),
};

/** The wording of the older parsers: "[match] query does not support [x]". */
export function parsingErrors(reason: (reader: ObjectReader, key: string) => string): ReaderErrors {
  const mistake = (reader: ObjectReader, key: string): EngineError =>
    parsingError(reason(reader, key), positionOf(reader.source, key));
  return { unknownKey: mistake, wrongType: mistake, badValue: (_reader, _key, cause) => cause };
}

/** Reads the members of a request object and remembers which, so that `finish` lets none be silently ignored. */
export class ObjectReader {
  readonly knownKeys = new Set<string>();

  constructor(
    readonly name: string,
    readonly source: JsonObject,
    private readonly errors: ReaderErrors = DECLARED_ERRORS,
  ) {}

  value(key: string): JsonValue | undefined {
    this.knownKeys.add(key);
    return this.source.get(key);
  }

  scalar(key: string): JsonScalar | undefined {
    return this.typed(key, isScalar);
  }

  string(key: string): string | undefined {
    return this.converted(key, String);
  }

  integer(key: string): number | undefined {
    return this.converted(key, toInteger);
  }

  number(key: string): number | undefined {
    return this.converted(key, toDouble);
  }

  boolean(key: string): boolean | undefined {
    return this.converted(key, toBoolean);
  }

  object(key: string): JsonObject | undefined {
    return this.typed(key, isObject);
  }

  array(key: string): JsonValue[] | undefined {
    return this.typed(key, Array.isArray);
  }

  /** One string or a list of them. */
  strings(key: string): string[] | undefined {
    return this.list(key, isScalar)?.map(String);
  }

  /** One object or a list of them. */
  objects(key: string): JsonObject[] | undefined {
    return this.list(key, isObject);
  }

  /** Reads a scalar through `convert`, whose errors get this object's wording. */
  converted<Result>(key: string, convert: (value: JsonScalar) => Result): Result | undefined {
    const value = this.scalar(key);
    return value === undefined ? undefined : this.within(key, () => convert(value));
  }

  /** Runs the parser of a member, whose errors get this object's wording. */
  within<Result>(key: string, parse: () => Result): Result {
    return wrapErrors(parse, (cause) => this.errors.badValue(this, key, cause));
  }

  /** For options that only tune speed or memory, and so cannot change the answer. */
  accept(...keys: string[]): void {
    for (const key of keys) this.knownKeys.add(key);
  }

  /** For options that are valid in Elasticsearch and not implemented here. */
  refuse(...keys: string[]): void {
    const used = keys.find((key) => this.source.has(key));
    if (used !== undefined) throw unsupported(`[${used}] in [${this.name}]`);
  }

  /** Fails on the first member that nothing has read. */
  finish(): void {
    for (const key of this.source.keys()) if (!this.knownKeys.has(key)) throw this.errors.unknownKey(this, key);
  }

  private typed<Type extends JsonValue>(key: string, fits: (value: unknown) => value is Type): Type | undefined {
    const value = this.value(key);
    if (value === undefined || fits(value)) return value;
    throw this.errors.wrongType(this, key);
  }

  private list<Type extends JsonValue>(key: string, fits: (value: unknown) => value is Type): Type[] | undefined {
    const value = this.value(key);
    if (value === undefined) return undefined;
    const items = asList(value);
    if (items.every(fits)) return items;
    throw this.errors.wrongType(this, key);
  }
}

/** The candidates that are more than half like `word`, best first. */
export function similarWords(word: string, candidates: Iterable<string>): string[] {
  return [...candidates]
    .map((candidate) => ({
      candidate,
      likeness: 1 - distance(word, candidate) / Math.max(word.length, candidate.length),
    }))
    .filter(({ likeness }) => likeness > 0.5)
    .sort((left, right) => right.likeness - left.likeness || (left.candidate < right.candidate ? -1 : 1))
    .map(({ candidate }) => candidate);
}

export function didYouMean(word: string, candidates: Iterable<string>): string {
  const similar = similarWords(word, candidates);
  if (similar.length === 0) return '';
  return ` did you mean ${similar.length > 1 ? 'any of ' : ''}[${similar.join(', ')}]?`;
}
