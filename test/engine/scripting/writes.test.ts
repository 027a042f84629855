import assert from 'node:assert/strict';
import { openShop } from './shop';

describe('scripts that change documents', () => {
  let shop: Awaited<ReturnType<typeof openShop>>;
  beforeEach(async () => (shop = await openShop()));
  const update = (id: string, body: object) => shop.cluster.ok(`POST /shop/_update/${id}`, body);
  const sourceText = async (id: string) => (await shop.cluster.send(`GET /shop/_source/${id}`)).text;

  it('keeps the order of keys, long digits and the kind of each number', async () => {
    await shop.cluster.ok('PUT /shop/_doc/9', '{"2":1.0,"1":9007199254740993,"price":10}');
    await update('9', { script: "ctx._source['1']++; ctx._source.price *= 1.25; ctx._source.at = ctx._now" });
    assert.equal(await sourceText('9'), '{"2":1.0,"1":9007199254740994,"price":12,"at":1736899200000}');
  });

  it('can leave a document alone or delete it', async () => {
    assert.equal((await update('1', { script: "ctx._source.clear(); ctx.op = 'none'" })).result, 'noop');
    assert.match(await sourceText('1'), /Copper/);
    assert.equal((await update('1', { script: "metadata().op = 'delete'" })).result, 'deleted');
  });

  it('runs on the upsert only when asked to', async () => {
    await update('7', { script: 'ctx._source.stock += 1', upsert: { stock: 1 } });
    await update('8', { script: 'ctx._source.stock += 1', upsert: { stock: 1 }, scripted_upsert: true });
    assert.deepEqual([await sourceText('7'), await sourceText('8')], ['{"stock":1}', '{"stock":2}']);
  });

  it('changes paths through field()', async () => {
    const script = "field('a.b').set(1).append(2); field('tags').transform(t -> t + $('stock', 0)).move('a.c')";
    await update('2', { script });
    const { a, tags } = JSON.parse(await sourceText('2'));
    assert.deepEqual([a, tags], [{ b: [1, 2], c: ['wood9'] }, undefined]);
  });

  it('rejects what is not for a script to change, and stores nothing', async () => {
    const before = await sourceText('1');
    const cause = (script: string) =>
      shop.cause('POST /shop/_update/1', { script: `ctx._source.stock = 0; ${script}` });
    assert.equal(await cause('ctx.price = 1'), 'Cannot put key [price] with value [1] into ctx');
    assert.equal(await cause("ctx._id = '5'"), '_id cannot be updated');
    assert.equal(await cause('ctx._source.self = ctx._source'), 'Iterable object is self-referencing itself');
    assert.equal(await sourceText('1'), before);
  });

  it('lets a reindex choose the index, and an ingest condition only read', async () => {
    const script = {
      source: "if (ctx._source.stock == null) { ctx.op = 'noop' } else { ctx._index += '-' + ctx._id }",
    };
    await shop.cluster.ok('POST /_reindex', { source: { index: 'shop' }, dest: { index: 'copy' }, script });
    const { hits } = (await shop.cluster.ok('GET /*-*/_search')).hits;
    assert.deepEqual(
      hits.map((hit: any) => hit._index),
      ['shop-1', 'shop-2'],
    );
    const pipeline = { processors: [{ drop: { if: "ctx.remove('a') == 1" } }] };
    const { docs } = await shop.cluster.ok('POST /_ingest/pipeline/_simulate', {
      pipeline,
      docs: [{ _source: { a: 1 } }],
    });
    assert.match(JSON.stringify(docs[0].error), /Mutating ingest documents in conditionals is not supported/);
  });

  it('compiles a stored script when it is used, or when the URL names a context', async () => {
    const script = { lang: 'painless', source: 'ctx._source.stock = params.to' };
    assert.equal(
      await shop.cause('PUT /_scripts/restock/score', { script }),
      'cannot resolve symbol [ctx._source.stock]',
    );
    await shop.cluster.ok('PUT /_scripts/restock', { script });
    await update('3', { script: { id: 'restock', params: { to: 4 } } });
    assert.equal(JSON.parse(await sourceText('3')).stock, 4);
    assert.deepEqual(await shop.cluster.ok('GET /_scripts/restock'), { _id: 'restock', found: true, script });
    await shop.cluster.ok('DELETE /_scripts/restock');
    assert.match(await shop.cause('POST /shop/_update/3', { script: { id: 'restock' } }), /unable to find script/);
  });
});
