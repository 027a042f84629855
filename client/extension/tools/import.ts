// Imports an NDJSON, JSON or CSV file into an index.
import { basename, join, parse } from 'node:path';
import { Worker } from 'node:worker_threads';
import * as vscode from 'vscode';
import type { Target } from '../../../syntax';
import { messageOf } from '../../targets';
import { plural } from '../../webview/wording';
import { pickDestination } from '../connections/commands';
import { type Destinations, labelOf } from '../connections/destinations';
import type { Panel } from '../panel/panel';
import { ask, withProgress } from '../shell/messages';
import type { FromImport, ImportJob, JobOutcome, ToImport } from './import-worker';

interface Question {
  readonly placeHolder: string;
  readonly choices: readonly (vscode.QuickPickItem & { readonly answer: Partial<ImportJob> })[];
}

const CODE_PAGES = {
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  shift_jis: 'Japanese',
  gbk: 'Simplified Chinese',
  'euc-kr': 'Korean',
};

const QUESTIONS: Record<NonNullable<JobOutcome['needs']>, Question> = {
  decimalMark: {
    placeHolder: 'The numbers in this file can be read in two ways. Which is right?',
    choices: [
      { label: 'A point marks decimals', description: '1,234.5', answer: { decimalMark: '.' } },
      { label: 'A comma marks decimals', description: '1.234,5', answer: { decimalMark: ',' } },
    ],
  },
  encoding: {
    placeHolder: 'This file is not UTF-8. Which encoding was it saved in?',
    choices: Object.entries(CODE_PAGES).map(([encoding, label]) => {
      return { label, description: encoding, answer: { encoding } };
    }),
  },
};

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
  const outcome = await importAsking({ path: file.fsPath, index }, target).finally(() => destinations.announceChange());
  if (outcome) panel.show({ kind: 'import', file: fileName, index, connection, ...outcome });
}

/** Where a file can be read in two ways, nothing is sent until the user has said which. */
async function importAsking(job: ImportJob, target: Target): Promise<JobOutcome | undefined> {
  const outcome = await withProgress(`Importing ${basename(job.path)}`, (signal, progress) => {
    let reported = 0;
    return inWorker(job, target, signal, (done, total) => {
      progress.report({
        message: `${done.toLocaleString('en')} of ${plural(total, 'row')}`,
        increment: (100 * (done - reported)) / total,
      });
      reported = done;
    });
  });
  if (!outcome?.needs) return outcome;
  const { placeHolder, choices } = QUESTIONS[outcome.needs];
  const chosen = await vscode.window.showQuickPick(choices, { placeHolder, ignoreFocusOut: true });
  return chosen ? importAsking({ ...job, ...chosen.answer }, target) : outcome;
}

function inWorker(
  job: ImportJob,
  target: Target,
  signal: AbortSignal,
  onProgress: (done: number, total: number) => void,
): Promise<JobOutcome> {
  const worker = new Worker(join(__dirname, 'import-worker.js'), { workerData: job });
  const post = (message: ToImport): void => worker.postMessage(message);
  signal.addEventListener('abort', () => post({ kind: 'cancel' }));
  return new Promise<JobOutcome>((resolve, reject) => {
    worker.on('error', reject);
    worker.on('message', async (message: FromImport) => {
      if (message.kind === 'outcome') resolve(message.outcome);
      else if (message.kind === 'progress') onProgress(message.done, message.total);
      else post({ kind: 'answer', answer: await target.send(message.request).catch(messageOf) });
    });
  }).finally(() => void worker.terminate());
}

async function pickFile(): Promise<vscode.Uri | undefined> {
  const filters = { 'NDJSON, JSON and CSV': ['ndjson', 'jsonl', 'json', 'csv', 'tsv', 'txt'] };
  return (
    await vscode.window.showOpenDialog({ title: 'Import File into an Index', openLabel: 'Import', filters })
  )?.[0];
}

function askIndex(file: vscode.Uri): Thenable<string | undefined> {
  return vscode.window.showInputBox({
    prompt: 'The index to import into. It is created if it does not exist.',
    value: parse(file.fsPath)
      .name.toLowerCase()
      .replace(/[^\p{L}\d._-]+/gu, '-')
      .replace(/^[-_.]+/, ''),
    validateInput: (name) =>
      name === name.toLowerCase() && /^[^-_+\\/*?"<>|\s,#:][^\\/*?"<>|\s,#:]*$/.test(name)
        ? undefined
        : 'An index name is in lower case, does not start with - _ or +, and has no spaces or \\ / * ? " < > | , # :',
  });
}
