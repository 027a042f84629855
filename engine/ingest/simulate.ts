import { asUserError, illegalArgument } from '../common';
import { deepCopy, isObject, JsonObject, type JsonValue, objectOf, type Output, type OutputObject } from '../json';
import type { RestRequest } from '../rest/request';
import { ANY_VERSION } from './before-write';
import { IngestDocument } from './document';
import { ProcessorOptions } from './options';
import { compilePipeline } from './pipeline';
import type { Processor } from './processor';
import { Pipelines } from './store';

export async function simulate(request: RestRequest): Promise<Output> {
  const { cluster, parameters, task } = request;
  const options = new ProcessorOptions(undefined, request.requiredJson(), cluster);
  const pipeline = pipelineOf(parameters.string('id'), options);
  options.required('docs');
  const documents = (options.list('docs') ?? []).map((written) => toDocument(written, options));
  if (documents.length === 0) throw illegalArgument('must specify at least one document in [docs]');
  const docs: Output[] = [];
  for (const document of documents) {
    const trace: OutputObject[] | undefined = parameters.boolean('verbose') ? [] : undefined;
    const result = attempt(document, () => pipeline(document, cluster.service(Pipelines).newRun(trace)));
    // A condition that fails is the one failure that no processor has noted.
    if (trace && result?.error && trace.at(-1)?.status !== 'error') trace.push({ status: 'error', ...result });
    docs.push(trace ? { processor_results: trace } : result);
    await task.pause();
  }
  return { docs };
}

function attempt(document: IngestDocument, work: () => void): OutputObject | null {
  try {
    work();
    return document.ending === 'dropped' ? null : { doc: document.describe() };
  } catch (error) {
    return { error: asUserError(error).toResponse().error };
  }
}

function pipelineOf(id: string | undefined, options: ProcessorOptions): Processor {
  const { cluster } = options;
  if (id === undefined) {
    options.required('pipeline');
    return compilePipeline('_simulate_pipeline', options.object('pipeline') ?? new JsonObject(), cluster);
  }
  const stored = cluster.service(Pipelines).find(id);
  if (!stored) throw illegalArgument(`pipeline [${id}] does not exist`);
  return stored;
}

function toDocument(written: JsonValue, { cluster }: ProcessorOptions): IngestDocument {
  if (!isObject(written)) throw illegalArgument('malformed [docs] section, should include an inner object');
  const options = new ProcessorOptions(undefined, written, cluster);
  options.required('_source');
  const metadata = objectOf({
    _index: String(written.get('_index') ?? '_index'),
    _id: String(written.get('_id') ?? '_id'),
    _version: Number(written.get('_version') ?? ANY_VERSION),
    ...Object.fromEntries(
      ['_routing', '_version_type', '_if_seq_no', '_if_primary_term'].map((key) => [key, written.get(key)]),
    ),
  });
  return new IngestDocument(
    new JsonObject([...metadata, ...deepCopy(options.object('_source') ?? new JsonObject())]),
    cluster.now(),
  );
}
