import { withCapacity } from './growable';

const SHARED_PAGE_LENGTH = 1 << 16;
/** A list this long gets a page to itself, which the garbage collector frees when the list outgrows it. */
const OWN_PAGE_FROM = 512;
const NO_PAGE = new Int32Array(0);

/** What is kept for each list, one after the other. */
const enum Slot {
  Page,
  Start,
  Length,
  Capacity,
  Size,
}

/**
 * Many append-only lists in few typed arrays. Most terms are rare, and an array each would cost more than its data.
 * A list that moves is copied and its old place never written again, so a view of it stays true.
 */
export class IntLists {
  private readonly pages: Int32Array[] = [NO_PAGE];
  private slots = new Int32Array(0);
  private sharedPages = [0];
  /** How much of the last shared page is taken. */
  private sharedUsed = 0;
  /** The room in shared pages that lists hold, and that they have left behind. */
  private held = 0;
  private abandoned = 0;

  push(list: number, value: number): void {
    const slot = list * Slot.Size;
    if (slot + Slot.Size > this.slots.length) this.slots = withCapacity(this.slots, slot + Slot.Size);
    const { slots } = this;
    const length = slots[slot + Slot.Length];
    if (length === slots[slot + Slot.Capacity]) this.grow(slot, length);
    this.pages[slots[slot + Slot.Page]][slots[slot + Slot.Start] + length] = value;
    slots[slot + Slot.Length] = length + 1;
  }

  length(list: number): number {
    const slot = list * Slot.Size;
    return slot + Slot.Size <= this.slots.length ? this.slots[slot + Slot.Length] : 0;
  }

  view(list: number): Int32Array {
    const length = this.length(list);
    if (length === 0) return NO_PAGE;
    const start = this.slots[list * Slot.Size + Slot.Start];
    return this.pages[this.slots[list * Slot.Size + Slot.Page]].subarray(start, start + length);
  }

  private grow(slot: number, length: number): void {
    if (this.abandoned > SHARED_PAGE_LENGTH + this.held / 2) this.repack();
    const capacity = length < 64 ? Math.max(1, length * 2) : Math.ceil(length * 1.3);
    if (length < OWN_PAGE_FROM) {
      this.held -= length;
      this.abandoned += length;
    }
    if (capacity < OWN_PAGE_FROM) return this.moveToSharedPage(slot, capacity);
    const page = new Int32Array(capacity);
    page.set(this.view(slot / Slot.Size));
    if (length < OWN_PAGE_FROM) this.slots[slot + Slot.Page] = this.pages.length;
    this.pages[this.slots[slot + Slot.Page]] = page;
    this.slots[slot + Slot.Start] = 0;
    this.slots[slot + Slot.Capacity] = capacity;
  }

  private moveToSharedPage(slot: number, capacity: number): void {
    const { slots, pages } = this;
    const from = pages[slots[slot + Slot.Page]];
    const start = slots[slot + Slot.Start];
    const page = this.sharedPageWithRoom(capacity);
    const to = pages[page];
    for (let at = 0; at < slots[slot + Slot.Length]; at++) to[this.sharedUsed + at] = from[start + at];
    slots[slot + Slot.Page] = page;
    slots[slot + Slot.Start] = this.sharedUsed;
    slots[slot + Slot.Capacity] = capacity;
    this.sharedUsed += capacity;
    this.held += capacity;
  }

  private sharedPageWithRoom(capacity: number): number {
    const last = this.sharedPages[this.sharedPages.length - 1];
    if (this.sharedUsed + capacity <= this.pages[last].length) return last;
    const length = Math.min(SHARED_PAGE_LENGTH, Math.max(capacity, 64, this.pages[last].length * 2));
    this.sharedPages.push(this.pages.length);
    this.sharedUsed = 0;
    return this.pages.push(new Int32Array(length)) - 1;
  }

  /** Moves every short list to fresh pages, and lets the old ones go with their gaps. */
  private repack(): void {
    const { slots, sharedPages: old } = this;
    this.sharedPages = [0];
    this.held = this.abandoned = 0;
    for (let slot = 0; slot + Slot.Size <= slots.length; slot += Slot.Size) {
      const capacity = slots[slot + Slot.Capacity];
      if (capacity > 0 && capacity < OWN_PAGE_FROM) this.moveToSharedPage(slot, capacity);
    }
    for (const page of old) this.pages[page] = NO_PAGE;
  }
}
