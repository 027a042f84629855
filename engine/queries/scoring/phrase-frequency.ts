// How often a phrase stands in one document, given the positions of each of its slots there.

export interface Slot {
  readonly offset: number;
  /** Any one of them fills the slot. */
  readonly terms: readonly string[];
  /** The beginnings that `terms` were expanded from. */
  readonly prefixes?: readonly string[];
}

/** The positions of a slot run from `list[from]` up to `list[to]`. */
interface Run {
  readonly list: Int32Array;
  from: number;
  readonly to: number;
}

/** Uses the runs up. */
export function exactFrequency(runs: readonly Run[], offsets: readonly number[]): number {
  const lead = runs[0];
  let count = 0;
  starts: for (let at = lead.from; at < lead.to; at++) {
    for (let slot = 1; slot < runs.length; slot++) {
      const wanted = lead.list[at] - offsets[0] + offsets[slot];
      const run = runs[slot];
      while (run.from < run.to && run.list[run.from] < wanted) run.from++;
      if (run.from === run.to) return count;
      if (run.list[run.from] !== wanted) continue starts;
    }
    count++;
  }
  return count;
}

interface Cursor {
  readonly offset: number;
  /** The other slots that share a term with this one, and so may not rest on the same token. */
  rivals: Cursor[];
  readonly run: Run;
  place: number;
  /** Where the phrase would start if this slot were in its proper place. */
  start: number;
}

/**
 * Slides a window over the slots, always moving the one that is furthest behind. Each window that cannot be made
 * narrower counts 1 / (1 + width). The walk is greedy and misses some arrangements, exactly as Lucene's does.
 */
export class SloppyCounter {
  private readonly cursors: Cursor[];
  private furthest = 0;

  constructor(
    slots: readonly Slot[],
    runs: readonly Run[],
    private readonly slop: number,
  ) {
    this.cursors = slots.map(({ offset }, at) => ({ offset, rivals: [], run: runs[at], place: 0, start: 0 }));
    this.cursors.forEach((cursor, at) => {
      const shares = (other: number): boolean => slots[other].terms.some((term) => slots[at].terms.includes(term));
      cursor.rivals = this.cursors.filter((rival, other) => rival.offset !== cursor.offset && shares(other));
    });
  }

  frequency(): number {
    if (!this.reset()) return 0;
    let total = 0;
    for (let more = true; more;) {
      const last = this.furthestBehind();
      const next = this.furthestBehind(last).start;
      let width = this.furthest - last.start;
      while ((more = this.advance(last) && this.separate(last)) && last.start <= next) {
        width = Math.min(width, this.furthest - last.start);
      }
      if (width <= this.slop) total = Math.fround(total + Math.fround(1 / (1 + width)));
    }
    return total;
  }

  private reset(): boolean {
    this.furthest = -Infinity;
    for (const cursor of this.cursors) {
      cursor.place = cursor.run.from - 1;
      do if (!this.advance(cursor)) return false;
      while (rivalOf(cursor, cursor.offset));
    }
    return true;
  }

  private advance(cursor: Cursor): boolean {
    if (++cursor.place >= cursor.run.to) return false;
    cursor.start = cursor.run.list[cursor.place] - cursor.offset;
    this.furthest = Math.max(this.furthest, cursor.start);
    return true;
  }

  /** Of two slots on one token, the later in the phrase moves on. */
  private separate(moved: Cursor): boolean {
    const rival = rivalOf(moved, Infinity);
    if (!rival) return true;
    const later = rival.offset > moved.offset ? rival : moved;
    return this.advance(later) && this.separate(later);
  }

  private furthestBehind(except?: Cursor): Cursor {
    let found = this.cursors[this.cursors[0] === except ? 1 : 0];
    for (const cursor of this.cursors) if (cursor !== except && cursor.start < found.start) found = cursor;
    return found;
  }
}

/** A slot with an offset below `limit` that rests on the same token. */
function rivalOf({ rivals, start, offset }: Cursor, limit: number): Cursor | undefined {
  for (const rival of rivals) if (rival.offset < limit && rival.start + rival.offset === start + offset) return rival;
  return undefined;
}
