// Offers the host that a user of the ria.elastic extension has in the settings, once.
import * as vscode from 'vscode';
import { type Address, parseAddress } from '../../connections';
import { inform } from '../shell/messages';
import type { SavedConnections } from './saved';

const OFFERED = 'offeredHosts';

export function offerOlderHost(
  state: vscode.Memento,
  saved: SavedConnections,
  add: (address: Address) => unknown,
): void {
  const address = addressToOffer(saved);
  const offered = state.get<string[]>(OFFERED, []);
  if (!address || offered.includes(address.url)) return;
  const remember = (): Thenable<void> => state.update(OFFERED, [...offered, address.url]);
  const advice = address.password
    ? ' Its password would move to secret storage; then delete it from your settings.'
    : '';
  inform(`Your settings name the Elasticsearch host ${address.url}. Add it to ES Lab as a connection?${advice}`, {
    'Add Connection': () => remember().then(() => add(address)),
    "Don't Ask Again": remember,
  });
}

function addressToOffer(saved: SavedConnections): Address | undefined {
  const hosts = ['elasticsearch', 'elastic'].map((section) => {
    const values = vscode.workspace.getConfiguration(section).inspect('host');
    return (vscode.workspace.isTrusted ? values?.workspaceValue : undefined) ?? values?.globalValue;
  });
  const host = hosts.find((value) => typeof value === 'string' && value !== '');
  try {
    const address = typeof host === 'string' ? parseAddress(host) : undefined;
    return address && !saved.list().some(({ url }) => url === address.url) ? address : undefined;
  } catch {
    // An offer that nobody asked for is no place to complain about a setting.
    return undefined;
  }
}
