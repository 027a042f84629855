// Installs the dependencies when they are missing or are not the pinned versions.
// Plain JavaScript, because it runs before anything that could compile TypeScript is there.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';
import { fileURLToPath, URL } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

/** @type {(path: string) => { version?: string, devDependencies?: Record<string, string> }} */
const readManifest = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {});

const wanted = Object.entries(readManifest(join(root, 'package.json')).devDependencies ?? {});
const complete = wanted.every(
  // An alias is written as npm:package@version.
  ([name, version]) =>
    readManifest(join(root, 'node_modules', name, 'package.json')).version === version.split('@').at(-1),
);

if (!complete) {
  // An outer `npm install --global` or `npm pack --dry-run` hands its flags down, and may be reading standard output.
  const flags = '--include=dev --ignore-scripts --no-audit --no-fund --global=false --dry-run=false';
  process.exitCode = spawnSync(`npm ci ${flags}`, { cwd: root, stdio: ['inherit', 2, 2], shell: true }).status ?? 1;
}
