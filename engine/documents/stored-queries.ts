// A query in a `percolator` field must be well formed, and may only name fields that are mapped.
import type { Cluster, Index } from '../cluster';
import { badRequest, type Task, wrapErrors } from '../common';
import { asList, isObject, type JsonValue } from '../json';
import { PercolatorField } from '../mapping';
import { createParseContext } from '../queries/parse';
import type { IndexableDocument } from '../store';

const FIELD_QUERIES = new Set([
  ...['match', 'match_phrase', 'match_phrase_prefix', 'match_bool_prefix', 'term', 'terms', 'range', 'prefix'],
  ...['wildcard', 'regexp', 'fuzzy', 'span_term'],
]);
const CLAUSE_KEYS = ['must', 'should', 'filter', 'must_not', 'queries', 'query', 'positive', 'negative', 'clauses'];

export function checkStoredQueries(cluster: Cluster, index: Index, content: IndexableDocument, task: Task): void {
  const { fields } = index.mapping;
  for (const [name, queries] of content.objects) {
    if (!(fields.get(name) instanceof PercolatorField)) continue;
    const check = (query: JsonValue): void => {
      createParseContext(cluster, task).parseQuery(query);
      const unmapped = namedFields(query).find((field) => !fields.get(field));
      if (unmapped === undefined) return;
      throw badRequest('query_shard_exception', `No field mapping can be found for the field with name [${unmapped}]`);
    };
    wrapErrors(
      () => (queries as JsonValue[]).forEach(check),
      (cause) => badRequest('document_parsing_exception', `failed to parse: ${cause.reason}`, cause),
    );
  }
}

function namedFields(query: JsonValue | undefined): string[] {
  if (!isObject(query)) return [];
  return [...query].flatMap(([type, body]) => {
    if (!isObject(body)) return [];
    if (FIELD_QUERIES.has(type)) return [...body.keys()].filter((key) => key !== 'boost' && key !== '_name');
    return CLAUSE_KEYS.flatMap((key) => asList(body.get(key))).flatMap(namedFields);
  });
}
