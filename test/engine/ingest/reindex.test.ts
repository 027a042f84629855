import assert from 'node:assert/strict';
import { TestCluster } from '../support';

describe('reindex and the by-query requests', () => {
  let cluster: TestCluster;
  const copy = (rest: object = {}, dest: object = {}) => ({
    source: { index: 'pots', size: 2 },
    dest: { index: 'copy', ...dest },
    ...rest,
  });

  beforeEach(async () => {
    cluster = new TestCluster();
    await cluster.index(
      'pots',
      {},
      [1, 2, 3, 4, 5].map((height) => ({ height })),
    );
  });

  it('stops after the batch with a conflict, unless told to proceed', async () => {
    await cluster.ok('PUT /copy/_doc/1', {});
    const { status, body } = await cluster.send('POST /_reindex', copy({}, { op_type: 'create' }));
    assert.deepEqual([status, body.created, body.failures[0].id], [409, 1, '1']);
    const second = await cluster.ok(
      'POST /_reindex',
      copy({ conflicts: 'proceed', max_docs: 2 }, { op_type: 'create' }),
    );
    assert.deepEqual([second.created, second.version_conflicts], [2, 2]);
  });

  it('lets a script skip, delete and change', async () => {
    const script =
      "if (ctx._source.height == 1) ctx.op = 'noop'; else if (ctx._source.height == 2) ctx.op = 'delete'; else ctx._source.height *= 10";
    const { noops, deleted, updated } = await cluster.ok('POST /pots/_update_by_query', { script });
    assert.deepEqual([noops, deleted, updated], [1, 1, 3]);
    assert.equal(
      (await cluster.ok('POST /pots/_delete_by_query', { query: { range: { height: { gte: 40 } } } })).deleted,
      2,
    );
    assert.deepEqual(await cluster.ids('pots', {}), ['1', '3']);
  });

  it('fills a multi-field that was added later', async () => {
    await cluster.ok('PUT /pots/_mapping', {
      properties: { height: { type: 'long', fields: { text: { type: 'keyword' } } } },
    });
    const query = { term: { 'height.text': '3' } };
    assert.deepEqual(await cluster.ids('pots', { query }), []);
    await cluster.ok('POST /pots/_update_by_query');
    assert.deepEqual(await cluster.ids('pots', { query }), ['3']);
  });

  it('runs as a task, which can be waited for or cancelled', async () => {
    const { task } = await cluster.ok('POST /_reindex?wait_for_completion=false', copy());
    assert.equal((await cluster.ok(`GET /_tasks/${task}?wait_for_completion=true`)).response.created, 5);
    const { task: slow } = await cluster.ok(
      'POST /_reindex?wait_for_completion=false&requests_per_second=0.001',
      copy(),
    );
    assert.equal((await cluster.ok('GET /_tasks?group_by=none&actions=*reindex')).tasks.length, 1);
    await cluster.ok(`POST /_tasks/${slow}/_cancel?wait_for_completion=true`);
    const { response } = await cluster.ok(`GET /_tasks/${slow}`);
    assert.ok(response.canceled && response.updated < 5);
  });

  it('reads from another embedded cluster, and from no other host', async () => {
    await cluster.ok('PUT /_eslab/clusters/far');
    const from = (host: string) => ({ source: { index: 'pots', remote: { host } }, dest: { index: 'pots' } });
    assert.equal((await cluster.ok('POST /_eslab/on/far/_reindex', from('http://eslab:9200'))).created, 5);
    assert.equal((await cluster.failure('POST /_reindex', from('http://unknown.invalid:9200'))).status, 501);
  });
});
