// Which facts differ from what they were in the pass before an edit.
import { isDeepStrictEqual } from 'node:util';
import { CONNECTION_TABLE, keyOf, type Trace, type Write } from '../context/context';

export class Changes {
  private readonly keys = new Set<string>();
  private touchesEverything: boolean;

  constructor({ touchesEverything = false }: { touchesEverything?: boolean } = {}) {
    this.touchesEverything = touchesEverything;
  }

  get isEmpty(): boolean {
    return !this.touchesEverything && this.keys.size === 0;
  }

  affects({ reads }: Trace): boolean {
    return this.touchesEverything || (this.keys.size > 0 && reads.some((key) => this.keys.has(key)));
  }

  /** Takes what one stretch of the file wrote before, and what it writes now. */
  compare(before: readonly Write[], now: readonly Write[]): void {
    if (before.length + now.length === 0 || isDeepStrictEqual(before, now)) return this.settle(now);
    for (const { table, name } of [...before, ...now]) {
      this.keys.add(table).add(keyOf(table, name));
      if (table === CONNECTION_TABLE) this.touchesEverything = true;
    }
  }

  /** A fact that is written as it was before is the same again from here on. */
  settle(writes: readonly Write[]): void {
    if (this.keys.size > 0) for (const { table, name } of writes) this.keys.delete(keyOf(table, name));
  }
}
