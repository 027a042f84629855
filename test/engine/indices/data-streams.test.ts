import assert from 'node:assert/strict';
import { TestCluster } from '../support';

const EVENT = { '@timestamp': '2031-03-01T00:00:00Z' };
const backing = (generation: number) => `.ds-tide-2031.03.09-00000${generation}`;

describe('data streams', () => {
  let cluster: TestCluster;
  const stream = async (name = 'tide') => (await cluster.ok(`GET _data_stream/${name}`)).data_streams[0];
  const indices = async (name?: string) => (await stream(name)).indices.map((index: any) => index.index_name);
  beforeEach(async () => {
    cluster = new TestCluster({ now: () => Date.UTC(2031, 2, 9) });
    await cluster.ok('PUT _index_template/tides', { index_patterns: 'tide*', data_stream: {} });
    await cluster.ok('POST tide/_doc', EVENT);
  });

  it('takes only new documents with a timestamp and without routing', async () => {
    assert.match((await cluster.failure('PUT tide/_doc/1', EVENT)).reason, /op_type of create/);
    assert.match((await cluster.failure('POST tide/_doc', {})).reason, /\[@timestamp\] is missing/);
    assert.match((await cluster.failure('POST tide/_doc?routing=a', EVENT)).reason, /custom routing/);
    const { data_streams: figures } = await cluster.ok('GET _data_stream/tide/_stats');
    assert.equal(figures[0].maximum_timestamp, Date.UTC(2031, 2, 1));
  });

  it('rolls over at once, or lazily at the next write', async () => {
    await cluster.ok('POST tide/_rollover');
    await cluster.ok('POST tide/_rollover?lazy');
    assert.deepEqual(await indices(), [backing(1), backing(2)]);
    assert.equal((await cluster.ok('POST tide/_doc', EVENT))._index, backing(3));
    const { generation, rollover_on_write: pending, template, status } = await stream();
    assert.deepEqual([generation, pending, template, status], [3, false, 'tides', 'YELLOW']);
  });

  it('guards its write index and its template until it is deleted', async () => {
    assert.match((await cluster.failure(`DELETE ${backing(1)}`)).reason, /is the write index/);
    assert.match((await cluster.failure('DELETE _index_template/tides')).reason, /in use by a data streams \[tide\]/);
    await cluster.ok('DELETE _data_stream/tide');
    await cluster.ok('DELETE _index_template/tides');
    assert.deepEqual(await cluster.ok('GET _cat/indices?format=json&expand_wildcards=all'), []);
  });

  it('takes in an alias, and lets indices go', async () => {
    const mappings = { properties: { '@timestamp': { type: 'date' } } };
    await cluster.index('newer', { mappings, aliases: { tidelog: { is_write_index: true } } }, [EVENT]);
    await cluster.index('older', { mappings, aliases: { tidelog: {} } }, [EVENT]);
    await cluster.ok('POST _data_stream/_migrate/tidelog');
    assert.deepEqual(await indices('tidelog'), ['older', 'newer']);
    const move = (index: string) => ({
      actions: [
        { remove_backing_index: { data_stream: 'tidelog', index } },
        { add_backing_index: { data_stream: 'tide', index } },
      ],
    });
    assert.match((await cluster.failure('POST _data_stream/_modify', move('newer'))).reason, /it is the write index/);
    await cluster.ok('POST _data_stream/_modify', move('older'));
    assert.deepEqual([await indices(), await indices('tidelog')], [['older', backing(1)], ['newer']]);
  });

  it('drops data once its retention has passed since the rollover', async () => {
    await cluster.ok('PUT _data_stream/tide/_lifecycle', { data_retention: '7d' });
    await cluster.ok('POST _eslab/clock/_advance?by=191h');
    assert.deepEqual(await indices(), [backing(1), '.ds-tide-2031.03.10-000002']);
    await cluster.ok('POST _eslab/clock/_advance?by=1h');
    assert.deepEqual(await indices(), ['.ds-tide-2031.03.10-000002']);
  });
});
