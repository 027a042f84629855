import assert from 'node:assert/strict';
import fc from 'fast-check';
import { TestCluster } from '../support';

describe('sorting and paging', () => {
  const cluster = new TestCluster();
  const sortValues = async (sort: unknown) =>
    (await cluster.ok('POST /pots/_search', { sort })).hits.hits.map((hit: any) => [hit._id, ...hit.sort]);

  before(() => {
    const properties = {
      glaze: { type: 'keyword' },
      height: { type: 'integer' },
      price: { type: 'float' },
      fired: { type: 'date' },
      note: { type: 'text' },
      kiln: { type: 'geo_point' },
      lids: { type: 'nested', properties: { size: { type: 'long' }, fits: { type: 'boolean' } } },
    };
    return cluster.index('pots', { mappings: { properties } }, [
      {
        glaze: 'ash',
        height: [10, 31],
        price: 0.1,
        fired: '2024-03-01',
        kiln: [0, 2],
        lids: [{ size: 1 }, { size: 9, fits: true }],
      },
      { glaze: 'Salt', height: 20, kiln: [0, 1], lids: [{ size: 5, fits: true }] },
      { price: 2, fired: '2023-01-15' },
    ]);
  });

  it('orders keywords by their bytes, with missing ones last in both directions', async () => {
    assert.deepEqual(await sortValues('glaze'), [
      ['2', 'Salt'],
      ['1', 'ash'],
      ['3', null],
    ]);
    assert.deepEqual(await cluster.ids('pots', { sort: { glaze: 'desc' } }), ['1', '2', '3']);
  });

  it('gives a missing number the extreme of its type, and prints floats as floats', async () => {
    assert.deepEqual((await sortValues({ height: 'desc' })).at(-1), ['3', -2147483648]);
    assert.deepEqual(await sortValues('price'), [
      ['1', 0.1],
      ['3', 2],
      ['2', 'Infinity'],
    ]);
  });

  it('rounds the mean of whole numbers', async () => {
    assert.deepEqual((await sortValues({ height: { mode: 'avg' } })).slice(0, 2), [
      ['2', 20],
      ['1', 21],
    ]);
  });

  it('sorts by distance and by filtered nested documents', async () => {
    const [[nearest, kilometres]] = await sortValues({ _geo_distance: { kiln: [0, 0], unit: 'km' } });
    assert.deepEqual([nearest, Math.round(kilometres)], ['2', 111]);
    const nested = { path: 'lids', filter: { term: { 'lids.fits': true } } };
    assert.deepEqual(await cluster.ids('pots', { sort: { 'lids.size': { nested } } }), ['2', '1', '3']);
  });

  it('reads search_after in the format that the sort shows', async () => {
    const sort = { fired: { format: 'yyyy/MM' } };
    assert.deepEqual(await cluster.ids('pots', { sort, search_after: ['2023/06'] }), ['1', '2']);
  });

  it('names what is wrong with a sort or a page', async () => {
    const reason = async (body: object) => (await cluster.failure('POST /pots/_search', body)).reason;
    assert.equal(await reason({ sort: 'nope' }), 'No mapping found for [nope] in order to sort on');
    assert.match(await reason({ sort: 'note' }), /^Fielddata is disabled on \[note\] in \[pots\]/);
    assert.match(await reason({ sort: 'lids.size' }), /mandatory to set the \[nested\] context/);
    assert.match(await reason({ from: 10_000 }), /^Result window is too large.*\[10010\]/);
    assert.match(await reason({ sort: 'glaze', search_after: [1, 2] }), /has 2 value\(s\) but sort has 1/);
  });

  it('finds the same top hits as a full sort, whichever end it starts from', async () => {
    const large = new TestCluster();
    const values = fc
      .sample(fc.integer({ min: 0, max: 400 }), { seed: 1, numRuns: 1500 })
      .map((value, at) => value + at);
    await large.index(
      'numbers',
      {},
      values.map((value) => ({ value })),
    );
    for (const sign of [1, -1]) {
      const expected = [...values.keys()].sort((a, b) => sign * (values[a] - values[b]) || a - b).slice(5, 45);
      const ids = await large.ids('numbers', { sort: { value: sign > 0 ? 'asc' : 'desc' }, from: 5, size: 40 });
      assert.deepEqual(
        ids,
        expected.map((at) => String(at + 1)),
      );
    }
  });
});
