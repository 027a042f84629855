import assert from 'node:assert/strict';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import type { Connection } from '../../../client/connections';
import { createRemoteTarget, effectOf, type RemoteOptions, TargetError, testConnection } from '../../../client/targets';
import { makeAuthority, makeCertificate } from '../certificates';
import { folderWith } from '../support';
import { answerOk, closeFronts, startFront, startProxy } from './fronts';

const GET = { method: 'GET', path: '/_search' };
const WRITE = { method: 'POST', path: '/a/_doc', body: '{}\n' };

function remote(url: string, changes: Partial<Connection> = {}, options?: RemoteOptions) {
  return createRemoteTarget({ name: 'test', url, ...changes }, options);
}

describe('the remote target', () => {
  afterEach(closeFronts);

  it('needs no product header, keeps the path prefix, and leaves the response as text', async () => {
    const front = await startFront(answerOk);
    const response = await remote(`${front.url}/es`).send({ method: 'GET', path: '/a/_doc/x%2Fy?q=%2B' });
    assert.deepEqual([response.body, front.seen[0].url], ['{"n":9007199254740993}', '/es/a/_doc/x%2Fy?q=%2B']);
  });

  it('sends plain media types, and a body with GET', async () => {
    const front = await startFront(async (request, response) => response.end(await text(request)));
    const body = '{"é":1.0}\n';
    assert.equal((await remote(front.url).send({ ...GET, body })).body, body);
    await remote(front.url).send({ method: 'POST', path: '/a/_bulk', body });
    const types = front.seen.map(({ headers }) => [headers['content-type'], headers.accept]);
    assert.deepEqual(types, [
      ['application/json', '*/*'],
      ['application/x-ndjson', '*/*'],
    ]);
  });

  it('sends an API key, encoded or as id:key', async () => {
    const front = await startFront(answerOk);
    for (const secret of [btoa('id:key'), 'id:key\n'])
      await remote(front.url, { authentication: 'apiKey' }, { secret }).send(GET);
    assert.deepEqual(
      front.seen.map(({ headers }) => headers.authorization),
      Array(2).fill(`ApiKey ${btoa('id:key')}`),
    );
  });

  it('never repeats a write', async () => {
    const busy = await startFront((_, response) => response.writeHead(503).end());
    const broken = await startFront((request) => request.socket.destroy());
    assert.equal((await remote(busy.url).send(WRITE)).status, 503);
    await assert.rejects(remote(broken.url).send(WRITE), {
      kind: 'interrupted',
      message: /may still have carried it out/,
    });
    assert.deepEqual([busy.seen.length, broken.seen.length], [1, 1]);
  });

  it('can be cancelled, and times out', async () => {
    const stop = new AbortController();
    const silent = await startFront(() => stop.abort());
    await assert.rejects(remote(silent.url).send(GET, stop.signal), { kind: 'cancelled' });
    await assert.rejects(remote(silent.url, { timeoutSeconds: 0.2 }).send(GET), /within 0.2 s/);
  });

  it('tells a wrong password and a wrong address from a restricted user', async () => {
    const answering = async (status: number, body: string) =>
      testConnection(remote((await startFront((_, response) => response.writeHead(status).end(body))).url));
    await assert.rejects(answering(401, ''), { kind: 'authentication' });
    await assert.rejects(answering(200, '<html>'), { kind: 'misconfigured' });
    assert.match((await answering(403, '{"error":{"type":"security_exception"}}')).summary, /^Connected/);
  });

  it('goes through a proxy, with and without TLS', async () => {
    for (const certificate of [undefined, await makeCertificate()]) {
      const front = await startFront(answerOk, certificate);
      const proxy = await startProxy(front.url);
      const options = { proxy: proxy.url.replace('//', '//me:pass@') };
      assert.equal((await remote(front.url, { fingerprint: certificate?.fingerprint }, options).send(GET)).status, 200);
      assert.equal(proxy.seen[0].headers['proxy-authorization'], `Basic ${btoa('me:pass')}`);
    }
  });

  it('trusts a certificate by CA file, fingerprint or opt-out, for that connection alone', async () => {
    const authority = await makeAuthority();
    const certificate = await makeCertificate(authority);
    const front = await startFront(answerOk, { ...certificate, cert: `${certificate.cert}\n${authority.cert}` });
    const caFile = join(folderWith({ 'ca.pem': authority.cert }), 'ca.pem');
    const trusting = [
      { caFile },
      { fingerprint: authority.fingerprint },
      { fingerprint: certificate.fingerprint },
      { insecure: true },
    ];
    for (const trust of trusting) assert.equal((await remote(front.url, trust).send(GET)).status, 200);
    const refusal = await remote(front.url)
      .send(GET)
      .catch((error) => error);
    assert.ok(refusal instanceof TargetError);
    assert.deepEqual([refusal.kind, refusal.fingerprint, front.seen.length], ['untrusted', authority.fingerprint, 4]);
  });

  it("refuses another host's certificate, and one that the pinned authority did not sign", async () => {
    const authority = await makeAuthority();
    const caFile = join(folderWith({ 'ca.pem': authority.cert }), 'ca.pem');
    const misnamed = await startFront(answerOk, await makeCertificate(authority, '127.0.0.2'));
    const foreign = await makeCertificate(await makeAuthority());
    const unsigned = await startFront(answerOk, { ...foreign, cert: `${foreign.cert}\n${authority.cert}` });
    await assert.rejects(remote(misnamed.url, { caFile }).send(GET), { kind: 'untrusted' });
    await assert.rejects(remote(unsigned.url, { fingerprint: authority.fingerprint }).send(GET), { kind: 'untrusted' });
    assert.deepEqual([misnamed.seen, unsigned.seen], [[], []]);
  });
});

describe('the effect of a request', () => {
  const cases = {
    read: [
      'GET /a',
      'POST /a,b/_search?q=x',
      'POST /_search/scroll',
      'DELETE /_pit',
      'POST /_ingest/pipeline/p/_simulate',
    ],
    write: ['PUT /a', 'POST /a/_doc/_search', 'POST /_scripts/_search', 'POST /a/_update/_count', 'POST /_unheard_of'],
    destructive: ['DELETE /a', 'POST /a/_delete_by_query', 'PUT /_bulk', 'POST /_reindex', 'POST /a/%5Fclose/'],
  };
  for (const [effect, lines] of Object.entries(cases)) {
    it(`is ${effect} for ${lines.join(', ')}`, () => {
      const effects = lines.map((line) => effectOf({ method: line.split(' ')[0], path: line.split(' ')[1] }));
      assert.deepEqual(
        effects,
        lines.map(() => effect),
      );
    });
  }
});
