import assert from 'node:assert/strict';
import { join } from 'node:path';
import { bodyFileReader } from '../../../client/running';
import { engineTarget, folderWith, runText } from '../support';

function remote() {
  const target = engineTarget();
  const lines = () => target.sent.map(({ method, path }) => `${method} ${path.split('?')[0]}`);
  return { target, lines, resolveTarget: () => ({ name: 'far', target, remote: true }) };
}

describe('a run', () => {
  it('reports a malformed request at its place, does not send it, and goes on', async () => {
    const [source, target] = ['POST a/_search\n{""}\n\nPUT b', engineTarget()];
    const [broken, next] = await runText(source, target);
    assert.deepEqual([broken.state, next.state, target.sent.length], ['failed', 'passed', 1]);
    assert.equal(source.slice(0, broken.errorOffset).split('\n').length, 2);
  });

  it("marks the place that a cluster's error points to", async () => {
    const source = 'PUT a\nGET a/_search\n{\n  "query": {\n    "bool": { "musst": [] }\n  }\n}';
    const [, result] = await runText(source);
    assert.match(source.slice(result.errorOffset), /^"musst"/);
  });

  it('marks the place inside a script', async () => {
    const source = 'GET a/_search\n{"script": "int a = \\"b\\" + oops"}';
    const cause = { script: 'int a = "b" + oops', position: { offset: 14 } };
    const body = JSON.stringify({ error: { failed_shards: [{ reason: cause }] } });
    const send = async () => ({ status: 400, contentType: 'application/json', body, warnings: [] });
    const [result] = await runText(source, { send, close: async () => undefined });
    assert.match(source.slice(result.errorOffset), /^oops/);
  });

  it('drops a lone {} only where the endpoint takes no body', async () => {
    const target = engineTarget();
    await runText('PUT a/_doc/1\n{}\nDELETE a\n{}', target);
    assert.deepEqual(
      target.sent.map(({ body }) => body),
      ['{}\n', undefined],
    );
  });

  it('reads a body from a file beside the request file, and only when allowed to', async () => {
    const folder = folderWith({ 'my data/docs.ndjson': '{"index":{}}\r\n{"n":1.0}' });
    const [source, target] = ['POST a/_bulk\n!./my data/docs.ndjson\n\nPOST a/_bulk\n!gone', engineTarget()];
    const [, missing] = await runText(source, target, { readBodyFile: bodyFileReader(join(folder, 'a.es')) });
    assert.match(missing.problem!, /Cannot read .*gone: there is no such file/);
    assert.match((await runText(source, target))[0].problem!, /files cannot be read here/);
    assert.deepEqual(
      target.sent.map(({ body }) => body),
      ['{"index":{}}\n{"n":1.0}\n'],
    );
  });

  it('skips what is left once it is cancelled', async () => {
    const stop = new AbortController();
    const results = await runText('PUT a\nPUT b', undefined, { signal: stop.signal, onResult: () => stop.abort() });
    assert.deepEqual(
      results.map(({ state }) => state),
      ['passed', 'skipped'],
    );
  });
});

describe('a run on a remote cluster', () => {
  it('asks before deleting, and ends at a no', async () => {
    const { lines, resolveTarget } = remote();
    const asked: string[] = [];
    const confirm = async ({ step }) => asked.push(step.title) === 1;
    const results = await runText('PUT a\nPUT b\nDELETE a\nDELETE b\nPUT c', undefined, { resolveTarget, confirm });
    assert.deepEqual(
      [asked, lines()],
      [
        ['DELETE a', 'DELETE b'],
        ['PUT /a', 'PUT /b', 'DELETE /a'],
      ],
    );
    assert.deepEqual(
      results.slice(3).map(({ state }) => state),
      ['skipped', 'skipped'],
    );
  });

  it('refreshes what it wrote, once, before it searches', async () => {
    const { lines, resolveTarget } = remote();
    const source = 'POST a/_doc\n{}\nPOST _bulk\n{"index":{"_index":"b"}}\n{}\nGET a\nGET a/_count\nGET b/_search';
    await runText(source, undefined, { resolveTarget });
    assert.deepEqual(lines().slice(4), ['POST /a,b/_refresh', 'GET /a/_count', 'GET /b/_search']);
  });

  it('leaves alone an index whose refresh is switched off', async () => {
    const source = 'PUT a\n{"settings":{"refresh_interval":-1}}\nPOST a/_doc\n{}\n\n# @expect count == 0\nGET a/_count';
    assert.equal((await runText(source, undefined, remote()))[2].state, 'passed');
  });

  it('refuses @advance', async () => {
    const { lines, resolveTarget } = remote();
    assert.match((await runText('# @advance 1d', undefined, { resolveTarget }))[0].problem!, /far is a real cluster/);
    assert.deepEqual(lines(), []);
  });
});
