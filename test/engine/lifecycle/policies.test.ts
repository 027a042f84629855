import assert from 'node:assert/strict';
import type { EngineOptions } from '../../../engine';
import { TestCluster } from '../support';

const START = Date.UTC(2031, 0, 1);
const DAY = 86_400_000;
const NINETY_DAYS = {
  hot: { actions: { rollover: { max_age: '1d' }, set_priority: { priority: 80 } } },
  warm: { min_age: '7d', actions: { shrink: { number_of_shards: 1 }, allocate: { number_of_replicas: 0 } } },
  cold: { min_age: '30d', actions: { set_priority: { priority: 5 } } },
  delete: { min_age: '90d', actions: { delete: {} } },
};

describe('lifecycle policies', () => {
  let cluster: TestCluster;
  let now: number;
  const open = (options: EngineOptions = {}) => (cluster = new TestCluster({ now: () => now, ...options }));
  const advance = (by: string) => cluster.ok(`POST _eslab/clock/_advance?by=${by}`);
  const putPolicy = (phases: object) => cluster.ok('PUT _ilm/policy/keep', { policy: { phases } });
  const explain = async (name: string): Promise<any[]> =>
    Object.values((await cluster.ok(`GET ${name}/_ilm/explain`)).indices);
  const places = async (name: string) => (await explain(name)).map(({ phase, step }) => `${phase}/${step}`).sort();
  const managed = (extra: object = {}) => ({ 'lifecycle.name': 'keep', ...extra });

  async function startStream(phases: object) {
    await putPolicy(phases);
    const template = { settings: managed({ number_of_shards: 2 }) };
    await cluster.ok('PUT _index_template/wind', { index_patterns: 'wind', data_stream: {}, template });
    await cluster.ok('POST wind/_doc', { '@timestamp': START });
  }

  beforeEach(() => {
    now = START;
    open();
  });

  it('takes a data stream through every phase, counting from the rollover', async () => {
    await startStream(NINETY_DAYS);
    assert.deepEqual(await places('wind'), ['hot/check-rollover-ready']);
    await advance('191h');
    assert.deepEqual(await places('wind'), ['hot/check-rollover-ready', 'hot/complete']);
    await advance('1h');
    const [name, { settings }] = Object.entries<any>(await cluster.ok('GET wind/_settings?flat_settings'))[1];
    assert.match(name, /^shrink-.{4}-\.ds-wind-2031\.01\.01-000001$/);
    const wanted = [
      'number_of_shards',
      'number_of_replicas',
      'priority',
      'routing.allocation.include._tier_preference',
    ];
    assert.deepEqual(
      wanted.map((key) => settings[`index.${key}`]),
      ['1', '0', '80', 'data_warm,data_hot'],
    );
    await advance('82d');
    assert.deepEqual(await places('wind'), ['cold/complete', 'hot/check-rollover-ready']);
    assert.equal((await cluster.ok('GET wind/_count')).count, 1);
    await advance('1d');
    assert.equal((await cluster.ok('GET wind/_count')).count, 0);
  });

  it('ends one long leap where many short ones end', async () => {
    const outcome = async (leaps: string[]) => {
      open();
      await startStream(NINETY_DAYS);
      for (const leap of leaps) await advance(leap);
      return explain('wind');
    };
    const inOneLeap = await outcome(['40d']);
    assert.deepEqual(inOneLeap, await outcome(Array(32).fill('30h')));
    assert.equal(inOneLeap[1].phase_time_millis, START + 31 * DAY);
  });

  it('checks counts once each poll interval as real time passes', async () => {
    await putPolicy({ hot: { actions: { rollover: { max_docs: 2 } } } });
    const settings = managed({ 'lifecycle.rollover_alias': 'rain' });
    await cluster.index('rain-1', { settings, aliases: { rain: { is_write_index: true } } }, [{}, {}]);
    now += 60_000;
    assert.equal((await explain('rain')).length, 1);
    await cluster.ok('PUT _cluster/settings', { persistent: { 'indices.lifecycle.poll_interval': '30s' } });
    assert.deepEqual(
      (await explain('rain')).map(({ index }) => index),
      ['rain-000002', 'rain-1'],
    );
  });

  it('shows why it is stuck, and goes on once that is mended', async () => {
    await cluster.index('rain-1', { settings: managed(), aliases: { rain: {} } }, [{}]);
    assert.equal((await explain('rain-1'))[0].step_info.reason, 'policy [keep] does not exist');
    await putPolicy({ hot: { actions: { rollover: { max_docs: 1 } } } });
    await advance('1m');
    const [{ step, failed_step: failed, step_info: info }] = await explain('rain-1');
    assert.deepEqual([step, failed], ['ERROR', 'check-rollover-ready']);
    assert.match(info.reason, /rollover_alias\] for index \[rain-1\] is empty or not defined/);
    await cluster.ok('PUT rain-1/_settings', { 'lifecycle.rollover_alias': 'rain' });
    await advance('1m');
    assert.deepEqual(await places('rain-1'), ['hot/complete']);
  });

  it('stands still while stopped, and can be moved by hand', async () => {
    await putPolicy({ warm: { min_age: '1d', actions: {} }, cold: { min_age: '9d', actions: { readonly: {} } } });
    await cluster.ok('PUT rain', { settings: managed() });
    await cluster.ok('POST _ilm/stop');
    await advance('2d');
    assert.deepEqual(await places('rain'), ['new/complete']);
    await cluster.ok('POST _ilm/start');
    const current = { phase: 'warm', action: 'complete', name: 'complete' };
    await cluster.ok('POST _ilm/move/rain', { current_step: current, next_step: { phase: 'cold' } });
    assert.equal((await cluster.failure('PUT rain/_doc/1', {})).status, 403);
    assert.match((await cluster.failure('DELETE _ilm/policy/keep')).reason, /in use by one or more indices: \[rain\]/);
    await cluster.ok('POST rain/_ilm/remove');
    assert.deepEqual(await explain('rain'), [{ index: 'rain', managed: false }]);
  });

  it('carries on after a restart', async () => {
    const records: string[] = [];
    const append = (added: Iterable<string>) => void records.push(...added);
    const storage = { read: () => records, append, replace: () => assert.fail('the log is short'), close: () => {} };
    open({ storage });
    await startStream(NINETY_DAYS);
    await advance('10d');
    const before = await explain('wind');
    open({ storage });
    assert.deepEqual(await explain('wind'), before);
    await advance('81d');
    assert.deepEqual(await places('wind'), ['hot/check-rollover-ready']);
  });

  it('shows a policy with its defaults and its users, and counts only real changes', async () => {
    await startStream({ delete: { actions: { delete: {} } } });
    await putPolicy({ delete: { actions: { delete: {} } } });
    const { version, policy, in_use_by: users } = (await cluster.ok('GET _ilm/policy/keep')).keep;
    assert.equal(version, 1);
    assert.deepEqual(policy.phases.delete, {
      min_age: '0ms',
      actions: { delete: { delete_searchable_snapshot: true } },
    });
    assert.deepEqual(users, {
      indices: ['.ds-wind-2031.01.01-000001'],
      data_streams: ['wind'],
      composable_templates: ['wind'],
    });
  });

  const mistakes: [object, RegExp][] = [
    [{ tepid: { actions: {} } }, /does not support phase \[tepid\]/],
    [{ warm: { actions: { rollover: { max_age: '1d' } } } }, /invalid action \[rollover\] defined in phase \[warm\]/],
    [{ hot: { actions: { readonly: {} } } }, /without an accompanying \[rollover\]/],
    [{ hot: { actions: { rollover: { min_docs: 1 } } } }, /At least one max_\*/],
    [
      { warm: { min_age: '9d', actions: {} }, cold: { min_age: '2d', actions: {} } },
      /cold phase \(min_age: 2d\) before/,
    ],
    [{ warm: { min_age: '9d' } }, /Required \[actions\]/],
    [
      { cold: { actions: { searchable_snapshot: { snapshot_repository: 'vault' } } } },
      /unsupported_by_embedded_engine/,
    ],
  ];
  for (const [phases, complaint] of mistakes) {
    it(`rejects ${JSON.stringify(phases)}`, async () => {
      assert.match((await cluster.send('PUT _ilm/policy/keep', { policy: { phases } })).text, complaint);
      assert.equal((await cluster.failure('GET _ilm/policy/keep')).status, 404);
    });
  }
});
