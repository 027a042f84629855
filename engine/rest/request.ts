import type { Cluster, ResolveOptions } from '../cluster';
import { badRequest, illegalArgument, parseDuration, splitCommas, type Task, toBoolean } from '../common';
import { isObject, JsonObject, parseJson } from '../json';

/** The URL parameters that `resolveOptions` reads, for an endpoint's row. */
export const RESOLVE_PARAMETERS = ['ignore_unavailable', 'allow_no_indices', 'expand_wildcards', 'ignore_throttled'];

/** The placeholders of the path and the parameters of the query, in one name space as in Elasticsearch. */
export class Parameters {
  constructor(readonly values: ReadonlyMap<string, string>) {}

  has(name: string): boolean {
    return this.values.has(name);
  }

  string(name: string): string | undefined {
    return this.values.get(name);
  }

  /** For a placeholder that every URL of the endpoint has. */
  required(name: string): string {
    const value = this.values.get(name);
    if (value === undefined) throw illegalArgument(`[${name}] is missing`);
    return value;
  }

  /** A parameter without a value is true. */
  boolean(name: string): boolean | undefined {
    const value = this.values.get(name);
    return value === undefined ? undefined : value === '' || toBoolean(value);
  }

  integer(name: string): number | undefined {
    const value = this.values.get(name);
    if (value === undefined) return undefined;
    if (!/^[-+]?\d+$/.test(value))
      throw illegalArgument(`Failed to parse int parameter [${name}] with value [${value}]`);
    return Number(value);
  }

  list(name: string): string[] | undefined {
    return this.values.has(name) ? splitCommas(this.values.get(name)) : undefined;
  }

  /** In milliseconds. */
  duration(name: string): number | undefined {
    const value = this.values.get(name);
    return value === undefined ? undefined : parseDuration(value, name);
  }

  resolveOptions(defaults: ResolveOptions): ResolveOptions {
    return {
      ...defaults,
      ignoreUnavailable: this.boolean('ignore_unavailable') ?? defaults.ignoreUnavailable,
      allowNoIndices: this.boolean('allow_no_indices') ?? defaults.allowNoIndices,
      expand: this.list('expand_wildcards')?.flatMap(expandWildcardState) ?? defaults.expand,
    };
  }
}

export class RestRequest {
  constructor(
    readonly cluster: Cluster,
    readonly task: Task,
    readonly method: string,
    readonly parameters: Parameters,
    /** Empty when there is none. */
    readonly body: string,
  ) {}

  /** An empty object when there is no body. */
  json(): JsonObject {
    return this.body.trim() === '' ? new JsonObject() : parseObject(this.body);
  }

  requiredJson(): JsonObject {
    return parseObject(this.requiredBody());
  }

  requiredBody(): string {
    if (this.body.trim() === '') throw badRequest('parse_exception', 'request body is required');
    return this.body;
  }
}

export function parseObject(text: string): JsonObject {
  const value = parseJson(text);
  if (!isObject(value))
    throw badRequest('parsing_exception', 'Expected [START_OBJECT] but found another kind of value');
  return value;
}

function expandWildcardState(state: string): string[] {
  if (state === 'all') return ['open', 'closed', 'hidden'];
  if (state === 'none') return [];
  if (['open', 'closed', 'hidden'].includes(state)) return [state];
  throw illegalArgument(`No valid expand wildcard value [${state}]`);
}
