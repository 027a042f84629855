// The URL parameters of a search that stand for keys of its body, and win over them.
import { JsonObject, type JsonValue, objectOf } from '../json';
import { QUERY_PARAMETERS } from '../queries';
import { type Parameters, RESOLVE_PARAMETERS } from '../rest/request';
import { SOURCE_PARAMETERS, sourceFilterFromParameters } from './source-filter';

const INTEGERS = ['from', 'size', 'terminate_after'];
const FLAGS = ['explain', 'version', 'seq_no_primary_term', 'track_scores'];
const LISTS = ['stored_fields', 'docvalue_fields'];
const SUGGESTION = ['suggest_field', 'suggest_mode', 'suggest_size', 'suggest_text'];

/** They only tune how a real cluster spreads and caches the work. */
export const TUNING_PARAMETERS = [
  ...['batched_reduce_size', 'max_concurrent_shard_requests', 'pre_filter_shard_size', 'request_cache', 'stats'],
  'ccs_minimize_roundtrips',
];

export const SEARCH_PARAMETERS: readonly string[] = [
  ...[...INTEGERS, ...FLAGS, ...LISTS, ...SUGGESTION, ...TUNING_PARAMETERS],
  ...[...QUERY_PARAMETERS, ...RESOLVE_PARAMETERS, ...SOURCE_PARAMETERS],
  ...['sort', 'track_total_hits', 'rest_total_hits_as_int', 'typed_keys', 'include_named_queries_score'],
  ...['routing', 'preference', 'search_type', 'scroll', 'allow_partial_search_results'],
];

export function withUrlOptions(body: JsonObject, parameters: Parameters): JsonObject {
  const merged = Object.assign(new JsonObject(body), { origin: body.origin, offset: body.offset });
  const set = (key: string, value: JsonValue | undefined): unknown => value !== undefined && merged.set(key, value);
  for (const name of INTEGERS) set(name, parameters.integer(name));
  for (const name of FLAGS) set(name, parameters.boolean(name));
  for (const name of LISTS) set(name, parameters.list(name));
  set('track_total_hits', trackingOf(parameters));
  set('_source', sourceOf(parameters));
  set('suggest', suggestionOf(parameters));
  const sorts = parameters.list('sort')?.map(sortOf);
  if (sorts) set('sort', [body.get('sort') ?? [], sorts].flat());
  return merged;
}

function trackingOf(parameters: Parameters): JsonValue | undefined {
  const isNumber = /^-?\d+$/.test(parameters.string('track_total_hits') ?? '');
  return isNumber ? parameters.integer('track_total_hits') : parameters.boolean('track_total_hits');
}

function sourceOf(parameters: Parameters): JsonValue | undefined {
  const filter = sourceFilterFromParameters(parameters);
  return filter && filter.enabled && objectOf({ includes: [...filter.includes], excludes: [...filter.excludes] });
}

function sortOf(text: string): JsonValue {
  const [, field, order] = /^(.*):([^:]*)$/.exec(text) ?? [];
  return field === undefined ? text : new JsonObject([[field, order]]);
}

function suggestionOf(parameters: Parameters): JsonValue | undefined {
  const field = parameters.string('suggest_field');
  if (field === undefined) return undefined;
  const term = objectOf({
    field,
    size: parameters.integer('suggest_size'),
    suggest_mode: parameters.string('suggest_mode'),
  });
  return new JsonObject([
    [field, objectOf({ text: parameters.string('suggest_text') ?? parameters.string('q'), term })],
  ]);
}
