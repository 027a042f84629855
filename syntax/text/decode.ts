// Turns the bytes of a file into text, however an editor or a shell saved it.

import { countLineBreaks } from './lines';

export class TextDecodingError extends Error {
  override readonly name = 'TextDecodingError';

  constructor(
    readonly line: number,
    cause: string,
  ) {
    super(`Line ${line} ${cause}. Save the file as UTF-8 (in VS Code: Change File Encoding, Save with Encoding).`);
  }
}

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

const SAMPLE_BYTES = 4096;

/** Reads UTF-8 and UTF-16, with or without a byte-order mark. A legacy code page cannot be guessed, so it is refused. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  const text = decodeStrictly(bytes, encoding);
  const zero = text.indexOf('\0');
  if (zero < 0) return text;
  throw new TextDecodingError(countLineBreaks(text, 0, zero) + 1, 'holds a zero byte: the file is binary or UTF-32');
}

function detectEncoding(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // UTF-8 text has no zero bytes, while UTF-16 has one in every space, digit and line break.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (bytes.length % 2 !== 0 || Math.max(...zeros) * 20 <= sample.length) return 'utf-8';
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function decodeStrictly(bytes: Uint8Array, encoding: Encoding): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    const valid = longestValidPrefix(bytes, encoding);
    const cause =
      encoding === 'utf-8'
        ? 'is not valid UTF-8: the file was probably saved in a legacy code page such as Windows-1252'
        : 'is not valid UTF-16: the file is damaged or cut short';
    throw new TextDecodingError(countLineBreaks(valid, 0, valid.length) + 1, cause);
  }
}

function longestValidPrefix(bytes: Uint8Array, encoding: Encoding): string {
  let prefix = '';
  for (let low = 0, high = bytes.length; low < high;) {
    const middle = Math.ceil((low + high) / 2);
    try {
      prefix = new TextDecoder(encoding, { fatal: true }).decode(bytes.subarray(0, middle), { stream: true });
      low = middle;
    } catch {
      high = middle - 1;
    }
  }
  return prefix;
}
