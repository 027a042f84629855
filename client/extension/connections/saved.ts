// The remote connections in the settings, and their secrets in SecretStorage.
import * as vscode from 'vscode';
import { type Connection, proxyFor, readConnections, secretKey, storeConnections } from '../../connections';
import type { Target } from '../../../syntax';
import { createRemoteTarget, messageOf } from '../../targets';
import { settings } from '../shell/commands';

const { Global, Workspace } = vscode.ConfigurationTarget;
type Level = typeof Global | typeof Workspace;

export class SavedConnections {
  constructor(private readonly secrets: vscode.SecretStorage) {}

  /** A workspace adds connections, but cannot take over a name that the user has. */
  list(): Connection[] {
    const own = read(Global);
    return [...own, ...read(Workspace).filter(({ name }) => !own.some((other) => other.name === name))];
  }

  find(name: string): Connection | undefined {
    const named = (connection: Connection): boolean => connection.name === name;
    return read(Global).find(named) ?? read(Workspace).find(named);
  }

  isFromWorkspace(name: string): boolean {
    return !read(Global).some((connection) => connection.name === name);
  }

  async save(connection: Connection, secret: string | undefined, replaced?: Connection): Promise<void> {
    const level = replaced && this.isFromWorkspace(replaced.name) ? Workspace : Global;
    const before = read(level);
    const after = replaced
      ? before.map((old) => (old.name === replaced.name ? connection : old))
      : [...before, connection];
    await settings().update('connections', storeConnections(after), level);
    if (secret !== undefined) await this.storeSecret(connection, secret);
    if (replaced) await this.forgetUnusedSecret(replaced);
  }

  async remove(connection: Connection): Promise<void> {
    const level = this.isFromWorkspace(connection.name) ? Workspace : Global;
    const kept = read(level).filter(({ name }) => name !== connection.name);
    await settings().update('connections', storeConnections(kept), level);
    await this.forgetUnusedSecret(connection);
  }

  async secretOf(connection: Connection): Promise<string | undefined> {
    return needsSecret(connection) ? this.secrets.get(secretKey(connection)) : undefined;
  }

  async storeSecret(connection: Connection, secret: string): Promise<void> {
    await this.secrets.store(secretKey(connection), secret);
  }

  private async forgetUnusedSecret(connection: Connection): Promise<void> {
    const key = secretKey(connection);
    if (!this.list().some((other) => secretKey(other) === key)) await this.secrets.delete(key);
  }
}

export function needsSecret({ authentication = 'none' }: Connection): boolean {
  return authentication !== 'none';
}

export function remoteTarget(connection: Connection, secret: string | undefined): Target {
  const http = vscode.workspace.getConfiguration('http');
  const proxySettings = { proxy: http.get<string>('proxy'), noProxy: http.get<string[]>('noProxy') };
  const isProxyOff = http.get('proxySupport') === 'off';
  const proxy = isProxyOff ? undefined : proxyFor(connection.url, { ...proxySettings, environment: process.env });
  return createRemoteTarget(connection, { secret, proxy });
}

function read(level: Level): Connection[] {
  if (level === Workspace && !vscode.workspace.isTrusted) return [];
  const values = settings().inspect('connections');
  try {
    return readConnections(level === Global ? values?.globalValue : values?.workspaceValue);
  } catch (error) {
    const where = level === Global ? 'user' : 'workspace';
    throw new Error(`${messageOf(error)} See eslab.connections in the ${where} settings.`, { cause: error });
  }
}
