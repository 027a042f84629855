import assert from 'node:assert/strict';
import { fieldsOf, openShop } from './shop';

describe('scripts in a search', () => {
  let shop: Awaited<ReturnType<typeof openShop>>;
  before(async () => (shop = await openShop()));
  const field = async (script: string) => fieldsOf(await shop.search({ script_fields: { x: { script } } }), 'x');
  const scores = async (query: object) =>
    (await shop.search({ query })).hits.hits.map((hit: any) => [hit._id, hit._score]);

  it('reads doc values, the source and fields with defaults', async () => {
    assert.deepEqual(await field("doc['tags']"), [['kitchen', 'metal'], ['wood'], undefined]);
    assert.deepEqual(await field('params._source.tags?.get(0)'), [['metal'], ['wood'], [null]]);
    assert.deepEqual(await field("$('stock', -3) / 2"), [[1], [4], [-1]]);
    assert.deepEqual((await field("[field('name').get(''), field('absent').size()]"))[1], ['Oak stool', 0]);
    assert.deepEqual((await field('[doc.added.value, doc.added.value.dayOfWeekEnum]'))[1], [
      '2024-05-11T22:00:00.000Z',
      'SATURDAY',
    ]);
  });

  it('writes a double as a double', async () => {
    const script_fields = { x: { script: '[doc.price.value, doc.stock.size(), 0.1f]' } };
    assert.match((await shop.cluster.send('POST /shop/_search', { script_fields })).text, /"x":\[12\.0,1,0\.1\]/);
  });

  it('says why a field cannot be read', async () => {
    const cause = (script: string) => shop.cause('POST /shop/_search', { script_fields: { x: { script } } });
    assert.match(await cause("doc['stock'].value"), /^A document doesn't have a value for a field!/);
    assert.match(await cause("doc['name'].value"), /^Fielddata is disabled on \[name\]/);
    assert.equal(await cause("doc['absent'].value"), 'No field found for [absent] in mapping');
    assert.equal(await cause('_score'), 'cannot resolve symbol [_score]');
  });

  it('runs a script query after the clauses that guard it', async () => {
    const script = { script: { script: 'doc.stock.value > 5' } };
    assert.deepEqual(
      await shop.cluster.ids('shop', { query: { bool: { filter: [script, { exists: { field: 'stock' } }] } } }),
      ['2'],
    );
    assert.deepEqual(
      await shop.cluster.ids('shop', { query: { bool: { must: script, must_not: { match: { name: 'card' } } } } }),
      ['2'],
    );
  });

  it('scores with script_score, as a query and as a function', async () => {
    const script = { source: "_score * dotProduct(params.v, 'look')", params: { v: [1, 1] } };
    const query = { constant_score: { filter: { match_all: {} }, boost: 2 } };
    assert.deepEqual(await scores({ script_score: { query, script, boost: 2, min_score: 8 } }), [
      ['3', 28],
      ['2', 8],
    ]);
    assert.deepEqual((await scores({ function_score: { query, script_score: { script } } }))[0], ['3', 28]);
    const negative = { script_score: { query, script: { source: '-1' } } };
    assert.match(await shop.cause('POST /shop/_search', { query: negative }), /Must be a non-negative score/);
  });

  it('sorts by a script and pages with search_after', async () => {
    const sort = { _script: { type: 'number', order: 'desc', script: 'doc.price.value % 10' } };
    assert.deepEqual(await shop.cluster.ids('shop', { sort }), ['2', '1', '3']);
    assert.deepEqual(await shop.cluster.ids('shop', { sort, search_after: [0.5] }), ['3']);
  });

  it('starts each document with the variables of the context', async () => {
    assert.deepEqual(await field('def size = params.size(); params = [1: 1]; size'), [[0], [0], [0]]);
  });

  it('keeps the state of a scripted_metric for each bucket', async () => {
    const scripted_metric = {
      init_script: 'state.total = 0',
      map_script: 'state.total = state.total + doc.price.value',
      combine_script: 'state.total',
      reduce_script: 'states.sum()',
    };
    const aggs = { months: { terms: { script: 'doc.added.value.month' }, aggs: { worth: { scripted_metric } } } };
    const { buckets } = (await shop.search({ aggs })).aggregations.months;
    assert.deepEqual(
      buckets.map((bucket: any) => [bucket.key, bucket.worth.value]),
      [
        ['MAY', 42.5],
        ['JUNE', 20],
      ],
    );
  });

  it('tries a script on a document that is not stored', async () => {
    const execute = async (context: string, source: string) => {
      const body = {
        script: { source },
        context,
        context_setup: { index: 'shop', document: { price: 4, tags: 'a=b' } },
      };
      return (await shop.cluster.ok('POST /_scripts/painless/_execute', body)).result;
    };
    assert.equal(await execute('filter', 'doc.price.value < 5'), true);
    assert.equal(await execute('score', 'doc.price.value / 8'), 0.5);
    assert.deepEqual(await execute('date_field', 'emit(0)'), ['1970-01-01T00:00:00.000Z']);
    assert.deepEqual(await execute('composite_field', "emit(dissect('%{k}=%{}').extract(doc.tags.value))"), {
      'composite_field.k': ['a'],
    });
    assert.equal((await shop.cluster.ok('GET /shop/_count')).count, 3);
  });
});
