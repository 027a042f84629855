// Request files as the editor has them: parsing, finding and showing.
import { homedir } from 'node:os';
import { join } from 'node:path';
import * as vscode from 'vscode';
import { parseRequestFile, reparseRequestFile, type RequestFile, type Span } from '../../../syntax';

export const LANGUAGE = 'es';

const parsed = new WeakMap<vscode.TextDocument, { version: number; file: RequestFile }>();

export function parse(document: vscode.TextDocument): RequestFile {
  const earlier = parsed.get(document);
  if (earlier?.version === document.version) return earlier.file;
  const text = document.getText();
  const file = earlier ? reparseRequestFile(earlier.file, text) : parseRequestFile(text);
  parsed.set(document, { version: document.version, file });
  return file;
}

export function rangeOf(document: vscode.TextDocument, { start, end }: Span): vscode.Range {
  return new vscode.Range(document.positionAt(start), document.positionAt(end));
}

export function spanOf(document: vscode.TextDocument, range: vscode.Range): Span {
  return { start: document.offsetAt(range.start), end: document.offsetAt(range.end) };
}

/** The active request file, or the one in sight while the panel or a response has the focus. */
export function requestEditor(): vscode.TextEditor | undefined {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  return [activeTextEditor, ...visibleTextEditors].find((editor) => editor?.document.languageId === LANGUAGE);
}

export function requireRequestEditor(): vscode.TextEditor {
  const editor = requestEditor();
  if (!editor) throw new Error('Open a request file (.es) first, or run "ES Lab: New Request File".');
  return editor;
}

export function openDocumentAt(uri: vscode.Uri): vscode.TextDocument | undefined {
  const address = uri.toString();
  return vscode.workspace.textDocuments.find((document) => document.uri.toString() === address);
}

/** Shows a file without covering the panel. `line` counts from 1. */
export async function showDocument(uri: vscode.Uri, line?: number): Promise<vscode.TextEditor> {
  const document = await vscode.workspace.openTextDocument(uri);
  const visible = vscode.window.visibleTextEditors.find((editor) => editor.document === document);
  return vscode.window.showTextDocument(document, {
    viewColumn: visible?.viewColumn ?? textColumn(),
    preview: false,
    selection: line === undefined ? undefined : new vscode.Range(line - 1, 0, line - 1, 0),
  });
}

export async function showNewRequestFile(content: string): Promise<vscode.TextEditor> {
  return showDocument((await vscode.workspace.openTextDocument({ language: LANGUAGE, content })).uri);
}

export function textColumn(): vscode.ViewColumn {
  const { activeTabGroup, all } = vscode.window.tabGroups;
  const showsWebview = (group: vscode.TabGroup): boolean => group.activeTab?.input instanceof vscode.TabInputWebview;
  return [activeTabGroup, ...all].find((group) => !showsWebview(group))?.viewColumn ?? vscode.ViewColumn.Beside;
}

export function askWhereToSave(name: string): Thenable<vscode.Uri | undefined> {
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri;
  const defaultUri = folder ? vscode.Uri.joinPath(folder, name) : vscode.Uri.file(join(homedir(), name));
  return vscode.window.showSaveDialog({ defaultUri });
}
