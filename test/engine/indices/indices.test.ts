import assert from 'node:assert/strict';
import { TestCluster } from '../support';

describe('indices', () => {
  let cluster: TestCluster;
  const documentsByShard = async (index: string) =>
    (await cluster.ok(`GET _cat/shards/${index}?format=json`))
      .filter((row: any) => row.prirep === 'p')
      .map((row: any) => row.docs);
  const documents = Array.from({ length: 40 }, (_, at) => ({ label: `Item ${at}` }));
  beforeEach(() => void (cluster = new TestCluster()));

  for (const [verb, shards] of [
    ['clone', 4],
    ['shrink', 2],
    ['split', 8],
  ] as const) {
    it(`puts the documents of a ${verb} where indexing them would`, async () => {
      await cluster.index('source', { settings: { number_of_shards: 4 } }, documents);
      await cluster.index('direct', { settings: { number_of_shards: shards } }, documents);
      const body = { settings: { 'index.number_of_shards': shards } };
      assert.match((await cluster.failure(`POST source/_${verb}/copy`, body)).reason, /must be read-only/);
      await cluster.ok('PUT source/_block/write');
      await cluster.ok(`POST source/_${verb}/copy`, body);
      assert.deepEqual(await documentsByShard('copy'), await documentsByShard('direct'));
      assert.deepEqual((await cluster.ok('GET copy/_doc/8'))._source, { label: 'Item 7' });
      assert.equal((await cluster.failure('PUT copy/_doc/1', {})).status, 403);
    });
  }

  it('does not fill a later multi-field in a clone', async () => {
    await cluster.index('source', { mappings: { properties: { label: { type: 'text' } } } }, documents);
    await cluster.ok('PUT source/_mapping', {
      properties: { label: { type: 'text', fields: { raw: { type: 'keyword' } } } },
    });
    await cluster.ok('PUT source/_doc/late', { label: 'Late' });
    await cluster.ok('PUT source/_block/write');
    await cluster.ok('POST source/_clone/copy');
    assert.deepEqual(await cluster.ids('copy', { query: { exists: { field: 'label.raw' } } }), ['late']);
  });

  it('keeps documents in the order of its sort', async () => {
    const settings = {
      'sort.field': ['group', 'rank'],
      'sort.order': ['asc', 'desc'],
      'sort.missing': ['_first', '_last'],
    };
    const mappings = { properties: { group: { type: 'keyword' }, rank: { type: 'long' } } };
    await cluster.index('sorted', { settings, mappings }, [
      { group: 'b', rank: 1 },
      { group: 'a' },
      { group: ['z', 'a'], rank: [1, 7] },
      { rank: 3 },
      { group: 'a', rank: 5 },
    ]);
    assert.deepEqual(await cluster.ids('sorted', {}), ['4', '3', '5', '2', '1']);
    await cluster.ok('POST sorted/_update/2', { doc: { rank: 9 } });
    assert.deepEqual(await cluster.ids('sorted', {}), ['4', '2', '3', '5', '1']);
    assert.equal((await cluster.failure('PUT other', { settings })).reason, 'unknown index sort field:[group]');
  });

  it('changes a static setting only while closed', async () => {
    await cluster.index('notes', {}, documents);
    const change = { codec: 'best_compression' };
    assert.match(
      (await cluster.failure('PUT notes/_settings', change)).reason,
      /non dynamic settings \[\[index.codec\]\]/,
    );
    await cluster.ok('POST notes/_close');
    assert.equal((await cluster.failure('GET notes/_count')).type, 'index_closed_exception');
    await cluster.ok('PUT notes/_settings', change);
    await cluster.ok('POST notes/_open');
    assert.equal((await cluster.ok('GET notes/_count')).count, 40);
    assert.equal((await cluster.ok('GET notes/_settings')).notes.settings.index.codec, 'best_compression');
  });

  it('cannot switch its source on again', async () => {
    await cluster.ok('PUT notes', { mappings: { _source: { enabled: false } } });
    const { reason } = await cluster.failure('PUT notes/_mapping', { _source: { enabled: true } });
    assert.match(reason, /Cannot update parameter \[enabled\] from \[false\] to \[true\]/);
  });

  it('lets only the lifting of a read-only block past it', async () => {
    await cluster.ok('PUT notes');
    await cluster.ok('PUT notes/_block/read_only');
    assert.equal((await cluster.failure('DELETE notes')).status, 403);
    assert.equal((await cluster.failure('PUT notes/_settings', { number_of_replicas: 0 })).status, 403);
    await cluster.ok('PUT notes/_settings', { 'index.blocks.read_only': false });
    await cluster.ok('DELETE notes');
  });

  it('checks settings against their limits, and refuses what it cannot honour', async () => {
    const failure = (settings: object) => cluster.failure('PUT notes', { settings });
    assert.match((await failure({ number_of_shard: 2 })).reason, /did you mean \[index.number_of_shards\]/);
    assert.match((await failure({ number_of_shards: 0 })).reason, /must be >= 1/);
    assert.equal((await failure({ mode: 'time_series' })).status, 501);
    assert.equal((await failure({ 'routing.allocation.require.rack': 'north' })).status, 501);
    await cluster.ok('PUT notes', {
      settings: { 'routing.allocation.require._name': 'node-*', auto_expand_replicas: '0-2' },
    });
    const { settings, defaults } = (await cluster.ok('GET notes/_settings?include_defaults&flat_settings')).notes;
    assert.deepEqual([settings['index.number_of_replicas'], defaults['index.max_result_window']], ['0', '10000']);
  });

  it('counts documents and what was done with them', async () => {
    await cluster.index('notes', { settings: { number_of_shards: 2 } }, documents);
    await cluster.ok('DELETE notes/_doc/1');
    await cluster.send('GET notes/_doc/1');
    await cluster.ok('GET notes/_search');
    const { docs, indexing, get, search } = (await cluster.ok('GET notes/_stats'))._all.primaries;
    assert.deepEqual(
      [docs.count, docs.deleted, indexing.index_total, get.missing_total, search.query_total],
      [39, 1, 40, 1, 2],
    );
    assert.equal((await cluster.failure('GET notes/_stats/translog')).status, 501);
  });
});
