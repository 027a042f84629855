// Everything that `npm run build` writes to dist/. A new bundle is one row here.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

export interface Bundle {
  /** The file in dist/, without `.js`. */
  readonly name: string;
  readonly entry: string;
  readonly platform: 'node' | 'browser';
  /**
   * Other Node bundles load this file instead of holding a copy of its code. It is then shipped once, and read
   * only when the module that imports it first runs, which keeps start-up short.
   */
  readonly shared?: boolean;
  readonly executable?: boolean;
}

export const BUNDLES: readonly Bundle[] = [
  { name: 'eslab', entry: 'client/cli/main.ts', platform: 'node', executable: true },
  { name: 'engine', entry: 'engine/index.ts', platform: 'node', shared: true },
  { name: 'linear-regex', entry: 'engine/regex/linear-library.ts', platform: 'node', shared: true },
  { name: 'snowball', entry: 'engine/analysis/languages/snowball-library.ts', platform: 'node', shared: true },
  { name: 'engine-worker', entry: 'client/targets/engine-worker.ts', platform: 'node' },
  { name: 'server', entry: 'server/index.ts', platform: 'node', shared: true },
  { name: 'remote-client', entry: 'client/targets/remote-client.ts', platform: 'node', shared: true },
  { name: 'labs', entry: 'labs/index.ts', platform: 'node', shared: true },
  { name: 'extension', entry: 'client/extension/main.ts', platform: 'node' },
  { name: 'language-client', entry: 'client/extension/language/client.ts', platform: 'node', shared: true },
  { name: 'language-server', entry: 'client/extension/language/server-main.ts', platform: 'node' },
  { name: 'catalog-worker', entry: 'client/extension/labs/catalog-worker.ts', platform: 'node' },
  { name: 'import-worker', entry: 'client/extension/tools/import-worker.ts', platform: 'node' },
  { name: 'webview', entry: 'client/webview/main.tsx', platform: 'browser' },
];

/** Files and folders that are shipped as they are: [from, to inside dist/]. */
export const COPIES: readonly (readonly [string, string])[] = [
  ['labs/lab.schema.json', 'labs/lab.schema.json'],
  ['syntax/grammars/es.tmLanguage.json', 'es.tmLanguage.json'],
  ['syntax/language-configuration.json', 'language-configuration.json'],
  ...labSections().map((section) => [section, section] as const),
];

/** The folders in labs/ that hold labs rather than code. */
function labSections(): string[] {
  const root = join(__dirname, '..');
  const inside = (folder: string): string[] =>
    readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory() ? [`${folder}/${entry.name}`] : [],
    );
  return inside('labs').filter((section) => inside(section).some((lab) => existsSync(join(root, lab, 'lab.yaml'))));
}
