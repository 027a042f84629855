import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';
import { cleanEnvironment, ESLAB, eslab, folderWith } from '../support';

describe('eslab check', () => {
  it('prints each diagnostic with its place, and fails only for errors', async () => {
    const cwd = folderWith({ 'bad.es': 'GET a/_search\n{\n  "size": 1,\n}', 'doubtful.es': 'GET ${a}/_search' });
    const bad = await eslab(['check', '--json', 'bad.es'], { cwd });
    const [{ message, code, ...place }] = bad.objects();
    assert.deepEqual([bad.status, place], [1, { file: 'bad.es', line: 3, column: 12, severity: 'error' }]);
    assert.match(`${code} ${message}`, /comma/);
    const doubtful = await eslab(['check', 'doubtful.es'], { cwd });
    assert.deepEqual([doubtful.status, /^doubtful.es:1:5: warning: /.test(doubtful.stdout)], [0, true]);
    assert.equal((await eslab(['check', 'doubtful.es', '--var', 'a=1'], { cwd })).stdout, '');
  });

  it('checks the readable files when one is not', async () => {
    const { status, stdout } = await eslab(['check', 'gone.es', '-'], { input: 'GET a\n{', cwd: folderWith() });
    assert.deepEqual([status, stdout.startsWith('-:2:')], [2, true]);
  });
});

describe('eslab format', () => {
  const [messy, tidy] = ['get é/_search\r\n{"size":1.0}\r\n', 'GET é/_search\r\n{\r\n  "size": 1.0\r\n}\r\n'];

  it('prints, or checks, without touching the file', async () => {
    const cwd = folderWith({ 'a.es': messy, 'b.es': tidy });
    assert.equal((await eslab(['format', 'a.es'], { cwd })).stdout, tidy);
    const { status, stdout } = await eslab(['format', '--check', 'a.es', 'b.es'], { cwd });
    assert.deepEqual([status, stdout, readFileSync(join(cwd, 'a.es'), 'utf8')], [1, 'a.es\n', messy]);
  });

  it('writes each file in the encoding that it had', async () => {
    const encodings: Record<string, (text: string) => Buffer> = {
      plain: (text) => Buffer.from(text),
      marked: (text) => Buffer.from(`\ufeff${text}`),
      little: (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
      big: (text) => Buffer.from(text, 'utf16le').swap16(),
    };
    const names = Object.keys(encodings);
    const cwd = folderWith(Object.fromEntries(names.map((name) => [name, encodings[name](messy)])));
    assert.equal((await eslab(['format', '--write', ...names], { cwd })).status, 0);
    for (const name of names) assert.deepEqual(readFileSync(join(cwd, name)), encodings[name](tidy), name);
    assert.equal(readdirSync(cwd).length, names.length);
  });
});

describe('eslab import', () => {
  it('names what it needs to read a file, and then imports it', async () => {
    const cwd = folderWith({ 'a.csv': Buffer.from('name;price\ncaf\xe9 \x80;1,250\n', 'latin1') });
    const run = (...flags: string[]) => eslab(['import', 'a.csv', '--index', 'a', '--data', 'data', ...flags], { cwd });
    const [undecoded, ambiguous] = [await run(), await run('--encoding', 'windows-1252')];
    assert.deepEqual([undecoded.status, ambiguous.status], [2, 2]);
    assert.match(undecoded.stderr + ambiguous.stderr, /Line 2 .*--encoding.*\n.*1250 or 1.250.*--decimal-mark/);
    assert.equal((await run('--encoding', 'windows-1252', '--decimal-mark', ',')).status, 0);
    const { stdout } = await eslab(['run', '-', '--json', '--data', 'data'], { cwd, input: 'GET a/_search' });
    assert.ok(stdout.includes('"_source":{"name":"café €","price":1.250}'), stdout);
  });
});

describe('eslab lsp', () => {
  it('serves an editor over standard input and output, and ends when told to', async () => {
    const child = spawn(process.execPath, [ESLAB, 'lsp', '--stdio'], { env: cleanEnvironment() });
    const connection = createMessageConnection(
      new StreamMessageReader(child.stdout),
      new StreamMessageWriter(child.stdin),
    );
    const published = new Promise<any>((resolve) =>
      connection.onNotification('textDocument/publishDiagnostics', resolve),
    );
    connection.listen();
    await connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
    await connection.sendNotification('initialized', {});
    const textDocument = { uri: 'file:///a.es', languageId: 'es', version: 1, text: 'GET a/_search\n{"qeury":{}}' };
    await connection.sendNotification('textDocument/didOpen', { textDocument });
    assert.match((await published).diagnostics[0].message, /qeury/);
    await connection.sendRequest('shutdown');
    await connection.sendNotification('exit');
    assert.deepEqual(await once(child, 'exit'), [0, null]);
  });
});
