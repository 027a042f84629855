import * as vscode from 'vscode';
import { environmentVariables } from '../../running';
import { settings } from './commands';

/** The values of `${name}` from outside the file. The environment may hold secrets, so it needs a trusted workspace. */
export function outsideVariables(uri: vscode.Uri | undefined): Map<string, string> {
  const configured = Object.entries(settings(uri).get<Record<string, unknown>>('variables') ?? {});
  return new Map([
    ...configured.map(([name, value]) => [name, typeof value === 'string' ? value : JSON.stringify(value)] as const),
    ...(vscode.workspace.isTrusted ? environmentVariables(process.env) : []),
  ]);
}
