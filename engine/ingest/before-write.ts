import type { Cluster } from '../cluster';
import { type Task, unsupported } from '../common';
import type { IndexRequest } from '../documents/requests';

/** Runs the pipelines that apply to a document. Gives the request as they left it, or undefined if one dropped it. */
export function runPipelines(cluster: Cluster, request: IndexRequest, _task: Task): IndexRequest | undefined {
  const settings = cluster.indices.get(request.index)?.settings;
  const pipeline = request.pipeline ?? settings?.string('index.default_pipeline') ?? '_none';
  if (pipeline !== '_none' || settings?.has('index.final_pipeline')) throw unsupported('ingest pipelines');
  return request;
}
