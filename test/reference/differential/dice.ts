/** Seeded choices, so that a run can be repeated. */
export class Dice {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x9e3779b1);
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    let mixed = (this.state = (this.state + 0x6d2b79f5) | 0);
    mixed = Math.imul(mixed ^ (mixed >>> 15), mixed | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  integer(lowest: number, highest: number): number {
    return lowest + Math.floor(this.fraction() * (highest - lowest + 1));
  }

  pick<Item>(...items: Item[]): Item {
    return items[this.integer(0, items.length - 1)];
  }

  /** Undefined, which JSON leaves out, in all but a share of the throws. */
  sometimes<Item>(share: number, make: () => Item): Item | undefined {
    return this.fraction() < share ? make() : undefined;
  }

  /** One of the items in a quarter of the throws: the usual way to set an option. */
  option<Item>(...items: Item[]): Item | undefined {
    return this.sometimes(0.25, () => this.pick(...items));
  }

  list<Item>(fewest: number, most: number, make: () => Item): Item[] {
    return Array.from({ length: this.integer(fewest, most) }, make);
  }

  oneOf<Item>(makers: (() => Item)[]): Item {
    return this.pick(...makers)();
  }
}
