// The parameters of field definitions: how each is checked, its default, and whether an update may change it.
import { badRequest, type EngineError, illegalArgument, toBoolean, toDouble, toInteger, unsupported } from '../common';
import {
  asList,
  double,
  isObject,
  isScalar,
  javaString,
  type JsonObject,
  type JsonScalar,
  type JsonValue,
  objectOf,
} from '../json';
import { parseScript } from '../scripting/script';
import type { Field, FieldOptions } from './field';

export interface ParameterSite {
  readonly field: string;
  readonly parameter: string;
}

export interface Parameter {
  /** Gives the value as `GET _mapping` shows it. */
  parse(value: JsonValue, site: ParameterSite): JsonValue;
  /** A value equal to this is left out of the definition. */
  readonly default?: JsonValue;
  /** How a conflict names the value of an absent parameter that has no such default. */
  readonly implied?: string;
  readonly updatable?: boolean | ((from: JsonValue | undefined, to: JsonValue | undefined) => boolean);
  readonly takesNull?: boolean;
  /** A default that `GET _mapping` spells out. */
  readonly shownWhenAbsent?: JsonValue;
}

export interface FieldType {
  /** In the order that `GET _mapping` shows them. Every type also takes `meta`, `fields` and `copy_to`. */
  readonly parameters: Readonly<Record<string, Parameter>>;
  /** Adds the defaults that depend on other parameters. */
  complete?(definition: JsonObject): void;
  create(options: FieldOptions): Field;
}

export function mapperParsing(reason: string, causedBy?: EngineError): EngineError {
  return badRequest('mapper_parsing_exception', reason, causedBy);
}

export function flag(byDefault?: boolean, updatable: Parameter['updatable'] = false): Parameter {
  return { parse: (value) => toBoolean(scalarOf(value)), default: byDefault, updatable };
}

export function integer(byDefault?: number, updatable = false): Parameter {
  return { parse: (value) => toInteger(scalarOf(value)), default: byDefault, updatable };
}

export function fraction(): Parameter {
  return { parse: (value) => double(toDouble(scalarOf(value))) };
}

export function text(options: Omit<Parameter, 'parse'> = {}): Parameter {
  return { parse: javaString, ...options };
}

export function oneOf(choices: readonly string[], byDefault?: string): Parameter {
  return {
    default: byDefault,
    parse: (value, { parameter }) => {
      if (typeof value === 'string' && choices.includes(value)) return value;
      const accepted = `accepted values are [${choices.join(', ')}]`;
      throw mapperParsing(`Unknown value [${javaString(value)}] for field [${parameter}] - ${accepted}`);
    },
  };
}

/** Valid in Elasticsearch, and would change answers. */
export const REFUSED: Parameter = {
  parse: (_value, { parameter }) => {
    throw unsupported(`the mapping parameter [${parameter}]`);
  },
};

export const ANY_VALUE: Parameter = { parse: (value) => value, takesNull: true };
export const INDEX = flag(true);
export const DOC_VALUES = flag(true);
export const STORE = flag(false);
export const IGNORE_MALFORMED = flag(undefined, true);
export const COERCE = flag(undefined, true);
export const EAGER_GLOBAL_ORDINALS = flag(false, true);
export const TIME_SERIES_DIMENSION = flag(false);

export const IGNORE_ABOVE: Parameter = {
  updatable: true,
  default: 2 ** 31 - 1,
  parse: (value) => {
    const limit = toInteger(scalarOf(value));
    if (limit < 0) throw illegalArgument(`[ignore_above] must be positive, got [${limit}]`);
    return limit;
  },
};

export const SIMILARITY: Parameter = {
  takesNull: true,
  parse: (value, { field }) => {
    if (value === 'BM25' || value === 'boolean') return value;
    throw mapperParsing(`Unknown Similarity type [${javaString(value)}] for field [${field}]`);
  },
};

export const META: Parameter = {
  updatable: true,
  parse: (value, { field }) => {
    if (!isObject(value))
      throw mapperParsing(`[meta] must be an object, got [${javaString(value)}] for field [${field}]`);
    if (value.size > 5)
      throw mapperParsing(`[meta] can't have more than 5 entries, but got ${value.size} on field [${field}]`);
    for (const entry of value.values()) {
      if (typeof entry === 'string') continue;
      throw mapperParsing(`[meta] values can only be strings, but got [${javaString(entry)}] for field [${field}]`);
    }
    return value;
  },
};

export const COPY_TO: Parameter = { updatable: true, default: [], parse: (value) => asList(value).map(javaString) };

/** Norms can be switched off later, but not on. */
export function norms(byDefault: boolean): Parameter {
  return flag(byDefault, (_from, to) => (to ?? byDefault) === false);
}

export function scalarOf(value: JsonValue): JsonScalar {
  return isScalar(value) ? value : javaString(value);
}

export const SCRIPT: Parameter = {
  parse: (value, { field }) => {
    const { id, source, lang, params } = parseScript(value);
    if (id !== undefined) throw illegalArgument(`stored scripts are not supported for runtime field [${field}]`);
    return objectOf({ source, lang, params: params.size > 0 ? params : undefined });
  },
};

/** For fields whose value is computed at index time. */
export const SCRIPT_PARAMETERS = { script: SCRIPT, on_script_error: oneOf(['fail', 'continue'], 'fail') };
