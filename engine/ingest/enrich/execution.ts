// Executing a policy fills a hidden index. Processors read that copy, never the source.
import { type Cluster, resolveIndices, SEARCH_DEFAULTS } from '../../cluster';
import { badRequest, illegalArgument, resourceNotFound, type Task } from '../../common';
import { storeDocument } from '../../documents/write';
import { createIndex } from '../../indices/create';
import { JsonObject, objectOf, stringifyJson } from '../../json';
import type { Field } from '../../mapping';
import { Parameters } from '../../rest/request';
import { prepareFindAll } from '../../search/find-all';
import { filterSource, visibleSource } from '../../search/source-filter';
import { enrichIndicesOf, type EnrichPolicy, findPolicy } from './policy';

/** Gives the match field of each source index. */
export function checkSources(
  cluster: Cluster,
  name: string,
  { indices, matchField, enrichFields }: EnrichPolicy,
): Field[] {
  return resolveIndices(cluster, indices.join(','), SEARCH_DEFAULTS).map(({ index }) => {
    const { fields } = index.mapping;
    const failure = `Enrich policy execution for [${name}] failed while validating field mappings for index [${index.name}]`;
    const nested = [matchField, ...enrichFields].find((path) => fields.get(path)?.nestedPath !== undefined);
    const field = fields.get(matchField);
    if (field && nested === undefined) return field;
    const cause = field
      ? `Could not traverse mapping to field [${nested}], which is nested`
      : `Could not locate field [${matchField}]`;
    throw badRequest('exception', failure, illegalArgument(cause));
  });
}

export async function executePolicy(cluster: Cluster, name: string, task: Task): Promise<void> {
  const policy = findPolicy(cluster, name);
  if (!policy) throw resourceNotFound(`policy [${name}] does not exist`);
  const mappings = mappingOf(policy, checkSources(cluster, name, policy));
  const sources = new Parameters(new Map([['index', policy.indices.join(',')]]));
  const found = await prepareFindAll(cluster, task, sources, objectOf({ query: policy.query }))(task);
  const earlier = enrichIndicesOf(cluster, name);
  const settings = objectOf({ number_of_shards: 1, number_of_replicas: 0, hidden: true });
  let stamp = cluster.now();
  while (cluster.indices.has(`.enrich-${name}-${stamp}`)) stamp++;
  const index = createIndex(cluster, `.enrich-${name}-${stamp}`, { settings, mappings }, task);
  const filter = { enabled: true, includes: [policy.matchField, ...policy.enrichFields], excludes: [] };
  try {
    await task.inBatches(found.length, (from, to) => {
      for (const { stored } of found.slice(from, to)) {
        const source = stringifyJson(filterSource(visibleSource(stored) ?? '{}', filter));
        storeDocument(cluster, index, { operation: 'index', index: index.name, source }, task);
      }
    });
  } catch (error) {
    cluster.removeIndex(index);
    throw error;
  }
  cluster.updateIndex(index, { aliases: new Map([[`.enrich-${name}`, objectOf({ is_hidden: true })]]) });
  for (const old of earlier) cluster.removeIndex(old);
}

function mappingOf({ type, matchField }: EnrichPolicy, [field]: readonly Field[]): JsonObject {
  if (type === 'range' && field?.valueKind !== 'range') {
    throw illegalArgument(`Field '${matchField}' has type [${field?.type}] which doesn't appear to be a range type`);
  }
  const definition =
    type === 'range'
      ? objectOf({ type: field.type, format: field.definition.get('format') })
      : objectOf({ type: 'keyword' });
  return objectOf({ dynamic: false, properties: new JsonObject([[matchField, definition]]) });
}
