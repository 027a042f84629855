import { parsingError } from '../common';
import { objectOf, type Output, type OutputObject, positionOf } from '../json';
import type { RestRequest } from '../rest/request';
import { search } from './search';
import type { TotalHits } from './totals';

export async function count(request: RestRequest): Promise<Output> {
  const { cluster, task, parameters } = request;
  const body = request.json();
  const other = [...body.keys()].find((key) => key !== 'query');
  if (other !== undefined) throw parsingError(`request does not support [${other}]`, positionOf(body, other, 'key'));
  const asked = {
    query: body.get('query'),
    size: 0,
    track_total_hits: true,
    min_score: parameters.string('min_score'),
  };
  const { terminated_early: terminatedEarly, hits, _shards } = await search(cluster, task, parameters, objectOf(asked));
  return { terminated_early: terminatedEarly, count: ((hits as OutputObject).total as TotalHits).count, _shards };
}
