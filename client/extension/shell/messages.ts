// Notifications and questions. Names and reasons come from files and clusters, so none may turn into a link or icon.
import * as vscode from 'vscode';
import { messageOf } from '../../targets';

/** Button labels with what each does. */
export type Actions = Record<string, () => unknown>;

export function inform(message: string, actions: Actions = {}): void {
  offer(vscode.window.showInformationMessage(withoutLinks(message), ...Object.keys(actions)), actions);
}

export function warn(message: string, actions: Actions = {}): void {
  offer(vscode.window.showWarningMessage(withoutLinks(message), ...Object.keys(actions)), actions);
}

export function report(error: unknown, actions: Actions = {}): void {
  offer(vscode.window.showErrorMessage(withoutLinks(messageOf(error)), ...Object.keys(actions)), actions);
}

/** Resolves to the chosen button, or to nothing for Cancel. */
export async function ask<Choice extends string>(
  question: string,
  detail: string,
  ...choices: Choice[]
): Promise<Choice | undefined> {
  return vscode.window.showWarningMessage(question, { modal: true, detail }, ...choices);
}

/** A passing word in the status bar, for what needs no answer. */
export function mention(message: string): void {
  vscode.window.setStatusBarMessage(withoutIcons(message), 4000);
}

/** Shows progress with a Cancel button. Resolves to nothing when the work was cancelled and so failed. */
export async function withProgress<Result>(
  title: string,
  work: (signal: AbortSignal, progress: vscode.Progress<{ message?: string; increment?: number }>) => Promise<Result>,
): Promise<Result | undefined> {
  const options = { location: vscode.ProgressLocation.Notification, title: withoutLinks(title), cancellable: true };
  return vscode.window.withProgress(options, (progress, token) =>
    work(signalOf(token), progress).catch((error: unknown) => {
      if (token.isCancellationRequested) return undefined;
      throw error;
    }),
  );
}

export function signalOf(token: vscode.CancellationToken): AbortSignal {
  const controller = new AbortController();
  token.onCancellationRequested(() => controller.abort());
  return controller.signal;
}

/** For labels, where `$(name)` would be drawn as an icon. */
export function withoutIcons(text: string): string {
  return text.replaceAll('$(', '\\$(');
}

/** A notification draws `[text](command:...)` as a link, and has no way to escape one. */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}

function offer(answer: Thenable<string | undefined>, actions: Actions): void {
  Promise.resolve(answer)
    .then((choice) => choice && actions[choice]())
    .catch(report);
}
