// A small JSON file that carries a format version and that several windows may change.
import fs from 'node:fs';
import { join } from 'node:path';
import { codeOf, lockStore, messageOf } from '../../targets';

export interface Format<Content> {
  /** Names the file and its folder, and stands in messages. */
  readonly name: string;
  readonly version: number;
  readonly empty: Content;
  isValid(stored: Record<string, unknown>): boolean;
}

export class StorageError extends Error {}

const LOCK_ATTEMPTS = 10;

export class VersionedFile<Content extends object> {
  readonly path: string;
  private readonly folder: string;
  private turns: Promise<unknown> = Promise.resolve();

  constructor(
    parent: string,
    private readonly format: Format<Content>,
  ) {
    this.folder = join(parent, format.name);
    this.path = join(this.folder, `${format.name}.json`);
  }

  /** Never cached, because another window may have written since. Throws for damage and for a newer format. */
  read(): Content {
    try {
      return this.parse(fs.readFileSync(this.path, 'utf8'));
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return this.format.empty;
      if (error instanceof StorageError) throw error;
      throw new StorageError(`Cannot read the ${this.format.name} in ${this.path}: ${messageOf(error)}`);
    }
  }

  /** Reads, changes and writes under a lock. What cannot be read is never overwritten. */
  update(change: (content: Content) => Content): Promise<Content> {
    const result = this.turns.then(async () => {
      const unlock = await this.lock();
      try {
        return await this.write(change(this.read()));
      } finally {
        unlock();
      }
    });
    this.turns = result.catch(() => undefined);
    return result;
  }

  private parse(text: string): Content {
    const { name, version: known } = this.format;
    const { version, ...content } = parseObject(text);
    if (typeof version === 'number' && version > known) {
      throw new StorageError(
        `The ${name} was saved by a newer ES Lab (format ${version}), and is left untouched. Update ES Lab to use it.`,
      );
    }
    if (version === known && this.format.isValid(content)) return content as Content;
    throw new StorageError(`The ${name} in ${this.path} is damaged, and is left untouched. Mend or delete that file.`);
  }

  private async write(content: Content): Promise<Content> {
    const partial = `${this.path}.partial`;
    await fs.promises.writeFile(partial, JSON.stringify({ version: this.format.version, ...content }), { flush: true });
    await fs.promises.rename(partial, this.path);
    return content;
  }

  private async lock(): Promise<() => void> {
    await fs.promises.mkdir(this.folder, { recursive: true });
    for (let attempt = 1; ; attempt++) {
      try {
        return await lockStore(this.folder, 'another VS Code window');
      } catch (error) {
        if (attempt === LOCK_ATTEMPTS) throw error;
      }
    }
  }
}

function parseObject(text: string): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(text);
    return isObject(value) ? value : {};
  } catch {
    return {};
  }
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Takes each member's `typeof`, with a final `?` where it may be missing. */
export function hasShape(value: unknown, shape: Record<string, string>): value is Record<string, unknown> {
  const fits = (member: unknown, type: string): boolean =>
    (member === undefined && type.endsWith('?')) || (member !== null && typeof member === type.replace('?', ''));
  return isObject(value) && Object.entries(shape).every(([key, type]) => fits(value[key], type));
}

export function isListOf(value: unknown, isItem: (item: unknown) => boolean): boolean {
  return Array.isArray(value) && value.every(isItem);
}
