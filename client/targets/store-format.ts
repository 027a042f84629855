// The layout of the embedded engine's data file:
//
//   eslab-store 1
//   <payload bytes, 10 digits> <payload checksum> <checksum of the two before it>
//   <payload: the records of one append, a line each>
//   ...
//
// The length has a checksum of its own, because a damaged length would otherwise look like a write that was cut off.
import { createHash } from 'node:crypto';
import { fstatSync, readSync } from 'node:fs';
import { TargetError } from './errors';

export const STORE_VERSION = 1;
export const STORE_HEADER = Buffer.from(`eslab-store ${STORE_VERSION}\n`);

const LABEL_LENGTH = 10 + 1 + 16;
const FRAME_HEADER_LENGTH = LABEL_LENGTH + 1 + 16 + 1;

export function encodeFrame(records: readonly string[]): Buffer {
  if (records.some((record) => record.includes('\n'))) throw new Error('A stored record must be one line.');
  const payload = Buffer.from(`${records.join('\n')}\n`);
  const label = `${String(payload.length).padStart(10, '0')} ${checksum(payload)}`;
  return Buffer.concat([Buffer.from(`${label} ${checksum(label)}\n`), payload]);
}

/** Yields every record, and returns the offset at which the last whole frame ends. Never writes. */
export function* readFrames(descriptor: number, file: string): Generator<string, number> {
  checkHeader(readAt(descriptor, 0, 32).toString('latin1'), file);
  const size = writtenSize(descriptor);
  let offset = STORE_HEADER.length;
  while (offset + FRAME_HEADER_LENGTH <= size) {
    const header = readAt(descriptor, offset, FRAME_HEADER_LENGTH).toString('latin1');
    const label = header.slice(0, LABEL_LENGTH);
    if (header !== `${label} ${checksum(label)}\n`) throw damaged(file, offset);
    const [length, expected] = label.split(' ');
    const end = offset + FRAME_HEADER_LENGTH + Number(length);
    if (end > size) break;
    const payload = readAt(descriptor, offset + FRAME_HEADER_LENGTH, Number(length));
    if (checksum(payload) !== expected) throw damaged(file, offset);
    yield* lines(payload);
    offset = end;
  }
  return offset;
}

/** Each line is decoded alone, so that keeping one record does not keep its whole frame in memory. */
function* lines(payload: Buffer): Generator<string> {
  for (let start = 0; start < payload.length;) {
    const end = payload.indexOf(0x0a, start);
    yield payload.toString('utf8', start, end);
    start = end + 1;
  }
}

function checkHeader(start: string, file: string): void {
  const version = Number(/^eslab-store ([1-9]\d*)\n/.exec(start)?.[1]);
  if (version === STORE_VERSION) return;
  const fault = version
    ? `was written by a newer ES Lab (format ${version}). Update ES Lab to open it`
    : 'is not ES Lab engine data, or its first line is damaged';
  throw new TargetError('store', `${file} ${fault}. The file was left untouched.`);
}

function damaged(file: string, offset: number): TargetError {
  return new TargetError(
    'store',
    `${file} is damaged at byte ${offset}, and was left untouched. Restore a copy of it, or move it away to start ` +
      `empty; its first ${offset} bytes are a valid data file.`,
  );
}

/** After a power cut, a file system can leave zeros where an unfinished write would have gone. */
function writtenSize(descriptor: number): number {
  for (let end = fstatSync(descriptor).size; end > 0; end -= 4096) {
    const start = Math.max(0, end - 4096);
    const last = readAt(descriptor, start, end - start).findLastIndex((byte) => byte !== 0);
    if (last >= 0) return start + last + 1;
  }
  return 0;
}

function readAt(descriptor: number, position: number, length: number): Buffer {
  const buffer = Buffer.allocUnsafe(length);
  let filled = 0;
  while (filled < length) {
    const count = readSync(descriptor, buffer, filled, length - filled, position + filled);
    if (count === 0) break;
    filled += count;
  }
  return buffer.subarray(0, filled);
}

function checksum(data: Buffer | string): string {
  return createHash('sha256').update(data).digest('hex').slice(0, 16);
}
