import { requireAccess, resolveSingleIndex } from '../../cluster';
import { parsingError, validationFailed } from '../../common';
import { getDocument, readGetOptions } from '../../documents/get';
import { routingFor } from '../../documents/routing';
import { type JsonObject, type Output, positionOf } from '../../json';
import { Reply } from '../../rest/endpoint';
import type { RestRequest } from '../../rest/request';
import { contextOfShard } from '../../search/shard-context';
import { bindQuery } from '../bind';
import { describeExplanation } from '../explanations';
import { createParseContext } from '../parse';
import type { Query } from '../query';
import { BooleanQuery } from '../scoring/boolean';
import { queryFromParameters } from '../strings/query-string';

export async function explainDocument(request: RestRequest): Promise<Output | Reply> {
  const { cluster, task, parameters } = request;
  const query = requestedQuery(request);
  if (!query) throw validationFailed('query is missing');
  const address = {
    index: parameters.required('index'),
    id: parameters.required('id'),
    routing: parameters.string('routing'),
  };
  const target = resolveSingleIndex(cluster, address.index);
  const { index } = target;
  requireAccess(index, 'read');
  const context = contextOfShard(cluster, index, index.shardFor(address.id, routingFor(target, address)), task);
  const doc = context.reader.findById(address.id);
  const found = { _index: index.name, _id: address.id };
  if (doc === undefined) return new Reply(404, { ...found, matched: false });
  const bound = await bindQuery(throughAlias(query, target.alias, request), context);
  const explanation = await bound.explain(doc);
  return {
    ...found,
    matched: explanation.matches,
    explanation: describeExplanation(explanation),
    get: fetched(request, address),
  };
}

/** From `?q=`, or from a body that holds nothing but a query. */
export function requestedQuery(request: RestRequest): Query | undefined {
  const body = request.json();
  const other = [...body.keys()].find((key) => key !== 'query');
  if (other !== undefined) throw parsingError(`request does not support [${other}]`, positionOf(body, other, 'key'));
  const clause = body.get('query');
  if (clause === undefined) return queryFromParameters(request.parameters);
  return createParseContext(request.cluster, request.task).parseQuery(clause);
}

export function throughAlias(query: Query, alias: JsonObject | undefined, { cluster, task }: RestRequest): Query {
  const filter = alias?.get('filter');
  if (filter === undefined) return query;
  return new BooleanQuery([
    { occur: 'must', query },
    { occur: 'filter', query: createParseContext(cluster, task).parseQuery(filter) },
  ]);
}

function fetched({ cluster, parameters }: RestRequest, address: { index: string; id: string }): Output {
  const options = readGetOptions(parameters);
  if (!options.sourceFilter?.enabled && !options.storedFields) return undefined;
  const { _seq_no, _primary_term, _routing, found, _source, fields } = getDocument(cluster, { ...options, ...address });
  return { _seq_no, _primary_term, _routing, found, _source, fields };
}
