// Every document that a search matches, for the requests that go on to write.
import type { Cluster, Index } from '../cluster';
import type { Task } from '../common';
import { JsonObject } from '../json';
import { createParseContext } from '../queries';
import { Parameters } from '../rest/request';
import type { StoredDocument } from '../store';
import { SearchRequest } from './request';
import { Search } from './search';

export interface FoundDocument {
  readonly index: Index;
  readonly stored: StoredDocument;
}

/** Checks the search at once, and gives what runs it. It fails if any shard does. */
export function prepareFindAll(
  cluster: Cluster,
  task: Task,
  parameters: Parameters,
  body: JsonObject,
): (task: Task) => Promise<FoundDocument[]> {
  const asScroll = new Parameters(
    new Map([...parameters.values, ['scroll', '5m'], ['allow_partial_search_results', 'false']]),
  );
  const sorted = body.has('sort') || parameters.has('sort') ? body : new JsonObject([...body, ['sort', '_doc']]);
  const request = new SearchRequest(asScroll, sorted, createParseContext(cluster, task));
  return async (runningTask) => {
    const matches = await new Search(cluster, runningTask, request).allMatches();
    return matches.map(
      ({
        ranking: {
          shard: { context },
        },
        doc,
      }) => ({ index: context.index, stored: context.reader.stored(doc) }),
    );
  };
}
