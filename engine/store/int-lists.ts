import { withCapacity } from './growable';

const SHARED_PAGE_LENGTH = 1 << 16;
/** A list this long gets a page to itself, which the garbage collector frees when the list outgrows it. */
const OWN_PAGE_FROM = 256;

/** Many append-only lists in few typed arrays. Most terms are rare, and an array each would cost more than its data. */
export class IntLists {
  private readonly pages: Int32Array[] = [new Int32Array(0)];
  private sharedPage = 0;
  private sharedUsed = 0;
  /** For each list: its page, its start there, and its length. */
  private slots = new Int32Array(0);

  push(list: number, value: number): void {
    const slot = list * 3;
    if (slot >= this.slots.length - 2) this.slots = withCapacity(this.slots, slot + 3);
    const slots = this.slots;
    const length = slots[slot + 2]++;
    // Capacities are powers of two, so a list is full exactly when its length is one.
    if ((length & (length - 1)) === 0) this.grow(slot, length);
    this.pages[slots[slot]][slots[slot + 1] + length] = value;
  }

  length(list: number): number {
    return list * 3 + 2 < this.slots.length ? this.slots[list * 3 + 2] : 0;
  }

  view(list: number): Int32Array {
    const length = this.length(list);
    if (length === 0) return this.pages[0];
    const start = this.slots[list * 3 + 1];
    return this.pages[this.slots[list * 3]].subarray(start, start + length);
  }

  private grow(slot: number, length: number): void {
    const { slots, pages } = this;
    const from = pages[slots[slot]];
    const start = slots[slot + 1];
    const capacity = Math.max(1, length * 2);
    if (capacity < OWN_PAGE_FROM) {
      slots[slot + 1] = this.reserveShared(capacity);
      slots[slot] = this.sharedPage;
    } else {
      if (length < OWN_PAGE_FROM) slots[slot] = pages.length;
      slots[slot + 1] = 0;
      pages[slots[slot]] = new Int32Array(capacity);
    }
    const to = pages[slots[slot]];
    for (let at = 0; at < length; at++) to[slots[slot + 1] + at] = from[start + at];
  }

  private reserveShared(capacity: number): number {
    const current = this.pages[this.sharedPage].length;
    if (this.sharedUsed + capacity > current) {
      this.sharedPage = this.pages.length;
      this.pages.push(new Int32Array(Math.min(SHARED_PAGE_LENGTH, Math.max(OWN_PAGE_FROM, current * 2))));
      this.sharedUsed = 0;
    }
    this.sharedUsed += capacity;
    return this.sharedUsed - capacity;
  }
}
