// `npm run test:editor [-- in-host | clicks [PATTERN]]`: packages the extension, and tests it in a real workbench.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import Mocha from 'mocha';
import { PATIENCE } from './host/browser';
import { runInHost } from './host/in-host';
import { ROOT } from './host/session';

/** In this order, because most share one workbench, which `recovery` crashes. */
const CLICKS = ['loop', 'results', 'tools', 'connections', 'labs', 'recovery', 'untrusted', 'access'];

async function inHost(): Promise<void> {
  // Inside the extension's folder, so that the suite's `require('vscode')` gets the extension's own API object.
  const tests = join(ROOT, 'out/in-host.js');
  await build({
    entryPoints: [join(__dirname, 'in-host/index.ts')],
    outfile: tests,
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
    external: ['vscode', 'mocha'],
    logLevel: 'warning',
  });
  const workspace = mkdtempSync(join(tmpdir(), 'eslab-workspace-'));
  try {
    await runInHost({ extension: ROOT, tests, workspace });
  } finally {
    rmSync(workspace, { recursive: true, force: true });
  }
}

async function clicks(grep: string | undefined): Promise<void> {
  const mocha = new Mocha({ timeout: 3 * PATIENCE, slow: PATIENCE, bail: true, failZero: true, grep });
  for (const name of CLICKS) mocha.addFile(join(__dirname, 'clicks', `${name}.test.ts`));
  const failures = await new Promise<number>((resolve) => mocha.run(resolve));
  if (failures > 0) throw new Error('The click-through tests failed.');
}

async function main([part, grep]: string[]): Promise<void> {
  if (part !== undefined && part !== 'in-host' && part !== 'clicks') throw new Error('Give "in-host" or "clicks".');
  execFileSync('npm', ['run', '--silent', 'package'], {
    cwd: ROOT,
    stdio: 'inherit',
    shell: process.platform === 'win32',
  });
  if (part !== 'clicks') await inHost();
  if (part !== 'in-host') await clicks(grep);
}

main(process.argv.slice(2)).then(
  () => process.exit(0),
  (error: unknown) => {
    console.error(error instanceof Error ? error.message : error);
    process.exit(1);
  },
);
