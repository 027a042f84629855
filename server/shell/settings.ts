// Keeps the workspace in step with the editor's settings.
import {
  type ClientCapabilities,
  type Connection,
  DidChangeConfigurationNotification,
} from 'vscode-languageserver/node';
import { type Settings, SETTINGS_SECTION } from '../protocol';
import type { Workspace } from './workspace';

/** Some editors answer when asked for a section; others send the settings along with each change. */
export function followSettings(connection: Connection, capabilities: ClientCapabilities, workspace: Workspace): void {
  const report = (error: unknown): void => connection.console.error(`The settings could not be read: ${String(error)}`);
  const apply = (settings: Settings | null | undefined): void => {
    const disabled = settings?.diagnostics?.disabled;
    workspace.disable(Array.isArray(disabled) ? disabled : []);
  };
  const ask = (): void => void connection.workspace.getConfiguration(SETTINGS_SECTION).then(apply, report);
  const canBeAsked = capabilities.workspace?.configuration;
  connection.onDidChangeConfiguration(({ settings }) => (canBeAsked ? ask() : apply(settings?.[SETTINGS_SECTION])));
  if (capabilities.workspace?.didChangeConfiguration?.dynamicRegistration) {
    connection.client.register(DidChangeConfigurationNotification.type, { section: SETTINGS_SECTION }).catch(report);
  }
  if (canBeAsked) ask();
}
