// Turns a connection's name into a target, and knows which connection is active.
import * as vscode from 'vscode';
import { connectionNameAt, requestAtOrBefore, type RequestFile, type RequestNode } from '../../../syntax';
import { type Connection, EMBEDDED } from '../../connections';
import type { NamedTarget } from '../../running';
import { embeddedCluster, isEmbeddedName } from '../../targets';
import { parse, requestEditor } from '../shell/documents';
import { outsideVariables } from '../shell/variables';
import type { Engines } from './engines';
import { askSecret } from './form';
import { needsSecret, remoteTarget, type SavedConnections } from './saved';
import { type Sandbox, sandboxOf } from './sandbox';

export interface Destination {
  readonly name: string;
  readonly sandbox: Sandbox;
}

const ACTIVE = 'activeConnection';

export class Destinations implements vscode.Disposable {
  private readonly changes = new vscode.EventEmitter<void>();
  /** Another connection was chosen, one was edited, or a write went to one. */
  readonly onDidChange = this.changes.event;

  constructor(
    private readonly state: vscode.Memento,
    readonly saved: SavedConnections,
    readonly engines: Engines,
    private readonly prepareSandbox: (sandbox: Sandbox) => Promise<void>,
  ) {}

  get active(): string {
    return this.state.get(ACTIVE, EMBEDDED);
  }

  async activate(name: string): Promise<void> {
    await this.state.update(ACTIVE, name);
    this.announceChange();
  }

  announceChange(): void {
    this.changes.fire();
  }

  /** An answer file never follows the active connection: a lab's requests must not reach a real cluster by accident. */
  named(name: string | undefined, sandbox: Sandbox): Destination {
    const chosen = name ?? (sandbox === '' ? this.active : EMBEDDED);
    return { name: chosen, sandbox: isEmbeddedName(chosen) ? sandbox : '' };
  }

  /** Where the request at the cursor would go; without a request file, the active connection. */
  current(): Destination & { readonly fromDirective: boolean } {
    const editor = requestEditor();
    if (!editor) return { ...this.named(undefined, ''), fromDirective: false };
    const file = parse(editor.document);
    const request = requestAtOrBefore(file, editor.document.offsetAt(editor.selection.active)) ?? file.requests.at(0);
    const name = request && directedTo(file, request, editor.document.uri);
    return { ...this.named(name, sandboxOf(file)), fromDirective: name !== undefined };
  }

  /** `quiet` is for work in the background, which must not ask for a missing secret. */
  async open({ name, sandbox }: Destination, { quiet = false } = {}): Promise<NamedTarget> {
    if (isEmbeddedName(name)) {
      if (sandbox !== '') await this.prepareSandbox(sandbox);
      return { name, remote: false, target: await embeddedCluster(this.engines.of(sandbox), name) };
    }
    const connection = this.requireConnection(name);
    const secret = (await this.saved.secretOf(connection)) ?? (quiet ? undefined : await this.askSecret(connection));
    return { name, remote: true, target: remoteTarget(connection, secret) };
  }

  /** Like `open` in the background, but a name that is still being typed creates no cluster. */
  async openExisting(destination: Destination): Promise<NamedTarget> {
    const { name, sandbox } = destination;
    if (isEmbeddedName(name) && name !== EMBEDDED && !(await this.embeddedNames(sandbox)).includes(name)) {
      throw new Error(`The cluster ${name} does not exist yet. The first request that is sent to it creates it.`);
    }
    return this.open(destination, { quiet: true });
  }

  async embeddedNames(sandbox: Sandbox): Promise<string[]> {
    const { target } = await this.open({ name: EMBEDDED, sandbox });
    const { body } = await target.send({ method: 'GET', path: '/_eslab/clusters' });
    const { clusters } = JSON.parse(body) as { clusters: { name: string }[] };
    return [EMBEDDED, ...clusters.slice(1).map((cluster) => `${EMBEDDED}/${cluster.name}`)];
  }

  requireConnection(name: string): Connection {
    const connection = this.saved.find(name);
    if (connection) return connection;
    const known = [EMBEDDED, ...this.saved.list().map((each) => each.name)].join(', ');
    const trust = vscode.workspace.isTrusted ? '' : " This workspace's own connections are off until you trust it.";
    throw new Error(`There is no connection named "${name}". Choose one of ${known}, or add it.${trust}`);
  }

  dispose(): void {
    this.changes.dispose();
  }

  private async askSecret(connection: Connection): Promise<string | undefined> {
    const secret = needsSecret(connection) ? (await askSecret(connection))?.secret : undefined;
    if (secret !== undefined) await this.saved.storeSecret(connection, secret);
    return secret;
  }
}

/** The name after the `@connection` that is in force at a request. */
export function directedTo(file: RequestFile, request: RequestNode, uri: vscode.Uri): string | undefined {
  return connectionNameAt(file, request, outsideVariables(uri));
}

export function labelOf({ name, sandbox }: Destination): string {
  return sandbox === '' ? name : `${sandbox.split(' ')[0]} engine${name.slice(EMBEDDED.length)}`;
}
