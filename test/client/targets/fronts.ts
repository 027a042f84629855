// Small servers on loopback that stand where a gateway or a proxy would.
import { once } from 'node:events';
import { createServer, type IncomingMessage, request as forward, type RequestListener, type Server } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { type AddressInfo, connect, type Socket } from 'node:net';
import type { Certificate } from '../certificates';

const running: (() => void)[] = [];

export function closeFronts() {
  for (const close of running.splice(0)) close();
}

/** `seen` lists each request that arrived. */
export async function startFront(listener: RequestListener, certificate?: Certificate) {
  const server = (certificate ? createSecureServer(certificate, listener) : createServer(listener)) as Server;
  const seen: IncomingMessage[] = [];
  const sockets = new Set<Socket>();
  server.prependListener('request', (request) => seen.push(request)).on('connection', (socket) => sockets.add(socket));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  running.push(() => (server.close(), sockets.forEach((socket) => socket.destroy())));
  return {
    url: `${certificate ? 'https' : 'http'}://127.0.0.1:${(server.address() as AddressInfo).port}`,
    seen,
    server,
  };
}

export const answerOk: RequestListener = (request, response) => {
  request
    .resume()
    .on('end', () => response.setHeader('content-type', 'application/json').end('{"n":9007199254740993}'));
};

/** Passes requests on to a plain HTTP server, if they are under the prefix and carry this Authorization header. */
export function gateway(upstream: string, prefix: string, authorization?: string): RequestListener {
  return (request, response) => {
    if (request.headers.authorization !== authorization) return response.writeHead(401).end();
    if (!request.url!.startsWith(`${prefix}/`)) return response.writeHead(404).end();
    const { host: _host, authorization: _secret, ...headers } = request.headers;
    const onward = forward(
      upstream + request.url!.slice(prefix.length),
      { method: request.method, headers },
      (answer) => answer.pipe(response.writeHead(answer.statusCode!, answer.headers)),
    );
    return request.pipe(onward);
  };
}

/** A proxy that leads to one origin and nowhere else. A tunnel asks for it as `host`. */
export async function startProxy(origin: string, host = new URL(origin).host) {
  const proxy = await startFront(gateway(origin, origin));
  proxy.server.on('connect', (request, socket) => {
    proxy.seen.push(request);
    const { hostname, port } = new URL(origin);
    if (request.url !== host) return socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    const onward = connect(Number(port), hostname, () => socket.write('HTTP/1.1 200 OK\r\n\r\n'));
    onward
      .on('error', () => socket.destroy())
      .pipe(socket)
      .on('error', () => onward.destroy())
      .pipe(onward);
  });
  return proxy;
}
