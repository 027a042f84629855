// The guided ways to add and change a connection. Both try it before they save it.
import type { Address, Connection } from '../../connections';
import { DEFAULT_TIMEOUT_SECONDS, messageOf, TargetError, testConnection } from '../../targets';
import { ask, inform, withoutIcons, withProgress } from '../shell/messages';
import * as form from './form';
import { needsSecret, remoteTarget, type SavedConnections } from './saved';

type Change = (draft: form.Draft) => Promise<form.Draft | undefined>;

/** Resolves to the new connection's name. `known` skips the question for the address. */
export async function addConnection(saved: SavedConnections, known?: Address): Promise<string | undefined> {
  const taken = saved.list().map(({ name }) => name);
  const address = known ?? (await form.askAddress(''));
  if (!address) return undefined;
  const start = form.movedTo({ name: freeName(new URL(address.url).hostname, taken), url: address.url }, address);
  const draft = start.secret === undefined ? await form.askCredentials(start.connection) : start;
  const tried = draft && (await tryUntilAccepted(draft));
  if (!tried) return undefined;
  const name = await form.askName(tried.connection, taken, `${tried.outcome} Give the connection a name.`);
  if (name === undefined) return undefined;
  await saved.save({ ...tried.connection, name }, tried.secret);
  inform(`Saved the connection "${name}". ${tried.outcome}`);
  return name;
}

/** Resolves to the connection's name afterwards. */
export async function editConnection(saved: SavedConnections, connection: Connection): Promise<string | undefined> {
  const taken = saved.list().flatMap(({ name }) => (name === connection.name ? [] : [name]));
  const change = await form.choose(`What should change in "${connection.name}"?`, changesOf(connection, taken));
  const draft = await change?.apply({ connection, secret: await saved.secretOf(connection) });
  const accepted = draft && change?.isTried ? await tryUntilAccepted(draft) : draft && { ...draft, outcome: '' };
  if (!accepted) return undefined;
  await saved.save(accepted.connection, accepted.secret, connection);
  inform(`Saved the connection "${accepted.connection.name}". ${accepted.outcome}`);
  return accepted.connection.name;
}

function changesOf(
  connection: Connection,
  taken: readonly string[],
): { label: string; description: string; value: { apply: Change; isTried?: boolean } }[] {
  const { name, url, readOnly, timeoutSeconds = DEFAULT_TIMEOUT_SECONDS } = connection;
  const rename: Change = async (draft) => {
    const typed = await form.askName(connection, taken, 'Files that name it in # @connection need the new name too.');
    return typed === undefined ? undefined : { ...draft, connection: { ...connection, name: typed } };
  };
  const toggle: Change = async (draft) => ({ ...draft, connection: { ...connection, readOnly: !readOnly } });
  const certificate = { label: 'Certificate', description: '', value: { apply: changeTrust(), isTried: true } };
  return [
    { label: 'Name', description: withoutIcons(name), value: { apply: rename } },
    { label: 'Address', description: withoutIcons(url), value: { apply: changeAddress, isTried: true } },
    { label: 'Credentials', description: '', value: { apply: changeCredentials, isTried: true } },
    ...(url.startsWith('https:') ? [certificate] : []),
    { label: readOnly ? 'Allow writes' : 'Make read-only', description: '', value: { apply: toggle } },
    { label: 'Timeout', description: `${timeoutSeconds} s`, value: { apply: keepingSecret(form.askTimeout) } },
  ];
}

const changeCredentials: Change = ({ connection }) => form.askCredentials(connection);

/** A secret never follows a connection to another address: it is asked for again. */
const changeAddress: Change = async (draft) => {
  const address = await form.askAddress(draft.connection.url);
  if (!address) return undefined;
  const moved = form.movedTo(draft.connection, address);
  if (moved.secret !== undefined || !needsSecret(moved.connection)) return moved;
  return address.url === draft.connection.url && !address.username ? draft : form.askSecret(moved.connection);
};

function changeTrust(offered?: string): Change {
  return keepingSecret((connection) => form.askTrust(connection, offered));
}

function keepingSecret(question: (connection: Connection) => Promise<Connection | undefined>): Change {
  return async (draft) => {
    const connection = await question(draft.connection);
    return connection && { ...draft, connection };
  };
}

async function tryUntilAccepted(draft: form.Draft): Promise<(form.Draft & { outcome: string }) | undefined> {
  try {
    const target = remoteTarget(draft.connection, draft.secret);
    const found = await withProgress(`Trying ${draft.connection.url}`, (signal) => testConnection(target, signal));
    return found && { ...draft, outcome: `Found: ${found.summary}.` };
  } catch (error) {
    const [label, mend] = remedyFor(error);
    const choice = await ask('The connection does not work yet.', messageOf(error), label, 'Try Again', 'Save Anyway');
    if (choice === undefined) return undefined;
    if (choice === 'Save Anyway') return { ...draft, outcome: 'It has not answered yet.' };
    const next = choice === label ? await mend(draft) : draft;
    return next && tryUntilAccepted(next);
  }
}

function remedyFor(error: unknown): [string, Change] {
  const { kind, fingerprint } = error instanceof TargetError ? error : { kind: undefined, fingerprint: undefined };
  if (kind === 'untrusted') return ['Choose a Certificate', changeTrust(fingerprint)];
  return kind === 'authentication' ? ['Change Credentials', changeCredentials] : ['Change Address', changeAddress];
}

function freeName(wanted: string, taken: readonly string[]): string {
  let name = wanted;
  for (let number = 2; taken.includes(name); number++) name = `${wanted}-${number}`;
  return name;
}
