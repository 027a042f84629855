// The requests that go on with a scroll, and that open and close scrolls and points in time.
import {
  illegalArgument,
  ObjectReader,
  parseDuration,
  type ReaderErrors,
  unsupported,
  validationFailed,
} from '../common';
import { type Output, tokenName } from '../json';
import { Reply } from '../rest/endpoint';
import type { RestRequest } from '../rest/request';
import { describeShards } from './failures';
import { PointsInTime, Scrolls } from './open-searches';
import { findTargets } from './targets';
import { withTotalsAsAsked } from './totals';

const unknownKey: ReaderErrors['unknownKey'] = ({ source }, key) =>
  illegalArgument(
    `Unknown parameter [${key}] in request body or parameter is of the wrong type[${tokenName(source.get(key))}] `,
  );
const ERRORS: ReaderErrors = { unknownKey, wrongType: unknownKey, badValue: (_reader, _key, cause) => cause };

export async function continueScroll(request: RestRequest): Promise<Output> {
  const { cluster, parameters, task } = request;
  const reader = new ObjectReader('scroll', request.json(), ERRORS);
  const id = reader.string('scroll_id') ?? parameters.string('scroll_id');
  const keepAlive =
    reader.converted('scroll', (text) => parseDuration(String(text), 'scroll')) ?? parameters.duration('scroll');
  reader.finish();
  if (id === undefined) throw validationFailed('scrollId is missing');
  const scrolls = cluster.service(Scrolls);
  const page = await scrolls.use(id, keepAlive).nextPage();
  // Without a new keep-alive, this page is the last.
  if (keepAlive === undefined) scrolls.close([id]);
  const response = { _scroll_id: keepAlive === undefined ? undefined : id, took: task.elapsed, ...page };
  return withTotalsAsAsked(response, parameters);
}

export function clearScrolls(request: RestRequest): Reply {
  const reader = new ObjectReader('clear_scroll', request.json(), ERRORS);
  const ids = reader.strings('scroll_id') ?? request.parameters.list('scroll_id') ?? [];
  reader.finish();
  if (ids.length === 0) throw validationFailed('no scroll ids specified');
  const freed = request.cluster
    .service(Scrolls)
    .close(ids)
    .flatMap(({ results }) => results).length;
  return new Reply(freed > 0 ? 200 : 404, { succeeded: true, num_freed: freed });
}

export function openPointInTime(request: RestRequest): Output {
  const { cluster, parameters } = request;
  const reader = new ObjectReader('open_point_in_time_request', request.json());
  if (reader.object('index_filter')) throw unsupported('[index_filter] when opening a point in time');
  reader.finish();
  const keepAlive = parameters.duration('keep_alive');
  if (keepAlive === undefined) throw validationFailed('[keep_alive] is not specified');
  const targets = findTargets(cluster, parameters);
  return {
    id: cluster.service(PointsInTime).open(targets, keepAlive),
    _shards: describeShards(targets.shards.length, []),
  };
}

export function closePointInTime(request: RestRequest): Reply {
  const reader = new ObjectReader('close_point_in_time', request.json(), ERRORS);
  const id = reader.string('id');
  reader.finish();
  if (!id) throw illegalArgument('search context id is not provided');
  const closed = request.cluster.service(PointsInTime).close([id]);
  const body = { succeeded: closed.length > 0, num_freed: closed.flatMap(({ shards }) => shards).length };
  return new Reply(closed.length > 0 ? 200 : 404, body);
}
