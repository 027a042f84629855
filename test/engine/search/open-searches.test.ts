import assert from 'node:assert/strict';
import { TestCluster } from '../support';

const idsOf = (response: any) => response.hits.hits.map((hit: any) => hit._id);

describe('searches that outlast a request', () => {
  let cluster: TestCluster;

  beforeEach(async () => {
    cluster = new TestCluster();
    const documents = Array.from({ length: 25 }, (_, at) => ({ shelf: at % 2 }));
    await cluster.index('pots', { settings: { number_of_shards: 2 } }, documents);
  });

  async function scrollThrough(body: object) {
    const ids = [];
    let page = await cluster.ok('POST /pots/_search?scroll=1m', { size: 4, ...body });
    while (page.hits.hits.length > 0) {
      ids.push(...idsOf(page));
      await cluster.ok('POST /pots/_doc', { shelf: 0, late: true });
      page = await cluster.ok('POST /_search/scroll', { scroll: '1m', scroll_id: page._scroll_id });
    }
    return ids;
  }

  it('scrolls through every document once, blind to later writes', async () => {
    const expected = await cluster.ids('pots', { sort: 'shelf', size: 100 });
    assert.deepEqual(await scrollThrough({ sort: 'shelf' }), expected);
  });

  it('splits a scroll into slices that together hold everything', async () => {
    const query = { bool: { must_not: { exists: { field: 'late' } } } };
    const slices = [];
    for (const id of [0, 1, 2, 3, 4]) slices.push(await scrollThrough({ query, slice: { id, max: 5 } }));
    assert.deepEqual(
      slices
        .flat()
        .map(Number)
        .sort((a, b) => a - b),
      Array.from({ length: 25 }, (_, at) => at + 1),
    );
    assert.ok(slices.every((slice) => slice.length < 20));
  });

  it('forgets a scroll when its keep-alive has passed', async () => {
    const { _scroll_id: id } = await cluster.ok('POST /pots/_search?scroll=1m');
    await cluster.ok('POST /_eslab/clock/_advance?by=5m');
    const { status, type } = await cluster.failure('POST /_search/scroll', { scroll_id: id });
    assert.deepEqual([status, type], [404, 'search_context_missing_exception']);
  });

  it('pages through ties in a point in time, which keeps deleted documents', async () => {
    const { id } = await cluster.ok('POST /pots/_pit?keep_alive=1m');
    await cluster.ok('DELETE /pots/_doc/7');
    const seen = new Set();
    for (let after; seen.size < 25;) {
      const { hits }: any = (await cluster.ok('POST /_search', { pit: { id }, sort: 'shelf', search_after: after }))
        .hits;
      for (const hit of hits) seen.add(hit._id);
      after = hits.at(-1).sort;
    }
    assert.ok(seen.has('7'));
    assert.deepEqual(await cluster.ok('DELETE /_pit', { id }), { succeeded: true, num_freed: 2 });
  });

  it('runs a slow async search in the background, and has its result later', async () => {
    const slow = {
      query: { script: { script: 'long sum = 0; for (int i = 0; i < 500000; i++) sum += i; return sum > 0' } },
    };
    const { id, is_running: isRunning } = await cluster.ok(
      'POST /pots/_async_search?wait_for_completion_timeout=0',
      slow,
    );
    assert.equal(isRunning, true);
    assert.equal((await cluster.ok('GET /pots/_doc/1')).found, true);
    const { response } = await cluster.ok(`GET /_async_search/${id}?wait_for_completion_timeout=25s`);
    assert.equal(response.hits.total.value, 25);
  });

  it('keeps an async search only when asked, until it is deleted', async () => {
    assert.equal((await cluster.ok('POST /pots/_async_search?wait_for_completion_timeout=20s')).id, undefined);
    const { id } = await cluster.ok('POST /pots/_async_search?keep_on_completion=true');
    const result = await cluster.ok(`GET /_async_search/${id}?wait_for_completion_timeout=20s`);
    assert.deepEqual([result.is_running, result.response.hits.total.value], [false, 25]);
    await cluster.ok(`DELETE /_async_search/${id}`);
    assert.equal((await cluster.failure(`GET /_async_search/${id}`)).status, 404);
  });
});
