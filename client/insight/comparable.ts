// A response as text for a diff, without what differs between any two runs or clusters.
import { type ExactJson, exactJsonAt, printExactJson, tryParseExactJson, type WireResponse } from '../../syntax';
import { textAt } from './json';

/** Each is a path, where `*` is any key or position. Paths, not names, so that a user's own `took` stays. */
const VOLATILE = [
  '(responses.*.|response.)?(took|ingest_took|_scroll_id|pit_id|profile|num_reduce_phases|_clusters.details.*.took)',
  '(start|expiration|completion)_time(_in_millis)?',
  '(items.*.*.|docs.*.)?(_seq_no|_primary_term)',
  '(responses.*.|response.)?hits.hits.*.(_seq_no|_primary_term|_node|_shard)',
  '*.settings.index.(uuid|creation_date|version.created|version)',
  'error.((root_cause|failed_shards).*.(reason.)?|caused_by.)?(index_uuid|node)',
  'docs.*.(processor_results.*.)?doc._ingest.timestamp',
].map((path) => path.replaceAll('.', '\n').replaceAll('*', '[^\n]*'));
const VOLATILE_PATH = new RegExp(`^(${VOLATILE.join('|')})$`);

/** Parts that a cluster keeps in hash maps, so their order means nothing. */
const UNORDERED = ['aggregations', 'fields', 'highlight', 'inner_hits', 'suggest'];
const GENERATED_ID = /^(?=.*[a-z])(?=.*[A-Z])[\w-]{20}$/;

export function comparableText({ status, body }: Pick<WireResponse, 'status' | 'body'>): string {
  const json = tryParseExactJson(body);
  return `// Status ${status}\n${json === undefined ? body.trimEnd() : printExactJson(steady(json, []), 2)}\n`;
}

function steady(value: ExactJson, path: readonly string[]): ExactJson {
  if (path.at(-1) === '_source') return value;
  if (Array.isArray(value)) return value.map((item, index) => steady(item, [...path, String(index)]));
  if (!(value instanceof Map)) return value;
  const members = [...value].filter(([key, member]) => !isVolatile([...path, key], member, value));
  if (path.some((key) => UNORDERED.includes(key)) && path.at(-1) !== 'buckets') {
    members.sort(([first], [second]) => (first < second ? -1 : 1));
  }
  return new Map(members.map(([key, member]) => [key, steady(member, [...path, key])]));
}

function isVolatile(path: readonly string[], value: ExactJson, parent: ExactJson): boolean {
  const key = path.at(-1);
  // Shard counts matter only when some failed.
  if (key === '_shards') return textAt(value, 'failed') === '0';
  // An id is the only thing that tells hits apart when their source is not there.
  if (key === '_id')
    return (
      GENERATED_ID.test(String(value)) &&
      (exactJsonAt(parent, '_source') ?? exactJsonAt(parent, 'result')) !== undefined
    );
  return VOLATILE_PATH.test(path.join('\n'));
}
