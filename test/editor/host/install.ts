// Installs code-server with its Node, and finds Chromium. All live outside the checkout, so a second checkout reuses them.
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';

export interface CodeServer {
  /** code-server needs a newer Node than the project does. */
  readonly node: string;
  readonly entry: string;
}

const MANIFESTS = ['package.json', 'package-lock.json'].map((name) => [name, join(__dirname, 'code-server', name)]);
const NODE_MAJOR = '24';
const QUIET = ['--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];

export const cacheFolder = process.env.ESLAB_TEST_CACHE ?? join(tmpdir(), 'eslab-editor-tests');

export function installCodeServer(): CodeServer {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('The click-through tests use code-server, which they can install on Linux x64 only.');
  }
  const lock = createHash('sha256').update(readFileSync(MANIFESTS[1][1])).digest('hex');
  const folder = join(cacheFolder, `code-server-${lock.slice(0, 12)}`);
  const node = findNode();
  installOnce('code-server', folder, () => installInto(folder, dirname(dirname(node))));
  return { node, entry: join(folder, 'node_modules/code-server/out/node/entry.js') };
}

function findNode(): string {
  if (process.env.ESLAB_TEST_NODE) return realpathSync(process.env.ESLAB_TEST_NODE);
  if (process.versions.node.startsWith(`${NODE_MAJOR}.`)) return process.execPath;
  const folder = join(cacheFolder, `node-${NODE_MAJOR}`);
  installOnce(`Node ${NODE_MAJOR}`, folder, () => {
    if (!locate('micromamba')) {
      fail(`code-server needs Node ${NODE_MAJOR}. Set ESLAB_TEST_NODE to one, or install micromamba to fetch it.`);
    }
    const source = ['--override-channels', '--channel', 'conda-forge', `nodejs=${NODE_MAJOR}`];
    execFileSync('micromamba', ['create', '--yes', '--quiet', '--prefix', folder, ...source], { stdio: 'inherit' });
  });
  return join(folder, 'bin/node');
}

/** The marker comes last, so an installation that was interrupted starts again. */
function installOnce(name: string, folder: string, install: () => void): void {
  const marker = join(folder, '.installed');
  if (existsSync(marker)) return;
  console.log(`Installing ${name} into ${folder}`);
  rmSync(folder, { recursive: true, force: true });
  install();
  writeFileSync(marker, '');
}

function installInto(folder: string, nodeFolder: string): void {
  mkdirSync(folder, { recursive: true });
  for (const [name, source] of MANIFESTS) copyFileSync(source, join(folder, name));
  const npm = (cwd: string, args: string[], env: NodeJS.ProcessEnv = {}): void => {
    execFileSync('npm', args, { cwd, stdio: 'inherit', env: { ...withoutProjectSettings(process.env), ...env } });
  };
  npm(folder, ['ci', '--include=dev', ...QUIET]);

  // code-server's own install script builds modules that the tests never load and that need system libraries.
  const workbench = join(folder, 'node_modules/code-server/lib/vscode');
  const ownNode = {
    PATH: `${join(nodeFolder, 'bin')}${delimiter}${process.env.PATH}`,
    npm_config_nodedir: nodeFolder,
    // conda-forge keeps libuv's headers beside Node's instead of among them.
    CPATH: join(nodeFolder, 'include'),
    JOBS: 'max',
  };
  // Not `npm ci`: the workbench's lock file is incomplete.
  npm(workbench, ['install', '--omit=dev', ...QUIET], ownNode);
  requireTools({ python3: 'python3', make: 'make', 'g++': 'g++' });
  npm(workbench, ['rebuild', '--ignore-scripts=false', '@vscode/spdlog', '@vscode/native-watchdog'], ownNode);
  npm(join(workbench, 'extensions'), ['ci', '--omit=dev', ...QUIET], ownNode);
}

/** Under `npm run`, these would point the nested npm back at the project. */
function withoutProjectSettings(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const inherited = /^npm_(package_|lifecycle_|config_local_prefix$)/;
  return Object.fromEntries(Object.entries(env).filter(([name]) => !inherited.test(name)));
}

export function findChromium(): string {
  const found = process.env.ESLAB_TEST_CHROMIUM ?? ['chromium', 'chromium-browser', 'google-chrome'].find(locate);
  if (found === undefined) requireTools({ chromium: 'chromium' });
  return locate(found ?? 'chromium') ?? fail(`Cannot run ${found}. Set ESLAB_TEST_CHROMIUM to a Chromium program.`);
}

/** Takes each program with the Debian package that holds it. Installs only where that needs no password. */
function requireTools(packages: Record<string, string>): void {
  const missing = Object.entries(packages).flatMap(([program, name]) => (locate(program) ? [] : [name]));
  if (missing.length === 0) return;
  if (process.getuid?.() !== 0 || !locate('apt-get')) fail(`The editor tests need ${missing.join(', ')}: install it.`);
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } } as const;
  execFileSync('apt-get', ['update', '-qq'], options);
  execFileSync('apt-get', ['install', '-qq', '-y', '--no-install-recommends', ...missing], options);
}

function locate(program: string): string | undefined {
  const result = spawnSync('sh', ['-c', 'command -v "$1"', 'sh', program], { encoding: 'utf8' });
  return result.status === 0 ? result.stdout.trim() : undefined;
}

function fail(message: string): never {
  throw new Error(message);
}
