import { javaError } from '../errors';
import { spend } from '../machine';
import { wrapLong } from './longs';
import { JavaObject, type Long } from './value';

const MULTIPLIER = 0x5deece66dn;

/** The generator that java.util.Random's documentation specifies, so that a seed gives the same numbers. */
export class JavaRandom extends JavaObject {
  readonly className = 'Random';
  private state: bigint;

  constructor(seed: Long) {
    super();
    this.state = BigInt.asUintN(48, BigInt(seed) ^ MULTIPLIER);
  }

  next(bits: number): number {
    spend(4);
    this.state = BigInt.asUintN(48, this.state * MULTIPLIER + 11n);
    return Number(this.state >> BigInt(48 - bits)) | 0;
  }

  nextLong(): Long {
    return wrapLong((BigInt(this.next(32)) << 32n) + BigInt(this.next(32)));
  }

  nextBelow(bound: number): number {
    if (bound <= 0) throw javaError('IllegalArgumentException', 'bound must be positive');
    if ((bound & -bound) === bound) return Math.floor((bound * this.next(31)) / 2 ** 31);
    for (;;) {
      const drawn = this.next(31);
      if (drawn - (drawn % bound) + bound - 1 < 2 ** 31) return drawn % bound;
    }
  }
}
