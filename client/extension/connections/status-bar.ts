// Says where the request at the cursor would go.
import * as vscode from 'vscode';
import { isEmbeddedName, messageOf } from '../../targets';
import { link } from '../shell/commands';
import { requestEditor } from '../shell/documents';
import { withoutIcons } from '../shell/messages';
import { type Destination, type Destinations, labelOf } from './destinations';

interface Look {
  readonly icon: string;
  readonly tooltip: string;
  readonly isBroken?: boolean;
}

export function showConnectionStatus(destinations: Destinations): vscode.Disposable {
  const item = vscode.window.createStatusBarItem('connection', vscode.StatusBarAlignment.Left, 10);
  item.name = 'ES Lab Connection';
  item.command = link('Choose Connection', 'chooseConnection');
  const update = (): void => {
    if (!requestEditor()) return item.hide();
    const destination = destinations.current();
    const { icon, tooltip, isBroken } = lookOf(destinations, destination);
    item.text = `$(${icon}) ${withoutIcons(labelOf(destination))}`;
    item.tooltip = `${tooltip}${destination.fromDirective ? ' Chosen by # @connection in the file.' : ''}`;
    item.accessibilityInformation = { label: `ES Lab connection: ${labelOf(destination)}` };
    item.backgroundColor = isBroken ? new vscode.ThemeColor('statusBarItem.errorBackground') : undefined;
    item.show();
  };
  update();
  return vscode.Disposable.from(item, onDidMoveDestination(destinations, update));
}

/** Calls back whenever `destinations.current()` may have changed. */
export function onDidMoveDestination(destinations: Destinations, listener: () => void): vscode.Disposable {
  return vscode.Disposable.from(
    destinations.onDidChange(listener),
    vscode.window.onDidChangeActiveTextEditor(listener),
    vscode.window.onDidChangeVisibleTextEditors(listener),
    vscode.window.onDidChangeTextEditorSelection(listener),
    // Changing a file's language opens it anew.
    vscode.workspace.onDidOpenTextDocument(listener),
  );
}

function lookOf(destinations: Destinations, { name, sandbox }: Destination): Look {
  if (sandbox !== '') return { icon: 'beaker', tooltip: `Requests go to the embedded engine of ${sandbox}.` };
  if (isEmbeddedName(name)) return { icon: 'database', tooltip: 'Requests go to the embedded engine.' };
  try {
    const { url, readOnly } = destinations.requireConnection(name);
    return { icon: readOnly ? 'lock' : 'cloud', tooltip: `Requests go to ${url}${readOnly ? ' (read-only)' : ''}.` };
  } catch (error) {
    return { icon: 'warning', tooltip: messageOf(error), isBroken: true };
  }
}
