// What the remote target and `eslab run` must do on every real server.
import assert from 'node:assert/strict';
import { testConnection } from '../../client/targets';
import { importRows } from '../../client/transfer';
import { ask, eslab } from '../client/support';
import type { ReferenceServer } from './launcher';

const REQUESTS = `POST exact/_bulk
{ "index": { "_id": "x/y" } }
{ "n": 9007199254740993, "f": 1.0, "at": "2025-01-01T00:00:00+02:00", "text": "naïve café" }

# @expect hits.hits[0]._source.n == 9007199254740993
GET exact/_search?q=at:"2025-01-01T00:00:00+02:00" AND text:café

# @expect count == 0
GET exact/_count
{ "query": { "match_none": {} } }

# @expect found == true
GET exact/_doc/x%2Fy

# @expect responses[0].hits.total.value == 1
GET exact/_msearch
{}
{ "query": { "term": { "n": 9007199254740993 } } }

# @expect index contains "dated-2"
PUT <dated-{now/d}>

# @expect 404
HEAD absent

# @expect body contains "exact"
GET _cat/indices?v

PUT slow
{ "settings": { "refresh_interval": "1h" } }
POST slow/_doc
{ "n": 1 }

# @expect count == 1
GET slow/_count

DELETE slow
{}`;

export function connectionFlags({ url, security }: ReferenceServer) {
  const flags = security ? ['--user', security.username, '--ca-file', security.caFile] : [];
  return { flags: ['--url', url, ...flags], env: { ESLAB_PASSWORD: security?.password } };
}

export function remoteCases(product: string, getServer: () => ReferenceServer) {
  it('is recognised, with its version', async () => {
    const description = await testConnection(getServer().target);
    assert.deepEqual([description.product, description.version], [product, getServer().version]);
  });

  it('runs a file as written, and sees its own writes', async () => {
    const { flags, env } = connectionFlags(getServer());
    const { status, stdout } = await eslab(['run', '-', ...flags], { input: REQUESTS, env });
    assert.equal(status, 0, stdout);
    assert.match(stdout, /"f": 1\.0,/);
  });

  it('marks the place of an error', async () => {
    const { flags, env } = connectionFlags(getServer());
    const input = 'GET exact/_search\n{\n  "query": { "match": { "text": "é" } },\n  "sise": 1\n}';
    const [{ status, errorAt }] = (await eslab(['run', '-', '--json', ...flags], { input, env })).objects();
    assert.deepEqual([status, errorAt.line], [400, 4]);
  });

  it('imports a file and lists the rejected rows', async () => {
    const { target } = getServer();
    const outcome = await importRows(target, {
      text: '{"n":1}\n{"n":"x"}\n{"n":3}',
      fileName: 'a.ndjson',
      index: 'rows',
    });
    assert.deepEqual([outcome.imported, outcome.rejected.map(({ line }) => line)], [2, [2]]);
    assert.equal((await ask(target, 'GET', '/rows/_count')).count, 2);
  });
}
