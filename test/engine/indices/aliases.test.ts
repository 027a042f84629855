import assert from 'node:assert/strict';
import { TestCluster } from '../support';

describe('aliases and rollover', () => {
  let cluster: TestCluster;
  const change = (...actions: object[]) => cluster.send('POST _aliases', { actions });
  beforeEach(async () => {
    cluster = new TestCluster({ now: () => Date.UTC(2031, 2, 9) });
    await cluster.index('orders-1', { aliases: { orders: { is_write_index: true } } }, [
      { paid: true },
      { paid: false },
    ]);
    await cluster.ok('PUT spare');
  });

  it('changes nothing when one action fails', async () => {
    const before = await cluster.ok('GET _alias');
    const { body } = await change(
      { add: { index: 'spare', alias: 'fine' } },
      { add: { index: 'spare', alias: 'orders', is_write_index: true } },
    );
    assert.match(body.error.reason, /more than one write index/);
    assert.deepEqual(await cluster.ok('GET _alias'), before);
  });

  it('reports a removal that found nothing, and fails only if nothing else was done', async () => {
    const removal = { remove: { index: 'spare', alias: 'absent' } };
    assert.equal((await change(removal)).status, 404);
    const { body } = await change(removal, { add: { index: 'spare', alias: 'extra' } });
    assert.deepEqual([body.errors, body.action_results.map((result: any) => result.status)], [true, [404, 200]]);
  });

  it('puts a filtered alias in the place of an index', async () => {
    await change(
      { add: { index: 'orders-1', alias: 'spare', filter: { term: { paid: true } } } },
      { remove_index: { index: 'spare' } },
    );
    assert.deepEqual(await cluster.ids('spare', {}), ['1']);
  });

  it('answers 404 with the aliases that it did find', async () => {
    const { status, body } = await cluster.send('GET _alias/orders,absent');
    assert.deepEqual(
      [status, body.error, Object.keys(body['orders-1'].aliases)],
      [404, 'alias [absent] missing', ['orders']],
    );
  });

  it('rolls over once a maximum and every minimum is reached', async () => {
    const conditions = { max_docs: 2, max_size: '1500mb', min_age: '36h' };
    const early = await cluster.ok('POST orders/_rollover', { conditions });
    assert.deepEqual(early.conditions, { '[max_docs: 2]': true, '[max_size: 1.4gb]': false, '[min_age: 1.5d]': false });
    assert.equal(early.rolled_over, false);
    await cluster.ok('POST _eslab/clock/_advance?by=36h');
    assert.equal((await cluster.ok('POST orders/_rollover?dry_run', { conditions })).rolled_over, false);
    assert.equal((await cluster.ok('POST orders/_rollover', { conditions })).rolled_over, true);
    assert.equal((await cluster.ok('POST orders/_doc', {}))._index, 'orders-000002');
    assert.equal((await cluster.ok('GET orders/_count')).count, 3);
  });

  it('works date math out anew, and leaves a filter behind', async () => {
    await cluster.ok(`PUT ${encodeURIComponent('<visits-{now/d}-7>')}`, {
      aliases: { visits: { filter: { match_all: {} } } },
    });
    await cluster.ok('POST _eslab/clock/_advance?by=2d');
    await cluster.ok('POST visits/_rollover');
    assert.deepEqual(await cluster.ok('GET _alias/visits'), {
      'visits-2031.03.11-000008': { aliases: { visits: {} } },
    });
  });
});
