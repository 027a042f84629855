import assert from 'node:assert/strict';
import { TestCluster } from '../support';

/** An index with the one field `value`. */
async function withField(definition: object, ...values: unknown[]) {
  const cluster = new TestCluster();
  await cluster.index(
    'things',
    { mappings: { properties: { value: definition } } },
    values.map((value) => ({ value })),
  );
  return {
    cluster,
    find: (query: object) => cluster.ids('things', { query, sort: '_doc' }),
    rejection: async (value: unknown) =>
      (await cluster.send('POST /things/_doc', { value })).body.error.caused_by.reason,
  };
}

describe('field types', () => {
  it('relates ranges to ranges, minding open ends', async () => {
    const { find, rejection } = await withField({ type: 'integer_range' }, { gt: 1, lt: 5 }, { gte: 5 });
    assert.deepEqual(await find({ term: { value: 5 } }), ['2']);
    assert.deepEqual(await find({ range: { value: { gte: 2, lte: 4, relation: 'within' } } }), ['1']);
    assert.deepEqual(await find({ range: { value: { gte: 6, lte: 9, relation: 'contains' } } }), ['2']);
    assert.equal(await rejection({ gte: 5, lte: 1 }), 'min value (5) is greater than max value (1)');
  });

  it('takes a block of addresses as a range', async () => {
    const { find } = await withField({ type: 'ip_range' }, '10.1.0.0/16', '10.2.0.0/16');
    assert.deepEqual(await find({ term: { value: '10.2.200.1' } }), ['2']);
  });

  it('finds the leaves of a flattened object by key or without one', async () => {
    const { find } = await withField({ type: 'flattened' }, { a: { b: 1 }, c: 'red' }, { a: { b: 'red' } });
    assert.deepEqual(await find({ term: { value: 'red' } }), ['1', '2']);
    assert.deepEqual(await find({ match: { 'value.a.b': 'red' } }), ['2']);
    assert.deepEqual(await find({ prefix: { 'value.c': 'r' } }), ['1']);
    assert.deepEqual(await find({ exists: { field: 'value.c' } }), ['1']);
  });

  it('learns a constant keyword from the first document, and gives it to all', async () => {
    const { find, rejection } = await withField({ type: 'constant_keyword' }, undefined, 'kiln');
    assert.deepEqual(await find({ term: { value: 'kiln' } }), ['1', '2']);
    assert.match(await rejection('wheel'), /only accepts values that are equal to .*\[kiln\], but got \[wheel\]/);
  });

  it('counts tokens', async () => {
    const { find } = await withField({ type: 'token_count', analyzer: 'standard' }, 'one two', 'one-two three');
    assert.deepEqual(await find({ term: { value: 3 } }), ['2']);
  });

  it('indexes pairs of words for search as you type', async () => {
    const { find } = await withField({ type: 'search_as_you_type' }, 'blue salt glaze', 'salt blue glaze');
    assert.deepEqual(await find({ match_bool_prefix: { 'value._2gram': 'salt gl' } }), ['1']);
  });

  it('rejects a point off the globe, and tells one point from a list of them', async () => {
    const { cluster, rejection } = await withField({ type: 'geo_point' }, [[1, 2], '4,3']);
    const { hits } = await cluster.ok('POST /things/_search', { fields: [{ field: 'value', format: 'wkt' }] });
    assert.deepEqual(hits.hits[0].fields.value, ['POINT (1.0 2.0)', 'POINT (3.0 4.0)']);
    assert.equal(await rejection([200, 1]), 'illegal longitude value [200.0] for value');
  });

  it('takes the dimensions of a vector from the first one', async () => {
    const { rejection } = await withField({ type: 'dense_vector' }, [1, 2]);
    assert.match(await rejection([1, 2, 3]), /different number of dimensions \[3\] than defined in the mapping \[2\]/);
  });

  it('wants a parent and routing for a child', async () => {
    const { rejection } = await withField({ type: 'join', relations: { kiln: 'pot' } }, 'kiln');
    assert.equal(await rejection('pot'), '[parent] is missing for join field [value]');
    assert.equal(await rejection({ name: 'pot', parent: '1' }), '[routing] is missing for join field [value]');
  });
});
