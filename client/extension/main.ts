// The extension's entry point. It only wires parts together: engines, the server and labs start when first needed.
import * as vscode from 'vscode';
import { addAndSwitch, connectionCommands } from './connections/commands';
import { Destinations } from './connections/destinations';
import { engineCommands } from './connections/engine-commands';
import { Engines } from './connections/engines';
import { offerOlderHost } from './connections/older-extension';
import { SavedConnections } from './connections/saved';
import { showConnectionStatus } from './connections/status-bar';
import { LabsEntry } from './labs/entry';
import { LanguageSupport } from './language/support';
import { Panel } from './panel/panel';
import { runCommands } from './running/commands';
import { showRunLenses } from './running/lenses';
import { Marks } from './running/marks';
import { offerRemedy } from './running/remedies';
import { Results } from './running/results';
import { Runner } from './running/runner';
import { registerCommands } from './shell/commands';
import { ReadOnlyTexts } from './shell/read-only-texts';
import { EXAMS } from './storage/exams';
import { VersionedFile } from './storage/versioned-file';
import { toolCommands } from './tools/commands';
import { convertPastedCurl } from './tools/paste-curl';
import { Why } from './tools/why';
import { ClusterView } from './views/cluster';
import { HistoryView } from './views/history';

let stop: (() => Promise<unknown>) | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const storage = context.globalStorageUri.fsPath;
  const panel = new Panel(context.extensionUri);
  const engines = new Engines(context);
  const saved = new SavedConnections(context.secrets);
  const destinations = new Destinations(context.workspaceState, saved, engines, (name) => labs.prepareSandbox(name));
  const labs: LabsEntry = new LabsEntry({ context, destinations, panel, record: new VersionedFile(storage, EXAMS) });
  const language = new LanguageSupport(context, destinations);
  const runner = new Runner(destinations);
  context.subscriptions.push(panel, destinations, labs, language, runner);
  context.subscriptions.push(
    ...runningParts(runner, destinations, panel),
    new ClusterView(destinations, runner),
    new HistoryView(storage, runner),
    showConnectionStatus(destinations),
    convertPastedCurl(),
    vscode.workspace.onDidGrantWorkspaceTrust(() => destinations.announceChange()),
    vscode.workspace.onDidChangeConfiguration(
      (event) => event.affectsConfiguration('eslab') && destinations.announceChange(),
    ),
    registerCommands({
      ...connectionCommands(destinations),
      ...engineCommands(destinations),
      focusPanel: () => panel.focus(),
      restartLanguageServer: () => language.restart(),
      gettingStarted: () =>
        vscode.commands.executeCommand('workbench.action.openWalkthrough', `${context.extension.id}#start`),
    }),
  );
  stop = () => Promise.all([engines.close(), language.stop()]);
  offerOlderHost(context.globalState, saved, (address) => addAndSwitch(destinations, address));
}

export async function deactivate(): Promise<void> {
  await stop?.();
}

function runningParts(runner: Runner, destinations: Destinations, panel: Panel): vscode.Disposable[] {
  const marks = new Marks(runner);
  const texts = new ReadOnlyTexts();
  const why = new Why(destinations, panel);
  return [
    marks,
    texts,
    new Results({ runner, marks, panel, texts, why }),
    showRunLenses(marks),
    runner.onDidEnd((run) => offerRemedy(run, destinations)),
    registerCommands({ ...runCommands(runner), ...toolCommands({ runner, destinations, panel, texts, why }) }),
  ];
}
