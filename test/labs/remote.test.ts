import assert from 'node:assert/strict';
import { findLab, gradeOnCluster, type Lab, planClusterGrading } from '../../labs';
import type { Target } from '../../syntax';
import { ask, engineTarget, runText } from '../client/support';
import { answer, labWith, SCRATCH } from './support';

const OWN_DATA = `
PUT mine/_doc/1
{"precious":true}
PUT mine/_alias/my-alias
PUT _ingest/pipeline/my-pipeline
{"processors":[]}
PUT _ingest/pipeline/my-router
{"processors":[{"set":{"field":"_index","value":"mine"}}]}
PUT _index_template/my-template
{"index_patterns":["mine-*"]}`;

async function snapshot(cluster: Target) {
  const paths = [
    '/_all?expand_wildcards=all',
    '/_ingest/pipeline',
    '/_index_template',
    '/_component_template',
    '/_cluster/settings',
  ];
  const parts = await Promise.all(paths.map((path) => ask(cluster, 'GET', path)));
  return [...parts, (await ask(cluster, 'GET', '/_search?version=true')).hits];
}

async function gradeRemotely(lab: Lab, text: string, cluster: Target, signal?: AbortSignal) {
  return gradeOnCluster(lab, text, cluster, await planClusterGrading(lab, text, SCRATCH), { signal });
}

describe('grading on a real cluster', () => {
  const lab = labWith('PUT given/_doc/1\n{"a":1}', {
    solution: 'PUT made',
    checks: { made: { mapping: 'made', fields: { a: null } } },
  });
  let cluster: ReturnType<typeof engineTarget>;
  let before: unknown;
  beforeEach(async () => {
    await runText(OWN_DATA, (cluster = engineTarget()));
    before = await snapshot(cluster);
  });

  it('lists what the setup, the checks and the answer create', async () => {
    const plan = await planClusterGrading(
      lab,
      answer('PUT _scripts/s\n{}\nPUT made\n{"aliases":{"also":{}}}'),
      SCRATCH,
    );
    assert.deepEqual(plan, { creates: ['index also', 'index given', 'index made', 'stored script s'] });
  });

  for (const name of ['component-templates', 'rollover', 'first-data-streams']) {
    it(`passes the solution of ${name}, and leaves nothing behind`, async () => {
      const builtIn = findLab(`data-management/${name}`);
      assert.equal((await gradeRemotely(builtIn, builtIn.solution, cluster)).passed, true);
      assert.deepEqual(await snapshot(cluster), before);
    });
  }

  const intrusions = [
    'DELETE mine',
    'DELETE *',
    'DELETE _all',
    'DELETE given,mine',
    'DELETE m%69ne/_doc/1',
    'POST my-alias/_doc/_search\n{}',
    'POST mi*/_delete_by_query\n{"query":{"match_all":{}}}',
    'POST given/_bulk\n{"delete":{"_id":"9"}}\n{"delete":{"_index":"mine","_id":"1"}}',
    'POST _aliases\n{"actions":[{"remove_index":{"index":"mine"}}]}',
    'PUT given/_alias/my-alias',
    'PUT _settings\n{"number_of_replicas":3}',
    'PUT _cluster/settings\n{"persistent":{"action.auto_create_index":false}}',
    'DELETE _ingest/pipeline/my-*',
    'DELETE _index_template/my-template',
    'POST _reindex\n{"source":{"index":"given"},"dest":{"index":"mine"}}',
    'POST _reindex\n{"source":{"index":"given"},"dest":{"index":"copy"},"script":"ctx._index = \'mine\'"}',
    'PUT _ingest/pipeline/p\n{"processors":[{"set":{"field":"_index","value":"mine"}}]}\nPUT given/_doc/1?pipeline=p\n{}',
    'PUT given/_doc/1?pipeline=my-router\n{}',
    'PUT given/_settings\n{"index.default_pipeline":"my-router"}\nPUT given/_doc/1\n{}',
    'PUT _ingest/pipeline/p\n{"processors":[{"pipeline":{"name":"my-router"}}]}\nPUT given/_doc/1?pipeline=p\n{}',
  ];
  for (const intrusion of intrusions) {
    it(`leaves the user's data alone after ${intrusion.replaceAll('\n', ' ').slice(0, 70)}`, async () => {
      await gradeRemotely(lab, answer(intrusion), cluster).catch((error) =>
        assert.match(error.message, /Nothing was changed/),
      );
      assert.deepEqual(await snapshot(cluster), before);
    });
  }

  it('writes nothing when a name is taken', async () => {
    await ask(cluster, 'PUT', '/made');
    cluster.sent.length = 0;
    await assert.rejects(gradeRemotely(lab, lab.solution, cluster), /already has: index made/);
    assert.deepEqual(
      cluster.sent.filter(({ method }) => !['GET', 'HEAD'].includes(method)),
      [],
    );
  });

  it('cleans up when it is cancelled half way', async () => {
    const controller = new AbortController();
    const send: Target['send'] = (request) => {
      if (request.method === 'PUT' && request.path === '/made') controller.abort(new Error('cancelled'));
      return cluster.send(request);
    };
    await assert.rejects(gradeRemotely(lab, lab.solution, { ...cluster, send }, controller.signal), /cancelled/);
    assert.deepEqual(await snapshot(cluster), before);
  });

  it('refuses the labs that need the embedded engine', async () => {
    const refusalOf = async (id: string) => (await planClusterGrading(findLab(id), '', SCRATCH)).refusal ?? '';
    assert.match(await refusalOf('data-management/first-policies'), /embedded clock/);
    assert.match(await refusalOf('searching/remote-clusters'), /second cluster/);
  });
});
