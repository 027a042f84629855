// Bundles the command line, the engine, the language server and the extension into dist/.
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { chmodSync, cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type Bundle, BUNDLES, COPIES } from './bundles';
import { thirdPartyNotices } from './notices';

const root = resolve(__dirname, '..');
const dist = join(root, 'dist');

async function buildAll(): Promise<void> {
  rmSync(dist, { recursive: true, force: true });
  mkdirSync(dist);
  const inputs = await Promise.all(BUNDLES.map(buildBundle));
  for (const [from, to] of COPIES) cpSync(join(root, from), join(dist, to), { recursive: true });
  const shipped = [...inputs.flat(), ...COPIES.map(([from]) => from)];
  writeFileSync(join(dist, 'THIRD-PARTY-NOTICES.txt'), thirdPartyNotices(root, shipped));
}

/** Returns the source files that went into the bundle. */
async function buildBundle(bundle: Bundle): Promise<string[]> {
  const outfile = join(dist, `${bundle.name}.js`);
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: [bundle.entry],
    outfile,
    bundle: true,
    metafile: true,
    // Names stay, so that a stack trace in a bug report can be read.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 500,
    legalComments: 'none',
    logLevel: 'warning',
    banner: bundle.executable ? { js: '#!/usr/bin/env node' } : {},
    ...(bundle.platform === 'node' ? nodeOptions(bundle) : BROWSER_OPTIONS),
  });
  if (bundle.executable) chmodSync(outfile, 0o755);
  return Object.keys(metafile?.inputs ?? {});
}

const BROWSER_OPTIONS: BuildOptions = {
  platform: 'browser',
  format: 'iife',
  target: 'es2022',
  loader: { '.ttf': 'file' },
};

function nodeOptions(bundle: Bundle): BuildOptions {
  return {
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    // ES modules can be trimmed, and some UMD builds, such as jsonc-parser's, hide their imports from bundlers.
    mainFields: ['module', 'main'],
    external: ['vscode'],
    // Turns `import()` into a late `require`, which the extension host can always serve.
    supported: { 'dynamic-import': false },
    plugins: [linkSharedBundles(bundle), omitUnusedPackages],
  };
}

function linkSharedBundles(current: Bundle): Plugin {
  const shared = BUNDLES.filter((bundle) => bundle.shared && bundle !== current);
  const files = new Map(shared.map((bundle) => [join(root, bundle.entry), `./${bundle.name}.js`]));
  return {
    name: 'link-shared-bundles',
    setup(builder) {
      builder.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
        const base = resolve(resolveDir, path);
        const file = files.get(`${base}.ts`) ?? files.get(join(base, 'index.ts'));
        return file === undefined ? undefined : { path: file, external: true };
      });
    },
  };
}

/** The Elasticsearch client imports these for features that we never use; undici also needs a newer Node. */
const omitUnusedPackages: Plugin = {
  name: 'omit-unused-packages',
  setup(builder) {
    builder.onResolve({ filter: /^(undici|apache-arrow)(\/|$)/ }, ({ path }) => ({ path, namespace: 'omitted' }));
    builder.onLoad({ filter: /./, namespace: 'omitted' }, () => ({ contents: 'module.exports = {};' }));
  },
};

buildAll().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
