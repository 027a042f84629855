import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';

const extension = () => vscode.extensions.getExtension('eslab.eslab')!;
const execute = <Result>(name: string, ...args: unknown[]) => vscode.commands.executeCommand<Result>(name, ...args);
let files = 0;

function write(name: string, text: string): vscode.Uri {
  const path = join(vscode.workspace.workspaceFolders![0].uri.fsPath, name);
  writeFileSync(path, text);
  return vscode.Uri.file(path);
}

async function open(text: string): Promise<vscode.TextEditor> {
  return vscode.window.showTextDocument(write(`file-${++files}.es`, text), { viewColumn: vscode.ViewColumn.One });
}

async function until(condition: () => unknown): Promise<void> {
  while (!(await condition())) await sleep(50);
}

function lenses({ document }: vscode.TextEditor, { resolved } = { resolved: true }): Thenable<vscode.CodeLens[]> {
  return execute('vscode.executeCodeLensProvider', document.uri, resolved ? 100 : undefined);
}

/** Such as `3 pass 200 OK`: the line, the icon and the status of each request that has one. */
async function statuses(editor: vscode.TextEditor): Promise<string[]> {
  const shown = (await lenses(editor)).filter(({ command }) => command?.command === 'eslab.showResult');
  return shown.map(
    ({ range, command }) => `${range.start.line + 1} ${command!.title.replace(/^\$\((\S+)\)\s| · .*/g, '$1 ').trim()}`,
  );
}

async function runLine(editor: vscode.TextEditor, line: number): Promise<void> {
  editor.selection = new vscode.Selection(line - 1, 0, line - 1, 0);
  await execute('eslab.run');
}

export function defineTests(it: (title: string, test: () => Promise<void>) => void): void {
  it('starts when a request file opens, and not before', async () => {
    assert.equal(extension().isActive, false);
    const { document } = await open('GET _cat/indices');
    assert.equal(document.languageId, 'es');
    await until(() => extension().isActive);
  });

  it('runs a request without loading the engine, the server or the labs into the extension host', async () => {
    const editor = await open('GET _cat/indices');
    await execute('eslab.runAll');
    assert.deepEqual(await statuses(editor), ['1 pass 200 OK']);
    const loaded = Object.keys(require.cache).filter((path) =>
      path.startsWith(join(extension().extensionPath, 'dist')),
    );
    assert.deepEqual(loaded.map((path) => basename(path)).sort(), ['extension.js', 'language-client.js']);
  });

  it('has every command that it declares', async () => {
    const registered = await vscode.commands.getCommands();
    const declared: string[] = extension().packageJSON.contributes.commands.map(({ command }) => command);
    assert.ok(declared.length > 0);
    assert.deepEqual(
      declared.filter((command) => !registered.includes(command)),
      [],
    );
  });

  it('runs the requests that a selection touches, and no others', async () => {
    const editor = await open('PUT picked/_doc/1\n{}\nPUT picked/_doc/2\n{}\nHEAD picked/_doc/1\nHEAD picked/_doc/2');
    editor.selection = new vscode.Selection(3, 1, 4, 2);
    await execute('eslab.run');
    assert.deepEqual(await statuses(editor), ['3 pass 201 Created', '5 error 404 Not Found']);
  });

  it('keeps a status with its request through edits elsewhere, and drops it when the request changes', async () => {
    const editor = await open('GET _cluster/health\n\nGET absent/_count');
    await execute('eslab.runAll');
    await editor.edit((edit) => edit.insert(new vscode.Position(0, 0), '# one\n# two\n'));
    assert.deepEqual(await statuses(editor), ['3 pass 200 OK', '5 error 404 Not Found']);
    await editor.edit((edit) => edit.insert(new vscode.Position(2, 19), '?level=indices'));
    assert.deepEqual(await statuses(editor), ['5 error 404 Not Found']);
    await editor.edit((edit) => edit.insert(new vscode.Position(4, 17), '\n{ "query": {} }'));
    assert.deepEqual(await statuses(editor), []);
  });

  it('never runs a neighbour through a codelens that is older than the file', async () => {
    const editor = await open('GET _cluster/health');
    const [{ command }] = await lenses(editor);
    await editor.edit((edit) => edit.insert(new vscode.Position(0, 0), 'PUT neighbour\n'));
    await execute(command!.command, ...command!.arguments!);
    assert.deepEqual(await statuses(editor), []);
  });

  it("marks an error at the place that the cluster's answer names", async () => {
    const editor = await open('PUT marked/_doc/1\n{"n":1}\n\nPUT marked/_doc/2\n{\n  "fine": true,\n  "n": "many"\n}');
    await execute('eslab.runAll');
    const marks = () =>
      vscode.languages.getDiagnostics(editor.document.uri).filter(({ source }) => source === 'embedded');
    assert.deepEqual(
      marks().map(({ range }) => editor.document.getText(range)),
      ['"many"'],
    );
    await editor.edit((edit) => edit.replace(marks()[0].range, '2'));
    assert.deepEqual(marks(), []);
  });

  it('takes variables from the settings, a body from a file, and captured values from an earlier run', async () => {
    await vscode.workspace
      .getConfiguration('eslab')
      .update('variables', { shelf: 'kept' }, vscode.ConfigurationTarget.Global);
    write('body.json', '{"from":"a file"}');
    const editor = await open(
      '# @capture id = _id\nPOST ${shelf}/_doc\n!./body.json\n\n# @expect _source.from == "a file"\nGET kept/_doc/${id}',
    );
    await runLine(editor, 6);
    assert.deepEqual(await statuses(editor), ['6 error Not sent']);
    await runLine(editor, 2);
    await runLine(editor, 6);
    assert.deepEqual(await statuses(editor), ['2 pass 201 Created', '6 pass 200 OK']);
  });

  it("completes the fields of the file's own target, also after a write", async () => {
    const editor = await open('PUT birds/_doc/1\n{"wingspan":3}\n\nGET birds/_search\n{"query":{"term":{""}}}');
    await runLine(editor, 1);
    await until(async () => {
      const position = new vscode.Position(4, 19);
      const { items } = await execute<vscode.CompletionList>(
        'vscode.executeCompletionItemProvider',
        editor.document.uri,
        position,
      );
      return items.some(({ label }) => (typeof label === 'string' ? label : label.label) === 'wingspan');
    });
  });

  it('offers Run on each of 5,000 requests', async () => {
    const editor = await open('GET books/_search\n{ "size": 1 }\n\n'.repeat(5000));
    assert.equal(new Set((await lenses(editor, { resolved: false })).map(({ range }) => range.start.line)).size, 5000);
  });

  it('runs an answer file on the data of its lab, and reports failed checks at their tasks', async () => {
    const editor = await open(
      '# @lab searching/first-searches\n\n# Task 1\nGET blogs/_search?q=title:security\n\n# Task 2\nGET blogs/_search\n\n# Task 3\n',
    );
    await execute('eslab.runAll');
    assert.deepEqual(await statuses(editor), ['4 pass 200 OK', '7 pass 200 OK']);
    await execute('eslab.gradeLab');
    const failed = vscode.languages.getDiagnostics(editor.document.uri).filter(({ source }) => source === 'last grade');
    assert.deepEqual(
      failed.map(({ range }) => editor.document.getText(range)),
      ['# Task 2', '# Task 3'],
    );
    const own = await open('HEAD blogs');
    await execute('eslab.runAll');
    assert.deepEqual(await statuses(own), ['1 error 404 Not Found']);
  });
}
