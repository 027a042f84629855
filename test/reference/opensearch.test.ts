import assert from 'node:assert/strict';
import { makeCertificate } from '../client/certificates';
import { explanationCases } from '../client/insight/cases';
import { eslab } from '../client/support';
import { closeFronts, gateway, startFront } from '../client/targets/fronts';
import { PROCESSOR_CASES } from '../engine/ingest/processor-cases';
import { type ReferenceServer, startReferenceServer } from './launcher';
import { remoteCases } from './remote-cases';

describe('OpenSearch', () => {
  let server: ReferenceServer;
  before(async () => (server = await startReferenceServer('opensearch')));
  after(() => server?.stop());
  afterEach(closeFronts);

  remoteCases('OpenSearch', () => server);
  describe("why didn't this match", () => explanationCases(() => server.target));

  it('gives the results that the tests of the ingest processors expect', async () => {
    for (const [processor, source, expected] of PROCESSOR_CASES) {
      const body = JSON.stringify({ pipeline: { processors: [processor] }, docs: [{ _source: source }] });
      const response = await server.target.send({ method: 'POST', path: '/_ingest/pipeline/_simulate', body });
      const [{ doc, error }] = JSON.parse(response.body).docs;
      assert.deepEqual(doc?._source ?? error.reason, expected, body);
    }
  });

  // Neither test distribution can issue API keys or tokens, so a gateway checks them.
  for (const [variable, scheme] of [
    ['ESLAB_API_KEY', 'ApiKey'],
    ['ESLAB_TOKEN', 'Bearer'],
  ]) {
    it(`is reached through a gateway with TLS, a path prefix and ${variable}`, async () => {
      const certificate = await makeCertificate();
      const front = await startFront(gateway(server.url, '/search', `${scheme} c2VjcmV0`), certificate);
      const parameters = [
        'run',
        '-',
        '--json',
        '--url',
        `${front.url}/search/`,
        '--fingerprint',
        certificate.fingerprint,
      ];
      const run = async (secret: string) =>
        (await eslab(parameters, { input: 'GET /_cluster/health', env: { [variable]: secret } })).objects()[0];
      assert.equal((await run('c2VjcmV0')).body.number_of_nodes, 1);
      assert.match((await run('other')).problem, /Authentication failed/);
    });
  }

  it('marks the place of an error inside a script', async () => {
    const input = 'POST _scripts/painless/_execute\n{ "script": { "source": """\n  int a = 1;\n  return oops;\n""" } }';
    const [{ errorAt }] = (await eslab(['run', '-', '--json', '--url', server.url], { input })).objects();
    assert.deepEqual(errorAt, { line: 4, column: 10 });
  });
});
