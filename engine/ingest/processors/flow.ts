// Processors that decide what runs next and where the document goes, and the one that runs a script.
import { EngineError, illegalArgument } from '../../common';
import { asList, isObject, JsonObject, type JsonValue } from '../../json';
import { compileIngestScript, parseScript } from '../../scripting';
import { cannotCast, type IngestDocument } from '../document';
import type { ProcessorOptions } from '../options';
import { inputOf, type ProcessorFactory } from '../processor';

export const drop: ProcessorFactory = () => (document) => void (document.ending = 'dropped');
export const terminate: ProcessorFactory = () => (document) => void (document.ending = 'terminated');

export const fail: ProcessorFactory = (options) => {
  const message = options.template('message');
  return (document) => {
    throw new EngineError(500, 'fail_processor_exception', message(document));
  };
};

export const pipeline: ProcessorFactory = (options) => {
  const name = options.template('name');
  const ignoresMissing = options.flag('ignore_missing_pipeline');
  return (document, run) => {
    if (run.callPipeline(name(document), document) || ignoresMissing) return;
    throw illegalArgument(`Pipeline processor configured for non-existent pipeline [${name(document)}]`);
  };
};

export const script: ProcessorFactory = (options) => {
  const members = ['source', 'id', 'lang', 'params', 'inline'].flatMap((key) => {
    const value = options.value(key);
    return value === undefined ? [] : [[key, value] as const];
  });
  const run = compileIngestScript(options.cluster, parseScript(new JsonObject(members)));
  return (document) => void (document.fields = run(document.fields));
};

export const forEach: ProcessorFactory = (options, compileInner) => {
  const field = options.string('field');
  const input = inputOf(options, 'cannot loop over its elements.');
  options.required('processor');
  const definition = options.object('processor');
  if (definition?.size !== 1) throw options.mistake('processor', 'Must specify exactly one processor type');
  const inner = compileInner(definition);
  return (document, run) => {
    const items = input(document);
    if (items === undefined) return;
    if (!Array.isArray(items) && !isObject(items)) throw cannotCast(field, items, 'java.util.List');
    const visit = (members: Record<string, JsonValue>): JsonValue[] =>
      withIngestValues(document, members, () => inner(document, run));
    if (Array.isArray(items))
      return document.set(
        field,
        [...items].map((item) => visit({ _value: item })[0]),
      );
    const entries = [...items].map(([key, value]) => visit({ _key: key, _value: value }));
    document.set(field, new JsonObject(entries.filter(([key]) => key).map(([key, value]) => [String(key), value])));
  };
};

/** Gives the values as `work` left them, and puts back those of a loop around this one. */
function withIngestValues(
  { ingest }: IngestDocument,
  members: Record<string, JsonValue>,
  work: () => void,
): JsonValue[] {
  const keys = Object.keys(members);
  const before = keys.map((key) => ingest.get(key) ?? null);
  for (const key of keys) ingest.set(key, members[key]);
  try {
    work();
    return keys.map((key) => ingest.get(key) ?? null);
  } finally {
    keys.forEach((key, at) => ingest.set(key, before[at]));
  }
}

const STREAM_PARTS = ['type', 'dataset', 'namespace'];

export const reroute: ProcessorFactory = (options) => {
  const destination = options.optionalString('destination');
  if (destination !== undefined && STREAM_PARTS.some((part) => options.source.has(part))) {
    throw options.mistake('destination', 'can only be set if type, dataset, and namespace are not set');
  }
  const choosers = STREAM_PARTS.map((part) => partChooser(options, part));
  return (document) => {
    document.set('_index', destination ?? streamFor(document, choosers));
    document.ending = 'rerouted';
  };
};

/** The first of the option's values that is a fixed text, or a reference to a field that the document has. */
function partChooser(options: ProcessorOptions, part: string): (document: IngestDocument) => string | undefined {
  const written = asList(options.value(part) ?? `{{data_stream.${part}}}`).map(String);
  const clean = (text: string): string =>
    text
      .toLowerCase()
      .replace(part === 'namespace' ? /[\\/*?"<>| ,#:]/g : /[\\/*?"<>| ,#:-]/g, '_')
      .slice(0, 100);
  const pathIn = (text: string): string | undefined => /^\{\{\{?\s*(.*?)\s*\}?\}\}$/.exec(text)?.[1];
  const illegal = written.find((text) => pathIn(text) === undefined && clean(text) !== text);
  if (illegal !== undefined) throw options.mistake(part, `'${illegal}' contains disallowed characters`);
  return (document) =>
    written
      .map((text) =>
        pathIn(text) === undefined
          ? text
          : (document.find(pathIn(text) ?? '') ?? document.fields.get(pathIn(text) ?? '')),
      )
      .filter((value) => typeof value === 'string')
      .map(clean)[0];
}

function streamFor(
  document: IngestDocument,
  choosers: readonly ((document: IngestDocument) => string | undefined)[],
): string {
  const current = document.metadata('_index') ?? '';
  const parts = /^([^-]+)-([^-]+)-(.+)$/.exec(current)?.slice(1);
  if (!parts)
    throw illegalArgument(
      `invalid data stream name: [${current}]; must follow naming scheme <type>-<dataset>-<namespace>`,
    );
  const chosen = parts.map((part, at) => choosers[at](document) ?? part);
  const write = (path: string, value: string): unknown =>
    document.fields.has(path) ? document.fields.set(path, value) : document.set(path, value);
  STREAM_PARTS.forEach((part, at) => write(`data_stream.${part}`, chosen[at]));
  if (document.fields.has('event.dataset') || document.find('event.dataset') !== undefined)
    write('event.dataset', chosen[1]);
  return chosen.join('-');
}
