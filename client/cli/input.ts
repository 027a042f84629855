// The files that a command is given.
import { buffer } from 'node:stream/consumers';
import { decodeText } from '../../syntax';
import { readTextFile } from '../running/files';
import { messageOf } from '../targets/errors';
import { EXIT, raiseExitStatus } from './exit';
import { printProblem } from './output';

export const STANDARD_INPUT = '-';

export interface InputFile {
  /** As it was given. */
  readonly path: string;
  readonly text: string;
}

/** Each file that cannot be read is reported, sets the exit status, and is left out. */
export async function readInputs(paths: readonly string[]): Promise<InputFile[]> {
  const inputs: InputFile[] = [];
  for (const path of paths) {
    try {
      const text = path === STANDARD_INPUT ? decodeText(await buffer(process.stdin)) : await readTextFile(path);
      inputs.push({ path, text });
    } catch (error) {
      printProblem(messageOf(error));
      raiseExitStatus(EXIT.usage);
    }
  }
  return inputs;
}
