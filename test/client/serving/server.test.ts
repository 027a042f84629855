import assert from 'node:assert/strict';
import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { type RunningServer, startServer } from '../../../client/serving';
import { engineTarget } from '../support';

describe('the engine over HTTP', () => {
  const engine = engineTarget();
  let server: RunningServer;
  before(async () => (server = await startServer(engine, { port: 0, maximumBodyBytes: 1000 })));
  after(() => server.close());

  async function post(headers: Record<string, string>, body: string | Buffer = '{}') {
    const sent = request(`${server.url}/a/_doc`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
    });
    const [response] = await once(sent.end(body), 'response');
    await text(response);
    return response.statusCode;
  }

  const refusals: [string, number, Record<string, string>, (string | Buffer)?][] = [
    ['a foreign Host', 403, { host: 'page.example' }],
    ['a Host that only starts like loopback', 403, { host: '127.0.0.1.page.example' }],
    ['a foreign Origin', 403, { origin: 'http://localhost:3000' }],
    ['a request from another site', 403, { 'sec-fetch-site': 'cross-site' }],
    ['a form', 406, { 'content-type': 'text/plain' }],
    ['YAML', 501, { 'content-type': 'application/yaml' }],
    ['a body that is not UTF-8', 400, {}, Buffer.from('{"a":"\xe9"}', 'latin1')],
    ['a body over the limit', 413, {}, ' '.repeat(1001)],
    ['a body that unpacks to over the limit', 413, { 'content-encoding': 'gzip' }, gzipSync(' '.repeat(100_000))],
  ];
  for (const [name, status, headers, body] of refusals) {
    it(`refuses ${name} before the engine sees it`, async () => {
      const before = engine.sent.length;
      assert.deepEqual([await post(headers, body), engine.sent.length], [status, before]);
    });
  }

  it('serves this machine, on loopback', async () => {
    assert.deepEqual([await post({ host: 'localhost:1' }), new URL(server.url).hostname], [201, '127.0.0.1']);
  });

  it('says when its port is taken', async () => {
    await assert.rejects(startServer(engine, { port: Number(new URL(server.url).port) }), /it is in use/);
  });
});
