// A throw-away code-server: the real workbench and a real Node extension host, on loopback.
import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { installCodeServer } from './install';

export interface ServerOptions {
  readonly vsix?: string;
  readonly settings?: Record<string, unknown>;
  readonly flags?: readonly string[];
  readonly env?: NodeJS.ProcessEnv;
  /** Asks whether to trust a folder, as a fresh installation does. */
  readonly workspaceTrust?: boolean;
}

const QUIET_WORKBENCH = {
  'chat.disableAIFeatures': true,
  'editor.minimap.enabled': false,
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'files.autoSave': 'off',
  'git.enabled': false,
  'json.schemaDownload.enable': false,
  'remote.autoForwardPorts': false,
  'telemetry.telemetryLevel': 'off',
  'testing.automaticallyOpenTestResults': 'neverOpen',
  'workbench.editor.useModal': 'off',
  'workbench.enableExperiments': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
};

export class CodeServer {
  readonly folder = mkdtempSync(join(tmpdir(), 'eslab-editor-'));
  readonly userFolder = join(this.folder, 'data/User');
  url = '';
  private readonly program = installCodeServer();
  private child: ChildProcess | undefined;

  private constructor(private readonly options: ServerOptions) {
    mkdirSync(this.userFolder, { recursive: true });
    writeFileSync(join(this.folder, 'config.yaml'), 'auth: none\n');
    writeFileSync(join(this.userFolder, 'settings.json'), JSON.stringify({ ...QUIET_WORKBENCH, ...options.settings }));
    process.once('exit', () => this.dispose());
  }

  static async start(options: ServerOptions): Promise<CodeServer> {
    const server = new CodeServer(options);
    if (options.vsix) await server.install(options.vsix);
    await server.listen(0);
    return server;
  }

  async install(vsix: string): Promise<void> {
    const args = [...this.baseArguments(), '--install-extension', vsix, '--force'];
    await promisify(execFile)(this.program.node, args, { env: this.environment() });
  }

  /** Ends every process without warning, as a crash does. The port stays, because the browser keeps state by origin. */
  async restart(): Promise<void> {
    const exited = this.child && once(this.child, 'exit');
    this.kill();
    await exited;
    await this.listen(Number(new URL(this.url).port));
  }

  /** The address that opens a folder. The payload holds the workbench's start-up options. */
  address(folder: string, payload: Record<string, string> = {}): string {
    const uris = Object.entries(payload).map(([key, path]) => [
      key,
      `vscode-remote://${new URL(this.url).host}${path}`,
    ]);
    return `${this.url}/?${new URLSearchParams({ folder, payload: JSON.stringify(uris) })}`;
  }

  dispose(): void {
    this.kill();
    if (!process.env.ESLAB_TEST_KEEP) rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  private listen(port: number): Promise<void> {
    const args = [
      ...this.baseArguments(),
      ...['--bind-addr', `127.0.0.1:${port}`, '--disable-telemetry', '--disable-update-check', '--disable-proxy'],
      ...(this.options.workspaceTrust ? [] : ['--disable-workspace-trust']),
      ...(this.options.flags ?? []),
    ];
    const child = spawn(this.program.node, args, { env: this.environment(), detached: true });
    this.child = child;
    return new Promise((resolve, reject) => {
      let log = '';
      const read = (data: Buffer): void => {
        log += data;
        const url = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(log)?.[1];
        if (url === undefined) return;
        this.url = url;
        resolve();
      };
      child.stdout.on('data', read);
      child.stderr.on('data', read);
      child.once('exit', () => reject(new Error(`code-server stopped:\n${log}`)));
    });
  }

  private kill(): void {
    const pid = this.child?.pid;
    this.child = undefined;
    try {
      // The negative id reaches the extension hosts too: they are in the group that `detached` made.
      if (pid !== undefined) process.kill(-pid, 'SIGKILL');
    } catch {
      // It has already gone.
    }
  }

  private baseArguments(): string[] {
    const inside = (name: string): string => join(this.folder, name);
    const places = { config: 'config.yaml', 'user-data-dir': 'data', 'extensions-dir': 'extensions' };
    return [this.program.entry, ...Object.entries(places).flatMap(([flag, name]) => [`--${flag}`, inside(name)])];
  }

  private environment(): NodeJS.ProcessEnv {
    const { PORT, VSCODE_IPC_HOOK_CLI, NODE_OPTIONS, ...inherited } = process.env;
    const home = join(this.folder, 'home');
    const places = { XDG_DATA_HOME: home, XDG_CONFIG_HOME: home, XDG_CACHE_HOME: home, TMPDIR: this.folder };
    return { ...inherited, ...places, EXTENSIONS_GALLERY: '{}', ...this.options.env };
  }
}
