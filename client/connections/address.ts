// Reads a cluster's address as people paste it: a URL, a bare host, or a Cloud ID.

export class ConnectionError extends Error {}

export interface Address {
  /** Scheme, host, port and path prefix, with no credentials and no final slash. */
  readonly url: string;
  readonly username?: string;
  /** Belongs in secret storage, never in a connection. */
  readonly password?: string;
}

export function parseAddress(typed: string): Address {
  const text = typed.trim();
  const url = toUrl(cloudUrl(text) ?? (text.includes('://') ? text : `http://${text}`));
  return {
    url: url.origin + url.pathname.replace(/\/+$/, ''),
    ...(url.username ? { username: decodeLeniently(url.username) } : {}),
    ...(url.password ? { password: decodeLeniently(url.password) } : {}),
  };
}

/** The messages never quote the text, which may hold a password. */
function toUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || url.search || url.hash || url.pathname.includes('@')) {
    throw new ConnectionError(
      'The address is neither a URL such as https://localhost:9200 nor a Cloud ID. ' +
        'It cannot have a query, and a /, ? or # in a password must be percent-encoded.',
    );
  }
  if (url.protocol === 'http:' || url.protocol === 'https:') return url;
  throw new ConnectionError('The address must start with http:// or https://.');
}

/** A Cloud ID is `label:base64(domain[:port]$elasticsearch-id[:port]$kibana-id)`. */
function cloudUrl(text: string): string | undefined {
  const encoded = /^(?:[^/@]*:)?([A-Za-z0-9+/]{16,}={0,2})$/.exec(text)?.[1] ?? '';
  const parts = /^([\w.-]+)(:\d+)?\$([\w-]+)(:\d+)?(?:\$|$)/.exec(Buffer.from(encoded, 'base64').toString());
  if (!parts) return undefined;
  const [, domain, domainPort, id, ownPort] = parts;
  return `https://${id}.${domain}${ownPort ?? domainPort ?? ''}`;
}

/** A `%` that starts no escape is taken as itself. */
export function decodeLeniently(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
