// What the client's tests share: an engine in this process, the built command line, and scratch folders.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { planRun, type RunOptions, runSteps } from '../../client/running';
import { Engine } from '../../engine';
import { parseRequestFile, type Target, type WireRequest } from '../../syntax';

export const ROOT = resolve(__dirname, '../..');
export const ESLAB = join(ROOT, 'dist/eslab.js');
export const WORKER = join(ROOT, 'dist/engine-worker.js');

/** A fresh engine that also lists what it was sent. */
export function engineTarget(): Target & { sent: WireRequest[] } {
  const engine = new Engine({ seed: 1 });
  const sent: WireRequest[] = [];
  return { sent, send: (request) => (sent.push(request), engine.handle(request)), close: async () => undefined };
}

export function runText(source: string, target: Target = engineTarget(), options: Partial<RunOptions> = {}) {
  const file = parseRequestFile(source);
  return runSteps(file, planRun(file), { resolveTarget: () => ({ name: 'test', target, remote: false }), ...options });
}

export async function ask(target: Target, method: string, path: string, body?: unknown) {
  const response = await target.send({ method, path, body: body === undefined ? undefined : JSON.stringify(body) });
  return JSON.parse(response.body);
}

let scratch: string | undefined;

/** A new folder with these files in it. It is removed when the process ends. */
export function folderWith(files: Record<string, string | Uint8Array> = {}): string {
  if (!scratch) {
    const created = (scratch = mkdtempSync(join(tmpdir(), 'eslab-test-')));
    process.once('exit', () => rmSync(created, { recursive: true, force: true }));
  }
  const folder = mkdtempSync(join(scratch, 'case-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export interface ProcessOptions {
  cwd?: string;
  input?: string;
  env?: Record<string, string | undefined>;
}

/** The developer's own clusters and proxies must not reach a test. */
export function cleanEnvironment() {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^eslab_|_proxy$/i.test(name)));
}

export async function execute(program: string, parameters: string[], { cwd, input = '', env }: ProcessOptions = {}) {
  const child = spawn(program, parameters, { cwd, env: { ...cleanEnvironment(), ...env } });
  child.stdin.on('error', () => undefined).end(input);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  const objects = (): any[] =>
    stdout
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  return { stdout, stderr, status, objects };
}

export function eslab(parameters: string[], options?: ProcessOptions) {
  return execute(process.execPath, [ESLAB, ...parameters], options);
}

/** Starts `eslab serve` on a free port, and rejects with its message if it does not start. */
export async function serve(...parameters: string[]) {
  const child = spawn(process.execPath, [ESLAB, 'serve', '--port', '0', ...parameters], { env: cleanEnvironment() });
  const [closed, stderr] = [once(child, 'close'), text(child.stderr)];
  const printed = await Promise.race([once(child.stdout, 'data'), closed.then(() => undefined)]);
  if (!printed) throw new Error(await stderr);
  const url = /^listening on (\S+)\n$/.exec(String(printed[0]))![1];
  return { url, pid: child.pid!, stop: (signal: NodeJS.Signals = 'SIGTERM') => (child.kill(signal), closed) };
}
