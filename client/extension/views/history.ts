// Records what was run, and offers it again in the History view and in a search box.
import * as vscode from 'vscode';
import { parseRequestFile } from '../../../syntax';
import { messageOf } from '../../targets';
import { shorten } from '../../webview/wording';
import { type Destination, labelOf } from '../connections/destinations';
import type { Run } from '../running/run';
import type { Runner } from '../running/runner';
import { link, registerCommands, settings } from '../shell/commands';
import { showNewRequestFile } from '../shell/documents';
import { ask, warn, withoutIcons } from '../shell/messages';
import { HISTORY, type History, HISTORY_ENTRIES, type HistoryEntry, withEntries } from '../storage/history';
import { historyText } from '../storage/history-text';
import { VersionedFile } from '../storage/versioned-file';

const OMISSIONS = {
  secret: 'It held a password or key, which the history does not keep.',
  length: 'It was too long for the history, which kept only its start.',
};

export class HistoryView implements vscode.TreeDataProvider<HistoryEntry>, vscode.Disposable {
  private readonly changes = new vscode.EventEmitter<void>();
  readonly onDidChangeTreeData = this.changes.event;
  private readonly view = vscode.window.createTreeView('eslab.history', { treeDataProvider: this });
  private readonly file: VersionedFile<History>;
  private readonly registrations: vscode.Disposable;
  private hasWarned = false;

  constructor(
    folder: string,
    private readonly runner: Runner,
  ) {
    this.file = new VersionedFile(folder, HISTORY);
    this.registrations = vscode.Disposable.from(
      this.view,
      runner.onDidEnd((run) => this.record(run).catch((error: unknown) => this.warnOnce(error))),
      vscode.window.onDidChangeWindowState(({ focused }) => focused && this.changes.fire()),
      registerCommands({
        searchHistory: () => this.search(),
        clearHistory: () => this.clear(),
        runHistoryEntry: (entry: HistoryEntry) => this.runAgain(entry),
        openHistoryEntry: open,
      }),
    );
  }

  getChildren(): HistoryEntry[] {
    try {
      this.view.message = undefined;
      return [...this.file.read().entries];
    } catch (error) {
      this.view.message = messageOf(error);
      return [];
    }
  }

  getTreeItem(entry: HistoryEntry): vscode.TreeItem {
    const isSuccess = entry.status !== undefined && entry.status < 400;
    const colour = new vscode.ThemeColor(isSuccess ? 'testing.iconPassed' : 'testing.iconFailed');
    return {
      label: entry.title,
      description: factsOf(entry),
      tooltip: shorten(entry.text, 1000),
      iconPath: new vscode.ThemeIcon(isSuccess ? 'pass' : 'error', colour),
      contextValue: 'entry',
      command: link('Open', 'openHistoryEntry', entry),
    };
  }

  dispose(): void {
    this.registrations.dispose();
  }

  private async record(run: Run): Promise<void> {
    if (!settings().get('history.enabled')) return;
    const sent = [...run.results.entries()].filter(([index, { step }]) => step.node && run.destinations[index]);
    const entries = sent.slice(-HISTORY_ENTRIES).flatMap(([index, { step, response, state }]): HistoryEntry[] => {
      if (!step.node || (state === 'skipped' && !response)) return [];
      const { name: connection, sandbox } = run.destinations[index];
      const facts = { time: run.time, title: shorten(step.title, 200), status: response?.status };
      const origin = { connection, sandbox: sandbox || undefined, file: run.source.uri?.toString() };
      return [{ ...facts, ...origin, ...historyText(run.source.file, step.node) }];
    });
    if (entries.length > 0) await this.file.update((history) => withEntries(history, entries));
    this.changes.fire();
  }

  private warnOnce(error: unknown): void {
    if (!this.hasWarned) warn(`The request ran, but was not added to the history. ${messageOf(error)}`);
    this.hasWarned = true;
  }

  private async search(): Promise<void> {
    const items = this.file.read().entries.map((entry) => ({
      label: withoutIcons(entry.title),
      description: withoutIcons(factsOf(entry)),
      detail: withoutIcons(shorten(entry.text.replace(entry.title, '').replace(/\s+/g, ' ').trim(), 2000)),
      entry,
    }));
    if (items.length === 0) throw new Error('The history is empty. Requests appear in it as you run them.');
    const options = {
      placeHolder: 'Search paths, bodies and connections',
      matchOnDescription: true,
      matchOnDetail: true,
    };
    const entry = (await vscode.window.showQuickPick(items, options))?.entry;
    if (!entry) return;
    const again = withoutIcons(`Run again on ${labelOf(destinationOf(entry))}`);
    const action = await vscode.window.showQuickPick([again, 'Open in a new file'], { placeHolder: entry.title });
    if (action !== undefined) await (action === again ? this.runAgain(entry) : open(entry));
  }

  private async runAgain(entry: HistoryEntry): Promise<void> {
    if (entry.omitted) return open(entry);
    const file = parseRequestFile(entry.text);
    const uri = entry.file === undefined ? undefined : vscode.Uri.parse(entry.file);
    await this.runner.run({ file, uri, fallback: destinationOf(entry) }, file.requests);
  }

  private async clear(): Promise<void> {
    if (!(await ask('Clear the history of requests?', 'This cannot be undone.', 'Clear'))) return;
    await this.file.update(() => HISTORY.empty);
    this.changes.fire();
  }
}

async function open(entry: HistoryEntry): Promise<void> {
  const header = `${entry.sandbox ? `# @${entry.sandbox}\n` : ''}# @connection ${entry.connection}\n`;
  const note = entry.omitted ? `# Complete this request before you run it. ${OMISSIONS[entry.omitted]}\n` : '';
  await showNewRequestFile(`${header}${note}${entry.text}\n`);
}

function destinationOf({ connection, sandbox = '' }: HistoryEntry): Destination {
  return { name: connection, sandbox };
}

function factsOf(entry: HistoryEntry): string {
  const time = new Date(entry.time);
  const isToday = time.toDateString() === new Date().toDateString();
  const when = isToday ? time.toTimeString().slice(0, 5) : time.toLocaleDateString(vscode.env.language);
  return [entry.status ?? 'no response', labelOf(destinationOf(entry)), when].join(' · ');
}
