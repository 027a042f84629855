// The one webview beside the file. It holds the latest page of each kind, also while it is closed.
import { randomBytes } from 'node:crypto';
import * as vscode from 'vscode';
import type { FromPanel, Page, RunDetail, ToPanel } from '../../webview/protocol';
import { askWhereToSave } from '../shell/documents';
import { mention, report } from '../shell/messages';

type Message<Type> = Extract<FromPanel, { type: Type }>;

export class Panel implements vscode.Disposable {
  private view: vscode.WebviewPanel | undefined;
  private readonly pages = new Map<Page['kind'], Page>();
  private selected: Page['kind'] | undefined;
  private readonly handlers = new Map<string, (message: never) => unknown>();

  constructor(private readonly extensionUri: vscode.Uri) {
    this.on('ready', () => this.pages.forEach((page) => this.postPage(page)));
    this.on('copy', ({ text }) => copy(text));
    this.on('save', ({ name, text }) => save(name, text));
  }

  on<Type extends FromPanel['type']>(type: Type, handler: (message: Message<Type>) => unknown): void {
    this.handlers.set(type, handler);
  }

  /** Brings the page to the front, and leaves the cursor in the file. */
  show(page: Page): void {
    this.pages.set(page.kind, page);
    this.selected = page.kind;
    this.reveal({ preserveFocus: true });
    this.postPage(page);
  }

  /** Changes a page without drawing attention to it. */
  update(page: Page): void {
    this.pages.set(page.kind, page);
    this.post({ type: 'page', page, select: false });
  }

  page<Kind extends Page['kind']>(kind: Kind): Extract<Page, { kind: Kind }> | undefined {
    return this.pages.get(kind) as Extract<Page, { kind: Kind }> | undefined;
  }

  showDetail(detail: RunDetail): void {
    this.post({ type: 'detail', detail });
  }

  /** For the keyboard: moves the focus into the panel. */
  focus(): void {
    if (this.pages.size === 0) throw new Error('There is nothing to show yet. Run a request or open a lab.');
    this.reveal({ preserveFocus: false });
  }

  dispose(): void {
    this.view?.dispose();
  }

  private reveal({ preserveFocus }: { preserveFocus: boolean }): void {
    if (!this.view) this.view = this.create(preserveFocus);
    else if (!preserveFocus || !this.view.visible) this.view.reveal(this.columnBeside(), preserveFocus);
  }

  /** Where it was, unless it would cover the file that is being edited there. */
  private columnBeside(): vscode.ViewColumn | undefined {
    const own = this.view?.viewColumn;
    return own === vscode.window.activeTextEditor?.viewColumn ? vscode.ViewColumn.Beside : own;
  }

  private create(preserveFocus: boolean): vscode.WebviewPanel {
    const assets = vscode.Uri.joinPath(this.extensionUri, 'dist');
    const view = vscode.window.createWebviewPanel(
      'eslab.panel',
      'ES Lab',
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus },
      { enableScripts: true, retainContextWhenHidden: true, localResourceRoots: [assets] },
    );
    view.iconPath = vscode.Uri.joinPath(this.extensionUri, 'media', 'file.svg');
    view.webview.html = pageSource(view.webview, assets);
    view.webview.onDidReceiveMessage((message: FromPanel) => this.receive(message).catch(report));
    view.onDidDispose(() => (this.view = undefined));
    return view;
  }

  private async receive(message: FromPanel): Promise<void> {
    await this.handlers.get(message.type)?.(message as never);
  }

  private postPage(page: Page): void {
    this.post({ type: 'page', page, select: page.kind === this.selected });
  }

  private post(message: ToPanel): void {
    void this.view?.webview.postMessage(message);
  }
}

export async function copy(text: string): Promise<void> {
  await vscode.env.clipboard.writeText(text);
  mention('Copied');
}

export async function save(name: string, text: string): Promise<void> {
  const uri = await askWhereToSave(name);
  if (!uri) return;
  await vscode.workspace.fs.writeFile(uri, Buffer.from(text));
  mention(`Saved ${uri.fsPath}`);
}

function pageSource(webview: vscode.Webview, assets: vscode.Uri): string {
  const nonce = randomBytes(16).toString('hex');
  const address = (name: string): string => webview.asWebviewUri(vscode.Uri.joinPath(assets, name)).toString();
  const { cspSource } = webview;
  const policy = `default-src 'none'; style-src ${cspSource}; font-src ${cspSource}; script-src 'nonce-${nonce}'`;
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="stylesheet" href="${address('webview.css')}">
    <title>ES Lab</title>
  </head>
  <body><script nonce="${nonce}" src="${address('webview.js')}"></script></body>
</html>`;
}
