// Stands in for a secured cluster: TLS with its own certificate, credentials and a path prefix, before an engine.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { createServer, type Server } from 'node:https';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { EmbeddedTarget } from '../../../client/targets';
import { ROOT } from './session';

export const PASSWORD = 'correct-horse-7';
export const API_KEY = Buffer.from('key-id:key-secret').toString('base64');
export const TOKEN = 'token-of-the-front';
/** A name that no resolver knows, so that only a proxy can lead there. */
export const HIDDEN_NAME = 'front.invalid';

const PREFIX = '/es';
const CREDENTIALS = [
  `Basic ${Buffer.from(`elastic:${PASSWORD}`).toString('base64')}`,
  `ApiKey ${API_KEY}`,
  `Bearer ${TOKEN}`,
];

export class Front {
  /** Each request that was let through, as `METHOD /path`. */
  readonly received: string[] = [];
  readonly engine = new EmbeddedTarget({ workerFile: join(ROOT, 'dist/engine-worker.js') });
  readonly certificateFile: string;
  /** How the last request that was let through signed in. */
  lastScheme = '';
  private readonly server: Server;

  private constructor(folder: string) {
    const [key, cert] = [join(folder, 'front.key'), join(folder, 'front.crt')];
    this.certificateFile = cert;
    const subject = ['-subj', '/CN=front', '-addext', `subjectAltName=IP:127.0.0.1,DNS:${HIDDEN_NAME}`];
    const files = ['-keyout', key, '-out', cert];
    execFileSync('openssl', ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', ...subject, ...files], { stdio: 'pipe' });
    this.server = createServer({ key: readFileSync(key), cert: readFileSync(cert) }, (request, response) => {
      this.answer(request, response).catch(() => response.destroy());
    });
  }

  static async start(folder: string): Promise<Front> {
    const front = new Front(folder);
    await once(front.server.listen(0, '127.0.0.1'), 'listening');
    return front;
  }

  get url(): string {
    return `https://127.0.0.1:${(this.server.address() as AddressInfo).port}${PREFIX}`;
  }

  async stop(): Promise<void> {
    this.server.close().closeAllConnections();
    await this.engine.close();
  }

  private async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const reply = (status: number, body: string, contentType = 'application/json'): void =>
      void response.writeHead(status, { 'content-type': contentType }).end(body);
    const { method = 'GET', url = '' } = request;
    const { authorization = '' } = request.headers;
    if (!CREDENTIALS.includes(authorization)) return reply(401, '{"error":{"type":"security_exception"}}');
    if (!url.startsWith(PREFIX)) return reply(404, 'No such prefix', 'text/plain');
    const path = url.slice(PREFIX.length);
    this.received.push(`${method} ${path}`);
    this.lastScheme = authorization.split(' ')[0];
    if (path === '/never/_search') return;
    if (path.startsWith('/slow/_bulk')) await sleep(500);
    if (path === '/huge/_search')
      return reply(200, `{"lines":[${'"fifty bytes of filler, give or take a few, here.",'.repeat(1e6)}0]}`);
    const { status, body, contentType } = await this.engine.send({
      method,
      path,
      body: (await text(request)) || undefined,
    });
    reply(status, body, contentType);
  }
}
