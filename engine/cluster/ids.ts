import { createHash, randomBytes } from 'node:crypto';

const POOL_BYTES = 3840;

/** Makes the ids of documents, indices and searches: random, or repeatable from a seed. */
export class IdGenerator {
  private pool: Buffer = Buffer.alloc(0);
  private used = 0;
  private refills = 0;

  constructor(private readonly seed: string | undefined) {}

  /** Twenty characters, like Elasticsearch's. */
  documentId(): string {
    return this.take(15);
  }

  uuid(): string {
    return this.take(16);
  }

  private take(bytes: number): string {
    if (this.used + bytes > this.pool.length) this.refill();
    this.used += bytes;
    return this.pool.toString('base64url', this.used - bytes, this.used);
  }

  private refill(): void {
    this.used = 0;
    this.pool =
      this.seed === undefined
        ? randomBytes(POOL_BYTES)
        : createHash('shake128', { outputLength: POOL_BYTES }).update(`${this.seed}/${this.refills++}`).digest();
  }
}
