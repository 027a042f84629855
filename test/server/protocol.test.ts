import assert from 'node:assert/strict';
import { PassThrough } from 'node:stream';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { DESCRIBE_TARGET, READ_TARGET, type ServerOptions, startLanguageServer, TARGET_CHANGED } from '../../server';
import type { Target, WireRequest } from '../../syntax';
import { TestCluster } from '../engine/support';
import { ProtocolClient } from './protocol-client';

function connect(options: ServerOptions = {}) {
  const [input, output] = [new PassThrough(), new PassThrough()];
  startLanguageServer({ ...options, streams: { input, output } });
  return new ProtocolClient(output, input);
}

const codes = (diagnostics: any[]) => diagnostics.map(({ code }) => code);
const labels = (items: any[]) => items.map(({ label }) => label);

describe('the language server', () => {
  it('publishes diagnostics, fixes them, and follows edits', async () => {
    const client = connect();
    await client.initialize({}, { diagnosticsPage: 'file:///diagnostics.md' });
    await client.open('GET a/_search\r\n{"😀":1,"sise":1}');
    const [, diagnostic] = await client.diagnostics();
    assert.deepEqual(diagnostic.range, { start: { line: 1, character: 8 }, end: { line: 1, character: 14 } });
    assert.equal(diagnostic.codeDescription.href, 'file:///diagnostics.md#unknown-key');
    const [action] = await client.ask('codeAction', {
      range: diagnostic.range,
      context: { diagnostics: [diagnostic] },
    });
    assert.match(TextDocument.applyEdits(client.document, action.edit.changes[client.document.uri]), /"size":1/);
    await client.prepareEdit(16, 29, '"size"')();
    assert.deepEqual(await client.diagnostics(), []);
  });

  it('completes, hovers, outlines, folds, finds definitions and formats', async () => {
    const client = connect();
    await client.initialize();
    const text = 'PUT a\nGET a/_search\n{"query":\n{}\n}';
    await client.open(text);
    const items = await client.askAt('completion', text.indexOf('{}') + 1);
    assert.equal(items.find(({ label }: any) => label === 'match_all').textEdit.newText, '"match_all": {}');
    assert.match((await client.askAt('hover', text.indexOf('query'))).contents.value, /^`query`/);
    assert.equal((await client.askAt('definition', text.indexOf('a/'))).range.start.line, 0);
    assert.deepEqual(
      (await client.ask('documentSymbol')).map(({ name }: any) => name),
      ['PUT a', 'GET a/_search'],
    );
    assert.deepEqual(await client.ask('foldingRange'), [
      { startLine: 1, endLine: 4 },
      { startLine: 2, endLine: 3 },
    ]);
    const edits = await client.ask('formatting', { options: { tabSize: 4, insertSpaces: true } });
    assert.equal(TextDocument.applyEdits(client.document, edits), 'PUT a\nGET a/_search\n{\n    "query": {}\n}');
    assert.deepEqual(client.logs, []);
  });

  it('leaves out the codes that the settings switch off', async () => {
    const client = connect();
    client.connection.onRequest('workspace/configuration', () => [{ diagnostics: { disabled: ['unknown-key'] } }]);
    await client.initialize({ workspace: { configuration: true } });
    await client.open('GET a/_search?sise=1\n{"sise":1}');
    assert.deepEqual(codes(await client.diagnostics(({ length }) => length < 2)), ['unknown-parameter']);
  });

  it("learns from the editor's target, and again after a write", async () => {
    const cluster = new TestCluster();
    await cluster.index('books', {}, [{ title: 'Emma' }]);
    const client = connect();
    client.connection.onRequest(DESCRIBE_TARGET, () => ({ id: 'test', variables: ['shelf'] }));
    client.connection.onRequest(READ_TARGET, ({ path }: any) => cluster.engine.handle({ method: 'GET', path }));
    await client.initialize({}, { providesTargets: true });
    await client.open('GET books/_search?routing=${shelf}\n{"sort":["title","year"]}');
    const first = await client.diagnostics(({ length }) => length === 2);
    assert.deepEqual(codes(first), ['sort-on-text', 'unknown-field']);
    await cluster.ok('POST /books/_doc', { year: 1815 });
    await client.connection.sendNotification(TARGET_CHANGED);
    assert.deepEqual(codes(await client.diagnostics(({ length }) => length === 1)), ['sort-on-text']);
  });

  it('only reads from a target, and does not wait for it', async () => {
    const sent: WireRequest[] = [];
    const silent: Target = { send: (request) => new Promise(() => sent.push(request)), close: async () => {} };
    const client = connect({ target: silent });
    await client.initialize();
    await client.open('DELETE a\nPUT b\nGET ');
    assert.deepEqual(codes(await client.diagnostics()), ['missing-url']);
    assert.ok(labels(await client.askAt('completion', 19)).includes('b'));
    assert.deepEqual(sent, [{ method: 'GET', path: '/' }]);
  });
});
