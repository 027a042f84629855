// A fresh code-server with eslab.vsix installed, and a browser window on a workspace with one empty request file.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Browser } from 'playwright-core';
import { launchBrowser, newPage } from './browser';
import { CodeServer, type ServerOptions } from './code-server';
import { Workbench } from './workbench';

export const ROOT = resolve(__dirname, '../../..');

export class Session {
  readonly workspace: string;
  readonly storage: string;
  /** The first window. */
  editor!: Workbench;

  private constructor(
    readonly server: CodeServer,
    private readonly browser: Browser,
  ) {
    this.workspace = join(server.folder, 'search-notes');
    this.storage = join(server.userFolder, 'globalStorage/eslab.eslab');
  }

  static async start(options: ServerOptions = {}, files: Record<string, string> = {}): Promise<Session> {
    const server = await CodeServer.start({ vsix: join(ROOT, 'eslab.vsix'), ...options });
    const session = new Session(server, await launchBrowser());
    for (const [name, text] of Object.entries({ 'requests.es': '', ...files })) session.writeFile(name, text);
    session.editor = await session.openWindow();
    return session;
  }

  async openWindow(): Promise<Workbench> {
    const window = new Workbench(await newPage(this.browser));
    await window.page.goto(this.server.address(this.workspace, { openFile: join(this.workspace, 'requests.es') }));
    await window.connection.waitFor();
    return window;
  }

  writeFile(name: string, content: string | Buffer): string {
    const path = join(this.workspace, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return path;
  }

  readFile(name: string): string {
    return readFileSync(resolve(this.workspace, name), 'utf8');
  }

  async stop(): Promise<void> {
    await this.browser.close();
    this.server.dispose();
  }
}
