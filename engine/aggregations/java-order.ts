// Orders that Elasticsearch owes to Java's collections. They mean nothing, but clients read results by position.

/** The order in which a `HashMap` gives back items that were put in under these names. */
export function inHashMapOrder<Item>(items: readonly Item[], nameOf: (item: Item) => string): Item[] {
  const slotCount = 2 ** Math.ceil(Math.log2(Math.max(16, items.length / 0.75)));
  const slotOf = (item: Item): number => (hashOf(nameOf(item)) ^ (hashOf(nameOf(item)) >>> 16)) & (slotCount - 1);
  return items.toSorted((left, right) => slotOf(left) - slotOf(right));
}

/** The same for Elasticsearch's own table, which takes the next free slot and doubles when three fifths are full. */
export function inOpenTableOrder<Item>(items: readonly Item[], nameOf: (item: Item) => string): Item[] {
  let slotCount = 2;
  while (Math.floor(slotCount * 0.6) < items.length) slotCount *= 2;
  const slots = new Array<Item | undefined>(slotCount);
  for (const item of items) {
    let slot = hashOf(nameOf(item)) & (slotCount - 1);
    while (slots[slot] !== undefined) slot = (slot + 1) % slotCount;
    slots[slot] = item;
  }
  return slots.filter((item) => item !== undefined);
}

function hashOf(text: string): number {
  return text.split('').reduce((total, unit) => (Math.imul(total, 31) + unit.charCodeAt(0)) | 0, 0);
}

/** The highest scores first, with ties as a binary heap of that size leaves them. */
export function bestByHeap<Item extends { readonly score: number }>(items: readonly Item[], limit: number): Item[] {
  const heap: Item[] = [];
  for (const item of items) {
    if (heap.length < limit) rise(heap, item);
    else if (item.score >= heap[0].score) sink(heap, item);
  }
  const worstFirst: Item[] = [];
  for (let last = heap.pop(); last; last = heap.pop()) {
    worstFirst.push(heap[0] ?? last);
    if (heap.length > 0) sink(heap, last);
  }
  return worstFirst.reverse();
}

/** Adds an item at the bottom. */
function rise<Item extends { readonly score: number }>(heap: Item[], item: Item): void {
  let place = heap.length;
  for (; place > 0 && item.score < heap[(place - 1) >> 1].score; place = (place - 1) >> 1)
    heap[place] = heap[(place - 1) >> 1];
  heap[place] = item;
}

/** Puts an item in place of the top. */
function sink<Item extends { readonly score: number }>(heap: Item[], item: Item): void {
  let place = 0;
  for (let child = 1; child < heap.length; child = 2 * place + 1) {
    if (child + 1 < heap.length && heap[child + 1].score < heap[child].score) child++;
    if (!(heap[child].score < item.score)) break;
    heap[place] = heap[child];
    place = child;
  }
  heap[place] = item;
}
