// Compiles a pipeline: its processors in order, each with its condition and its handling of failure.
import type { Cluster } from '../cluster';
import { asUserError, EngineError, illegalArgument, unsupported } from '../common';
import { isObject, type JsonObject, type JsonValue, objectOf, type OutputObject } from '../json';
import { compileIngestCondition, parseScript } from '../scripting';
import type { IngestDocument } from './document';
import { ProcessorOptions } from './options';
import type { Processor } from './processor';
import { PROCESSORS, REAL_CLUSTER_PROCESSORS } from './registry';

const FAILURE_KEYS = [
  'on_failure_message',
  'on_failure_processor_type',
  'on_failure_processor_tag',
  'on_failure_pipeline',
];

/** Where each failure first came up, for `_ingest.on_failure_*`. */
const origins = new WeakMap<EngineError, { options: ProcessorOptions; pipeline: string | undefined }>();

export function compilePipeline(id: string, definition: JsonObject, cluster: Cluster): Processor {
  const options = new ProcessorOptions(undefined, definition, cluster);
  options.optionalString('description');
  options.integer('version', 0);
  options.object('_meta');
  options.flag('deprecated');
  if (options.string('field_access_pattern', 'classic') !== 'classic') options.refuse('field_access_pattern');
  options.required('processors');
  const steps = compileList(options.list('processors') ?? [], cluster);
  const handled = withHandlers(steps, options, `pipeline [${id}] cannot have an empty on_failure option defined`);
  options.finish(`pipeline [${id}]`);
  return (document, run) => runAs(id, document, () => handled(document, run));
}

function runAs(id: string, document: IngestDocument, work: () => void): void {
  const { running, ingest } = document;
  if (running.includes(id))
    throw new EngineError(500, 'graph_structure_exception', `Cycle detected for pipeline: ${id}`);
  running.push(id);
  ingest.set('pipeline', id);
  try {
    work();
  } finally {
    running.pop();
    if (running.length > 0) ingest.set('pipeline', running[running.length - 1]);
    else ingest.delete('pipeline');
    if (document.ending === 'terminated') document.ending = undefined;
  }
}

function compileList(definitions: readonly JsonValue[], cluster: Cluster): Processor {
  const processors = definitions.flatMap((definition) => {
    if (!isObject(definition)) throw illegalArgument('each processor must be an object such as {"set": {...}}');
    return [...definition].map(([type, body]) => compileProcessor(type, body, cluster));
  });
  return (document, run) => {
    for (const processor of processors) if (!document.ending) processor(document, run);
  };
}

function compileProcessor(type: string, body: JsonValue, cluster: Cluster): Processor {
  const written = type === 'script' && typeof body === 'string' ? objectOf({ source: body }) : body;
  const options = new ProcessorOptions(type, isObject(written) ? written : objectOf({}), cluster);
  if (!isObject(written)) throw options.mistake(undefined, "property isn't a map");
  const factory = PROCESSORS.get(type);
  if (!factory && REAL_CLUSTER_PROCESSORS.includes(type)) throw unsupported(`the [${type}] ingest processor`);
  if (!factory) throw options.mistake(undefined, `No processor type exists with name [${type}]`);
  const label = { processor_type: type, description: options.optionalString('description'), tag: options.tag };
  const ignoresFailure = options.flag('ignore_failure');
  const condition = conditionOf(options);
  const core = options.within(undefined, () => factory(options, (inner) => compileList([inner], cluster)));
  const passed = { ...label, if: condition && { condition: condition.source, result: true } };
  const step = withHandlers(
    traced(core, options, passed, ignoresFailure),
    options,
    '[on_failure] processors list cannot be empty',
  );
  options.finish(`processor [${type}]`);
  if (!condition) return step;
  const test = blaming(options, (document) => condition.test(document.fields));
  return (document, run) => {
    if (test(document)) step(document, run);
    else run.trace?.push({ ...label, status: 'skipped', if: { condition: condition.source, result: false } });
  };
}

function conditionOf(options: ProcessorOptions): { source: string; test(fields: JsonObject): boolean } | undefined {
  const written = options.value('if');
  if (written === undefined) return undefined;
  return options.within(undefined, () => {
    const script = parseScript(written);
    return { source: script.source ?? script.id ?? '', test: compileIngestCondition(options.cluster, script) };
  });
}

function blaming<Result>(
  options: ProcessorOptions,
  work: (document: IngestDocument) => Result,
): (document: IngestDocument) => Result {
  return (document) => {
    try {
      return work(document);
    } catch (thrown) {
      const error = asUserError(thrown);
      if (!origins.has(error)) origins.set(error, { options, pipeline: document.running.at(-1) });
      throw error;
    }
  };
}

/** Applies `ignore_failure`, and notes what happened for a verbose simulation. */
function traced(core: Processor, options: ProcessorOptions, label: OutputObject, ignoresFailure: boolean): Processor {
  const isCall = options.type === 'pipeline';
  return (document, run) => {
    const note = (status: string, rest: OutputObject): unknown =>
      run.trace?.push({ processor_type: options.type, status, ...label, ...rest });
    if (isCall) note('success', {});
    try {
      blaming(options, () => core(document, options.type === 'foreach' ? { ...run, trace: undefined } : run))(document);
      if (run.trace && !isCall)
        note(
          document.ending === 'dropped' ? 'dropped' : 'success',
          document.ending === 'dropped' ? {} : { doc: document.describe() },
        );
    } catch (thrown) {
      const failure = asUserError(thrown);
      const { error } = failure.toResponse();
      if (ignoresFailure) return void note('error_ignored', { ignored_error: { error }, doc: document.describe() });
      if (origins.get(failure)?.options === options || !isCall) note('error', { error });
      throw failure;
    }
  };
}

function withHandlers(work: Processor, options: ProcessorOptions, whenEmpty: string): Processor {
  const definitions = options.list('on_failure');
  if (!definitions) return work;
  if (definitions.length === 0) throw options.mistake(undefined, whenEmpty);
  const handlers = compileList(definitions, options.cluster);
  return (document, run) => {
    try {
      work(document, run);
    } catch (thrown) {
      const error = asUserError(thrown);
      const origin = origins.get(error);
      const facts = [error.reason, origin?.options.type, origin?.options.tag, origin?.pipeline];
      FAILURE_KEYS.forEach((key, at) => document.ingest.set(key, facts[at] ?? null));
      handlers(document, run);
      for (const key of FAILURE_KEYS) document.ingest.delete(key);
    }
  };
}
