import * as vscode from 'vscode';
import { report } from './messages';

export type Commands = Record<string, (...args: never[]) => unknown>;

/** Registers each under `eslab.`. A failure becomes a message that says only what went wrong. */
export function registerCommands(commands: Commands): vscode.Disposable {
  const registrations = Object.entries(commands).map(([name, command]) =>
    vscode.commands.registerCommand(`eslab.${name}`, async (...args: unknown[]) => {
      try {
        return await command(...(args as never[]));
      } catch (error) {
        return report(error);
      }
    }),
  );
  return vscode.Disposable.from(...registrations);
}

export function execute(name: string, ...args: unknown[]): Thenable<unknown> {
  return vscode.commands.executeCommand(`eslab.${name}`, ...args);
}

/** What a codelens, a status bar item or a tree item runs. */
export function link(title: string, name: string, ...args: unknown[]): vscode.Command {
  // A codelens drops an ordinary space after an icon.
  return { title: title.replace(/^(\$\(\S+\)) /, '$1\u00a0'), command: `eslab.${name}`, arguments: args };
}

/** Sets `eslab.NAME` for the `when` clauses in package.json. */
export function setContext(name: string, value: unknown): void {
  void vscode.commands.executeCommand('setContext', `eslab.${name}`, value);
}

export function settings(scope?: vscode.Uri): vscode.WorkspaceConfiguration {
  return vscode.workspace.getConfiguration('eslab', scope);
}
