// A named remote cluster, and the versioned form in which connections are stored. Secrets are never part of it.
import { ConnectionError, parseAddress } from './address';

export const CONNECTIONS_VERSION = 1;

/** The name of the embedded engine wherever a connection's name is expected. */
export const EMBEDDED = 'embedded';

const AUTHENTICATIONS = ['none', 'password', 'apiKey', 'bearer'] as const;
export type Authentication = (typeof AUTHENTICATIONS)[number];

export interface Connection {
  readonly name: string;
  /** As `parseAddress` returns it. */
  readonly url: string;
  /** Which kind of secret is sent. The default is `none`. */
  readonly authentication?: Authentication;
  readonly username?: string;
  /** A certificate file that is trusted in place of the system's authorities. */
  readonly caFile?: string;
  /** SHA-256 of the server's certificate or of an authority in its chain. */
  readonly fingerprint?: string;
  /** Accepts any certificate, for this connection alone. */
  readonly insecure?: boolean;
  readonly timeoutSeconds?: number;
  readonly readOnly?: boolean;
}

export interface StoredConnections {
  readonly version: number;
  readonly connections: readonly Connection[];
}

export function storeConnections(connections: readonly Connection[]): StoredConnections {
  return { version: CONNECTIONS_VERSION, connections: checkConnections(connections) };
}

/** Throws for damage and for a newer version; the caller must then leave what is stored untouched. */
export function readConnections(stored: unknown): Connection[] {
  if (stored === undefined || stored === null) return [];
  const { version, connections } = stored as Partial<StoredConnections>;
  if (typeof version === 'number' && version > CONNECTIONS_VERSION) {
    throw new ConnectionError(
      `The connections were saved by a newer ES Lab (format ${version}). Update ES Lab to use them.`,
    );
  }
  if (version !== CONNECTIONS_VERSION || !Array.isArray(connections)) {
    throw new ConnectionError('Connections must have the form { "version": 1, "connections": [...] }.');
  }
  return checkConnections(connections);
}

/** Where the secret is kept. The key holds the URL, so that pointing a connection elsewhere finds no secret. */
export function secretKey(connection: Connection): string {
  const { authentication = 'none', username = '', url } = connection;
  return `eslab.secret.1 ${authentication} ${encodeURIComponent(username)} ${url}`;
}

function checkConnections(values: readonly unknown[]): Connection[] {
  const connections = values.map(checkConnection);
  const twice = connections.find(({ name }, at) => connections.findIndex((other) => other.name === name) !== at);
  if (twice) throw new ConnectionError(`Two connections are named "${twice.name}".`);
  return connections;
}

const FIELD_TYPES = new Map(
  Object.entries({
    name: 'string',
    url: 'string',
    authentication: 'string',
    username: 'string',
    caFile: 'string',
    fingerprint: 'string',
    insecure: 'boolean',
    timeoutSeconds: 'number',
    readOnly: 'boolean',
  } satisfies Record<keyof Connection, string>),
);

/** Returns the connection with its address in canonical form, or throws a message that names the fault. */
export function checkConnection(value: unknown): Connection {
  const connection = (value ?? {}) as Connection;
  if (typeof connection.name !== 'string' || typeof connection.url !== 'string') {
    throw new ConnectionError('A connection needs a "name" and a "url".');
  }
  const { url, password, username } = parseAddress(connection.url);
  const checked = { ...(username ? { username } : {}), ...connection, url };
  const fault = password ? 'the URL must not hold a password' : (fieldFault(checked) ?? valueFault(checked));
  if (fault) throw new ConnectionError(`Connection "${connection.name}": ${fault}.`);
  return checked;
}

/** An unknown key is refused, because a misspelt `readOnly` would silently allow writes. */
function fieldFault(connection: Connection): string | undefined {
  for (const [key, member] of Object.entries(connection)) {
    const type = FIELD_TYPES.get(key);
    if (!type) return `"${key}" is not one of ${[...FIELD_TYPES.keys()].join(', ')}`;
    if (member !== undefined && typeof member !== type) return `"${key}" must be a ${type}`;
  }
  return undefined;
}

function valueFault(connection: Connection): string | undefined {
  const { name, authentication = 'none', fingerprint, timeoutSeconds = 1 } = connection;
  const trustChoices = [connection.caFile, fingerprint, connection.insecure].filter(Boolean).length;
  if (name.trim() !== name || name === '') return 'the name must not be empty, nor start or end with a space';
  if (name.split('/')[0] === EMBEDDED) return 'that name belongs to the embedded engine';
  if (!AUTHENTICATIONS.includes(authentication)) return `"authentication" must be one of ${AUTHENTICATIONS.join(', ')}`;
  if (authentication === 'password' && !connection.username) return 'a password needs a user name';
  if (trustChoices > 1) return 'choose only one of a CA file, a fingerprint and the opt-out';
  if (trustChoices > 0 && !connection.url.startsWith('https:')) return 'certificate settings need an https:// address';
  if (fingerprint && !/^[0-9a-f]{64}$/.test(plainFingerprint(fingerprint))) {
    return 'the fingerprint must be SHA-256, which is 64 hexadecimal digits';
  }
  return timeoutSeconds > 0 && timeoutSeconds <= 86_400
    ? undefined
    : 'the timeout must be above 0 and at most 86400 seconds';
}

/** Tools print fingerprints with colons or without, in either case, and openssl puts a label in front. */
export function plainFingerprint(fingerprint: string): string {
  return fingerprint.replace(/^.*=|[\s:]/g, '').toLowerCase();
}
