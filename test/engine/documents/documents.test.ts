import assert from 'node:assert/strict';
import { TestCluster } from '../support';

describe('the document APIs', () => {
  let cluster: TestCluster;
  beforeEach(() => void (cluster = new TestCluster()));

  it('gives a source back as it was typed', async () => {
    const source = '{"2":1.0,"1":9007199254740993,"__proto__":{"a":1}}';
    await cluster.ok('PUT /pots/_doc/1', source);
    assert.equal((await cluster.send('GET /pots/_source/1')).text, source);
    const { properties } = (await cluster.ok('GET /pots/_mapping')).pots.mappings;
    assert.deepEqual([properties[1].type, properties[2].type], ['long', 'float']);
  });

  it('refuses a write that another got in ahead of', async () => {
    await cluster.ok('PUT /pots/_doc/1', {});
    await cluster.ok('PUT /pots/_doc/1?if_seq_no=0&if_primary_term=1', {});
    assert.equal((await cluster.failure('PUT /pots/_doc/1?if_seq_no=0&if_primary_term=1', {})).status, 409);
    assert.equal((await cluster.failure('PUT /pots/_create/1', {})).status, 409);
  });

  it('goes on counting versions after a delete', async () => {
    await cluster.ok('PUT /pots/_doc/1', {});
    await cluster.ok('DELETE /pots/_doc/1');
    assert.equal((await cluster.ok('PUT /pots/_doc/1', {}))._version, 3);
  });

  it('merges objects in an update, and notices when nothing changes', async () => {
    await cluster.ok('PUT /pots/_doc/1', { lid: { size: 1 }, tags: ['a'] });
    const changes = { doc: { lid: { fits: true }, tags: ['b'] } };
    const { get } = await cluster.ok('POST /pots/_update/1?_source', changes);
    assert.deepEqual(get._source, { lid: { size: 1, fits: true }, tags: ['b'] });
    assert.equal((await cluster.ok('POST /pots/_update/1', changes)).result, 'noop');
  });

  it('fails one item of a bulk request alone, but writes nothing if a line is malformed', async () => {
    const { items } = await cluster.ok('POST /pots/_bulk', [
      { index: {} },
      { size: 1 },
      { index: {} },
      { size: 'tall' },
    ]);
    assert.deepEqual(
      items.map((item: any) => item.index.status),
      [201, 400],
    );
    await cluster.failure('POST /pots/_bulk', [{ index: {} }, { size: 2 }, { insert: {} }, {}]);
    assert.equal((await cluster.ok('GET /pots/_count')).count, 1);
  });

  it('warns of further keys on an action line, and ignores them', async () => {
    const { body, warnings } = await cluster.send('POST /pots/_bulk', [{ index: {}, _id: '7' }, {}]);
    assert.notEqual(body.items[0].index._id, '7');
    assert.equal(warnings.length, 1);
  });

  it('hides writes from searches, but not from get, while refresh_interval is -1', async () => {
    await cluster.index('pots', { settings: { refresh_interval: -1 } }, [{}]);
    assert.deepEqual([await cluster.ids('pots', {}), (await cluster.ok('GET /pots/_doc/1')).found], [[], true]);
    await cluster.ok('POST /pots/_refresh');
    assert.deepEqual(await cluster.ids('pots', {}), ['1']);
  });
});
