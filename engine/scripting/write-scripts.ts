// Scripts that change a document: in an update, a reindex and an ingest pipeline.
import type { Cluster } from '../cluster';
import { illegalArgument } from '../common';
import { isObject, type JsonObject, type JsonValue } from '../json';
import { numberAs } from '../painless/api/numbers';
import { unsupportedOperation } from '../painless/errors';
import { fromJson, mapFromJson, toJson } from '../painless/values/json';
import { ArrayList, ListView } from '../painless/values/lists';
import { Entry, HashMap, JavaMap } from '../painless/values/maps';
import { classNameOf, isJavaNumber, type Long, longValue, textOf, type Value } from '../painless/values/value';
import { instantiate } from './compile';
import type { ContextName } from './contexts';
import { Host } from './hosts';
import type { Script } from './script';

export type WriteContext = 'update' | 'update_by_query' | 'reindex';

export interface ScriptedDocument {
  readonly op: 'index' | 'create' | 'noop' | 'delete';
  readonly index: string;
  readonly id: string | undefined;
  readonly routing: string | undefined;
  readonly version: Long | undefined;
  readonly source: JsonObject;
}

const OPERATIONS = ['delete', 'index', 'noop'];

export function compileWriteScript(
  cluster: Cluster,
  script: Script,
  context: WriteContext,
): (document: ScriptedDocument) => ScriptedDocument {
  const run = onContext(cluster, script, context);
  return (document) => {
    const ctx = new WriteMap(document, context, cluster.now());
    run(ctx, () => ctx.get('_source') as JavaMap);
    return ctx.result();
  };
}

/** `ctx` holds the source and, beside it, `_index` and the other metadata. The result is a new object. */
export function compileIngestScript(cluster: Cluster, script: Script): (ctx: JsonObject) => JsonObject {
  const run = onContext(cluster, script, 'ingest');
  return (document) => {
    const ctx = mapFromJson(document, 'LinkedHashMap');
    run(ctx, () => ctx);
    return toJson(ctx) as JsonObject;
  };
}

export function compileIngestCondition(cluster: Cluster, script: Script): (ctx: JsonObject) => boolean {
  const run = onContext(cluster, script, 'processor_conditional');
  return (document) => {
    const ctx = new FrozenDocument(document);
    return run(ctx, () => ctx) === true;
  };
}

function onContext(
  cluster: Cluster,
  script: Script,
  context: ContextName,
): (ctx: JavaMap, source: () => JavaMap) => unknown {
  const host = new Host(cluster);
  const instance = instantiate(cluster, script, context, {}, host);
  const setContext = instance.setter('ctx');
  return (ctx, source) => {
    host.written = { ctx, source };
    setContext(ctx);
    return instance.run();
  };
}

/** The `ctx` of an update or a reindex, which takes no keys but its own. */
class WriteMap extends JavaMap {
  readonly className = 'Map';
  private readonly members = new HashMap('LinkedHashMap');

  constructor(
    private readonly document: ScriptedDocument,
    private readonly context: WriteContext,
    now: number,
  ) {
    super();
    const { op, index, id = null, routing = null, version, source } = document;
    const members = {
      op,
      _index: index,
      _id: id,
      _routing: routing,
      _version: version === undefined ? null : longValue(version),
    };
    for (const [name, value] of Object.entries(members)) this.members.put(name, value);
    this.members.put('_now', longValue(now));
    this.members.put('_source', mapFromJson(source, 'LinkedHashMap'));
  }

  get(name: Value): Value {
    return this.members.get(name);
  }

  has(name: Value): boolean {
    return this.members.has(name);
  }

  entries(): Entry[] {
    return this.members.entries().map(({ name, value }) => new Entry(name, value, 'AbstractMap.SimpleImmutableEntry'));
  }

  override put(name: Value, value: Value): Value {
    if (!this.has(name))
      throw illegalArgument(`Cannot put key [${textOf(name)}] with value [${textOf(value)}] into ctx`);
    this.check(textOf(name), value);
    return this.members.put(name, value);
  }

  override remove(name: Value): Value {
    if (!this.has(name)) throw illegalArgument(`Cannot remove key ${textOf(name)} from ctx`);
    return this.put(name, null);
  }

  result(): ScriptedDocument {
    const [op, version] = [textOf(this.get('op')), this.get('_version')];
    const text = (name: string): string | undefined => (this.get(name) as string | null) ?? undefined;
    // An update takes any operation that it does not know, such as the old `none`, for `noop`.
    const known = this.document.op === 'create' ? ['create'] : OPERATIONS;
    return {
      op: known.includes(op) ? (op as ScriptedDocument['op']) : 'noop',
      index: textOf(this.get('_index')),
      id: text('_id'),
      routing: text('_routing'),
      version: version === null ? undefined : numberAs(version, 'long'),
      source: toJson(this.get('_source')) as JsonObject,
    };
  }

  private check(name: string, value: Value): void {
    if (name === '_source') {
      if (!(value instanceof JavaMap))
        throw illegalArgument(`Expected source to be a Map, instead was [${textOf(value)}]`);
      return;
    }
    if (name === '_now' || (name !== 'op' && this.context !== 'reindex'))
      throw illegalArgument(`${name} cannot be updated`);
    if (value === null && name === '_index') throw illegalArgument(`${name} cannot be null`);
    if (value !== null && !(name === '_version' ? isJavaNumber(value) : typeof value === 'string')) {
      const wanted = name === '_version' ? 'Number' : 'String';
      throw illegalArgument(
        `${name} [${textOf(value)}] is wrong type, ` +
          `expected assignable to [java.lang.${wanted}], not [${classNameOf(value)}]`,
      );
    }
    if (name === 'op' && this.context !== 'update' && !OPERATIONS.includes(textOf(value))) {
      throw illegalArgument(`[op] must be one of ${OPERATIONS.join(', ')}, not [${textOf(value)}]`);
    }
  }
}

/** The `ctx` of a condition. It converts only what the script looks at. */
class FrozenDocument extends JavaMap {
  readonly className = 'Map';

  constructor(private readonly json: JsonObject) {
    super();
  }

  get(name: Value): Value {
    return frozen(this.json.get(name as string) ?? null);
  }

  has(name: Value): boolean {
    return this.json.has(name as string);
  }

  entries(): Entry[] {
    return [...this.json].map(([name, value]) => new Entry(name, frozen(value), 'AbstractMap.SimpleImmutableEntry'));
  }

  override put(): never {
    throw unsupportedOperation('Mutating ingest documents in conditionals is not supported');
  }

  override remove(): never {
    return this.put();
  }
}

function frozen(json: JsonValue): Value {
  if (Array.isArray(json)) return new ListView(new ArrayList(json.map(frozen)));
  return isObject(json) ? new FrozenDocument(json) : fromJson(json);
}
