// What only the embedded engine can do: move its clock, hold more clusters, and reset, export and import its data.
import * as vscode from 'vscode';
import { readDuration, type Target, tryParseExactJson } from '../../../syntax';
import { EMBEDDED } from '../../connections';
import { isEmbeddedName, messageOf } from '../../targets';
import { readCauses } from '../../webview/models/error';
import type { Commands } from '../shell/commands';
import { askWhereToSave } from '../shell/documents';
import { ask, inform } from '../shell/messages';
import { switchTo } from './commands';
import { type Destinations, labelOf } from './destinations';

export function engineCommands(destinations: Destinations): Commands {
  return {
    advanceClock: () => advanceClock(destinations),
    addEmbeddedCluster: () => addCluster(destinations),
    removeEmbeddedCluster: () => removeCluster(destinations),
    resetEmbeddedData: () => reset(destinations),
    exportEmbeddedData: () => exportData(destinations),
    importEmbeddedData: () => importData(destinations),
  };
}

async function advanceClock(destinations: Destinations): Promise<void> {
  const { name, sandbox } = destinations.current();
  if (!isEmbeddedName(name))
    throw new Error(`Only the embedded engine's clock can move, and ${name} is a real cluster.`);
  const destination = { name: EMBEDDED, sandbox };
  const { target } = await destinations.open(destination);
  const { now } = await call<{ now: string }>(target, 'GET', '/_eslab/clock');
  const typed = await vscode.window.showInputBox({
    title: `Advance the clock of ${labelOf(destination)}`,
    prompt: `It is ${now} there. Lifecycle policies act on the time that passes, and the clock cannot go back.`,
    placeHolder: 'Such as 12h or 30d',
    validateInput: faultInDuration,
  });
  if (typed === undefined) return;
  const after = await call<{ now: string }>(target, 'POST', `/_eslab/clock/_advance?by=${readDuration(typed.trim())}`);
  destinations.announceChange();
  inform(`The clock of ${labelOf(destination)} now reads ${after.now}.`);
}

function faultInDuration(text: string): string | undefined {
  try {
    readDuration(text.trim());
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

async function addCluster(destinations: Destinations): Promise<void> {
  const taken = await destinations.embeddedNames('');
  const name = await vscode.window.showInputBox({
    title: 'Add an embedded cluster',
    prompt: 'A second cluster in the same engine, for cross-cluster search and reindex.',
    placeHolder: 'Its name, such as west',
    validateInput: (text) => {
      if (taken.includes(`${EMBEDDED}/${text}`)) return 'That cluster exists already.';
      return /^[a-z0-9][a-z0-9_-]*$/.test(text) ? undefined : 'Use lower-case letters, digits, - and _.';
    },
  });
  if (name === undefined) return;
  await call(destinations.engines.own, 'PUT', `/_eslab/clusters/${name}`);
  destinations.announceChange();
  const usage = `Aim requests at it with "# @connection ${EMBEDDED}/${name}". As a remote, its seed is ${name}:9300.`;
  inform(`Added the cluster ${name}. ${usage}`, {
    'Make It Active': () => switchTo(destinations, `${EMBEDDED}/${name}`),
  });
}

async function removeCluster(destinations: Destinations): Promise<void> {
  const names = (await destinations.embeddedNames('')).filter((name) => name !== EMBEDDED);
  if (names.length === 0) throw new Error('The embedded engine has only its main cluster.');
  const name = await vscode.window.showQuickPick(names, { placeHolder: 'Remove which cluster?' });
  if (!name || !(await ask(`Remove ${name} with all its data?`, 'This cannot be undone.', 'Remove'))) return;
  const path = `/_eslab/clusters/${encodeURIComponent(name.slice(EMBEDDED.length + 1))}`;
  await call(destinations.engines.own, 'DELETE', path);
  await destinations.activate(destinations.active === name ? EMBEDDED : destinations.active);
}

async function reset(destinations: Destinations): Promise<void> {
  if (!(await ask('Delete all data in the embedded engine?', whatStays(destinations), 'Reset'))) return;
  await destinations.engines.own.reset();
  destinations.announceChange();
  inform('The embedded engine is empty, and its clock is back at the present.');
}

async function exportData({ engines }: Destinations): Promise<void> {
  const file = await askWhereToSave('data.eslab');
  if (!file) return;
  await engines.own.exportData(file.fsPath);
  inform(`Exported the embedded engine's data to ${file.fsPath}.`);
}

async function importData(destinations: Destinations): Promise<void> {
  const [file] = (await vscode.window.showOpenDialog({ title: 'Import Embedded Data', openLabel: 'Import' })) ?? [];
  if (!file || !(await ask('Replace all data in the embedded engine?', whatStays(destinations), 'Replace'))) return;
  await destinations.engines.own.importData(file.fsPath);
  destinations.announceChange();
  inform(`The embedded engine now holds the data of ${file.fsPath}.`);
}

function whatStays({ engines }: Destinations): string {
  return `Labs and remote clusters are not touched. One copy of the present data stays in ${engines.folderOf('')}.`;
}

async function call<Answer>(target: Target, method: string, path: string): Promise<Answer> {
  const { status, body } = await target.send({ method, path });
  if (status >= 300) throw new Error(readCauses(tryParseExactJson(body))[0]?.reason ?? body);
  return JSON.parse(body) as Answer;
}
