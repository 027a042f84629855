// Packs the built extension as eslab.vsix. What goes in is listed in .vscodeignore.
import { createVSIX } from '@vscode/vsce';
import { join, resolve } from 'node:path';

const root = resolve(__dirname, '..');

createVSIX({
  cwd: root,
  packagePath: join(root, 'eslab.vsix'),
  // Everything is bundled into dist/.
  dependencies: false,
  // Links in the README can be made absolute only for a project with a public repository.
  allowMissingRepository: true,
  rewriteRelativeLinks: false,
}).catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
