// Makes `npm install --global git+URL` work. To build a git dependency, npm runs an inner install in a temporary clone.
// That install inherits --global, so it links the package's global folder to the clone, which npm then deletes. Turning
// the link back into a folder, between the inner install and the unpacking, gives the package a place to land.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import process from 'node:process';

const { npm_config_global_prefix: prefix = '', npm_package_name: name = '' } = process.env;
const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
const here = realpathSync('.');

const isTemporaryClone = basename(here).startsWith('git-clone');
const isInnerInstall = process.env._PACOTE_NO_PREPARE_ !== undefined;
const isLinkedHere = existsSync(folder) && lstatSync(folder).isSymbolicLink() && realpathSync(folder) === here;

if (isTemporaryClone && !isInnerInstall && isLinkedHere) {
  unlinkSync(folder);
  mkdirSync(folder);
}
