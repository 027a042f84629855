import assert from 'node:assert/strict';
import { TestCluster } from '../support';
import { fieldsOf, openShop } from './shop';

describe('runtime fields', () => {
  let shop: Awaited<ReturnType<typeof openShop>>;
  const runtime = { day: { type: 'keyword', script: 'emit(doc.added.value.dayOfWeek.toString())' } };
  before(async () => (shop = await openShop({ runtime })));
  const values = async (x: object) => fieldsOf(await shop.search({ runtime_mappings: { x }, fields: ['x'] }), 'x');
  const cause = (runtime_mappings: object) => shop.cause('POST /shop/_search', { runtime_mappings, fields: ['x'] });

  it('shows the values of each type', async () => {
    const first = async (type: string, script: string, more = {}) => (await values({ type, script, ...more }))[0];
    assert.deepEqual(await first('long', 'emit(5); emit(2)'), [2, 5]);
    assert.deepEqual(await first('double', 'emit(doc.price.value * 2)'), [61]);
    assert.deepEqual(await first('boolean', 'emit(doc.price.value > 25)'), [true]);
    assert.deepEqual(await first('date', 'emit(doc.added.value.plusDays(1).toEpochMilli())', { format: 'd MMM' }), [
      '7 May',
    ]);
    assert.deepEqual(await first('ip', "emit('10.0.0.' + doc.price.value.intValue())"), ['10.0.0.30']);
    assert.deepEqual(await first('geo_point', 'emit(48.1, 2.5)'), [{ coordinates: [2.5, 48.1], type: 'Point' }]);
  });

  it('is searched, sorted, aggregated and highlighted', async () => {
    const body = {
      query: { prefix: { day: 'MON' } },
      aggs: { days: { terms: { field: 'day' } } },
      highlight: { fields: { day: {} } },
    };
    const { hits, aggregations } = await shop.search(body);
    assert.deepEqual(aggregations.days.buckets, [{ key: 'MONDAY', doc_count: 2 }]);
    assert.deepEqual(hits.hits[0].highlight, { day: ['<em>MONDAY</em>'] });
    assert.deepEqual(await shop.cluster.ids('shop', { sort: [{ day: 'desc' }, 'price'] }), ['2', '3', '1']);
  });

  it('runs after the clauses that guard it', async () => {
    const runtime_mappings = { x: { type: 'long', script: 'emit(doc.stock.value)' } };
    const query = { bool: { filter: [{ range: { x: { gt: 5 } } }, { exists: { field: 'stock' } }] } };
    assert.deepEqual(await shop.cluster.ids('shop', { runtime_mappings, query }), ['2']);
  });

  it('shadows a mapped field, and without a script reads the source', async () => {
    const response = await shop.search({
      runtime_mappings: { name: { type: 'keyword' }, price: { type: 'long' } },
      fields: ['price'],
      sort: 'name',
    });
    assert.deepEqual(fieldsOf(response, 'price'), [[30], [20], [12]]);
  });

  it('makes several fields of one composite script', async () => {
    const script = "emit(grok('%{WORD:first} %{WORD}').extract(params._source.name)); emit('size', '7')";
    const runtime_mappings = {
      x: { type: 'composite', script, fields: { first: { type: 'keyword' }, size: { type: 'long' } } },
    };
    const { hits } = await shop.search({ runtime_mappings, fields: ['x.*'], query: { term: { 'x.first': 'Oak' } } });
    assert.deepEqual(
      hits.hits.map((hit: any) => hit.fields),
      [{ 'x.first': ['Oak'], 'x.size': [7] }],
    );
  });

  it('looks fields up in another index', async () => {
    await shop.cluster.index('materials', {}, [{ code: 'wood', burns: true }]);
    const x = {
      type: 'lookup',
      target_index: 'materials',
      input_field: 'tags',
      target_field: 'code.keyword',
      fetch_fields: ['burns'],
    };
    assert.deepEqual(await values(x), [undefined, [{ burns: [true] }], undefined]);
  });

  it('fails on a mistake unless told to continue', async () => {
    const x = { type: 'long', script: 'emit(doc.stock.value)' };
    assert.match(await cause({ x }), /doesn't have a value/);
    assert.deepEqual(await values({ ...x, on_script_error: 'continue' }), [[3], [9], undefined]);
    assert.match(
      await cause({ x: { ...x, script: 'emit(doc.price.value)' } }),
      /cannot implicitly cast def \[double\] to long/,
    );
    assert.match(await cause({ x: { ...x, script: 'return 1' } }), /Cannot cast from \[int\] to \[void\]/);
    assert.match(
      await cause({ x: { ...x, script: 'for (int i = 0; i < 101; i++) emit(i)' } }),
      /emitting \[101\] values/,
    );
    const circle = { x: { ...x, script: 'emit(doc.y.value)' }, y: { ...x, script: 'emit(doc.x.value)' } };
    assert.equal(await cause(circle), 'Cyclic dependency detected while resolving runtime fields: x -> y -> x');
  });

  it('is checked, shown and removed in a mapping', async () => {
    const { cluster, cause: causeOf } = await openShop({ runtime });
    const section = async () => (await cluster.ok('GET /shop/_mapping')).shop.mappings.runtime;
    assert.equal(
      await causeOf('PUT /shop/_mapping', { runtime: { x: { type: 'long', script: 'emit(y)' } } }),
      'cannot resolve symbol [y]',
    );
    assert.deepEqual(await section(), {
      day: { type: 'keyword', script: { source: runtime.day.script, lang: 'painless' } },
    });
    await cluster.ok('PUT /shop/_mapping', { runtime: { day: null } });
    assert.equal(await section(), undefined);
  });

  it('is what a new field becomes under dynamic: runtime', async () => {
    const cluster = new TestCluster();
    await cluster.index('loose', { mappings: { dynamic: 'runtime' } }, [
      { a: { n: 5 } },
      { a: { n: 'none' } },
      { a: { n: 9 } },
    ]);
    assert.deepEqual(await cluster.ids('loose', { query: { range: { 'a.n': { gte: 6 } } } }), ['3']);
  });
});

describe('a mapped field with a script', () => {
  const properties = {
    a_total: { type: 'double', script: 'emit(doc.twice.value + 0.5)' },
    n: { type: 'long' },
    twice: { type: 'long', script: 'emit(doc.n.value * 2)' },
    when: { type: 'date', format: 'yyyy', script: 'emit(0)' },
    where: { type: 'geo_point', script: 'emit(45, 90)' },
  };

  it('is indexed from the other fields, and is not in the source', async () => {
    const cluster = new TestCluster();
    await cluster.index('sums', { mappings: { properties } }, [{ n: 2 }, { n: 4 }]);
    const [hit] = (await cluster.ok('POST /sums/_search', { query: { term: { twice: 8 } }, fields: ['*'] })).hits.hits;
    assert.deepEqual(hit._source, { n: 4 });
    const where = [{ coordinates: [90, 45], type: 'Point' }];
    assert.deepEqual(hit.fields, { a_total: [8.5], n: [4], twice: [8], when: ['1970'], where });
  });

  it('rejects a document on which it fails, or that gives it a value', async () => {
    const cluster = new TestCluster();
    await cluster.index('sums', { mappings: { properties } });
    assert.match((await cluster.failure('PUT /sums/_doc/1', {})).reason, /^Error executing script on field/);
    assert.match((await cluster.send('PUT /sums/_doc/1', { n: 1, twice: 2 })).text, /Cannot index data directly/);
  });
});
