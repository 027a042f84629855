// Responses and comparisons as files that live in memory until their tab closes.
import * as vscode from 'vscode';
import { textColumn } from './documents';

const SCHEME = 'eslab';

/** A file system rather than a content provider, so that the editor's own care for huge files applies. */
export class ReadOnlyTexts implements vscode.FileSystemProvider, vscode.Disposable {
  readonly onDidChangeFile = new vscode.EventEmitter<vscode.FileChangeEvent[]>().event;
  private readonly contents = new Map<string, Uint8Array>();
  private count = 0;
  private readonly registrations: vscode.Disposable;

  constructor() {
    this.registrations = vscode.Disposable.from(
      vscode.workspace.registerFileSystemProvider(SCHEME, this, { isReadonly: true, isCaseSensitive: true }),
      vscode.window.tabGroups.onDidChangeTabs(({ closed }) => this.forget(closed)),
    );
  }

  async show(name: string, text: string): Promise<void> {
    await vscode.commands.executeCommand('vscode.open', this.add(name, text), textColumn());
  }

  async compare(title: string, left: string, right: string): Promise<void> {
    const sides = [this.add('left.jsonc', left), this.add('right.jsonc', right)];
    await vscode.commands.executeCommand('vscode.diff', ...sides, title, { viewColumn: textColumn() });
  }

  stat(uri: vscode.Uri): vscode.FileStat {
    return { type: vscode.FileType.File, ctime: 0, mtime: 0, size: this.readFile(uri).length };
  }

  readFile(uri: vscode.Uri): Uint8Array {
    const content = this.contents.get(uri.toString());
    if (!content) throw vscode.FileSystemError.FileNotFound(uri);
    return content;
  }

  readonly watch = (): vscode.Disposable => vscode.Disposable.from();
  readonly readDirectory = (): [] => [];
  readonly createDirectory = refuse;
  readonly writeFile = refuse;
  readonly delete = refuse;
  readonly rename = refuse;

  dispose(): void {
    this.registrations.dispose();
  }

  private add(name: string, text: string): vscode.Uri {
    const uri = vscode.Uri.from({ scheme: SCHEME, path: `/${name}`, query: `${process.pid}-${++this.count}` });
    this.contents.set(uri.toString(), Buffer.from(text));
    return uri;
  }

  private forget(closed: readonly vscode.Tab[]): void {
    const open = vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs.flatMap(addressesIn));
    for (const address of closed.flatMap(addressesIn)) if (!open.includes(address)) this.contents.delete(address);
  }
}

function addressesIn({ input }: vscode.Tab): string[] {
  if (input instanceof vscode.TabInputTextDiff) return [input.original.toString(), input.modified.toString()];
  return input instanceof vscode.TabInputText ? [input.uri.toString()] : [];
}

function refuse(): never {
  throw vscode.FileSystemError.NoPermissions();
}
