// Imports an NDJSON, JSON or CSV file into an index.
import { basename, parse } from 'node:path';
import * as vscode from 'vscode';
import { readTextFile } from '../../running';
import { plural } from '../../webview/wording';
import { pickDestination } from '../connections/commands';
import { type Destinations, labelOf } from '../connections/destinations';
import type { Panel } from '../panel/panel';
import { ask, withProgress } from '../shell/messages';

/** `given` is the file, when the command came from the Explorer's menu. */
export async function importFile(given: unknown, destinations: Destinations, panel: Panel): Promise<void> {
  const file = given instanceof vscode.Uri ? given : await pickFile();
  const destination = file && (await pickDestination(destinations, 'Import into which cluster?'));
  const index = destination && (await askIndex(file));
  if (!file || !destination || index === undefined) return;
  const [fileName, connection] = [basename(file.fsPath), labelOf(destination)];
  const { target, remote } = await destinations.open(destination);
  const detail = `The rows of ${fileName} go into ${index}. A row with the id of a stored document replaces it.`;
  if (remote && !(await ask(`Import into "${connection}"?`, detail, 'Import'))) return;
  const outcome = await withProgress(`Importing ${fileName}`, async (signal, progress) => {
    const { importRows } = await import('../../transfer');
    let reported = 0;
    const onProgress = (done: number, total: number): void => {
      progress.report({ message: `${done} of ${plural(total, 'row')}`, increment: (100 * (done - reported)) / total });
      reported = done;
    };
    return importRows(target, { text: await readTextFile(file.fsPath), fileName, index, signal, onProgress });
  }).finally(() => destinations.announceChange());
  if (outcome) panel.show({ kind: 'import', file: fileName, index, connection, ...outcome });
}

async function pickFile(): Promise<vscode.Uri | undefined> {
  const filters = { 'NDJSON, JSON and CSV': ['ndjson', 'jsonl', 'json', 'csv', 'tsv', 'txt'] };
  return (await vscode.window.showOpenDialog({ title: 'Import File into an Index', openLabel: 'Import', filters }))?.[0];
}

function askIndex(file: vscode.Uri): Thenable<string | undefined> {
  return vscode.window.showInputBox({
    prompt: 'The index to import into. It is created if it does not exist.',
    value: parse(file.fsPath).name.toLowerCase().replace(/[^\p{L}\d._-]+/gu, '-').replace(/^[-_.]+/, ''),
    validateInput: (name) =>
      name === name.toLowerCase() && /^[^-_+\\/*?"<>|\s,#:][^\\/*?"<>|\s,#:]*$/.test(name)
        ? undefined
        : 'An index name is in lower case, does not start with - _ or +, and has no spaces or \\ / * ? " < > | , # :',
  });
}
