// `_scripts/painless/_execute`: tries a script out, alone or on one document that is not stored.
import { resolveIndices, SEARCH_DEFAULTS } from '../cluster';
import { illegalArgument, ObjectReader, validationFailed } from '../common';
import { double, JsonObject, type JsonValue, type Output, stringifyJson } from '../json';
import type { Value } from '../painless/values/value';
import { bindQuery, createParseContext } from '../queries';
import { scoreAt } from '../queries/query';
import type { RestRequest } from '../rest/request';
import { contextOfShard, type ShardContext } from '../search/shard-context';
import { Shard } from '../store';
import { dateFormat, DEFAULT_DATE_PATTERN } from '../time';
import { instantiate } from './compile';
import { isContextName } from './contexts';
import { compileEmitter, type Emitted, type EmittedType, membersOf } from './emitters';
import { ShardHost } from './hosts';
import { textOfResult } from './results';
import { parseScript, type Script } from './script';
import { compileSearchScript } from './search-scripts';

export async function executeScript(request: RestRequest): Promise<Output> {
  const reader = new ObjectReader('painless_execute_request', request.requiredJson());
  const written = reader.value('script');
  const [context = 'painless_test', setup] = [reader.string('context'), reader.object('context_setup')];
  reader.finish();
  if (written === undefined) throw illegalArgument('Required [script]');
  const script = reader.within('script', () => parseScript(written, request.task));
  if (script.id !== undefined) throw validationFailed('only inline scripts are supported');
  if (context === 'painless_test')
    return { result: textOfResult(instantiate(request.cluster, script, context).run() as Value) };
  if (!isContextName(context) || !/^(filter|score|.*_field)$/.test(context)) {
    throw illegalArgument(`unsupported script context name [${context}]`);
  }
  const { shard, query } = prepare(request, context, setup);
  const [doc] = shard.reader.rootDocs();
  if (context === 'filter') return { result: compileSearchScript(shard.cluster, script, context).bind(shard)(doc) };
  if (context === 'score') return { result: double(await scoreOf(shard, doc, script, query)) };
  return { result: emittedBy(shard, doc, script, context.replace('_field', '') as EmittedType) };
}

/** A shard of its own with the one document, mapped as the index would map it. */
function prepare(
  { cluster, task }: RestRequest,
  context: string,
  setup = new JsonObject(),
): { shard: ShardContext; query?: JsonValue } {
  const reader = new ObjectReader('execute_script_context', setup);
  const [name, source, query] = [reader.string('index'), reader.object('document'), reader.value('query')];
  reader.finish();
  if (name === undefined || !source) {
    const lacking = [name === undefined ? 'index' : [], source ? [] : 'document'].flat();
    throw validationFailed(...lacking.map((part) => `${part} is a required parameter for current context`));
  }
  const [index, second] = resolveIndices(cluster, name, SEARCH_DEFAULTS).map((resolved) => resolved.index);
  if (!index || second) throw illegalArgument(`[${name}] does not resolve to a single index, which [${context}] needs`);
  const [shard, { mapping }] = [new Shard(0), index];
  const address = { id: '_id', routing: undefined };
  const stored = { ...address, version: 1, sequenceNumber: 0, source: stringifyJson(source), mapping };
  shard.put(stored, mapping.parse({ ...address, source }).content);
  return { shard: contextOfShard(cluster, index, shard, task), query };
}

async function scoreOf(
  shard: ShardContext,
  doc: number,
  script: Script,
  query: JsonValue | undefined,
): Promise<number> {
  const run = compileSearchScript(shard.cluster, script, 'score').bind(shard);
  if (query === undefined) return run(doc);
  const bound = await bindQuery(createParseContext(shard.cluster, shard.task).parseQuery(query), shard);
  const matches = await bound.match(Int32Array.of(doc), true);
  if (matches.docs.length === 0) throw illegalArgument('The provided query did not match the sample document');
  return run(doc, scoreAt(matches, 0));
}

function emittedBy(shard: ShardContext, doc: number, script: Script, type: EmittedType): Output {
  const emitted: Emitted[] = [];
  compileEmitter(`${type}_field`, type, script)(Object.assign(new ShardHost(shard), { doc }))(emitted);
  if (type === 'composite')
    return new Map([...membersOf(emitted)].map(([name, values]) => [`composite_field.${name}`, values]));
  return emitted.map((value) => {
    if (type === 'date') return dateFormat(DEFAULT_DATE_PATTERN).format({ millis: Number(value), nanos: 0 });
    return type === 'geo_point'
      ? { coordinates: value, type: 'Point' }
      : type === 'double'
        ? double(Number(value))
        : value;
  });
}
