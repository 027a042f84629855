// The embedded engine over HTTP, as Elasticsearch's own clients expect it.
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import type { EngineRequest, EngineResponse } from '../../engine';
import { codeOf, messageOf } from '../targets/errors';
import { requireLocalCaller } from './guard';
import { Refusal } from './refusal';
import { MAXIMUM_BODY_BYTES, readBody } from './request-body';

const LOOPBACK = '127.0.0.1';
/** Longer than clients keep an idle socket, so that none sends a write into one that is just being closed. */
const KEEP_ALIVE_MILLISECONDS = 30 * 60_000;

export interface Backend {
  send(request: EngineRequest, signal?: AbortSignal): Promise<EngineResponse>;
}

export interface ServerOptions {
  /** 0 picks a free one. */
  readonly port: number;
  readonly maximumBodyBytes?: number;
}

export interface RunningServer {
  readonly url: string;
  close(): Promise<void>;
}

export async function startServer(backend: Backend, options: ServerOptions): Promise<RunningServer> {
  const { port, maximumBodyBytes = MAXIMUM_BODY_BYTES } = options;
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MILLISECONDS }, (request, response) => {
    void answer(backend, request, maximumBodyBytes).then((reply) => write(response, reply));
  });
  await once(server.listen(port, LOOPBACK), 'listening').catch((error: unknown) => {
    const cause = codeOf(error) === 'EADDRINUSE' ? 'it is in use' : messageOf(error);
    throw new Error(`Cannot listen on port ${port}: ${cause}. Choose another port, or 0 for any free one.`);
  });
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`,
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}

async function answer(backend: Backend, request: IncomingMessage, limit: number): Promise<EngineResponse> {
  try {
    requireLocalCaller(request.headers);
    const { method = 'GET', url: path = '/', headers } = request;
    const body = await readBody(request, limit);
    return await backend.send(
      { method, path, body, accept: headers.accept },
      abandonment(method, path, request.socket),
    );
  } catch (error) {
    const refusal = error instanceof Refusal ? error : new Refusal(500, 'embedded_engine_failure', messageOf(error));
    return refusal.toResponse();
  }
}

/** One for each connection, since making one for each request would slow a quick search. */
const hangUps = new WeakMap<Socket, AbortSignal>();

/** As in Elasticsearch, a search stops when its caller hangs up, and a write goes on. */
function abandonment(method: string, path: string, socket: Socket): AbortSignal | undefined {
  if (method === 'DELETE' || !/\/_(m?search|count)\b/.test(path)) return undefined;
  const known = hangUps.get(socket);
  if (known) return known;
  const controller = new AbortController();
  socket.once('close', () => controller.abort());
  hangUps.set(socket, controller.signal);
  return controller.signal;
}

function write(response: ServerResponse, { status, contentType, body, warnings }: EngineResponse): void {
  const bytes = Buffer.from(body);
  response.writeHead(status, {
    'X-elastic-product': 'Elasticsearch',
    'content-type': contentType,
    'content-length': bytes.length,
    ...(warnings.length > 0 && { Warning: warnings.map(warningHeader) }),
  });
  response.end(bytes);
}

/** A header holds printable ASCII only, so the rest is percent-encoded, as Elasticsearch does. */
function warningHeader(text: string): string {
  const encoded = text.replace(/[^ -$&-~]+/g, (run) =>
    Buffer.from(run).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );
  return `299 Elasticsearch-9.3.0-eslab "${encoded.replace(/["\\]/g, '\\$&')}"`;
}
