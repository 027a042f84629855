import { createConnection } from 'vscode-languageserver/node';
import type { Target } from '../../syntax';
import { type InitializationOptions, TARGET_CHANGED } from '../protocol';
import { CAPABILITIES, registerFeatures } from './features';
import { followSettings } from './settings';
import { directSource, sourceInEditor } from './target-sources';
import { Workspace } from './workspace';

export interface ServerOptions {
  /** Without them, the process's arguments choose the channel: `--stdio` or `--node-ipc`. */
  readonly streams?: { readonly input: NodeJS.ReadableStream; readonly output: NodeJS.WritableStream };
  /** The cluster to learn from, for an editor that provides none. It only ever gets GET requests. */
  readonly target?: Target;
  /** For such an editor, the names of the variables that come from outside the file. */
  readonly variables?: Iterable<string>;
}

export function startLanguageServer({ streams, target, variables = [] }: ServerOptions = {}): void {
  const connection = streams ? createConnection(streams.input, streams.output) : createConnection();
  const workspace = new Workspace(connection);
  connection.onInitialize(({ capabilities, initializationOptions }) => {
    const takesSnippets = capabilities.textDocument?.completion?.completionItem?.snippetSupport ?? false;
    workspace.client = { ...(initializationOptions as InitializationOptions | undefined), takesSnippets };
    const { providesTargets } = workspace.client;
    workspace.readTargetsFrom(providesTargets ? sourceInEditor(connection) : directSource(target, [...variables]));
    connection.onInitialized(() => followSettings(connection, capabilities, workspace));
    return { capabilities: CAPABILITIES, serverInfo: { name: 'eslab' } };
  });
  connection.onNotification(TARGET_CHANGED, () => workspace.rereadTargets());
  registerFeatures(connection, workspace);
  connection.listen();
}
