// The official client, with the four defaults that are wrong for a console turned off: versioned media types,
// the product check, retries, and parsing of responses. It is large, so it is loaded on first use.
import { Client, CloudConnectionPool, HttpConnection, Serializer, Transport } from '@elastic/elasticsearch';
import { ClientRequest, type ClientRequestArgs } from 'node:http';
import type { Socket } from 'node:net';
import type { WireRequest, WireResponse } from '../../syntax';
import { type Connection, decodeLeniently } from '../connections';
import { mediaTypeOf } from './effects';
import { proxyHeaders } from './socket';

export interface Exchange {
  readonly connection: Connection;
  readonly secret?: string;
  readonly proxy?: URL;
  readonly signal: AbortSignal;
}

const ERROR_STATUSES = Array.from({ length: 600 }, (_, offset) => 400 + offset);

export async function exchange(socket: Socket, request: WireRequest, options: Exchange): Promise<WireResponse> {
  const { body, headers, statusCode } = await createClient(socket, options).transport.request(
    { method: request.method, path: request.path, body: request.body },
    { meta: true, ignore: ERROR_STATUSES, signal: options.signal, headers: mediaTypes(request) },
  );
  return {
    status: statusCode,
    contentType: headers['content-type'] ?? '',
    body: request.method === 'HEAD' ? '' : String(body ?? ''),
    warnings: parseWarnings(String(headers.warning ?? '')),
  };
}

function createClient(socket: Socket, { connection, secret, proxy }: Exchange): Client {
  return new Client({
    node: connection.url,
    auth: credentials(connection, secret),
    maxRetries: 0,
    enableMetaHeader: false,
    agent: false,
    Connection: connectionOver(socket, proxy),
    ConnectionPool: CloudConnectionPool,
    Serializer: TextSerializer,
    Transport: AnyProductTransport,
  });
}

type Credentials = ConstructorParameters<typeof Client>[0]['auth'];

function credentials({ authentication, username = '' }: Connection, secret = ''): Credentials {
  if (authentication === 'password') return { username, password: secret };
  const token = secret.trim();
  if (authentication === 'bearer') return { bearer: token };
  if (authentication !== 'apiKey') return undefined;
  // Kibana shows a key both encoded and as `id:key`.
  return { apiKey: token.includes(':') ? Buffer.from(token).toString('base64') : token };
}

/** Accepting anything leaves `_cat` as text, as in Kibana. */
function mediaTypes(request: WireRequest): Record<string, string> {
  return { accept: '*/*', 'content-type': mediaTypeOf(request) };
}

class TextSerializer extends Serializer {
  override deserialize<Result>(text: string): Result {
    return text as Result;
  }
}

class AnyProductTransport extends Transport {
  constructor(options: ConstructorParameters<typeof Transport>[0]) {
    super({ ...options, productCheck: undefined, vendoredHeaders: undefined });
  }
}

/**
 * VS Code replaces `https.request` with a version that drops the caller's agent, and with it any certificate
 * settings. A `ClientRequest` on our own socket behaves the same in the editor and on the command line.
 */
function connectionOver(socket: Socket, proxy: URL | undefined): typeof HttpConnection {
  return class extends HttpConnection {
    override makeRequest = (given: unknown): ClientRequest => {
      const { method, path, headers } = given as ClientRequestArgs;
      const forwarded = proxy && this.url.protocol === 'http:';
      return new ClientRequest({
        method,
        path: forwarded ? this.url.origin + path : path,
        headers: { ...headers, host: this.url.host, ...(forwarded ? proxyHeaders(proxy) : {}) },
        // Deprecation warnings can fill more than Node's usual 16 KB.
        maxHeaderSize: 1024 * 1024,
        createConnection: () => socket,
      });
    };
  };
}

function parseWarnings(header: string): string[] {
  const warnings = [...header.matchAll(/\d{3} \S+ "((?:[^"\\]|\\.)*)"/g)];
  return warnings.map(([, text]) => decodeLeniently(text.replace(/\\(.)/g, '$1')));
}
