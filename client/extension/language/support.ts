// Starts the language server with the first request file, and lets it read from the file's target.
import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import type * as Server from '../../../server';
import type { Destination, Destinations } from '../connections/destinations';
import { sandboxOf } from '../connections/sandbox';
import { LANGUAGE, openDocumentAt, parse } from '../shell/documents';
import { report, warn } from '../shell/messages';
import { outsideVariables } from '../shell/variables';

// Importing the values would load the whole server into the extension host; the types keep these copies true.
const DESCRIBE_TARGET: typeof Server.DESCRIBE_TARGET = 'eslab/describeTarget';
const READ_TARGET: typeof Server.READ_TARGET = 'eslab/readTarget';
const TARGET_CHANGED: typeof Server.TARGET_CHANGED = 'eslab/targetChanged';

export class LanguageSupport implements vscode.Disposable {
  private client: Promise<LanguageClient> | undefined;
  private readonly listeners: vscode.Disposable;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly destinations: Destinations,
  ) {
    this.listeners = vscode.Disposable.from(
      vscode.workspace.onDidOpenTextDocument(() => this.startIfNeeded()),
      destinations.onDidChange(() => void this.tellOfChange()),
    );
    // After activation has returned, so that the codelenses do not wait for the library.
    setTimeout(() => this.startIfNeeded());
  }

  async restart(): Promise<void> {
    await this.stop();
    await (this.client = this.start());
  }

  async stop(): Promise<void> {
    const client = await this.client?.catch(() => undefined);
    // A server that has hung or died cannot say goodbye, and is ended all the same.
    await client?.dispose().catch(() => undefined);
  }

  dispose(): void {
    this.listeners.dispose();
  }

  private startIfNeeded(): void {
    if (this.client || !vscode.workspace.textDocuments.some(({ languageId }) => languageId === LANGUAGE)) return;
    this.client = this.start();
    this.client.catch(report);
  }

  private async start(): Promise<LanguageClient> {
    const client = (await import('./client')).createClient({
      serverFile: this.context.asAbsolutePath('dist/language-server.js'),
      helpFile: this.context.asAbsolutePath('docs/diagnostics.md'),
      initializationOptions: { providesTargets: true },
      onCrash: (isRestarting) => {
        if (isRestarting) return warn("ES Lab's language server stopped unexpectedly, and is being started again.");
        const message =
          "ES Lab's language server keeps stopping, so completion and checks are off. Requests still run.";
        report(message, { Restart: () => this.restart() });
      },
    });
    client.onRequest(DESCRIBE_TARGET, (question: Server.TargetQuestion) => this.describe(question));
    client.onRequest(READ_TARGET, (question: Server.ReadTargetParams) => this.read(question));
    await client.start();
    return client;
  }

  private async tellOfChange(): Promise<void> {
    const client = await this.client?.catch(() => undefined);
    if (client?.isRunning()) await client.sendNotification(TARGET_CHANGED);
  }

  private describe(question: Server.TargetQuestion): Server.TargetDescription {
    const variables = [...outsideVariables(vscode.Uri.parse(question.uri)).keys()];
    return { id: JSON.stringify(this.destinationOf(question)), variables };
  }

  private async read(question: Server.ReadTargetParams): Promise<Server.ReadTargetResult> {
    try {
      const { target } = await this.destinations.openExisting(this.destinationOf(question));
      const { status, body } = await target.send({ method: 'GET', path: question.path });
      return { status, body };
    } catch {
      // Completion does without. The user hears what is wrong on running a request.
      return null;
    }
  }

  private destinationOf({ uri, connection }: Server.TargetQuestion): Destination {
    const document = openDocumentAt(vscode.Uri.parse(uri));
    return this.destinations.named(connection, document ? sandboxOf(parse(document)) : '');
  }
}
