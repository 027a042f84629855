// The `script` member of a request: a string, or an object with `source` or `id`.
import { contentParseError, illegalArgument, ObjectReader, type Task } from '../common';
import { isObject, JsonObject, type JsonValue, stringifyJson, tokenName } from '../json';

export interface Script {
  /** Exactly one of `source` and `id` is set. */
  readonly source: string | undefined;
  readonly id: string | undefined;
  readonly lang: string;
  readonly params: JsonObject;
}

/** With a `task`, deprecated spellings are warned of. */
export function parseScript(written: JsonValue, task?: Task): Script {
  if (typeof written === 'string') return inlineScript(written);
  if (!isObject(written)) throw contentParseError(`[script] Expected START_OBJECT but was: ${tokenName(written)}`);
  const reader = new ObjectReader('script', written);
  const source = readSource(reader, task);
  const id = reader.string('id') ?? reader.string('stored');
  const lang = reader.string('lang');
  const params = reader.object('params') ?? new JsonObject();
  const options = reader.object('options');
  reader.finish();
  if (source === undefined && id === undefined) {
    throw illegalArgument('must specify either [source] for an inline script or [id] for a stored script');
  }
  if (source !== undefined && id !== undefined) {
    throw contentParseError(
      '[script] failed to parse field [id]',
      undefined,
      illegalArgument('must only use one of [source, id] when specifying a script'),
    );
  }
  if (id !== undefined && lang !== undefined) throw illegalArgument('lang cannot be specified for stored scripts');
  if (options && [...options.keys()].some((key) => key !== 'content_type')) {
    throw illegalArgument(`illegal compiler options [${stringifyJson(options)}] specified`);
  }
  return { source, id, lang: lang ?? 'painless', params };
}

export function inlineScript(source: string, params = new JsonObject()): Script {
  return { source, id: undefined, lang: 'painless', params };
}

function readSource(reader: ObjectReader, task: Task | undefined): string | undefined {
  const key = reader.source.has('inline') ? 'inline' : 'source';
  if (key === 'inline') task?.warn('Deprecated field [inline] used, expected [source] instead');
  const source = reader.value(key);
  return isObject(source) ? stringifyJson(source) : reader.string(key);
}
