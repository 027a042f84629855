// `_scripts/ID`. Like Elasticsearch, it compiles a script only when the URL names a context.
import { badRequest, illegalArgument, ObjectReader, parsingError, resourceNotFound, validationFailed } from '../common';
import { isObject, type JsonObject, objectOf, type Output, positionOf, stringifyJson, tokenName } from '../json';
import { compileTemplate } from '../mustache';
import { ACKNOWLEDGED, Reply } from '../rest/endpoint';
import type { RestRequest } from '../rest/request';
import { compileScript, LONGEST_SCRIPT, STORED_SCRIPTS } from './compile';
import { isContextName } from './contexts';
import { inlineScript } from './script';

const LANGUAGES = ['painless', 'mustache', 'expression'];

export function putScript(request: RestRequest): Output {
  const { cluster, parameters } = request;
  const [id, context] = [parameters.required('id'), parameters.string('context')];
  const script = readStoredScript(request.requiredJson());
  const [lang, source] = [String(script.get('lang')), String(script.get('source'))];
  if (id.includes('#')) throw validationFailed("id cannot contain '#' for stored script");
  if (!LANGUAGES.includes(lang)) throw illegalArgument(`unable to put stored script with unsupported lang [${lang}]`);
  const size = Buffer.byteLength(source);
  if (size > LONGEST_SCRIPT) {
    throw illegalArgument(
      `exceeded max allowed stored script size in bytes [${LONGEST_SCRIPT}] with size [${size}] for script [${id}]`,
    );
  }
  if (context === 'template' && lang === 'mustache') compileTemplate(source);
  else if (context !== undefined) {
    if (!isContextName(context)) throw illegalArgument(`Unknown context [${context}]`);
    compileScript(cluster, { ...inlineScript(source), lang }, context);
  }
  cluster.collection(STORED_SCRIPTS).set(id, script);
  return ACKNOWLEDGED;
}

export function getScript({ cluster, parameters }: RestRequest): Reply {
  const _id = parameters.required('id');
  const script = cluster.collection(STORED_SCRIPTS).get(_id);
  return new Reply(script ? 200 : 404, { _id, found: script !== undefined, script });
}

export function deleteScript({ cluster, parameters }: RestRequest): Output {
  const [id, scripts] = [parameters.required('id'), cluster.collection(STORED_SCRIPTS)];
  if (!scripts.get(id)) throw resourceNotFound(`stored script [${id}] does not exist and cannot be deleted`);
  scripts.delete(id);
  return ACKNOWLEDGED;
}

function readStoredScript(body: JsonObject): JsonObject {
  const [key] = body.keys();
  if (key === undefined) throw badRequest('parsing_exception', 'unexpected token [END_OBJECT, expected [script]');
  if (key !== 'script')
    throw parsingError(`unexpected field [${key}], expected [script]`, positionOf(body, key, 'key'));
  const written = body.get(key);
  if (!isObject(written)) {
    throw parsingError(`unexpected token [${tokenName(written)}], expected [{, <source>]`, positionOf(body, key));
  }
  const [lang, given] = [written.get('lang'), written.get('source') ?? written.get('code')];
  const source = isObject(given) ? stringifyJson(given) : given;
  const options = isObject(given)
    ? objectOf({ content_type: 'application/json;charset=utf-8' })
    : written.get('options');
  // Elasticsearch passes over any other member, such as `params`.
  new ObjectReader('stored script source', written).string('lang');
  if (lang === undefined) throw illegalArgument('must specify lang for stored script');
  if (typeof source !== 'string') throw illegalArgument('must specify source for stored script');
  if (source === '' && lang !== 'mustache') throw illegalArgument('source cannot be empty');
  return objectOf({ lang, source, options: isObject(options) && options.size > 0 ? options : undefined });
}
