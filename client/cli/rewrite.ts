// Replaces a user's file with new text, in the encoding it had, and never leaves it half written.
import { access, constants, readFile, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { messageOf } from '../targets/errors';

const BYTE_ORDER_MARKS = /^(efbbbf|fffe|feff)/;

export async function rewriteTextFile(path: string, text: string): Promise<void> {
  const file = await realpath(path);
  const aside = `${file}.${process.pid}.partial`;
  try {
    await access(file, constants.W_OK);
    await writeFile(aside, encodeLike(await readFile(file), text), { mode: (await stat(file)).mode, flush: true });
    await rename(aside, file);
  } catch (error) {
    await rm(aside, { force: true });
    throw new Error(`Cannot write ${path}, which is unchanged: ${messageOf(error)}`, { cause: error });
  }
}

function encodeLike(original: Buffer, text: string): Buffer {
  const mark = BYTE_ORDER_MARKS.exec(original.toString('hex', 0, 3))?.[0];
  const marked = mark ? `\ufeff${text}` : text;
  // Only UTF-16 has zero bytes, and in big-endian order the one of a space or a line break comes first.
  const zeros = [0, 1].map((parity) => original.filter((byte, index) => byte === 0 && index % 2 === parity).length);
  if (zeros[0] + zeros[1] === 0) return Buffer.from(marked);
  const littleEndian = Buffer.from(marked, 'utf16le');
  return (mark ? mark === 'feff' : zeros[0] > zeros[1]) ? littleEndian.swap16() : littleEndian;
}
