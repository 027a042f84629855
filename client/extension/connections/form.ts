// The questions that make or change a connection. Each gives nothing when the user presses Escape.
import * as vscode from 'vscode';
import { type Address, type Authentication, checkConnection, type Connection, parseAddress } from '../../connections';
import { DEFAULT_TIMEOUT_SECONDS, messageOf } from '../../targets';

export interface Draft {
  readonly connection: Connection;
  readonly secret?: string;
}

type Choice<Value> = vscode.QuickPickItem & { readonly value: Value };

const TITLE = 'Connection';
const SECRET_NAMES = { none: 'Secret', password: 'Password', apiKey: 'API key', bearer: 'Token' };

export async function askAddress(value: string): Promise<Address | undefined> {
  const prompt = "The cluster's URL, with any path prefix, or its Cloud ID.";
  const typed = await askText({ prompt, value, placeHolder: 'https://localhost:9200' }, parseAddress);
  return typed === undefined ? undefined : parseAddress(typed);
}

export async function askCredentials(connection: Connection): Promise<Draft | undefined> {
  const authentication = await choose<Authentication>('How do you sign in?', [
    { label: 'No authentication', value: 'none' },
    { label: 'User name and password', value: 'password' },
    { label: 'API key', value: 'apiKey' },
    { label: 'Bearer token', value: 'bearer' },
  ]);
  if (authentication === undefined) return undefined;
  const { username: earlierName, ...anonymous } = connection;
  const changed = { ...anonymous, authentication };
  if (authentication === 'none') return { connection: changed };
  if (authentication !== 'password') return askSecret(changed);
  const check = (username: string): unknown => checkConnection({ ...changed, username });
  const username = await askText({ prompt: 'User name', value: earlierName ?? 'elastic' }, check);
  return username === undefined ? undefined : askSecret({ ...changed, username });
}

export async function askSecret(connection: Connection): Promise<Draft | undefined> {
  const name = SECRET_NAMES[connection.authentication ?? 'none'];
  const prompt = `${name} for ${connection.url}. It is kept in VS Code's secret storage, for this address only.`;
  const validateInput = (text: string): string | undefined => (text === '' ? `${name} must not be empty.` : undefined);
  const options = { title: TITLE, prompt, password: true, ignoreFocusOut: true, validateInput };
  const secret = await vscode.window.showInputBox(options);
  return secret === undefined ? undefined : { connection, secret };
}

export function askName(connection: Connection, taken: readonly string[], prompt: string): Promise<string | undefined> {
  return askText({ prompt, value: connection.name }, (name) => {
    if (taken.includes(name)) throw new Error('Another connection has that name.');
    checkConnection({ ...connection, name });
  });
}

export async function askTimeout(connection: Connection): Promise<Connection | undefined> {
  const changed = (text: string): Connection => checkConnection({ ...connection, timeoutSeconds: Number(text) });
  const value = String(connection.timeoutSeconds ?? DEFAULT_TIMEOUT_SECONDS);
  const typed = await askText({ prompt: 'Seconds to wait for an answer', value }, changed);
  return typed === undefined ? undefined : changed(typed);
}

/** `offered` is the fingerprint of the certificate that the server has just shown. */
export async function askTrust(connection: Connection, offered?: string): Promise<Connection | undefined> {
  const plain = withoutTrust(connection);
  const way = await choose('Which certificate should this connection trust?', [
    { label: 'Choose a CA file', detail: 'Elasticsearch writes its own to config/certs/http_ca.crt.', value: 'file' },
    { label: 'Enter a fingerprint', detail: 'Elasticsearch prints it when it first starts.', value: 'fingerprint' },
    { label: "Use the system's authorities", value: 'system' },
    { label: 'Accept any certificate', detail: 'Others on the network could read your password.', value: 'any' },
  ] as const);
  if (way === undefined) return undefined;
  if (way === 'system' || way === 'any') return way === 'any' ? { ...plain, insecure: true } : plain;
  if (way === 'file') {
    const [file] = (await vscode.window.showOpenDialog({ title: 'CA file', openLabel: 'Trust' })) ?? [];
    return file && { ...plain, caFile: file.fsPath };
  }
  const prompt = offered ? 'This is what the server showed. Compare it with the real one.' : 'SHA-256 fingerprint';
  const check = (fingerprint: string): unknown => checkConnection({ ...plain, fingerprint: fingerprint || '?' });
  const fingerprint = await askText({ prompt, value: offered ?? connection.fingerprint }, check);
  return fingerprint === undefined ? undefined : { ...plain, fingerprint };
}

/** What was trusted at one address says nothing about another. */
export function movedTo(connection: Connection, { url, username, password }: Address): Draft {
  const moved = url === connection.url ? connection : { ...withoutTrust(connection), url };
  return { connection: username ? { ...moved, username, authentication: 'password' } : moved, secret: password };
}

function withoutTrust({ caFile, fingerprint, insecure, ...plain }: Connection): Connection {
  return plain;
}

export async function choose<Value>(
  placeHolder: string,
  choices: readonly Choice<Value>[],
): Promise<Value | undefined> {
  return (await vscode.window.showQuickPick(choices, { title: TITLE, placeHolder, ignoreFocusOut: true }))?.value;
}

/** `check` throws the message to show under the box. */
async function askText(options: vscode.InputBoxOptions, check: (text: string) => unknown): Promise<string | undefined> {
  const validateInput = (text: string): string | undefined => {
    try {
      check(text.trim());
      return undefined;
    } catch (error) {
      return messageOf(error);
    }
  };
  return (await vscode.window.showInputBox({ title: TITLE, ignoreFocusOut: true, validateInput, ...options }))?.trim();
}
