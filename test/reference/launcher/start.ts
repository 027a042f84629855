// Runs a real server on loopback, with empty data.
import { type ChildProcess, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createRemoteTarget, TargetError } from '../../../client/targets';
import type { Target } from '../../../syntax';
import { makeCertificate } from '../../client/certificates';
import { DISTRIBUTIONS, type Product } from './distributions';
import { CACHE, install, runTool } from './install';

export interface ReferenceOptions {
  /** A free one unless given. */
  readonly port?: number;
  /** TLS and a password. For Elasticsearch only. */
  readonly secure?: boolean;
  /** As Java writes it. The default is `512m`. */
  readonly heap?: string;
  readonly settings?: Readonly<Record<string, string>>;
}

export interface Security {
  readonly username: string;
  readonly password: string;
  readonly caFile: string;
  readonly fingerprint: string;
}

export interface ReferenceServer {
  readonly url: string;
  readonly version: string;
  readonly security?: Security;
  /** Connected, with the credentials if there are any. */
  readonly target: Target;
  /** The seed that another cluster needs for cross-cluster search. */
  readonly transportAddress: string;
  /** Of the process that was started. Elasticsearch runs its server as a child of it. */
  readonly pid: number;
  /** From the start of the process to its first answer, without the installation. */
  readonly startMilliseconds: number;
  stop(): Promise<void>;
}

const START_LIMIT_MILLISECONDS = 300_000;
/** Neither server starts as root, so root runs them as `nobody`. */
const UNPRIVILEGED = process.getuid?.() === 0 ? { uid: 65_534, gid: 65_534 } : undefined;

export async function startReferenceServer(product: Product, options: ReferenceOptions = {}): Promise<ReferenceServer> {
  if (options.secure && product !== 'elasticsearch') throw new Error('Only Elasticsearch has a secure mode here.');
  const home = await install(product);
  const folder = fs.mkdtempSync(join(CACHE, 'running-'));
  fs.cpSync(join(home, 'config'), join(folder, 'config'), { recursive: true });
  const env = await environmentFor(product, folder, options.heap ?? '512m');
  const security = options.secure ? await secure(home, folder, env) : undefined;
  const [port, transportPort] = await freePorts(2).then(([first, second]) => [options.port ?? first, second]);
  const settings = {
    ...baseSettings(folder, port, transportPort),
    ...DISTRIBUTIONS[product].settings,
    ...(security && SECURE_SETTINGS),
    ...options.settings,
  };
  if (UNPRIVILEGED) await runTool('chown', ['-R', `${UNPRIVILEGED.uid}:${UNPRIVILEGED.gid}`, home, folder], folder);
  const url = `${security ? 'https' : 'http'}://127.0.0.1:${port}`;
  const target = targetFor(url, security);
  const started = performance.now();
  const child = launch(join(home, 'bin', product), settings, { home, folder, env });
  const stop = stopper(child, folder);
  await waitForAnswer(target, child).catch(async (error: Error) => {
    const log = fs.readFileSync(join(folder, 'output.log'), 'utf8').slice(-3000);
    await stop();
    throw new Error(`${product} ${error.message}\n${log}`);
  });
  const { version } = DISTRIBUTIONS[product];
  const transportAddress = `127.0.0.1:${transportPort}`;
  return {
    url,
    version,
    security,
    target,
    transportAddress,
    pid: child.pid!,
    startMilliseconds: performance.now() - started,
    stop,
  };
}

function baseSettings(folder: string, port: number, transportPort: number): Record<string, string> {
  return {
    'network.host': '127.0.0.1',
    'http.port': String(port),
    'transport.port': String(transportPort),
    'discovery.type': 'single-node',
    'path.data': join(folder, 'data'),
    'path.logs': join(folder, 'logs'),
    // A nearly full disk would otherwise make every index read-only.
    'cluster.routing.allocation.disk.threshold_enabled': 'false',
  };
}

const SECURE_SETTINGS = {
  'xpack.security.enabled': 'true',
  'xpack.security.http.ssl.enabled': 'true',
  'xpack.security.http.ssl.key': 'key.pem',
  'xpack.security.http.ssl.certificate': 'certificate.pem',
};

async function secure(home: string, folder: string, env: NodeJS.ProcessEnv): Promise<Security> {
  const { key, cert, fingerprint } = await makeCertificate();
  const caFile = join(folder, 'config/certificate.pem');
  fs.writeFileSync(join(folder, 'config/key.pem'), key);
  fs.writeFileSync(caFile, cert);
  const [username, password] = ['eslab', `p:@/${randomBytes(9).toString('hex')}`];
  await runTool(
    join(home, 'bin/elasticsearch-users'),
    ['useradd', username, '-p', password, '-r', 'superuser'],
    folder,
    env,
  );
  return { username, password, caFile, fingerprint };
}

async function environmentFor(product: Product, folder: string, heap: string): Promise<NodeJS.ProcessEnv> {
  const prefix = DISTRIBUTIONS[product].variablePrefix;
  const javaHome =
    process.env.JAVA_HOME ??
    /java\.home = (.*)/.exec(await runTool('java', ['-XshowSettings:properties', '-version'], folder))?.[1];
  return {
    PATH: process.env.PATH,
    HOME: folder,
    [`${prefix}_JAVA_HOME`]: javaHome,
    [`${prefix}_PATH_CONF`]: join(folder, 'config'),
    [`${prefix}_JAVA_OPTS`]: `-Xms${heap} -Xmx${heap}`,
  };
}

async function freePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

function targetFor(url: string, security: Security | undefined): Target {
  if (!security) return createRemoteTarget({ name: 'reference', url });
  const { username, password, caFile } = security;
  return createRemoteTarget(
    { name: 'reference', url, authentication: 'password', username, caFile },
    { secret: password },
  );
}

interface Place {
  readonly home: string;
  readonly folder: string;
  readonly env: NodeJS.ProcessEnv;
}

function launch(script: string, settings: Record<string, string>, { home, folder, env }: Place): ChildProcess {
  const log = fs.openSync(join(folder, 'output.log'), 'w');
  const parameters = Object.entries(settings).map(([name, value]) => `-E${name}=${value}`);
  const child = spawn(script, parameters, { cwd: home, env, stdio: ['ignore', log, log], ...UNPRIVILEGED });
  fs.closeSync(log);
  return child;
}

function stopper(child: ChildProcess, folder: string): () => Promise<void> {
  const closed = once(child, 'close');
  const end = (): void => void child.kill();
  process.once('exit', end);
  return async () => {
    process.off('exit', end);
    end();
    await closed;
    fs.rmSync(folder, { recursive: true, force: true });
  };
}

/** The test distribution of Elasticsearch does not answer `GET /`. */
async function waitForAnswer(target: Target, child: ChildProcess): Promise<void> {
  for (const deadline = Date.now() + START_LIMIT_MILLISECONDS; Date.now() < deadline; await sleep(100)) {
    if (child.exitCode !== null || child.signalCode !== null) throw new Error('ended while starting.');
    const response = await target.send({ method: 'GET', path: '/_cluster/health' }).catch(unlessNotListening);
    if (response?.status === 200) return;
  }
  throw new Error('did not answer in five minutes.');
}

function unlessNotListening(error: unknown): undefined {
  if (error instanceof TargetError && ['unreachable', 'interrupted'].includes(error.kind)) return undefined;
  throw error;
}
