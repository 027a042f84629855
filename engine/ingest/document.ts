// A document on its way through a pipeline, whose fields are reached by dotted paths.
import { type EngineError, illegalArgument } from '../common';
import {
  asList,
  Decimal,
  deepCopy,
  deepEqual,
  isObject,
  JsonObject,
  type JsonValue,
  objectOf,
  type OutputObject,
} from '../json';

export const METADATA_KEYS = [
  '_index',
  '_version',
  '_id',
  '_routing',
  '_version_type',
  '_if_seq_no',
  '_if_primary_term',
  '_dynamic_templates',
];

type Container = JsonObject | JsonValue[];

export class IngestDocument {
  /** `_ingest`. */
  readonly ingest: JsonObject;
  /** Set by the processors that end a pipeline early. */
  ending: 'dropped' | 'rerouted' | 'terminated' | undefined;
  /** The pipelines that are running, outermost first. */
  readonly running: string[] = [];

  /** `fields` holds the source and, beside it, the metadata: what a script sees as `ctx`. */
  constructor(
    public fields: JsonObject,
    now: number,
  ) {
    this.ingest = objectOf({ timestamp: new Date(now).toISOString() });
  }

  get source(): JsonObject {
    return new JsonObject([...this.fields].filter(([key]) => !METADATA_KEYS.includes(key)));
  }

  /** What templates see. */
  get model(): JsonObject {
    return new JsonObject([...this.fields, ['_source', this.fields], ['_ingest', this.ingest]]);
  }

  metadata(key: string): string | undefined {
    const value = this.fields.get(key) ?? undefined;
    return value === undefined ? undefined : String(value);
  }

  /** Undefined where the path leads nowhere. */
  find(path: string): JsonValue | undefined {
    const [root, names] = this.locate(path);
    return names.reduce<JsonValue | undefined>((value, name) => {
      if (Array.isArray(value)) return /^\d+$/.test(name) ? value[Number(name)] : undefined;
      return isObject(value) ? value.get(name) : undefined;
    }, root);
  }

  get(path: string): JsonValue {
    const [root, names] = this.locate(path);
    return names.reduce<JsonValue>((value, name) => member(value, name, path), root);
  }

  set(path: string, value: JsonValue): void {
    const [root, names] = this.locate(path);
    const last = names[names.length - 1];
    const parent = names.slice(0, -1).reduce<JsonValue>((container, name) => {
      if (isObject(container) && !container.has(name)) container.set(name, new JsonObject());
      return member(container, name, path);
    }, root);
    if (isObject(parent)) parent.set(last, value);
    else if (Array.isArray(parent)) parent[placeIn(parent, last, path)] = value;
    else if (parent === null) throw illegalArgument(`cannot set [${last}] with null parent as part of path [${path}]`);
    else
      throw illegalArgument(
        `cannot set [${last}] with parent object of type [${javaType(parent)}] as part of path [${path}]`,
      );
  }

  /** A single value that is already there becomes a list, unless nothing is added to it. */
  append(path: string, values: readonly JsonValue[], allowsDuplicates = true): void {
    const before = this.find(path);
    const list = [...asList(before)];
    const count = list.length;
    for (const value of values) if (allowsDuplicates || !list.some((item) => deepEqual(item, value))) list.push(value);
    if (before === undefined || list.length > count) this.set(path, list);
  }

  remove(path: string): void {
    const [root, names] = this.locate(path);
    const last = names[names.length - 1];
    const parent = names.slice(0, -1).reduce<JsonValue>((value, name) => member(value, name, path), root);
    member(parent, last, path);
    if (isObject(parent)) parent.delete(last);
    else (parent as JsonValue[]).splice(Number(last), 1);
  }

  /** As `_simulate` shows it, at this moment. */
  describe(): OutputObject {
    const metadata = METADATA_KEYS.map((key) => [
      key,
      key === '_dynamic_templates' ? this.fields.get(key) : this.metadata(key),
    ]);
    return { ...Object.fromEntries(metadata), _source: deepCopy(this.source), _ingest: deepCopy(this.ingest) };
  }

  private locate(path: string): [Container, string[]] {
    if (path === '') throw illegalArgument('path cannot be null nor empty');
    const names = path
      .replace(/^_(ingest|source)\./, '')
      .replace(/\.+$/, '')
      .split('.');
    if (names.length === 1 && names[0] === '') throw illegalArgument(`path [${path}] is not valid`);
    return [path.startsWith('_ingest.') ? this.ingest : this.fields, names];
  }
}

function member(container: JsonValue, name: string, path: string): JsonValue {
  if (Array.isArray(container)) return container[placeIn(container, name, path)];
  if (!isObject(container)) {
    const kind = container === null ? 'null' : `object of type [${javaType(container)}]`;
    throw illegalArgument(`cannot resolve [${name}] from ${kind} as part of path [${path}]`);
  }
  const value = container.get(name);
  if (value === undefined) throw illegalArgument(`field [${name}] not present as part of path [${path}]`);
  return value;
}

function placeIn(list: readonly JsonValue[], name: string, path: string): number {
  if (!/^-?\d+$/.test(name)) {
    throw illegalArgument(`[${name}] is not an integer, cannot be used as an index as part of path [${path}]`);
  }
  if (Number(name) >= 0 && Number(name) < list.length) return Number(name);
  throw illegalArgument(`[${name}] is out of bounds for array with length [${list.length}] as part of path [${path}]`);
}

export function javaType(value: JsonValue): string {
  if (Array.isArray(value)) return 'java.util.ArrayList';
  if (isObject(value)) return 'java.util.HashMap';
  if (value instanceof Decimal) return 'java.lang.Double';
  if (typeof value === 'string') return 'java.lang.String';
  if (typeof value === 'boolean') return 'java.lang.Boolean';
  return typeof value === 'number' && value === (value | 0) ? 'java.lang.Integer' : 'java.lang.Long';
}

export function cannotCast(path: string, value: JsonValue, wanted: string): EngineError {
  return illegalArgument(`field [${path}] of type [${javaType(value)}] cannot be cast to [${wanted}]`);
}
