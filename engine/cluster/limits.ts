// What one engine allows all of its clusters together.
import type { EngineOptions, MemoryGauge } from '../api';
import { EngineError } from '../common';

/** The rest is kept for searches, compaction and the requests that free memory. */
const SHARE_FOR_DATA = 0.7;
/** Garbage is collected this far past that share, so that an engine just under it does not collect all the time. */
const SHARE_WITH_GARBAGE = 0.8;
const BYTES_BETWEEN_READINGS = 1 << 18;
const BYTES_BESIDE_A_SOURCE = 200;

export class Limits {
  readonly searchMilliseconds: number;
  private readonly gauge: MemoryGauge | undefined;
  private bytesSinceReading = Infinity;
  private refusal: EngineError | undefined;
  private isRefusalFresh = false;

  constructor({ memory, searchMilliseconds = 30_000 }: EngineOptions = {}) {
    this.gauge = memory;
    this.searchMilliseconds = searchMilliseconds;
  }

  /** Call at each request. Memory may have been freed since a refusal, but looking for every bulk item is too slow. */
  reconsider(): void {
    this.isRefusalFresh = false;
  }

  /** Refuses a document while memory is nearly full. Running out would end the engine, and again at each reopening. */
  requireRoomFor(source: string): void {
    this.bytesSinceReading += source.length + BYTES_BESIDE_A_SOURCE;
    const isDue = this.refusal ? !this.isRefusalFresh : this.bytesSinceReading >= BYTES_BETWEEN_READINGS;
    if (this.gauge && isDue) this.read(this.gauge);
    if (this.refusal) throw this.refusal;
  }

  private read(gauge: MemoryGauge): void {
    this.bytesSinceReading = 0;
    if (!this.refusal && gauge.usedBytes() < gauge.limitBytes * SHARE_WITH_GARBAGE) return;
    gauge.collectGarbage();
    const [used, allowed] = [gauge.usedBytes(), Math.round(gauge.limitBytes * SHARE_FOR_DATA)];
    this.refusal = used < allowed ? undefined : memoryIsFull(used, allowed);
    this.isRefusalFresh = true;
  }
}

function memoryIsFull(used: number, allowed: number): EngineError {
  const megabytes = (bytes: number): string => `${Math.round(bytes / 2 ** 20)}mb`;
  const reason =
    `[parent] Data too large: the embedded engine holds [${megabytes(used)}], and takes no documents past ` +
    `[${megabytes(allowed)}]. Delete an index, raise the engine's memory limit, or use a real cluster.`;
  const details = { bytes_wanted: used, bytes_limit: allowed, durability: 'PERMANENT' };
  return new EngineError(429, 'circuit_breaking_exception', reason, { details });
}
