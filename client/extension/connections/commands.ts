// Choosing, adding, changing and testing connections.
import * as vscode from 'vscode';
import { type Address, type Connection, EMBEDDED } from '../../connections';
import { testConnection } from '../../targets';
import { type Commands, execute } from '../shell/commands';
import { ask, inform, report, withoutIcons, withProgress } from '../shell/messages';
import { type Destination, type Destinations, labelOf } from './destinations';
import { addConnection, editConnection } from './editing';
import type { Sandbox } from './sandbox';

type DestinationItem = vscode.QuickPickItem & { readonly destination?: Destination; readonly command?: string };

const MANAGEMENT: readonly DestinationItem[] = [
  { label: '', kind: vscode.QuickPickItemKind.Separator },
  { label: '$(add) Add Connection…', command: 'addConnection' },
  { label: '$(add) Add Embedded Cluster…', command: 'addEmbeddedCluster' },
  { label: '$(edit) Edit Connection…', command: 'editConnection' },
];

export function connectionCommands(destinations: Destinations): Commands {
  const { saved } = destinations;
  return {
    chooseConnection: async () => {
      const items = [...(await destinationItems(destinations, '')), ...MANAGEMENT];
      const chosen = await vscode.window.showQuickPick(items, { placeHolder: 'Where should requests go?' });
      if (chosen?.destination) await switchTo(destinations, chosen.destination.name);
      else if (chosen?.command) await execute(chosen.command);
    },
    addConnection: () => addAndSwitch(destinations),
    editConnection: async (name?: unknown) => {
      const connection = typeof name === 'string' ? saved.find(name) : await pickSaved(destinations, 'Edit which one?');
      const newName = connection && (await editConnection(saved, connection));
      if (newName && destinations.active === connection.name) await destinations.activate(newName);
      destinations.announceChange();
    },
    removeConnection: async () => {
      const connection = await pickSaved(destinations, 'Remove which one?');
      const detail = 'Its saved secret is deleted. Nothing changes on the cluster.';
      if (!connection || !(await ask(`Remove the connection "${connection.name}"?`, detail, 'Remove'))) return;
      await saved.remove(connection);
      if (destinations.active === connection.name) await destinations.activate(EMBEDDED);
    },
    testConnection: async () => {
      const destination = destinations.current();
      const { target } = await destinations.open(destination);
      const found = await withProgress(`Trying ${labelOf(destination)}`, (signal) => testConnection(target, signal));
      if (found) inform(`${labelOf(destination)}: ${found.summary}.`);
    },
  };
}

export async function addAndSwitch(destinations: Destinations, address?: Address): Promise<void> {
  const name = await addConnection(destinations.saved, address);
  if (name !== undefined) await switchTo(destinations, name);
}

export async function switchTo(destinations: Destinations, name: string): Promise<void> {
  await destinations.activate(name);
  const current = destinations.current();
  if (current.name === name && current.sandbox === '') return;
  const reason = current.fromDirective ? 'its # @connection line says so' : 'it is an answer file';
  inform(`${name} is now the active connection. This file still goes to ${labelOf(current)}, because ${reason}.`);
}

/** The current destination comes first. */
export async function pickDestination(
  destinations: Destinations,
  placeHolder: string,
  isOffered: (destination: Destination) => boolean = () => true,
): Promise<Destination | undefined> {
  const current = destinations.current();
  const items = await destinationItems(destinations, current.sandbox);
  const rank = ({ destination }: DestinationItem): number => Number(destination?.name !== current.name);
  const offered = items.filter(({ destination }) => destination && isOffered(destination));
  if (offered.length === 0) throw new Error('There is no connection for that yet. Run "ES Lab: Add Connection".');
  offered.sort((first, second) => rank(first) - rank(second));
  return (await vscode.window.showQuickPick(offered, { placeHolder }))?.destination;
}

async function destinationItems(destinations: Destinations, sandbox: Sandbox): Promise<DestinationItem[]> {
  // Neither an engine that cannot start nor a faulty setting may hide the connections that do work.
  const embedded = await destinations.embeddedNames(sandbox).catch(() => [EMBEDDED]);
  const item = (name: string, icon: string, facts: (string | false | undefined)[]): DestinationItem => {
    const destination = destinations.named(name, sandbox);
    const description = [...facts, sandbox === '' && name === destinations.active && 'active'].filter(Boolean);
    const label = `$(${icon}) ${withoutIcons(labelOf(destination))}`;
    return { label, description: withoutIcons(description.join(' · ')), destination };
  };
  return [
    ...embedded.map((name) => item(name, 'database', ['built in'])),
    ...readable(destinations).map(({ name, url, readOnly }) =>
      item(name, 'cloud', [url, readOnly && 'read-only', destinations.saved.isFromWorkspace(name) && 'workspace']),
    ),
  ];
}

function readable({ saved }: Destinations): Connection[] {
  try {
    return saved.list();
  } catch (error) {
    report(error);
    return [];
  }
}

async function pickSaved({ saved }: Destinations, placeHolder: string): Promise<Connection | undefined> {
  const items = saved.list().map((connection) => ({
    label: withoutIcons(connection.name),
    description: withoutIcons(connection.url),
    connection,
  }));
  if (items.length === 0) throw new Error('There is no remote connection yet. Run "ES Lab: Add Connection".');
  return (await vscode.window.showQuickPick(items, { placeHolder }))?.connection;
}
