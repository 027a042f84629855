// How often a phrase stands in one document, given the positions of each of its slots there.

export interface Slot {
  readonly offset: number;
  /** Any one of them fills the slot. */
  readonly terms: readonly string[];
}

export function exactFrequency(lists: readonly Int32Array[], offsets: readonly number[]): number {
  const places = lists.map(() => 0);
  let count = 0;
  starts: for (const first of lists[0]) {
    for (let slot = 1; slot < lists.length; slot++) {
      const wanted = first - offsets[0] + offsets[slot];
      const list = lists[slot];
      while (places[slot] < list.length && list[places[slot]] < wanted) places[slot]++;
      if (places[slot] === list.length) return count;
      if (list[places[slot]] !== wanted) continue starts;
    }
    count++;
  }
  return count;
}

interface Cursor {
  readonly offset: number;
  /** The other slots that share a term with this one, and so may not rest on the same token. */
  rivals: Cursor[];
  list: Int32Array;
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
    private readonly slop: number,
  ) {
    this.cursors = slots.map(({ offset }) => ({ offset, rivals: [], list: new Int32Array(0), place: 0, start: 0 }));
    this.cursors.forEach((cursor, at) => {
      const shares = (other: number): boolean => slots[other].terms.some((term) => slots[at].terms.includes(term));
      cursor.rivals = this.cursors.filter((rival, other) => rival.offset !== cursor.offset && shares(other));
    });
  }

  frequency(lists: readonly Int32Array[]): number {
    if (!this.reset(lists)) return 0;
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

  private reset(lists: readonly Int32Array[]): boolean {
    this.furthest = -Infinity;
    return this.cursors.every((cursor, at) => {
      cursor.list = lists[at];
      cursor.place = -1;
      do if (!this.advance(cursor)) return false;
      while (cursor.rivals.some((rival) => rival.offset < cursor.offset && collide(rival, cursor)));
      return true;
    });
  }

  private advance(cursor: Cursor): boolean {
    if (++cursor.place >= cursor.list.length) return false;
    cursor.start = cursor.list[cursor.place] - cursor.offset;
    this.furthest = Math.max(this.furthest, cursor.start);
    return true;
  }

  /** Of two slots on one token, the later in the phrase moves on. */
  private separate(moved: Cursor): boolean {
    const rival = moved.rivals.find((other) => collide(other, moved));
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

function collide(left: Cursor, right: Cursor): boolean {
  return left.start + left.offset === right.start + right.offset;
}
