// The labs on offer: the built-in ones and those in the workspace, read again when one of those changes.
import { once } from 'node:events';
import { isAbsolute, join, sep } from 'node:path';
import { Worker } from 'node:worker_threads';
import * as vscode from 'vscode';
import type { Catalog, GradeOptions, Lab } from '../../../labs';
import { EmbeddedTarget } from '../../targets';
import { settings } from '../shell/commands';

const SETTLING_MILLISECONDS = 300;

export class Library implements vscode.Disposable {
  private readonly changes = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changes.event;
  private loaded: Promise<Catalog> | undefined;
  private watchers: vscode.Disposable[] = [];
  private settling: NodeJS.Timeout | undefined;
  private readonly listeners = vscode.Disposable.from(
    vscode.workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('eslab.labs') && this.refresh()),
    vscode.workspace.onDidChangeWorkspaceFolders(() => this.refresh()),
    vscode.workspace.onDidGrantWorkspaceTrust(() => this.refresh()),
    // The workbench's watcher can miss folders that were made several levels at once, as a new lab's are.
    vscode.workspace.onDidSaveTextDocument(({ uri }) => isInOwnFolder(uri.fsPath) && this.refreshSoon()),
  );

  constructor(private readonly context: vscode.ExtensionContext) {}

  catalog(): Promise<Catalog> {
    return (this.loaded ??= this.load());
  }

  async find(id: string): Promise<Lab> {
    const { labs, problems } = await this.catalog();
    const lab = labs.find((each) => each.id === id);
    if (lab) return lab;
    const problem = problems.find(({ directory }) => directory.endsWith(join(id)));
    throw new Error(problem?.message ?? `There is no lab "${id}". Check the # @lab line, and eslab.labs.folders.`);
  }

  /** Grading replays on engines that start empty and keep nothing. */
  gradeOptions(signal: AbortSignal): GradeOptions {
    const workerFile = this.context.asAbsolutePath('dist/engine-worker.js');
    return { createScratch: () => new EmbeddedTarget({ workerFile }), signal };
  }

  refresh(): void {
    this.loaded = undefined;
    this.changes.fire();
  }

  dispose(): void {
    clearTimeout(this.settling);
    vscode.Disposable.from(this.listeners, ...this.watchers).dispose();
  }

  private async load(): Promise<Catalog> {
    const folders = ownFolders();
    vscode.Disposable.from(...this.watchers).dispose();
    this.watchers = folders.map((folder) => this.watch(folder));
    const worker = new Worker(this.context.asAbsolutePath('dist/catalog-worker.js'), { workerData: folders });
    return (await once(worker, 'message'))[0] as Catalog;
  }

  private watch(folder: string): vscode.Disposable {
    const watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(folder, '**'));
    for (const event of [watcher.onDidCreate, watcher.onDidChange, watcher.onDidDelete]) {
      event(() => this.refreshSoon());
    }
    return watcher;
  }

  private refreshSoon(): void {
    clearTimeout(this.settling);
    this.settling = setTimeout(() => this.refresh(), SETTLING_MILLISECONDS);
  }
}

function isInOwnFolder(path: string): boolean {
  return ownFolders().some((folder) => path.startsWith(join(folder, sep)));
}

function ownFolders(): string[] {
  const roots = vscode.workspace.isTrusted ? (vscode.workspace.workspaceFolders ?? []) : [];
  return settings()
    .get<string[]>('labs.folders', [])
    .flatMap((folder) => (isAbsolute(folder) ? [folder] : roots.map(({ uri }) => join(uri.fsPath, folder))));
}
