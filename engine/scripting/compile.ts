// From the `script` of a request to something that runs.
import type { Cluster } from '../cluster';
import { illegalArgument, resourceNotFound, unsupported } from '../common';
import { CompiledScript, type ScriptInstance } from '../painless/script';
import type { Slot } from '../painless/types';
import { mapFromJson } from '../painless/values/json';
import { ReadOnlyMap } from '../painless/values/maps';
import { type ContextName, shapeOf } from './contexts';
import { type DocumentHost, DocumentParams, Host } from './hosts';
import type { Script } from './script';

export const STORED_SCRIPTS = 'scripts';
export const LONGEST_SCRIPT = 65_535;
const CACHE_SIZE = 300;
const cache = new Map<string, CompiledScript>();

/** Without a cluster, as in a mapping, the script must be inline. */
export function compileScript(cluster: Cluster | undefined, script: Script, context: ContextName): CompiledScript {
  const { lang, source } = resolveScript(cluster, script);
  if (lang === 'mustache') throw illegalArgument(`mustache engine does not know how to handle context [${context}]`);
  if (lang === 'expression') throw unsupported('scripts in the [expression] language');
  if (lang !== 'painless') throw illegalArgument(`script_lang not supported [${lang}]`);
  const key = JSON.stringify([context, script.id, source]);
  const compiled = cache.get(key) ?? compileSource(source, context, script.id);
  if (cache.size >= CACHE_SIZE) cache.clear();
  cache.set(key, compiled);
  return compiled;
}

export function resolveScript(
  cluster: Cluster | undefined,
  { id, lang, source }: Script,
): { lang: string; source: string } {
  if (id === undefined) return { lang, source: source ?? '' };
  const stored = cluster?.collection(STORED_SCRIPTS).get(id);
  if (!stored) throw resourceNotFound(`unable to find script [${id}] in cluster state`);
  return { lang: String(stored.get('lang')), source: String(stored.get('source')) };
}

/** For a context without documents to read. */
export function instantiate(
  cluster: Cluster,
  script: Script,
  context: ContextName,
  variables: Readonly<Record<string, Slot>> = {},
  host = new Host(cluster),
): ScriptInstance {
  const params = new ReadOnlyMap(mapFromJson(script.params));
  return compileScript(cluster, script, context).instantiate(host, { params, ...variables });
}

export function instantiateOnDocuments(
  compiled: CompiledScript,
  { params }: Pick<Script, 'params'>,
  host: DocumentHost,
  variables: Readonly<Record<string, Slot>> = {},
): ScriptInstance {
  return compiled.instantiate(host, { params: new DocumentParams(params, host), doc: host.docValues, ...variables });
}

function compileSource(source: string, context: ContextName, id: string | undefined): CompiledScript {
  const size = Buffer.byteLength(source);
  if (size <= LONGEST_SCRIPT) return new CompiledScript(source, shapeOf(context), id);
  throw illegalArgument(`exceeded max allowed inline script size in bytes [${LONGEST_SCRIPT}] with size [${size}]`);
}
