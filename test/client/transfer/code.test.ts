// Generated code is run against a server that records what arrives.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { text } from 'node:stream/consumers';
import type { Connection } from '../../../client/connections';
import { toCurl, toJavaScript, toPython } from '../../../client/transfer';
import { curlToRequest, parseExactJson, parseRequestFile, printExactJson, toWireRequest } from '../../../syntax';
import { execute, folderWith, ROOT } from '../support';
import { closeFronts, startFront } from '../targets/fronts';

const AWKWARD = JSON.stringify('it\'s "$(x)" `y` ${z} \\ \n é 😀 \u2028 !');
const REQUESTS = [
  {
    method: 'GET',
    path: "/a/_search?q=it's%20$x&size=1",
    body: `{"query":{"match":{"a":${AWKWARD}}},"b":[true,null]}\n`,
  },
  { method: 'PUT', path: '/a/_doc/x%2Fy', body: `{"n":9007199254740993,"f":1.0,"2":0,"1":${AWKWARD}}\n` },
  { method: 'PUT', path: '/a/_doc/1', body: '{"__proto__":{"a":1}}\n' },
  { method: 'POST', path: '/_bulk', body: `{"index":{"_index":"a"}}\n{"a":${AWKWARD}}\n` },
  { method: 'POST', path: '/_bulk', body: '{"index":{"_index":"a"}}\n{"a":1.0}\n' },
  { method: 'HEAD', path: '/a' },
];

const isInstalled = (program: string) => spawnSync(program, ['--version']).status === 0;

function compact(body: string) {
  const values = body.startsWith('{\n') ? [body] : body.split('\n').filter(Boolean);
  return values.map((value) => `${printExactJson(parseExactJson(value))}\n`).join('');
}

describe('a request as code', () => {
  afterEach(closeFronts);

  async function checkSends(run: (request, connection: Connection, env) => ReturnType<typeof execute>) {
    const received: object[] = [];
    const front = await startFront(async (request, response) => {
      const body = compact(await text(request));
      received.push({ method: request.method, path: request.url, ...(body && { body }) });
      response.writeHead(200, { 'x-elastic-product': 'Elasticsearch', 'content-type': 'application/json' }).end('{}');
    });
    const connection: Connection = { name: 'a', url: front.url, authentication: 'password', username: "o'neil" };
    for (const request of REQUESTS) {
      const { status, stderr } = await run(request, connection, { ESLAB_PASSWORD: 'a "b" $c' });
      assert.equal(status, 0, stderr);
    }
    assert.deepEqual(received, REQUESTS);
    assert.deepEqual(
      new Set(front.seen.map(({ headers }) => headers.authorization)),
      new Set([`Basic ${btoa('o\'neil:a "b" $c')}`]),
    );
    assert.ok(front.seen.slice(0, -1).every(({ headers }) => headers['content-type']!.includes('json')));
  }

  it('sends the same request from curl', async function () {
    if (process.platform === 'win32' || !isInstalled('curl')) this.skip();
    await checkSends((request, connection, env) => execute('sh', ['-c', toCurl(request, connection)], { env }));
  });

  it('sends the same request from JavaScript', async () => {
    await checkSends((request, connection, env) =>
      execute(process.execPath, ['--input-type=module'], { input: toJavaScript(request, connection), env, cwd: ROOT }),
    );
  });

  it("hands the same values to Python's client", async function () {
    if (!isInstalled('python3')) this.skip();
    const recorder = `import json
class Elasticsearch:
    def __init__(self, url): pass
    def perform_request(self, method, path, headers, body=None):
        values = [] if body is None else body if isinstance(body, list) else [body]
        return json.dumps([method, path, "".join(json.dumps(value) + "\\n" for value in values)])
`;
    const cwd = folderWith({ 'elasticsearch.py': recorder });
    for (const request of REQUESTS) {
      const [[method, path, body]] = (await execute('python3', ['-'], { input: toPython(request), cwd })).objects();
      assert.deepEqual({ method, path, ...(body && { body: compact(body) }) }, request);
    }
  });

  it('comes back from curl as the same request', () => {
    for (const request of REQUESTS) {
      const [pasted] = parseRequestFile(curlToRequest(toCurl(request))!).requests;
      assert.deepEqual(toWireRequest(pasted).request, request);
    }
  });
});
