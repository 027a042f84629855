// The window's embedded engines: the user's own, and one for each lab or exam, which has its own clock and clusters.
import { createHash } from 'node:crypto';
import { join, posix } from 'node:path';
import * as vscode from 'vscode';
import { EmbeddedTarget, type EmbeddedOptions } from '../../targets';
import { settings } from '../shell/commands';
import { inform, warn } from '../shell/messages';

/** Each holds a thread and its data in memory; one that was closed opens again from its folder. */
const OPEN_SANDBOXES = 3;

export class Engines {
  /** By sandbox, with '' for the user's own engine; the one used last comes last. */
  private readonly engines = new Map<string, EmbeddedTarget>();
  private folder: string;

  constructor(private readonly context: vscode.ExtensionContext) {
    this.folder = join(context.globalStorageUri.fsPath, 'workspaces', workspaceName());
  }

  get own(): EmbeddedTarget {
    return this.of('');
  }

  /** Starts nothing: an engine's thread starts with its first request. */
  of(sandbox: string): EmbeddedTarget {
    const engine = this.engines.get(sandbox) ?? this.create({ dataFolder: this.folderOf(sandbox) });
    this.engines.delete(sandbox);
    this.engines.set(sandbox, engine);
    return engine;
  }

  folderOf(sandbox: string): string {
    return sandbox === '' ? join(this.folder, 'engine') : join(this.folder, 'sandboxes', encodeURIComponent(sandbox));
  }

  async closeIdleSandboxes(): Promise<void> {
    const idle = [...this.engines].filter(([sandbox]) => sandbox !== '').slice(0, -OPEN_SANDBOXES);
    await Promise.all(idle.map(([, engine]) => engine.close()));
  }

  /** For a second window on the same workspace, or beside damaged data: carries on with data in another folder. */
  async useSpareFolder(): Promise<void> {
    await this.close();
    this.engines.clear();
    this.folder = join(this.folder, 'spare');
    inform('Until it is reloaded, this window uses a spare set of embedded data. Run the request again.');
  }

  async close(): Promise<void> {
    await Promise.all([...this.engines.values()].map((engine) => engine.close()));
  }

  private create(options: EmbeddedOptions): EmbeddedTarget {
    return new EmbeddedTarget({
      holder: 'another VS Code window',
      workerFile: this.context.asAbsolutePath('dist/engine-worker.js'),
      memoryLimitMegabytes: settings().get<number | null>('embedded.memoryLimit') ?? undefined,
      onCrash: warn,
      ...options,
    });
  }
}

/**
 * Every workspace has its own data, so that windows on different folders do not compete for it. VS Code's own
 * workspace storage will not do: while one window holds it, the next is given an empty folder without a word.
 */
function workspaceName(): string {
  const { workspaceFile, workspaceFolders } = vscode.workspace;
  const root = workspaceFile && workspaceFile.scheme !== 'untitled' ? workspaceFile : workspaceFolders?.[0]?.uri;
  if (!root) return 'no-folder';
  const digest = createHash('sha256').update(root.toString()).digest('hex').slice(0, 12);
  return `${posix.basename(root.path).replace(/\W+/g, '-').slice(0, 40)}-${digest}`;
}
