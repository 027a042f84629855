// Search templates: `_render/template`, `_search/template` and `_msearch/template`.
import type { Cluster } from '../cluster';
import { asUserError, illegalArgument, ObjectReader, parsingError, validationFailed } from '../common';
import { isObject, JsonObject, type Output, type OutputObject, parseJson, stringifyJson } from '../json';
import { compileTemplate } from '../mustache';
import { multiSearch } from '../search/multi-search';
import { search } from '../search/search';
import type { Parameters, RestRequest } from '../rest/request';
import { resolveScript } from './compile';
import type { Script } from './script';

interface TemplateRequest {
  readonly script: Script;
  /** `explain` and `profile`, which go into the rendered search. */
  readonly switches: readonly string[];
}

export function renderTemplate(request: RestRequest): Output {
  const { script } = readTemplateRequest(request.json(), request.parameters.string('id'));
  return { template_output: render(request.cluster, script) };
}

export function searchTemplate(request: RestRequest): Promise<OutputObject> {
  return runTemplate(request, request.parameters, readTemplateRequest(request.requiredJson()));
}

export function multiSearchTemplate(request: RestRequest): Promise<Output> {
  return multiSearch(request, (parameters, body) => {
    const template = readTemplateRequest(body);
    return () => runTemplate(request, parameters, template);
  });
}

async function runTemplate(
  { cluster, task }: RestRequest,
  parameters: Parameters,
  { script, switches }: TemplateRequest,
): Promise<OutputObject> {
  const body = render(cluster, script);
  for (const name of switches) body.set(name, true);
  return search(cluster, task, parameters, body);
}

function readTemplateRequest(body: JsonObject, idInUrl?: string): TemplateRequest {
  const reader = new ObjectReader('search_template', body);
  const key = ['inline', 'template'].find((old) => body.has(old)) ?? 'source';
  const written = reader.value(key);
  const source = isObject(written) ? stringifyJson(written) : reader.string(key);
  const id = reader.string('id') ?? idInUrl;
  const params = reader.object('params') ?? new JsonObject();
  const switches = ['explain', 'profile'].filter((name) => reader.boolean(name));
  reader.finish();
  if (source === undefined && id === undefined)
    throw validationFailed('template is missing', "template's script type is missing");
  if (id === undefined && source === '') throw validationFailed('template is missing');
  // Of `id` and `source`, the later one counts.
  const usesId = idInUrl !== undefined || [...body.keys()].findLast((name) => name === 'id' || name === key) === 'id';
  return { script: { id: usesId ? (idInUrl ?? id) : undefined, source, lang: 'mustache', params }, switches };
}

function render(cluster: Cluster, script: Script): JsonObject {
  const { lang, source } = resolveScript(cluster, script);
  if (lang !== 'mustache')
    throw illegalArgument(`the stored script [${script.id}] is written in [${lang}], not in [mustache]`);
  const text = compileTemplate(source).render(script.params);
  try {
    const body = parseJson(text);
    if (isObject(body)) return body;
  } catch (error) {
    throw asUserError(error);
  }
  throw parsingError('Expected [START_OBJECT] but the template gave another kind of value');
}
