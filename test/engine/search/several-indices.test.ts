import assert from 'node:assert/strict';
import { TestCluster } from '../support';

describe('searching several indices and clusters', () => {
  const cluster = new TestCluster();
  const indicesOf = async (line: string, body?: object) =>
    (await cluster.ok(line, body)).hits.hits.map((hit: any) => hit._index);

  before(async () => {
    await cluster.index('north', { mappings: { properties: { code: { type: 'keyword' } } } }, [{ code: '1' }]);
    await cluster.index('south', { mappings: { properties: { code: { type: 'text' } } } }, [{ code: '1' }]);
    await cluster.ok('PUT /_eslab/clusters/far');
    await cluster.ok('PUT /_eslab/on/far/north/_doc/1', { code: '2' });
    const remote = {
      far: { seeds: ['far:9300'] },
      gone: { seeds: ['gone:9300'] },
      needed: { seeds: ['gone:9300'], skip_unavailable: false },
    };
    await cluster.ok('PUT /_cluster/settings', { persistent: { cluster: { remote } } });
  });

  it('answers from the shards that can, and lists the others', async () => {
    const { _shards: shards, hits } = await cluster.ok('POST /north,south/_search', { sort: 'code' });
    assert.deepEqual([shards.failed, shards.failures[0].index, hits.total.value], [1, 'south', 1]);
    const strict = await cluster.send('POST /north,south/_search?allow_partial_search_results=false', { sort: 'code' });
    assert.equal(strict.status, 400);
  });

  it('boosts indices', async () => {
    assert.deepEqual(await indicesOf('POST /north,south/_search', { indices_boost: [{ south: 2 }] }), [
      'south',
      'north',
    ]);
  });

  it('names remote hits by their alias, and skips an unreachable cluster unless told not to', async () => {
    assert.deepEqual(await indicesOf('GET /north,far:north/_search'), ['north', 'far:north']);
    const { _clusters: clusters } = await cluster.ok('GET /far:north,gone:north/_search');
    assert.deepEqual([clusters.successful, clusters.skipped, clusters.details.gone.status], [1, 1, 'skipped']);
    assert.equal((await cluster.failure('GET /needed:north/_search')).type, 'connect_transport_exception');
    assert.equal((await cluster.failure('GET /unknown:north/_search')).type, 'no_such_remote_cluster_exception');
  });

  it('fails one search of a multi-search alone', async () => {
    const { responses } = await cluster.ok('POST /_msearch', [{ index: 'nope' }, {}, { index: 'north' }, {}]);
    assert.deepEqual(
      responses.map((response: any) => response.status),
      [404, 200],
    );
  });

  it('shows where the type of a field differs', async () => {
    const { code } = (await cluster.ok('GET /north,south/_field_caps?fields=code')).fields;
    assert.deepEqual([code.keyword.indices, code.text.indices, code.text.aggregatable], [['north'], ['south'], false]);
  });
});
