import assert from 'node:assert/strict';
import { TestCluster } from '../support';

describe('pipelines on writes', () => {
  let cluster: TestCluster;
  const store = (id: string, ...processors: object[]) => cluster.ok(`PUT /_ingest/pipeline/${id}`, { processors });
  const step = (name: string) => ({ append: { field: 'steps', value: name } });
  const sourceOf = async (path: string) => (await cluster.ok(`GET ${path}`))._source;

  beforeEach(() => void (cluster = new TestCluster()));

  it('takes the pipelines of an index that does not exist yet from its template', async () => {
    await Promise.all(['usual', 'last', 'asked'].map((name) => store(name, step(name))));
    const settings = { default_pipeline: 'usual', final_pipeline: 'last' };
    await cluster.ok('PUT /_index_template/pots', { index_patterns: 'pots*', template: { settings } });
    await cluster.ok('PUT /pots/_doc/1', {});
    await cluster.ok('PUT /pots/_doc/2?pipeline=asked', {});
    assert.deepEqual(
      [await sourceOf('/pots/_doc/1'), await sourceOf('/pots/_doc/2')],
      [{ steps: ['usual', 'last'] }, { steps: ['asked', 'last'] }],
    );
    assert.match(
      (await cluster.failure('DELETE /_ingest/pipeline/usual')).reason,
      /is the default pipeline for 1 index/,
    );
  });

  it('runs the default pipeline of a new destination after reroute, but not after setting _index', async () => {
    await store('usual', step('usual'));
    await store('rerouting', { reroute: { destination: 'pots' } }, step('skipped'));
    await store('setting', { set: { field: '_index', value: 'pots' } }, step('after'));
    await cluster.index('pots', { settings: { default_pipeline: 'usual' } });
    await cluster.ok('PUT /other/_doc/1?pipeline=rerouting', {});
    await cluster.ok('PUT /other/_doc/2?pipeline=setting', {});
    assert.deepEqual(
      [await sourceOf('/pots/_doc/1'), await sourceOf('/pots/_doc/2')],
      [{ steps: ['usual'] }, { steps: ['after'] }],
    );
  });

  it('stops a pipeline that calls itself', async () => {
    await store('loop', { pipeline: { name: 'loop' } });
    assert.equal(
      (await cluster.failure('PUT /pots/_doc/1?pipeline=loop', {})).reason,
      'Cycle detected for pipeline: loop',
    );
  });

  it('enriches from the source as it was when the policy was executed', async () => {
    await cluster.index('glazes', {}, [{ code: 'A', name: 'ash', secret: 1 }]);
    await cluster.ok('PUT /_enrich/policy/glaze', {
      match: { indices: 'glazes', match_field: 'code', enrich_fields: ['name'] },
    });
    const enrich = { enrich: { policy_name: 'glaze', field: 'code', target_field: 'glaze' } };
    assert.match(
      (await cluster.failure('PUT /_ingest/pipeline/p', { processors: [enrich] })).reason,
      /^no enrich index present/,
    );
    await cluster.ok('POST /_enrich/policy/glaze/_execute');
    await store('p', enrich);
    await cluster.ok('PUT /glazes/_doc/1', { code: 'A', name: 'wood ash' });
    await cluster.ok('PUT /pots/_doc/1?pipeline=p', { code: 'A' });
    await cluster.ok('POST /_enrich/policy/glaze/_execute');
    await cluster.ok('PUT /pots/_doc/2?pipeline=p', { code: 'A' });
    assert.deepEqual((await sourceOf('/pots/_doc/1')).glaze, { code: 'A', name: 'ash' });
    assert.equal((await sourceOf('/pots/_doc/2')).glaze.name, 'wood ash');
    assert.equal((await cluster.failure('DELETE /_enrich/policy/glaze')).status, 409);
  });

  it('enriches by range', async () => {
    await cluster.index('cones', { mappings: { properties: { heat: { type: 'integer_range' } } } }, [
      { heat: { gte: 900, lt: 1100 }, ware: 'earthen' },
      { heat: { gte: 1100 }, ware: 'stone' },
    ]);
    await cluster.ok('PUT /_enrich/policy/cone', {
      range: { indices: 'cones', match_field: 'heat', enrich_fields: ['ware'] },
    });
    await cluster.ok('POST /_enrich/policy/cone/_execute');
    await store('p', { enrich: { policy_name: 'cone', field: 'heat', target_field: 'cone' } });
    await cluster.ok('PUT /pots/_doc/1?pipeline=p', { heat: 1100 });
    assert.equal((await sourceOf('/pots/_doc/1')).cone.ware, 'stone');
  });
});
