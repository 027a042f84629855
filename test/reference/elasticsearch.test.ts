import assert from 'node:assert/strict';
import type { Connection } from '../../client/connections';
import { createRemoteTarget, testConnection } from '../../client/targets';
import { explanationCases } from '../client/insight/cases';
import { ask, eslab } from '../client/support';
import { closeFronts, startProxy } from '../client/targets/fronts';
import { type ReferenceServer, startReferenceServer } from './launcher';
import { connectionFlags, remoteCases } from './remote-cases';

describe('Elasticsearch, with TLS and a password', () => {
  let server: ReferenceServer;
  before(async () => (server = await startReferenceServer('elasticsearch', { secure: true })));
  after(() => server?.stop());
  afterEach(closeFronts);

  function connect(changes: Partial<Connection>, secret = server.security!.password, proxy?: string) {
    const connection = { name: 'real', url: server.url, username: server.security!.username };
    return testConnection(
      createRemoteTarget({ ...connection, authentication: 'password', ...changes }, { secret, proxy }),
    );
  }

  remoteCases('Elasticsearch', () => server);
  describe("why didn't this match", () => explanationCases(() => server.target));

  it('is trusted by a fingerprint or an opt-out, and not otherwise', async () => {
    const { fingerprint } = server.security!;
    assert.equal((await connect({ fingerprint })).version, server.version);
    assert.equal((await connect({ insecure: true })).version, server.version);
    await assert.rejects(connect({}), { kind: 'untrusted', fingerprint });
    await assert.rejects(connect({ fingerprint: '0'.repeat(64) }), { kind: 'untrusted' });
  });

  it('is reached through a proxy', async () => {
    const proxy = await startProxy(server.url);
    assert.equal((await connect({ caFile: server.security!.caFile }, undefined, proxy.url)).version, server.version);
    assert.equal(proxy.seen[0].method, 'CONNECT');
  });

  it('says that the password is wrong, without showing it', async () => {
    const { flags } = connectionFlags(server);
    const { status, stdout, stderr } = await eslab(['run', '-', ...flags], {
      input: 'GET _cluster/health',
      env: { ESLAB_PASSWORD: 'not-this' },
    });
    assert.equal(status, 1);
    assert.match(stdout, /Authentication failed/);
    assert.doesNotMatch(stdout + stderr, /not-this/);
  });

  it('gets an API key in the form that it reads', async () => {
    const connection: Connection = { name: 'real', url: server.url, authentication: 'apiKey', insecure: true };
    const { error } = await ask(createRemoteTarget(connection, { secret: 'id:unknown' }), 'GET', '/_cluster/health');
    assert.equal(error.type, 'security_exception');
    assert.match(JSON.stringify(error), /api ?key/i);
  });

  it('says to use https:// when it is addressed with http://', async () => {
    await assert.rejects(connect({ url: server.url.replace('https', 'http') }), /use https:\/\//);
  });

  it('passes on deprecation warnings', async () => {
    const body = '{"query":{"range":{"n":{"from":1}}}}';
    const { warnings } = await server.target.send({ method: 'POST', path: '/why/_search', body });
    assert.match(warnings[0], /Deprecated field \[from\] used/);
  });
});
