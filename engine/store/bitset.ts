import { withCapacity } from './growable';

export class Bitset {
  constructor(private words: Int32Array = new Int32Array(0)) {}

  has(bit: number): boolean {
    const word = bit >>> 5;
    return word < this.words.length && (this.words[word] & (1 << bit)) !== 0;
  }

  add(bit: number): void {
    this.words = withCapacity(this.words, (bit >>> 5) + 1);
    this.words[bit >>> 5] |= 1 << bit;
  }

  delete(bit: number): void {
    this.words[bit >>> 5] &= ~(1 << bit);
  }

  copy(): Bitset {
    return new Bitset(this.words.slice());
  }
}
