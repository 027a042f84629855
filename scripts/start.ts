// `npm start`: shows the command line at work, packs the extension, and opens it in VS Code.
import { spawnSync } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

const root = resolve(__dirname, '..');
const EXAMPLE = 'examples/first-steps.es';
const LAB = 'searching/term-on-text';
const isWindows = process.platform === 'win32';

function start(): void {
  eslab('Running an example on the embedded engine', ['run', EXAMPLE, '--connection', 'embedded']);
  eslab("Grading a lab's reference answer", ['grade', LAB, `labs/${LAB}/solution.es`]);
  console.log('\n== Packing the extension');
  node(['--require', 'tsx/cjs', 'scripts/package.ts'], 'ignore');
  console.log(`Wrote ${join(root, 'eslab.vsix')}\n`);
  if (openEditor())
    console.log('VS Code is opening with ES Lab loaded. To keep it: code --install-extension eslab.vsix');
  else console.log('To install it, open VS Code, run "Extensions: Install from VSIX..." and choose that file.');
}

function eslab(title: string, parameters: readonly string[]): void {
  console.log(`\n== ${title}\n$ node dist/eslab.js ${parameters.join(' ')}`);
  node(['dist/eslab.js', ...parameters], 'inherit');
}

function node(parameters: readonly string[], output: 'inherit' | 'ignore'): void {
  const { status } = spawnSync(process.execPath, parameters, { cwd: root, stdio: ['ignore', output, 'inherit'] });
  if (status !== 0) process.exit(status ?? 1);
}

/** The window loads the extension from here, so nothing is installed without being asked for. */
function openEditor(): boolean {
  const candidates = (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, isWindows ? 'code.cmd' : 'code'));
  const code = candidates.find(isExecutable);
  if (!code) return false;
  const words = [code, `--extensionDevelopmentPath=${root}`, join(root, 'examples'), join(root, EXAMPLE)];
  // Windows runs a .cmd file only through its shell.
  const { status } = isWindows
    ? spawnSync(words.map((word) => `"${word}"`).join(' '), { stdio: 'inherit', shell: true })
    : spawnSync(code, words.slice(1), { stdio: 'inherit' });
  return status === 0;
}

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

start();
