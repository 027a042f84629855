import type { Cluster, Index } from '../../cluster';
import { illegalArgument, ObjectReader, unsupported } from '../../common';
import { JsonObject } from '../../json';

export const ENRICH_POLICIES = 'enrich_policies';

export interface EnrichPolicy {
  readonly type: string;
  readonly indices: readonly string[];
  readonly matchField: string;
  readonly enrichFields: readonly string[];
  readonly query: JsonObject | undefined;
}

export function parsePolicy(body: JsonObject): EnrichPolicy {
  const [type] = body.keys();
  if (type === 'geo_match') throw unsupported('[geo_match] enrich policies');
  if (type !== 'match' && type !== 'range') {
    throw illegalArgument(`unsupported policy type [${type}], supported types are [match, geo_match, range]`);
  }
  const reader = new ObjectReader('policy', new ObjectReader('policy', body).object(type) ?? new JsonObject());
  const [indices, matchField, enrichFields] = [
    reader.strings('indices'),
    reader.string('match_field'),
    reader.strings('enrich_fields'),
  ];
  const query = reader.object('query');
  reader.accept('name');
  reader.finish();
  if (indices && matchField !== undefined && enrichFields) return { type, indices, matchField, enrichFields, query };
  const missing = ['indices', 'match_field', 'enrich_fields'].filter((key) => !reader.source.has(key));
  throw illegalArgument(`Required [${missing.join(', ')}]`);
}

export function findPolicy(cluster: Cluster, name: string): EnrichPolicy | undefined {
  const body = cluster.collection(ENRICH_POLICIES).get(name);
  return body && parsePolicy(body);
}

export function enrichIndicesOf(cluster: Cluster, name: string): Index[] {
  return [...cluster.indices.values()].filter(({ metadata }) => metadata.aliases.has(`.enrich-${name}`));
}
