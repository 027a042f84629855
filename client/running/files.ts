// Reads the user's text files. Request files, bodies and imports all come through here.
import { readFile, stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { decodeText } from '../../syntax';
import { codeOf, messageOf } from '../targets/errors';

/** Below the longest string that JavaScript can hold. */
export const MAXIMUM_FILE_BYTES = 500 * 1024 * 1024;

const CAUSES = new Map([
  ['ENOENT', 'there is no such file.'],
  ['EISDIR', 'it is a folder.'],
  ['EACCES', 'permission was denied.'],
]);

/** Throws an error that names the file and the cause. */
export async function readTextFile(path: string): Promise<string> {
  try {
    if ((await stat(path)).size > MAXIMUM_FILE_BYTES) throw new Error('it is larger than 500 MB. Split it.');
    return decodeText(await readFile(path));
  } catch (error) {
    throw new Error(`Cannot read ${path}: ${CAUSES.get(codeOf(error) ?? '') ?? messageOf(error)}`, { cause: error });
  }
}

/** The `readBodyFile` of a run: paths are absolute, or relative to the request file. */
export function bodyFileReader(requestFilePath: string): (path: string) => Promise<string> {
  return (path) => readTextFile(resolve(dirname(requestFilePath), path));
}
