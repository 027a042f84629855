import assert from 'node:assert/strict';
import { TestCluster } from '../support';

describe('the _cat APIs', () => {
  const cluster = new TestCluster();
  before(async () => {
    const aliases = { ripe: { filter: { term: { ripe: true } } } };
    await cluster.index(
      'plums',
      { aliases },
      Array.from({ length: 12 }, (_, at) => ({ ripe: at < 5 })),
    );
    await cluster.index('figs', { settings: { number_of_replicas: 0 } }, [{}, {}, {}]);
  });

  it('aligns text, with numbers to the right and sorted as numbers', async () => {
    const text = await cluster.ok('GET _cat/indices?v&h=i,docs.*,health&s=dc:desc');
    const lines = [
      'i     docs.count docs.deleted health',
      'plums         12            0 yellow',
      'figs           3            0 green',
    ];
    assert.equal(text, `${lines.join('\n')}\n`);
  });

  it('gives JSON with strings, and null for a blank', async () => {
    assert.deepEqual(await cluster.ok('GET _cat/shards/plums?format=json&h=prirep,state,docs'), [
      { prirep: 'p', state: 'STARTED', docs: '12' },
      { prirep: 'r', state: 'UNASSIGNED', docs: null },
    ]);
  });

  it('counts through the filter of an alias', async () => {
    assert.equal(await cluster.ok('GET _cat/count/ripe?h=count'), '5\n');
    assert.equal(await cluster.ok('GET _cat/aliases'), 'ripe plums * - - -\n');
  });

  it('refuses a column that it lacks, where leaving it out would mislead', async () => {
    assert.equal((await cluster.failure('GET _cat/indices?h=merges.total')).status, 501);
    assert.equal((await cluster.failure('GET _cat/indices?s=colour')).status, 400);
  });

  it('answers for every table that it lists, with every column of its help', async () => {
    const paths = (await cluster.ok('GET _cat')).trim().split('\n').slice(1);
    assert.ok(paths.length > 10);
    for (const path of paths) {
      const columns = (await cluster.ok(`GET ${path}?help`)).match(/^\S+/gm);
      const [headings] = (await cluster.ok(`GET ${path}?v&h=*`)).split('\n');
      assert.deepEqual(headings.trim().split(/ +/), columns, path);
    }
  });
});
