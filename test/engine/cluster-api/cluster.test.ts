import assert from 'node:assert/strict';
import { TestCluster } from '../support';

describe('the cluster APIs', () => {
  let cluster: TestCluster;
  const configure = (persistent: object) => cluster.send('PUT _cluster/settings', { persistent });
  beforeEach(async () => {
    cluster = new TestCluster();
    await cluster.ok('PUT maps', { settings: { number_of_shards: 2 }, aliases: { charts: {} } });
  });

  it('is yellow while a replica has no node, and says why', async () => {
    const { status, body } = await cluster.send(
      'GET _cluster/health?wait_for_status=green&filter_path=status,unassigned_shards',
    );
    assert.deepEqual([status, body], [408, { status: 'yellow', unassigned_shards: 2 }]);
    const { node_allocation_decisions: decisions } = await cluster.ok('GET _cluster/allocation/explain');
    assert.equal(decisions[0].deciders[0].decider, 'same_shard');
    assert.equal((await cluster.ok('GET _cluster/state/routing_nodes')).routing_nodes.unassigned.length, 2);
    await cluster.ok('PUT maps/_settings', { number_of_replicas: 0 });
    assert.equal((await cluster.ok('GET _cluster/stats')).status, 'green');
  });

  it('honours a setting until it is reset', async () => {
    await configure({ 'action.auto_create_index': '+sea-*,-*' });
    await cluster.ok('PUT sea-1/_doc/1', {});
    assert.equal((await cluster.failure('PUT land/_doc/1', {})).status, 404);
    await configure({ 'action.*': null });
    await cluster.ok('PUT land/_doc/1', {});
    assert.equal((await configure({ 'action.unheard_of': 1 })).status, 400);
  });

  it('connects a remote to the embedded cluster of its seed, once there is one', async () => {
    await configure({ 'cluster.remote.far.seeds': ['island:9300'] });
    assert.equal((await cluster.ok('GET _remote/info')).far.connected, false);
    await cluster.ok('PUT _eslab/clusters/island');
    await cluster.ok('PUT _eslab/on/island/reefs');
    assert.equal((await cluster.ok('GET _resolve/cluster/far:reef*')).far.matching_indices, true);
    assert.deepEqual(await cluster.ok('GET _resolve/index/*,far:*'), {
      indices: [
        { name: 'maps', aliases: ['charts'], attributes: ['open'] },
        { name: 'far:reefs', attributes: ['open'] },
      ],
      aliases: [{ name: 'charts', indices: ['maps'] }],
      data_streams: [],
    });
  });

  it('tells the nodes in a path from the metrics', async () => {
    const count = async (path: string) => (await cluster.ok(`GET _nodes/${path}`))._nodes.total;
    assert.deepEqual([await count('http'), await count('node-*/http'), await count('elsewhere')], [1, 1, 0]);
    assert.equal((await cluster.failure('GET _nodes/jvm')).status, 501);
  });
});
