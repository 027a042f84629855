import assert from 'node:assert/strict';
import { CLUSTER_SECTIONS, type ClusterItem } from '../../../client/extension/views/cluster-contents';
import { Engine } from '../../../engine';
import type { Target } from '../../../syntax';

describe('the Cluster view', () => {
  const engine = new Engine();
  const target: Target = { send: (request) => engine.handle(request), close: async () => undefined };

  async function under(...labels: string[]): Promise<readonly ClusterItem[]> {
    let items: readonly ClusterItem[] = CLUSTER_SECTIONS;
    for (const label of labels) items = await items.find((item) => item.label === label)!.children!(target);
    return items;
  }
  const lines = async (...labels: string[]) =>
    (await under(...labels)).map((item) => `${item.label}: ${item.description}`);

  async function put(path: string, body: object): Promise<void> {
    const response = await target.send({ method: 'PUT', path, body: JSON.stringify(body) });
    assert.ok(response.status < 300, response.body);
  }

  it('lists nothing, and no error, for an empty cluster', async () => {
    for (const section of ['Indices', 'Aliases', 'Data streams']) assert.deepEqual(await lines(section), []);
  });

  it('lists the fields behind an alias, with the types that disagree', async () => {
    const name = { type: 'text', fields: { raw: { type: 'keyword' } } };
    await put('/new', {
      aliases: { all: {} },
      mappings: { properties: { size: { type: 'long' }, 'owner.name': name } },
    });
    await put('/old', { aliases: { all: {} }, mappings: { properties: { size: { type: 'keyword' } } } });
    assert.deepEqual(await lines('Indices'), ['new: 0 docs · yellow', 'old: 0 docs · yellow']);
    assert.deepEqual(await lines('Aliases', 'all'), ['owner: object', 'size: long | keyword']);
    const [raw] = await under('Aliases', 'all', 'owner', 'name');
    assert.deepEqual(raw.insertion, { kind: 'name', text: 'owner.name.raw' });
  });

  it('gives each template and data stream a request that shows it', async () => {
    await put('/_component_template/one%25shard', { template: { settings: { number_of_shards: 1 } } });
    await put('/_index_template/events', { index_patterns: ['events-*'], data_stream: {} });
    await target.send({ method: 'PUT', path: '/_data_stream/events-web' });
    const wanted = { 'Component templates': 'one%shard', 'Index templates': 'events', 'Data streams': 'events-web' };
    for (const [section, name] of Object.entries(wanted)) {
      const { definition } = (await under(section)).find(({ label }) => label === name)!;
      const { body } = await target.send({ method: 'GET', path: definition!.replace('GET ', '/') });
      assert.ok(body.includes(`"name":"${name}"`), body);
    }
  });

  it("passes on the cluster's reason for a refusal", async () => {
    const body = '{"error":{"type":"security_exception","reason":"not for you"}}';
    const refusing = { ...target, send: async () => ({ status: 403, body, contentType: '', warnings: [] }) };
    await assert.rejects(async () => CLUSTER_SECTIONS[0].children!(refusing), /not for you/);
  });
});
