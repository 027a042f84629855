// Runs a write's pipelines: the requested or default one, those of an index that it is rerouted to, and the final one.
import { type Cluster, resolveWriteTarget } from '../cluster';
import { EngineError, illegalArgument } from '../common';
import type { IndexRequest, VersionType } from '../documents/requests';
import { parseSource } from '../documents/source';
import { templateSettings } from '../indices/templates/store';
import { isObject, JsonObject, objectOf, stringifyJson, wholeNumber } from '../json';
import { resolveDateMathName } from '../time';
import { IngestDocument } from './document';
import { Pipelines } from './store';

const NONE = '_none';
/** The version of a write that asks for none. */
export const ANY_VERSION = -3;

/** Gives the request as the pipelines left it, or undefined if one dropped it. */
export function runPipelines(cluster: Cluster, request: IndexRequest): IndexRequest | undefined {
  const configured = pipelinesOf(cluster, request.index);
  const first = request.pipeline ?? configured.usual;
  if (first === NONE && configured.final === NONE) return request;
  const document = toDocument(request, cluster.now());
  const destination = follow(cluster, document, first, [request.index]);
  const { final } = pipelinesOf(cluster, destination);
  if (document.ending !== 'dropped') apply(cluster, final, document);
  if (document.ending === 'dropped') return undefined;
  if (indexOf(document) === destination) return toRequest(document, request);
  throw illegalState(
    `final pipeline [${final}] can't change the target index (from [${destination}] to [${indexOf(document)}]) for document [${request.id ?? null}]`,
  );
}

/** Gives the index that the document ends up aimed at. */
function follow(cluster: Cluster, document: IngestDocument, pipeline: string, visited: readonly string[]): string {
  apply(cluster, pipeline, document);
  const index = indexOf(document);
  if (document.ending !== 'rerouted') return index;
  document.ending = undefined;
  if (index === visited.at(-1)) return index;
  if (!visited.includes(index))
    return follow(cluster, document, pipelinesOf(cluster, index).usual, [...visited, index]);
  throw illegalState(
    `index cycle detected while processing pipeline [${pipeline}] for document [${document.metadata('_id') ?? null}]: [${[...visited, index].join(', ')}]`,
  );
}

function apply(cluster: Cluster, pipeline: string, document: IngestDocument): void {
  if (pipeline === NONE || cluster.service(Pipelines).newRun().callPipeline(pipeline, document)) return;
  throw illegalArgument(`pipeline with id [${pipeline}] does not exist`);
}

function pipelinesOf(cluster: Cluster, written: string): { usual: string; final: string } {
  const name = resolveDateMathName(written, cluster.now());
  const index = cluster.indices.get(name) ?? resolveWriteTarget(cluster, name)?.index;
  const settings = index?.settings ?? templateSettings(cluster, name);
  return {
    usual: settings.string('index.default_pipeline') ?? NONE,
    final: settings.string('index.final_pipeline') ?? NONE,
  };
}

function indexOf(document: IngestDocument): string {
  const index = document.metadata('_index');
  if (index === undefined) throw illegalArgument('_index cannot be null');
  return index;
}

function toDocument(request: IndexRequest, now: number): IngestDocument {
  const metadata = objectOf({
    _index: request.index,
    _id: request.id ?? null,
    _version: request.version ?? ANY_VERSION,
    _version_type: request.versionType ?? 'internal',
    _routing: request.routing,
  });
  return new IngestDocument(new JsonObject([...metadata, ...parseSource(request.source)]), now);
}

function toRequest(document: IngestDocument, request: IndexRequest): IndexRequest {
  const wholeOf = (key: string): number | bigint | undefined => {
    const text = document.metadata(key);
    if (text !== undefined && !/^-?\d+$/.test(text))
      throw illegalArgument(`${key} may only be set to an int or a long but was [${text}]`);
    return text === undefined ? undefined : wholeNumber(BigInt(text));
  };
  const version = wholeOf('_version');
  const templates = document.fields.get('_dynamic_templates');
  return {
    ...request,
    index: indexOf(document),
    id: document.metadata('_id'),
    routing: document.metadata('_routing'),
    version: version === ANY_VERSION ? undefined : version,
    versionType: document.metadata('_version_type') as VersionType | undefined,
    ifSequenceNumber: (wholeOf('_if_seq_no') as number | undefined) ?? request.ifSequenceNumber,
    ifPrimaryTerm: (wholeOf('_if_primary_term') as number | undefined) ?? request.ifPrimaryTerm,
    dynamicTemplates: isObject(templates)
      ? new Map([...templates].map(([path, name]) => [path, String(name)]))
      : request.dynamicTemplates,
    source: stringifyJson(document.source),
  };
}

function illegalState(reason: string): EngineError {
  return new EngineError(500, 'illegal_state_exception', reason);
}
