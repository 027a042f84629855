// The engine's Storage on one append-only file. The caller holds the folder's lock.
import fs from 'node:fs';
import { dirname } from 'node:path';
import type { Storage } from '../../engine';
import { codeOf, messageOf, TargetError } from './errors';
import { encodeFrame, readFrames, STORE_HEADER } from './store-format';

const REWRITE_FRAME_CHARACTERS = 1 << 20;

export class FileStorage implements Storage {
  private descriptor: number;
  /** Where the last whole frame ends; unknown until the file has been read through. */
  private end: number | undefined;
  /** The size we last saw, which is past `end` while a torn frame is still there. */
  private size: number;

  constructor(private readonly file: string) {
    // A rewrite that was cut off never replaced the file, and only takes up room.
    fs.rmSync(`${file}.partial`, { force: true });
    if (!fs.existsSync(file)) publish(writeAside(file, []), file);
    this.descriptor = fs.openSync(file, 'r+');
    this.size = fs.fstatSync(this.descriptor).size;
  }

  *read(): Generator<string> {
    this.end = yield* readFrames(this.descriptor, this.file);
  }

  append(records: readonly string[]): void {
    if (records.length === 0) return;
    const frame = encodeFrame(records);
    const end = this.checkedEnd();
    try {
      if (this.size > end) fs.ftruncateSync(this.descriptor, end);
      writeAll(this.descriptor, frame, end);
      fs.fdatasyncSync(this.descriptor);
      this.end = this.size = end + frame.length;
    } catch (error) {
      this.takeBack(end);
      throw writeFailure(this.file, error);
    }
  }

  replace(records: Iterable<string>): void {
    this.checkedEnd();
    const replacement = writeAside(this.file, records);
    // Windows cannot rename over an open file.
    fs.closeSync(this.descriptor);
    try {
      publish(replacement, this.file);
    } finally {
      this.descriptor = fs.openSync(this.file, 'r+');
      const { size } = fs.fstatSync(this.descriptor);
      if (!fs.existsSync(replacement)) this.end = this.size = size;
    }
  }

  /** Writes a copy that holds exactly what has been acknowledged. */
  exportTo(destination: string): void {
    this.checkedEnd();
    const existing = fs.existsSync(destination) && fs.realpathSync(destination);
    if (existing === fs.realpathSync(this.file))
      throw new TargetError('store', 'Choose a file other than the data file.');
    publish(writeAside(destination, this.read()), destination);
  }

  /** Whether the file stops in the middle of a frame. */
  isTorn(): boolean {
    return this.checkedEnd() < this.size;
  }

  close(): void {
    if (this.descriptor >= 0) fs.closeSync(this.descriptor);
    this.descriptor = -1;
  }

  /** Nothing is written to a file that has damage in it, or that something else has changed. */
  private checkedEnd(): number {
    for (const reader = this.read(); this.end === undefined;) reader.next();
    const { size, nlink } = fs.fstatSync(this.descriptor);
    if (size === this.size && nlink > 0) return this.end;
    throw new TargetError('store', `Another program changed or removed ${this.file}. Restart to open it again.`);
  }

  private takeBack(end: number): void {
    try {
      fs.ftruncateSync(this.descriptor, end);
    } catch {
      // The next append tries again, since the size stays past the end.
    }
    this.size = fs.fstatSync(this.descriptor).size;
  }
}

/** Writes a whole data file next to `file`, and returns its name. */
function writeAside(file: string, records: Iterable<string>): string {
  const aside = `${file}.partial`;
  const descriptor = fs.openSync(aside, 'w');
  try {
    let position = writeAll(descriptor, STORE_HEADER, 0);
    for (const batch of batches(records)) position = writeAll(descriptor, encodeFrame(batch), position);
    fs.fsyncSync(descriptor);
  } catch (error) {
    fs.closeSync(descriptor);
    fs.rmSync(aside, { force: true });
    throw writeFailure(file, error);
  }
  fs.closeSync(descriptor);
  return aside;
}

function* batches(records: Iterable<string>): Generator<string[]> {
  let batch: string[] = [];
  let characters = 0;
  for (const record of records) {
    batch.push(record);
    characters += record.length;
    if (characters < REWRITE_FRAME_CHARACTERS) continue;
    yield batch;
    [batch, characters] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}

/** Renames, and makes the new name durable. Windows has no way to sync a folder, and does not need one. */
function publish(from: string, to: string): void {
  fs.renameSync(from, to);
  if (process.platform === 'win32') return;
  const folder = fs.openSync(dirname(to), 'r');
  try {
    fs.fsyncSync(folder);
  } finally {
    fs.closeSync(folder);
  }
}

function writeAll(descriptor: number, bytes: Buffer, position: number): number {
  for (let done = 0; done < bytes.length;) {
    done += fs.writeSync(descriptor, bytes, done, bytes.length - done, position + done);
  }
  return position + bytes.length;
}

function writeFailure(file: string, error: unknown): TargetError {
  const cause = codeOf(error) === 'ENOSPC' ? 'the disk is full' : messageOf(error);
  return new TargetError('store', `Cannot write to ${file}: ${cause}. What was stored before is intact.`);
}
