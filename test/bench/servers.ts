// The servers under test, behind one plain HTTP client so that it costs each of them the same.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { join } from 'node:path';
import { type Product, startReferenceServer } from '../reference/launcher';

const agent = new Agent({ keepAlive: true });

export class Server {
  constructor(
    private readonly url: string,
    private readonly pid: number,
    readonly startMilliseconds: number,
    readonly stop: () => Promise<unknown>,
  ) {}

  send(method: string, path: string, body?: string | Buffer) {
    return send(this.url, method, path, body);
  }

  /** Of the server alone: the launcher that Elasticsearch leaves running beside it is not counted. */
  residentMegabytes() {
    const table = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' });
    const rows = table.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
    const own = rows.filter(([pid, parent]) => pid === this.pid || parent === this.pid);
    return Math.max(...own.map(([, , kilobytes]) => kilobytes)) / 1024;
  }
}

export async function startEslab(dataFolder: string) {
  const command = [join(__dirname, '../../dist/eslab.js'), 'serve', '--port', '0', '--data', dataFolder];
  const started = performance.now();
  // A bare environment, as the reference servers get.
  const child = spawn(process.execPath, command, { env: {}, stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  const end = () => child.kill();
  process.once('exit', end);
  const [line] = await Promise.race([once(child.stdout, 'data'), closed]);
  const url = /http:\S+/.exec(String(line))?.[0];
  if (!url) throw new Error('eslab serve ended while starting.');
  await send(url, 'GET', '/_cluster/health');
  return new Server(url, child.pid!, performance.now() - started, () => {
    process.off('exit', end);
    end();
    return closed;
  });
}

export async function startPeer(product: Product) {
  const { url, pid, startMilliseconds, stop } = await startReferenceServer(product, { heap: '1g' });
  return new Server(url, pid, startMilliseconds, stop);
}

function send(url: string, method: string, path: string, body: string | Buffer = '') {
  const headers = { 'content-type': 'application/json', 'content-length': Buffer.byteLength(body) };
  return new Promise<string>((resolve, reject) => {
    const outgoing = request(url + path, { method, headers, agent }, (response) => {
      const chunks: Buffer[] = [];
      response.on('data', (chunk) => chunks.push(chunk));
      response.on('end', () => {
        const text = Buffer.concat(chunks).toString();
        if (response.statusCode === 200) resolve(text);
        else reject(new Error(`${method} ${url}${path} answered ${response.statusCode}: ${text.slice(0, 1000)}`));
      });
    });
    outgoing.on('error', reject).end(body);
  });
}
