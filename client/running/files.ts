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

/** Throws an error that names the file and the cause. UTF-8 and UTF-16 need no `encoding`. */
export async function readTextFile(path: string, encoding?: string): Promise<string> {
  try {
    if ((await stat(path)).size > MAXIMUM_FILE_BYTES) throw new Error('it is larger than 500 MB. Split it.');
    const bytes = await readFile(path);
    return encoding === undefined ? decodeText(bytes) : decodeAs(bytes, encoding);
  } catch (error) {
    throw new Error(`Cannot read ${path}: ${CAUSES.get(codeOf(error) ?? '') ?? messageOf(error)}`, { cause: error });
  }
}

/** Decoding as a stream keeps some versions of Node from reading Windows-1252 as Latin-1, which lacks € and ’. */
function decodeAs(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** The `readBodyFile` of a run: paths are absolute, or relative to the request file. */
export function bodyFileReader(requestFilePath: string): (path: string) => Promise<string> {
  return (path) => readTextFile(resolve(dirname(requestFilePath), path));
}
